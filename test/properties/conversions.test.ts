import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findings } from '../support/lint.js';
import { type Conversion, conversions, locals, orders, write } from './conversions.js';

const RUNS = { seed: 20_417, numRuns: 150 };

function fieldAt({ fields }: Conversion, index: number) {
  return fields[index % fields.length]?.name;
}

test('a complete conversion gets no finding', () => {
  fc.assert(
    fc.property(conversions, (conversion) => {
      const code = write(conversion);
      expect(findings(code), code).toEqual([]);
    }),
    RUNS,
  );
});

test('with one field removed, it gets exactly that finding', () => {
  fc.assert(
    fc.property(conversions, fc.nat(), (conversion, index) => {
      const omitted = fieldAt(conversion, index);
      const code = write(conversion, omitted);
      expect(findings(code), code).toEqual([`lost ${String(omitted)}`]);
    }),
    RUNS,
  );
});

test('renaming locals and reordering fields changes nothing', () => {
  fc.assert(
    fc.property(conversions, fc.nat(), locals, orders, (conversion, index, otherLocals, otherOrders) => {
      const omitted = fieldAt(conversion, index);
      const fields = conversion.fields.toReversed();
      const code = write({ ...conversion, fields, locals: otherLocals, orders: otherOrders }, omitted);
      expect(findings(code), code).toEqual(findings(write(conversion, omitted)));
    }),
    { ...RUNS, numRuns: 60 },
  );
});
