import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import type { Findings } from '../../src/report/reported.js';
import { terminalReport } from '../../src/report/terminal/terminal-report.js';
import { checklist, COUPON, findingsWith, place, ROOT } from './support/findings.js';

function draw({ results, checklists }: Findings, columns?: number, colour = false) {
  const size: Partial<NodeJS.WriteStream> = { columns };
  const stream = size as NodeJS.WriteStream;
  return terminalReport(results, { cwd: ROOT, checklists, stream, colour }).replaceAll(path.sep, '/');
}

test('a checklist has a line for each place, and only a conversion has a code frame too', () => {
  expect(draw(findingsWith(COUPON))).toMatchInlineSnapshot(`
    "error[lost-fields/no-lost-fields]: \`coupon\` is lost: look here.
     --> src/dto.ts:3:5
      |
    3 | const COLUMNS = [];
      |     ^
      |
      | ?? → ??  lost
      |
      = help: carry each lost field over
      = help: if it is deliberate, say so: \`// lost-fields-ignore coupon\`

    \`Order.coupon\` is missing from 2 of 4 places
      --> src/types.ts:9
      ✗ lacks    src/dto.ts:3     conversion  toDto        + if (a.coupon) b.coupon = a.coupon;
      ✗ lacks    src/store.ts:3   keys        COLUMNS      + 'coupon'
      - excused  src/list.ts:3    object
      ✓ has      src/schema.ts:3  schema      orderSchema
      Where that is deliberate, say so: \`// lost-fields-ignore coupon\`

    1 error and 1 warning in 2 files
    "
  `);
});

test('in a narrow terminal the entry gives way first, and then the row goes on below its path', () => {
  const deep = place('lacks', 'src/database/orders.ts', { holder: 'selectedColumns' });
  const report = draw(findingsWith(checklist([deep, place('lacks', 'src/a.ts', { entry: "'order.coupon'" })])), 44);
  expect(report).toMatchInlineSnapshot(`
    "\`Order.coupon\` is missing from 2 of 2 places
      --> src/types.ts:9
      ✗ lacks  src/a.ts:3  keys  COLUMNS
      ✗ lacks  src/database/orders.ts:3
                 keys  selectedColumns
      Where that is deliberate, say so:
      \`// lost-fields-ignore coupon\`

    2 warnings in 2 files
    "
  `);
});

test('thirty places fit any width, and colour changes no text', () => {
  const name = (maxLength: number) => fc.string({ unit: fc.constantFrom('a', '名'), minLength: 1, maxLength });
  const places = fc.array(
    fc
      .tuple(fc.constantFrom('has', 'lacks', 'excused'), name(10), name(8), name(40))
      .map(([state, file, holder, entry]) => place(state, `${file}.ts`, { holder, entry })),
    { minLength: 30, maxLength: 30 },
  );
  const property = fc.property(places, fc.integer({ min: 40, max: 120 }), (all, columns) => {
    const findings = findingsWith(checklist(all.map((each, line) => ({ ...each, line }))));
    const report = draw(findings, columns);
    expect(Math.max(...report.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(columns);
    expect(report.match(/^ {2}[✗✓-] /gm)).toHaveLength(30);
    expect(stripVTControlCharacters(draw(findings, columns, true))).toBe(report);
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

test('a finished checklist is shown without advice or counts, and before an open one', () => {
  const finished = checklist([place('has', 'a.ts'), place('excused', 'b.ts')], 'note');
  expect(draw(findingsWith(finished))).toMatchInlineSnapshot(`
    "\`Order.note\` is in 1 of 2 places found, and left out of 1 on purpose
      --> src/types.ts:9
      - excused  b.ts:3  keys  COLUMNS
      ✓ has      a.ts:3  keys  COLUMNS
    "
  `);
  expect(draw(findingsWith(COUPON, finished))).toMatch(/Order\.note[^]*Order\.coupon/);
});

test('a field that several types gain has one checklist', () => {
  const both = place('has', 'both.ts');
  const parts = [checklist([place('lacks', 'a.ts'), both]), checklist([both], 'coupon', 'OrderDto')];
  expect(draw(findingsWith(...parts))).toMatchInlineSnapshot(`
    "\`coupon\` is missing from 1 of 2 places
      --> src/types.ts:9 (Order.coupon)
      --> src/types.ts:9 (OrderDto.coupon)
      ✗ lacks  a.ts:3     keys  COLUMNS
      ✓ has    both.ts:3  keys  COLUMNS
      Where that is deliberate, say so: \`// lost-fields-ignore coupon\`

    1 warning in 1 file
    "
  `);
});

test('a list that is in no checklist keeps its code frame', () => {
  const { results } = findingsWith(checklist([place('lacks', 'a.ts')], 'note'));
  const report = draw({ results, checklists: [checklist([place('lacks', 'a.ts')])] });
  expect(report).toMatch(/^warning\[lost-fields\/no-forgotten-fields\]: `note` is missing/);
  expect(report).not.toContain('→');
});

test('no control character in a name, a path or an entry reaches the terminal', () => {
  const bad = 'a\u001b[2J\u202e##[error]';
  const report = draw(findingsWith(checklist([place('lacks', bad, { holder: bad, entry: bad })], bad, bad)));
  expect(report.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]|##\[/u);
});
