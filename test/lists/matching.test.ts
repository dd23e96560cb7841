import { describe, expect, test } from 'vitest';
import { QUIET_ROWS, REPORTED_ROWS, twinOf } from './matching-cases.js';
import { besideParcel, copiesOf, KEYS, PARCEL } from './parcel.js';
import { summaryOf } from './support.js';

test.each(QUIET_ROWS)('nothing is reported at %s, but its twin is', (_, files, from, to) => {
  expect(summaryOf(files).join()).not.toMatch(/lacks|(?<!type )has/);
  expect(summaryOf(twinOf(files, from, to)).join()).toContain('lacks');
});

test.each(REPORTED_ROWS)('reported: %s', (_, files, places) => {
  expect(summaryOf(files)).toEqual(places.map((place) => `${place} lacks`));
});

test('a field that is read into another entry is there', () => {
  const code = `const f = (p: Parcel) => ({ ${copiesOf('p')} link: linkTo(p.trackingCode) });`;
  expect(summaryOf(besideParcel(code))).toEqual(['use.tsx object has']);
});

test.each(['.extend({ trackingCode: z.string() })', '.merge(Tracked)'])('a schema has what %s adds', (call) => {
  const fields = 'sender postCode weight carrier'.replace(/\w+/g, '$&: z.string(),');
  const code = `const Tracked = z.object({ trackingCode: z.string() });\nconst parcel = z.object({ ${fields} })`;
  expect(summaryOf(besideParcel(code))).toEqual(['use.tsx schema lacks']);
  expect(summaryOf(besideParcel(code + call))).toEqual(['use.tsx schema has']);
});

describe('directives', () => {
  const states = (code: string) => summaryOf(besideParcel(code)).map((place) => place.split(' ')[2]);

  test.each(['ignore trackingCode', 'ignore tracking_code -- kept apart', 'ignore Parcel.*', 'ignore track*', 'skip'])(
    'lost-fields-%s answers the next list alone',
    (directive) => {
      expect(states(`// lost-fields-${directive}\nconst a = ${KEYS};\nconst b = ${KEYS};`)).toEqual([
        'excused',
        'lacks',
      ]);
    },
  );

  test('one that names another field answers nothing', () => {
    expect(states(`// lost-fields-ignore weight\nconst a = ${KEYS};`)).toEqual(['lacks']);
  });

  test('one may stand inside a list, or before its function', () => {
    expect(states(`const a = ${KEYS.replace("'weight'", "\n// lost-fields-ignore trackingCode\n'weight'")};`)).toEqual([
      'excused',
    ]);
    expect(states(`// lost-fields-ignore trackingCode\nfunction f() { return ${KEYS}; }`)).toEqual(['excused']);
  });
});

describe('settings', () => {
  const files = besideParcel(`class Store { columns() { return ${KEYS}; } }`);

  test.each([
    { ignoreFields: ['tracking*'] },
    { ignoreFields: ['Parcel.trackingCode'] },
    { ignoreFunctions: ['Store.*'] },
    { onlyFunctions: ['to*'] },
  ])('%j excuses the list', (settings) => {
    expect(summaryOf(files, settings)).toEqual(['use.tsx keys excused']);
  });

  test('ignoreTags excuses a tagged field', () => {
    const tagged = { ...files, 'parcel.ts': PARCEL.replace('«', '«/** @legacy */ ') };
    expect(summaryOf(tagged)).toEqual(['use.tsx keys lacks']);
    expect(summaryOf(tagged, { ignoreTags: ['legacy'] })).toEqual(['use.tsx keys excused']);
  });

  test('a private field counts under includePrivate', () => {
    const hidden = { ...files, 'parcel.ts': PARCEL.replace('interface', 'class').replace('«', '«private ') };
    expect(summaryOf(hidden)).toEqual([]);
    expect(summaryOf(hidden, { includePrivate: true })).toEqual(['use.tsx keys lacks']);
  });

  test('a generated file declares fields, but its lists count only under includeGenerated', () => {
    const generated = {
      'db.ts': `// @generated\n${PARCEL}\nconst parcelKeys = ${KEYS};`,
      'use.ts': `const parcelKeys = ${KEYS};`,
    };
    expect(summaryOf(generated)).toEqual(['use.ts keys lacks']);
    expect(summaryOf(generated, { includeGenerated: true })).toHaveLength(2);
  });
});
