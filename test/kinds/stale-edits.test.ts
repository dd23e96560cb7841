import { describe, expect, test } from 'vitest';
import {
  afterSuggestion,
  type Files,
  IMPORT,
  kilnModelWith,
  kilnWith,
  OTHER_KEYS,
  REMOVED,
  RENAMED,
} from './support.js';

/** In `code`, the suggestion is to remove what stands between `⟦` and `⟧`, and to add what is between `⟨` and `⟩`. */
function expectEdit(model: Files, code: string, file = 'use.ts') {
  const [before, after] = [code.replace(/⟨[^⟩]*⟩|[⟦⟧]/g, ''), code.replace(/⟦[^⟧]*⟧|[⟨⟩]/g, '')];
  expect(afterSuggestion({ ...model, [file]: before })).toBe(before === after ? undefined : after);
}

const COLUMNS = 'glaze_code, peak_temp, soak_minutes';
const MEMBERS = 'glazeCode: string; peakTemp: number; soakMinutes: number;';

describe('a rename', () => {
  test.each([
    ['a key', `const KILN_KEYS = [${OTHER_KEYS}, '⟦fuelKind⟧⟨fuelType⟩'];`],
    ['a column', "select('k.glaze_code', 'k.peak_temp', 'k.soak_minutes', 'k.⟦fuel_kind⟧⟨fuel_type⟩');"],
    [
      'a column and its alias',
      `db.query('select ${COLUMNS}, ⟦fuel_kind as "fuelKind"⟧⟨fuel_type as "fuelType"⟩ from kiln');`,
    ],
    [
      'the column of an insert',
      `db.query('insert into kiln (${COLUMNS}, ⟦fuel_kind⟧⟨fuel_type⟩) values ($1, $2, $3, $4)');`,
    ],
    [
      'a selection',
      'find({ select: { glazeCode: true, peakTemp: true, soakMinutes: true, ⟦fuelKind⟧⟨fuelType⟩: true } });',
    ],
    ['a member of a type', `interface KilnDto { ${MEMBERS} ⟦fuelKind⟧⟨fuelType⟩?: string }`],
    [
      'a descriptor, but not its label',
      "const kilnFields = [{ key: 'glazeCode' }, { key: 'peakTemp' }, { key: 'soakMinutes' }, { key: '⟦fuelKind⟧⟨fuelType⟩', label: t(fuelKind) }];",
    ],
  ])('respells %s', (_, code) => {
    expectEdit(RENAMED, code);
  });

  test('respells only the side of a copy that has the type', () => {
    const copies = 'glazeCode: kiln.glazeCode, peakTemp: kiln.peakTemp, soakMinutes: kiln.soakMinutes';
    const code = `/** @param {import('./kiln').Kiln} kiln */\nfunction view(kiln) { return { ${copies}, fuelKind: kiln.⟦fuelKind⟧⟨fuelType⟩ }; }`;
    expectEdit(RENAMED, code, 'use.js');
  });

  test('takes the spelling of a one-word name from the other entries', () => {
    const model = { 'kiln.ts': kilnWith('‹fuel›«fuelType»: string;') };
    expectEdit(model, `const KILN_KEYS = [${OTHER_KEYS}, '⟦fuel⟧⟨fuelType⟩'];`);
    expectEdit(model, `select ${COLUMNS}, ⟦fuel⟧⟨fuel_type⟩ from kiln;`, 'use.sql');
  });

  test('writes the mapped column in SQL', () => {
    const model = { 'schema.prisma': kilnModelWith('‹fuelKind›«fuelType» String @map("‹fuel_kind›«burns»")') };
    expectEdit(model, `select ${COLUMNS}, ⟦fuel_kind⟧⟨burns⟩ from kiln;`, 'use.sql');
  });

  test.each([
    ['a secret', '‹fuelKind›«fuelToken»: string;'],
    ['a name that would need escapes', `‹fuelKind›«"fuel'Kinds"»: string;`],
  ])('is not offered for %s', (_, field) => {
    expectEdit({ 'kiln.ts': kilnWith(field) }, `const KILN_KEYS = [${OTHER_KEYS}, 'fuelKind'];`);
  });

  test("is not offered for a table's column, which holds data", () => {
    const table =
      'create table kiln (glaze_code text, peak_temp int, soak_minutes int, fuel_kind text, shelf_count int);';
    expectEdit({ 'schema.prisma': kilnModelWith('‹fuelKind›«fuelType» String') }, table, 'use.sql');
  });
});

