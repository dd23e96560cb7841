import { describe, expect, test } from 'vitest';
import {
  type Files,
  IMPORT,
  kilnModelWith,
  kilnWith,
  OTHER_KEYS,
  REMOVED,
  RENAMED,
  reportsOn,
  searchIn,
} from './support.js';

const COLUMNS = `export const KILN_COLUMNS = [${OTHER_KEYS}, 'fuelKind'];`;
const FIELDS = 'glazeCode: string; peakTemp: number; soakMinutes: number; shelfCount: number; fuelKind: string';
const COPIES = ['glazeCode', 'peakTemp', 'soakMinutes', 'shelfCount', 'fuelKind']
  .map((name) => `${name}: kiln.${name}`)
  .join(', ');
const SELECT = 'select glaze_code, peak_temp, soak_minutes, fuel_kind, shelf_count from kiln;';

describe.each([
  ['removed', REMOVED],
  ['renamed', RENAMED],
])('a field that is %s', (_, model) => {
  test.each([
    ['a list of columns', 'use.ts', COLUMNS],
    [
      'a select',
      'use.ts',
      'db.kiln.findMany({ select: { glazeCode: true, peakTemp: true, soakMinutes: true, fuelKind: true } });',
    ],
    [
      'a schema',
      'use.ts',
      'const kilnSchema = z.object({ glazeCode: z.string(), peakTemp: z.number(), soakMinutes: z.number(), fuelKind: z.string() });',
    ],
    ['a second type', 'use.ts', `interface KilnDto { ${FIELDS} }`],
    ['SQL in a string', 'use.ts', `db.query('${SELECT}');`],
    ['SQL in a file', 'use.sql', SELECT],
    ['GraphQL', 'use.graphql', 'query { kiln { glazeCode peakTemp soakMinutes fuelKind shelfCount } }'],
  ])('is stale in %s', (_, file, code) => {
    expect(reportsOn({ ...model, [file]: code })).toEqual([`fuelKind ${file} stale`]);
  });
});

test.each<[string, Files, Files]>([
  [
    'has followed',
    { ...REMOVED, 'use.ts': COLUMNS.replace(", 'fuelKind'", "‹, 'fuelKind'›") },
    { ...REMOVED, 'use.ts': COLUMNS },
  ],
  [
    'has both names',
    { ...RENAMED, 'use.ts': COLUMNS.replace(']', ", 'fuelType']") },
    { ...RENAMED, 'use.ts': COLUMNS },
  ],
  ['is in a test', { ...REMOVED, 'use.test.ts': COLUMNS }, { ...REMOVED, 'use.ts': COLUMNS }],
  [
    'is one that the compiler names',
    { ...REMOVED, 'use.ts': `${IMPORT}export const view = (kiln: Kiln) => ({ ${COPIES} });` },
    {
      ...REMOVED,
      'use.js': `/** @param {import('./kiln').Kiln} kiln */\nexport function view(kiln) { return { ${COPIES} }; }`,
    },
  ],
  [
    'takes only keys of the type',
    { ...REMOVED, 'use.ts': IMPORT + COLUMNS.replace(' =', ': (keyof Kiln)[] =') },
    { ...REMOVED, 'use.ts': IMPORT + COLUMNS.replace(' =', ': string[] =') },
  ],
  [
    'belongs to a table that keeps the field',
    { ...REMOVED, 'schema.prisma': kilnModelWith('fuelKind String'), 'use.ts': COLUMNS },
    { ...REMOVED, 'schema.prisma': kilnModelWith(''), 'use.ts': COLUMNS },
  ],
  [
    'names a column that a mapping keeps',
    { 'schema.prisma': kilnModelWith('‹fuelKind›«fuelType» String @map("fuel_kind")'), 'use.sql': SELECT },
    { 'schema.prisma': kilnModelWith('‹fuelKind›«fuelType» String @map("fuel_‹kind›«type»")'), 'use.sql': SELECT },
  ],
  [
    'still gets the field from a base',
    {
      'kiln.ts': `interface Fired { id: string; «fuelKind: string» }\n${kilnWith('‹fuelKind: string;›').replace('Kiln', 'Kiln extends Fired')}`,
      'use.ts': COLUMNS,
    },
    {
      'kiln.ts': `interface Fired { id: string }\n${kilnWith('‹fuelKind: string;›').replace('Kiln', 'Kiln extends Fired')}`,
      'use.ts': COLUMNS,
    },
  ],
])('a place is not stale if it %s', (_, quiet, reported) => {
  expect(reportsOn(quiet)).toEqual([]);
  expect(reportsOn(reported)).toEqual([expect.stringMatching(/^fuelKind use\.\w+ stale$/)]);
});

test('a list of fields is stale even where the column keeps its name', () => {
  const model = kilnModelWith('‹fuelKind›«fuelType» String @map("fuel_kind")');
  expect(reportsOn({ 'schema.prisma': model, 'use.ts': COLUMNS })).toEqual(['fuelKind use.ts stale']);
});

