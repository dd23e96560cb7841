import { describe, expect, test } from 'vitest';
import { type Files, reportsOn, searchIn } from './support.js';

const NAMES = ['glazeCode', 'peakTemp', 'soakMinutes', 'shelfCount', 'ventGap', 'coneNumber'];
const KEYS = NAMES.map((name) => `'${name}'`).join(', ');
const COPIES = NAMES.map((name) => `${name}: kiln.${name}`).join(', ');
const COLUMNS = 'glaze_code, peak_temp, soak_minutes, shelf_count, vent_gap, cone_number';
const SCHEMA = `z.object({ ${NAMES.map((name) => `${name}: z.string()`).join(', ')} })`;

const typeOf = (name: string, more: string) =>
  `export interface ${name} { ${NAMES.join(': string; ')}: string; ${more} }\n`;

/** The change adds `code`, beside a type that has `more` fields than the six. */
function adding(code: string, more = 'fuelKind?: string'): Files {
  return { 'kiln.ts': typeOf('Kiln', more), 'use.ts': `import type { Kiln } from './kiln';\n«${code}»` };
}

const LIST = `export const KILN_KEYS = [${KEYS}];`;

describe('a new list', () => {
  test.each([
    ['keys', LIST],
    ['copies', `const send = (kiln: Kiln) => post({ ${COPIES} });`],
    ['a schema', `const kilnUpdate = ${SCHEMA};`],
    ['the columns of an insert', `db.query('insert into kiln (${COLUMNS}) values ($1, $2, $3, $4, $5, $6)');`],
  ])('of %s lacks a field of the type that it repeats', (_, code) => {
    expect(reportsOn(adding(code))).toEqual(['fuelKind use.ts lacks']);
  });

  test('lacks a field that the type inherits', () => {
    const model = `interface Fired { fuelKind: string }\n${typeOf('Kiln extends Fired', '')}`;
    expect(reportsOn({ ...adding(LIST), 'kiln.ts': model })).toEqual(['fuelKind use.ts lacks']);
  });

  test.each<[string, Files, string[]]>([
    ['lacks three fields', adding(LIST, 'fuelKind: 1; doorSide: 1; flueSize: 1'), ['fuelKind', 'doorSide', 'flueSize']],
    ['lacks a secret', adding(LIST, 'apiKey: string'), ['apiKey']],
    ['only selects', adding(`db.query('select ${COLUMNS} from kiln');`), ['fuelKind']],
    [
      'has nothing but its names to link it to the type',
      { ...adding(''), 'use.ts': `«const KEYS = [${KEYS}];»` },
      ['fuelKind'],
    ],
  ])('is a hint if it %s', (_, files, names) => {
    expect(reportsOn(files)).toEqual(names.map((name) => `${name} use.ts hinted`));
  });

  test.each<[string, Files, Files]>([
    ['is old', { ...adding(''), 'use.ts': `import type { Kiln } from './kiln';\n${LIST}«\n»` }, adding(LIST)],
    [
      'was moved',
      { ...adding(LIST), 'old.ts': `‹const KEYS = [${KEYS}];›` },
      { ...adding(LIST), 'old.ts': '‹const KEYS = [];›' },
    ],
    [
      'lacks only ids and times',
      adding(LIST, 'id: 1; ownerId: 1; createdAt: 1'),
      adding(LIST, 'id: 1; ownerId: 1; createdAt: 1; fuelKind: 1'),
    ],
    [
      'is complete for another type',
      { ...adding(LIST), 'form.ts': typeOf('Form', '') },
      { ...adding(LIST), 'form.ts': typeOf('Form', 'a: 1; b: 1') },
    ],
    ['has a spread', adding(LIST.replace(']', ', ...MORE]')), adding(LIST)],
    [
      'is given to Pick',
      adding(`type Part = Pick<Kiln, ${KEYS.replaceAll(',', ' |')}>;`),
      adding(`const part = (kiln: Kiln) => pick(kiln, [${KEYS}]);`),
    ],
    [
      'updates a row that the field picks',
      adding(`const save = (kiln: Kiln) => kilns.update({ fuelKind: kiln.fuelKind }, { ${COPIES} });`),
      adding(`const save = (kiln: Kiln) => kilns.update({ id: 1 }, { ${COPIES} });`),
    ],
    [
      'lacks what the compiler demands',
      adding(`const copy = (kiln: any): Kiln => ({ ${COPIES} });`, 'fuelKind: string'),
      adding(`const copy = (kiln: any): Kiln => ({ ${COPIES} });`),
    ],
  ])('is left alone if it %s', (_, quiet, reported) => {
    expect(reportsOn(quiet)).toEqual([]);
    expect(reportsOn(reported)).toEqual(['fuelKind use.ts lacks']);
  });
});