describe('a removal', () => {
  test.each([
    ['a key that is picked', "pick(kiln, ['glazeCode', ⟦'fuelKind', ⟧'peakTemp', 'soakMinutes']);"],
    ['the last key of an array', `const KILN_KEYS = [${OTHER_KEYS}⟦, 'fuelKind'⟧];`],
    [
      'a line',
      'find({\r\n  select: {\r\n    glazeCode: true,\r\n⟦    fuelKind: true,\r\n⟧    peakTemp: true,\r\n    soakMinutes: true,\r\n  },\r\n});',
    ],
    ['a member of a type', `interface KilnDto {\n  ${MEMBERS}⟦\n  fuelKind: string;⟧\n}`],
    ['a member of a union', "type KilnKey = Pick<Other, 'glazeCode' | ⟦'fuelKind' | ⟧'peakTemp' | 'soakMinutes'>;"],
    ['the first column, where commas lead', `db.query(\`select ⟦fuel_kind\n  , ⟧${COLUMNS} from kiln\`);`],
    [
      'an attribute',
      '<KilnCard glazeCode="a" peakTemp={1} soakMinutes={2} shelfCount={3}⟦ fuelKind="b"⟧ />;',
      'use.jsx',
    ],
    ['a selected column', `db.query('select glaze_code, peak_temp, ⟦fuel_kind, ⟧soak_minutes from kiln');`],
    ['a column with its value', `db.query('insert into kiln (${COLUMNS}⟦, fuel_kind⟧) values (:a, :b, :c⟦, :d⟧)');`],
  ])('deletes %s', (_, code, file = 'use.ts') => {
    expectEdit(REMOVED, code, file);
  });

  test('deletes a field of a GraphQL query', () => {
    expectEdit(
      REMOVED,
      'query {\n  kiln {\n    glazeCode⟦\n    fuelKind⟧\n    peakTemp\n    soakMinutes\n  }\n}',
      'use.graphql',
    );
  });

  test.each([
    ['a key that others follow', `const KILN_KEYS = ['fuelKind', ${OTHER_KEYS}];`],
    [
      'a condition of a filter',
      `db.kiln.deleteMany({ where: { AND: { ${OTHER_KEYS.replace(/'(\w+)'/g, '$1')}, fuelKind } } });`,
    ],
    ['a header', `const CSV_HEADER = [${OTHER_KEYS}, 'fuelKind'];`],
    [
      'a column whose value comes by position',
      `db.query('insert into kiln (fuel_kind, ${COLUMNS}) values ($1, $2, $3, $4)');`,
    ],
    [
      'one side of a union of selects',
      `db.query('select ${COLUMNS}, fuel_kind from kiln union select a, b, c, d from old');`,
    ],
    [
      'an entry under a comment',
      `interface KilnDto {\n  ${MEMBERS}\n  /** What it burns. */\n  fuelKind: string;\n  shelfCount: number;\n}`,
    ],
    [
      'a value with an effect',
      `${IMPORT}const kilnLabels = { glazeCode: 'a', peakTemp: 'b', soakMinutes: 'c', shelfCount: 'd', fuelKind: register('e') };`,
    ],
  ])('is not offered for %s', (_, code) => {
    expectEdit(REMOVED, code);
  });
});