test.each([
  ['select peak_temp, soak_minutes, fuel_kind as fuel from kiln;', true],
  ['select k.peak_temp, k.soak_minutes, k.fuel_kind from kiln k join burner b on b.id = k.id;', true],
  ["update kiln set peak_temp = 1, soak_minutes = 2, fuel_kind = 'gas';", true],
  ['select peak_temp, soak_minutes, fuel_kind from burner;', false],
  ['select k.peak_temp, k.soak_minutes, b.fuel_kind from kiln k join burner b on b.id = k.id;', false],
  ['select peak_temp, soak_minutes, fuel_kind from kiln join burner using (id);', false],
  ["select peak_temp, soak_minutes, 'gas' as fuel_kind from kiln;", false],
])('where another table keeps the column, `%s` is stale: %s', (query, isStale) => {
  const kiln = kilnModelWith('‹fuelKind String @map("fuel_kind")›');
  const burner = kilnModelWith('fuelKind String @map("fuel_kind")').replace('Kiln', 'Burner');
  const reports = reportsOn({ 'schema.prisma': `${kiln}\n${burner}`, 'use.sql': query });
  expect(reports).toEqual(isStale ? ['fuelKind use.sql stale'] : []);
});

test('a list that holds a field back lets it through once it is renamed', () => {
  const code =
    "export const HIDDEN_KEYS = ['glazeCode', 'fuelKind'];\nconst shown = (kiln: Kiln) => omit(kiln, HIDDEN_KEYS);";
  expect(reportsOn({ ...RENAMED, 'use.ts': IMPORT + code })).toEqual(['fuelKind use.ts stale']);
  expect(reportsOn({ ...REMOVED, 'use.ts': IMPORT + code })).toEqual([]);
});

test('fields that go together count for each other', () => {
  const model =
    'export interface Kiln { glazeCode: string; ‹peakTemp: number; soakMinutes: number; fuelKind: string› }';
  const code = "const KILN_KEYS = ['glazeCode', 'peakTemp', 'soakMinutes', 'fuelKind'];";
  expect(reportsOn({ 'kiln.ts': model, 'use.ts': code })).toEqual(
    ['peakTemp', 'soakMinutes', 'fuelKind'].map((name) => `${name} use.ts stale`),
  );
});

test.each<[string, Files, Files]>([
  [
    'a table of every label',
    { ...REMOVED, 'use.ts': COLUMNS.replace(']', ", 'a', 'b', 'c', 'd', 'e', 'f']") },
    { ...REMOVED, 'use.ts': COLUMNS.replace(']', ", 'a']") },
  ],
  [
    'code outside the function that declares the type',
    { 'kiln.ts': `function fire() { ${REMOVED['kiln.ts'].replace('export', '')} }`, 'use.ts': COLUMNS },
    { 'kiln.ts': `function fire() {} ${REMOVED['kiln.ts']}`, 'use.ts': COLUMNS },
  ],
])('%s is not about the type', (_, quiet, reported) => {
  expect(reportsOn(quiet)).toEqual([]);
  expect(reportsOn(reported)).toEqual(['fuelKind use.ts stale']);
});

test('a much wider type is only a hint', () => {
  const wider = (more: string) => ({ ...REMOVED, 'use.ts': `interface KilnRecord { ${FIELDS}; ${more} }` });
  expect(reportsOn(wider('a: 1; b: 1; c: 1'))).toEqual(['fuelKind use.ts hinted']);
  expect(reportsOn(wider('a: 1'))).toEqual(['fuelKind use.ts stale']);
});

test('a directive excuses the old name', () => {
  expect(reportsOn({ ...RENAMED, 'use.ts': `// lost-fields-ignore fuelKind\n${COLUMNS}` })).toEqual([
    'fuelKind use.ts excused',
  ]);
});

describe('a member that is removed', () => {
  const fuel = { 'fuel.ts': "export type Fuel = 'propane' | 'firewood' | 'electric'‹ | 'sawdust'›;" };
  const list = (type: string) =>
    `import type { Fuel } from './fuel';\nconst MENU${type} = ['propane', 'firewood', 'electric', 'sawdust'];`;

  test('is stale in an array, unless the compiler names it', () => {
    expect(reportsOn({ ...fuel, 'use.ts': list('') })).toEqual(['sawdust use.ts stale']);
    expect(reportsOn({ ...fuel, 'use.ts': list(': Fuel[]') })).toEqual([]);
  });
});

test('a field that leaves nothing behind is not named', () => {
  expect(searchIn(REMOVED).fields).toEqual([]);
});

test('too many removals give a notice in place of a search', () => {
  const fields = Array.from({ length: 201 }, (_, index) => `field${String(index)}: string;`).join('\n');
  const { notices, looksUp } = searchIn({ 'kiln.ts': kilnWith(`‹${fields}›`) });
  expect([notices, looksUp]).toEqual([[expect.stringContaining('201 removed or renamed fields')], false]);
});