test('a new list is held to the type that has most of its names', () => {
  const form = typeOf('Form', 'fuelKind: 1').replace('ventGap: string;', '');
  expect(searchIn({ 'form.ts': form, ...adding(LIST) }).fields.map(({ field }) => field.declaration.name)).toEqual([
    'Kiln',
  ]);
});

describe('a small object that copies one of two new fields', () => {
  const logging = (body: string, type = 'Firing'): Files => ({
    'firing.ts': 'export interface Firing { note: string; cone: number; «fuelKind: string; ventGap: number» }',
    'log.ts': `import type { Firing } from './firing';\n«function log(firing: ${type}) { ${body} }»`,
  });
  const STORE = 'store(firing.note, { cone: firing.cone, ventGap: firing.ventGap });';

  test('lacks the other, if its function uses every old field', () => {
    expect(reportsOn(logging(STORE))).toEqual(['fuelKind log.ts lacks']);
  });

  test('lacks it too where an old object starts to copy the one', () => {
    const body = 'store(firing.note, { cone: firing.cone, ventGap: ‹0›«firing.ventGap» });';
    const old = `import type { Firing } from './firing';
      function log(all: Firing[]) { for (const firing of all.splice(0)) ${body} }`;
    expect(reportsOn({ ...logging(''), 'log.ts': old })).toEqual(['fuelKind log.ts lacks']);
  });

  test.each([
    ['leaves out an old field too', logging(STORE.replace('firing.note', '1'))],
    ['uses the other field elsewhere', logging(`${STORE} show(firing.fuelKind);`)],
    ['reads some other type', logging(STORE, 'any')],
  ])('is left alone if its function %s', (_, files) => {
    expect(reportsOn(files)).toEqual([]);
  });
});

describe('a new comparison', () => {
  const comparing = (names: readonly string[]): Files => ({
    'trail.ts': 'export interface Trail { name: string; grade: number; length: number; isClosed: boolean }',
    'card.ts': `import type { Trail } from './trail';\ninterface Props { trail: Trail }\n«const same = (a: Props, b: Props) => ${names.map((name) => `a.trail.${name} === b.trail.${name}`).join(' && ')};»`,
  });

  test('names the fields of the inner type, and lacks one', () => {
    expect(reportsOn(comparing(['name', 'grade', 'length']))).toEqual(['isClosed card.ts lacks']);
  });

  test('may leave a field to another statement of its function', () => {
    const code = (first: string) => `interface Trail { name: 1; grade: 1; length: 1; isClosed: 1 }
      «function same(a: Trail, b: Trail) { ${first} return a.name === b.name && a.grade === b.grade && a.length === b.length; }»`;
    expect(reportsOn({ 'card.ts': code('check(a.isClosed, b.isClosed);') })).toEqual([]);
    expect(reportsOn({ 'card.ts': code('') })).toEqual(['isClosed card.ts lacks']);
  });

  test('is left alone if it is complete, or compares only a few', () => {
    expect(reportsOn(comparing(['name', 'grade', 'length', 'isClosed']))).toEqual([]);
    expect(reportsOn(comparing(['name', 'grade']))).toEqual([]);
  });
});

describe('a list that no type declares', () => {
  const growing = (keys: string, twin: string): Files => ({
    'export.ts': `export const COLUMNS = [${keys}«, 'fuelKind'»];`,
    'import.ts': `export const ACCEPTED = [${twin}];`,
  });
  const [three, four] = [3, 4].map((count) => KEYS.split(', ', count).join(', ')) as [string, string];

  test.each([
    ['an exact twin', growing(KEYS, KEYS), ['fuelKind import.ts lacks']],
    ['a twin of four names', growing(four, four), ['fuelKind import.ts lacks']],
    ['a twin of three names', growing(three, three), []],
    ['a list with one name more', growing(KEYS, `${KEYS}, 'doorSide'`), ['fuelKind import.ts hinted']],
    ['a list with one name less', growing(KEYS, KEYS.replace("'ventGap', ", '')), ['fuelKind import.ts hinted']],
    ['a twin that has followed', growing(KEYS, `${KEYS}«, 'fuelKind'»`), []],
  ])('grows beside %s', (_, files, expected) => {
    expect(reportsOn(files)).toEqual(expected);
  });

  test('leaves a name that a type gains too to the search for that field', () => {
    expect(reportsOn({ ...growing(KEYS, KEYS), 'kiln.ts': typeOf('Kiln', '«fuelKind: string»') })).toEqual([]);
  });

  test('is not named unless it has a place', () => {
    expect(searchIn(growing(KEYS, '')).fields).toEqual([]);
  });
});

test('a change to neither a type nor a list looks nothing up', () => {
  expect(searchIn(adding('const ratio = (kiln: Kiln) => ({ ratio: kiln.peakTemp / 2, unit: 1 });')).looksUp).toBe(
    false,
  );
  expect(searchIn(adding(LIST)).looksUp).toBe(true);
});
