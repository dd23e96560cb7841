import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { applied, textOf } from '../report/support/suggestions.js';
import { lint, lintAndCompile } from '../support/lint.js';
import { additionsTo } from './list-additions.js';
import { type Field, LIST_STYLES, type Style, STYLES } from './styles.js';

const RUNS = 8;
/** These need no Program. */
const LIST_RUNS = 12;
const NAMES = ['title', 'motto', 'homeTown', 'rank', 'code', 'badge'];
/** The first of each is falsy, where the type has such a value. */
const VALUES = { string: ['', 'new'], number: [0, 7], boolean: [false, true], Date: [new Date(0), new Date(9)] };
const STORED = { string: 'stored', number: 3, boolean: true, Date: new Date(5) };

const fieldsOf = (style: Style) =>
  fc
    .array(
      fc.record({
        type: fc.constantFrom(...(style.types ?? (['string', 'string', 'number', 'boolean', 'Date'] as const))),
        isOptional: style.isPatch ? fc.constant(true) : fc.boolean(),
        isNullable: fc.constantFrom(false, false, true),
      }),
      { minLength: 4, maxLength: NAMES.length },
    )
    .map((fields) => fields.map((field, index): Field => ({ ...field, name: NAMES[index] ?? '' })));

function sourceOf(style: Style, all: readonly Field[], written: readonly Field[]) {
  const orNull = ({ isNullable }: Field) => (isNullable ? ' | null' : '');
  const given = all.map((field) => `${field.name}${field.isOptional ? '?' : ''}: ${field.type}${orNull(field)}`);
  const wanted = all.map((field) => `${field.name}?: ${style.target?.(field) ?? field.type + orNull(field)}`);
  return `interface Input { ${given.join('; ')} }
interface Shop { ${wanted.join('; ')}; seen?: boolean }
declare function save(shop: Shop): void;
// lost-fields-check
function convert(input: Input${style.mayLackInput ? ' | undefined' : ''}, shop: Shop, mayEdit: boolean): Shop {
${style.body(written)}
}`;
}

/** Each field in turn is falsy, truthy, absent and null, as far as its type allows. */
function inputsFor(fields: readonly Field[], style: Style) {
  const inputs = [0, 1, 2, 3].map((turn) =>
    Object.fromEntries(
      fields.flatMap(({ name, type, isOptional, isNullable }) => {
        if (turn === 2 && isOptional) return [];
        return [[name, turn === 3 && isNullable ? null : VALUES[type][turn % 2]]];
      }),
    ),
  );
  return style.mayLackInput ? [...inputs, undefined] : inputs;
}

/** What the function returns and saves for each input. */
function behaviourOf(source: string, fields: readonly Field[], style: Style) {
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES2022 } });
  return inputsFor(fields, style).flatMap((input) =>
    [true, false].map((mayEdit) => {
      const saved: unknown[] = [];
      const shop = Object.fromEntries(fields.map(({ name, type }) => [name, STORED[type]]));
      const save = (value: object) => saved.push({ ...value });
      const result = runInNewContext(`${outputText}convert(input, shop, mayEdit)`, {
        input,
        shop,
        mayEdit,
        save,
      }) as object;
      return { result: { ...result }, saved };
    }),
  );
}

test.each(Object.entries(STYLES))('a suggestion behaves like the entry that was taken out: %s', (_, style) => {
  let offered = 0;
  fc.assert(
    fc.property(fieldsOf(style), fc.nat(), (fields, choice) => {
      const missing = fields[choice % fields.length];
      const lossy = sourceOf(
        style,
        fields,
        fields.filter((field) => field !== missing),
      );
      const carry = lint(lossy)
        .flatMap(({ suggestions = [] }) => suggestions)
        .find(({ messageId }) => messageId === 'carry');
      if (!carry) return;
      offered += 1;
      const mended = textOf(applied(lossy, carry));
      expect(lintAndCompile(mended).errors, mended).toEqual([]);
      expect(behaviourOf(mended, fields, style), mended).toEqual(
        behaviourOf(sourceOf(style, fields, fields), fields, style),
      );
    }),
    { seed: 20, numRuns: RUNS },
  );
  expect(offered).toBeGreaterThanOrEqual(RUNS / 4);
});

/** The same function in a file of its own, beside a model that gains the missing field. */
function listAdditionsTo(lossy: string, { name }: Field) {
  const [input = '', shop = '', ...rest] = lossy.split('\n');
  const member = new RegExp(String.raw`\b${name}\??: [^;}]*;?`);
  const model = `export ${input.replace(member, '«$&»')}\nexport ${shop}`;
  const head = "import type { Input, Shop } from './model';\n";
  const additions = additionsTo(head + rest.join('\n'), { 'model.ts': model });
  return [...new Set(additions.map(({ code }) => `${input}\n${shop}\n${code.slice(head.length)}`))];
}

test.each(Object.entries({ ...STYLES, ...LIST_STYLES }))('an entry of a list does so too: %s', (_, style) => {
  let offered = 0;
  fc.assert(
    fc.property(fieldsOf(style), fc.nat(), (fields, choice) => {
      const missing = fields[choice % fields.length];
      if (!missing) return;
      const others = fields.filter((field) => field !== missing);
      for (const mended of listAdditionsTo(sourceOf(style, fields, others), missing)) {
        offered += 1;
        expect(behaviourOf(mended, fields, style), mended).toEqual(
          behaviourOf(sourceOf(style, fields, fields), fields, style),
        );
      }
    }),
    { seed: 27, numRuns: LIST_RUNS },
  );
  // A style whose entries cannot be written safely must get none.
  expect(offered > 0).toBe(!style.getsNoEntry);
});
