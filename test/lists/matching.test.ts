import { describe, expect, test } from 'vitest';
import { besideParcel, PARCEL, summaryOf } from './support.js';

const KEYS = "['id', 'sender', 'postCode', 'weight', 'carrier']";
const copiesOf = (source: string, names = 'id sender postCode weight carrier') =>
  names.replace(/\w+/g, (name) => `${name}: ${source}.${name},`);

describe('nothing is reported at', () => {
  test.each([
    ['a literal that spreads its source', `const f = (p: Parcel) => ({ ...p, ${copiesOf('p')} });`],
    [
      'a pattern with a rest',
      'const f = ({ id, sender, postCode, weight, ...rest }: Parcel) => g(id, sender, postCode, weight, rest);',
    ],
    [
      'a pattern whose names stay where they are',
      'const f = ({ sender, postCode, weight }: Parcel) => `${sender}${postCode}${weight}`;',
    ],
    [
      'a literal that gets the field later',
      `function f(p: Parcel) { const row: any = { ${copiesOf('p')} }; if (ok) row.trackingCode = next(); }`,
    ],
    [
      'a copy of another type',
      `interface Letter { id: 1; sender: 1; postCode: 1; weight: 1; carrier: 1 }\nconst f = (l: Letter) => ({ ${copiesOf('l')} });`,
    ],
    [
      'a copy between other types that had the field already',
      `interface Row { id: 1; sender: 1; postCode: 1; weight: 1; carrier: 1; trackingCode?: 1 }\nconst f = (parcel: Row): Row => ({ ${copiesOf('parcel')} });`,
    ],
    [
      'a component that does not take the field',
      `function Label(_: { sender: 1; postCode: 1; weight: 1; carrier: 1 }) {}\nconst Row = (p: Parcel) => <Label sender={p.sender} postCode={p.postCode} weight={p.weight} carrier={p.carrier} />;`,
    ],
    [
      'a literal that spreads what is made from its source',
      `const f = (p: any) => ({ ...basicsOf(p), ${copiesOf('p')} });`,
    ],
    [
      'a pattern beside a read of the field',
      'function f(p: Parcel) { const { sender, postCode, weight, carrier } = p; g(sender, postCode, weight, carrier, p.trackingCode); }',
    ],
    ['a test double', `class FakeStore { add(p: Parcel) { return { ${copiesOf('p')} }; } }`],
    ['a type that omits the field', `const f = (p: Omit<Parcel, 'trackingCode'>) => ({ ${copiesOf('p')} });`],
    ['the keys of an Omit', "type Rest = Omit<Parcel, 'id' | 'sender' | 'postCode' | 'weight' | 'carrier'>;"],
    ["lodash's omit", `const f = (p: Parcel) => omit(p, ${KEYS});`],
    [
      "a hook's dependencies",
      'function F(p: Parcel) { useEffect(run, [p.id, p.sender, p.postCode, p.weight, p.carrier]); }',
    ],
    ['a few names among others', "const words = ['id', 'weight', 'colour', 'height', 'sender', 'depth', 'width'];"],
  ])('%s', (_, code) => {
    expect(summaryOf(besideParcel(code))).toEqual([]);
  });

  test.each(['parcel.test.ts', '__mocks__/parcel.ts', 'migrations/001.ts'])('a list in %s', (name) => {
    expect(summaryOf(besideParcel(`const keys = ${KEYS};`, name))).toEqual([]);
  });

  test('a list in a minified bundle', () => {
    expect(summaryOf(besideParcel(`const keys = ${KEYS};${'run();'.repeat(5000)}`, 'bundle.js'))).toEqual([]);
  });

  test('names that most records have', () => {
    const files = {
      'a.ts': 'export interface Tag { id: 1; name: 1; createdAt: 1; «colour: 1» }',
      'b.ts': "const columns = ['id', 'name', 'createdAt'];",
    };
    expect(summaryOf(files)).toEqual([]);
  });

  test('a call that leaves out an optional field and writes values of its own', () => {
    const code = `interface Options { retries: 1; timeout: 1; backoff: 1; «jitter?: 1» }
      declare function send(options: Options): void;
      send({ retries: 3, timeout: 10, backoff: 2 });`;
    expect(summaryOf({ 'a.ts': code })).toEqual([]);
  });

  test('another variant of a union', () => {
    const code = `type Event = { kind: 'sent'; sender: 1; depot: 1; route: 1; «van?: 1» } | { kind: 'lost'; sender: 1; depot: 1; route: 1 };
      const lost = (e: any): Event => ({ kind: 'lost', ${copiesOf('e', 'sender depot route')} });
      const sent = (e: any): Event => ({ kind: 'sent', ${copiesOf('e', 'sender depot route')} });`;
    expect(summaryOf({ 'a.ts': code })).toEqual(['a.ts object lacks']);
  });

  test('the required keys of a schema, if the field is optional', () => {
    const files = besideParcel(`const schema = { required: ${KEYS} };`);
    expect(summaryOf(files)).toEqual(['use.tsx keys lacks']);
    expect(summaryOf({ ...files, 'parcel.ts': PARCEL.replace('trackingCode', 'trackingCode?') })).toEqual([]);
  });
});

describe('a list that says what it is about needs fewer names', () => {
  const WIDE = `export interface Parcel { id: 1; depot: 1; route: 1; van: 1; sender: 1; carrier: 1; «trackingCode: string;» weight: 1; size: 1 }`;
  const few = copiesOf('p', 'sender carrier weight');
  const beside = (code: string) => summaryOf({ ...besideParcel(code), 'parcel.ts': WIDE });

  test('without a type, three are too few', () => {
    expect(beside(`const f = (p: any) => ({ ${few} });`)).toEqual([]);
  });

  test.each([
    ['an annotation', `const f = (p: Parcel) => ({ ${few} });`],
    ['an array', `const f = (all: Parcel[]) => all.map((p) => ({ ${few} }));`],
    ['a subtype', `interface Big extends Parcel { x: 1 }\nconst f = (p: Big) => ({ ${few} });`],
    ['a member', `const f = (load: { first: Parcel }) => { const p = load.first; return { ${few} }; };`],
    [
      'a method',
      `class Store { async find(): Promise<Parcel> {} async f() { const p = await this.find(); return { ${few} }; } }`,
    ],
    ['a set of keys', "const keys = new Set<keyof Parcel>(['sender', 'carrier', 'weight']);"],
    ['keyof', "const keys: Array<keyof Parcel> = ['sender', 'carrier', 'weight'];"],
  ])('%s', (_, code) => {
    expect(beside(code)).toHaveLength(1);
  });

  test.each([
    [
      'z.infer',
      'a.ts',
      'export const parcel = z.object({ FIELDS });\nexport type Parcel = z.infer<typeof parcel>;',
      '$1: z.string(),',
      './a',
    ],
    [
      'a table',
      'a.ts',
      "export const t = pgTable('t', { FIELDS });\nexport type Parcel = typeof t.$inferSelect;",
      '$1: text(),',
      '@/a',
    ],
    ['a Prisma model', 'schema.prisma', 'model Parcel {\nFIELDS}', '$1 String\n', '@prisma/client'],
  ])('%s', (_, name, declaration, entry, specifier) => {
    const fields = 'id depot route van sender carrier «trackingCode» weight size'.replace(/(\w+)/g, entry);
    const user = `import { Parcel } from '${specifier}';\nconst f = (p: Parcel) => ({ ${few} });`;
    expect(summaryOf({ [name]: declaration.replace('FIELDS', fields), 'b.ts': user })).toEqual(['b.ts object lacks']);
  });
});

test.each([
  ['HIDDEN_KEYS', 0],
  ['customItems', 1],
  ['indexedColumns', 1],
])('whole words say that keys are held back: %s', (name, count) => {
  expect(summaryOf(besideParcel(`const ${name} = ${KEYS};`))).toHaveLength(count);
});

test('a spread of something else hides nothing', () => {
  const code = `const f = (p: Parcel) => ({ ...audit(), ${copiesOf('p')} });`;
  expect(summaryOf(besideParcel(code))).toEqual(['use.tsx object lacks']);
});

test('a field that is read into another entry is there', () => {
  const code = `const f = (p: Parcel) => ({ ${copiesOf('p')} link: linkTo(p.trackingCode) });`;
  expect(summaryOf(besideParcel(code))).toEqual(['use.tsx object has']);
});

test('a list that is more like another declaration belongs to that', () => {
  const files = besideParcel("const keys = ['sender', 'postCode', 'weight', 'carrier', 'stamp'];");
  expect(summaryOf(files)).toEqual(['use.tsx keys lacks']);
  const letter = 'interface Letter { sender: 1; postCode: 1; weight: 1; carrier: 1; stamp: 1 }';
  expect(summaryOf({ ...files, 'letter.ts': letter })).toEqual([]);
});

test.each([
  ['a smaller type that lacks one of its names', 'interface Stub { sender: 1; postCode: 1; weight: 1 }'],
  [
    'a class of validators, which may have been forgotten itself',
    'class Form { @IsString() sender: 1; @IsString() postCode: 1; @IsInt() weight: 1; @IsString() carrier: 1 }',
  ],
])('a list does not belong to %s', (_, other) => {
  const files = besideParcel("const parcelKeys = ['sender', 'postCode', 'weight', 'carrier'];");
  expect(summaryOf({ ...files, 'other.ts': other })).toContain('use.tsx keys lacks');
});

test('a table that lacks the field is reported with the code that fills it', () => {
  const columns = 'id sender postCode weight carrier'.replace(/\w+/g, '$&: text(),');
  const code = `const parcels = pgTable('parcels', { ${columns} });
    declare function save(row: typeof parcels.$inferInsert): void;
    const f = (body: any) => save({ ${copiesOf('body')} });`;
  expect(summaryOf(besideParcel(code))).toEqual(['use.tsx schema lacks', 'use.tsx object lacks']);
});

test('a spread of the old values hides nothing of a patch', () => {
  const code = `const f = (old: Parcel, patch: Partial<Parcel>) => ({ ...old, ${copiesOf('patch')} });`;
  expect(summaryOf(besideParcel(code))).toEqual(['use.tsx object lacks']);
});

test('an update that copies only the two fields before the new one is matched', () => {
  const files = {
    'a.ts': 'export interface Shop { id: 1; slug: 1; owner: 1; plan: 1; banner?: 1; motto?: 1; «tagline?: string» }',
    'b.ts': "import { Shop } from './a';\nconst f = (shop: Shop) => save({ banner: shop.banner, motto: shop.motto });",
  };
  expect(summaryOf(files)).toEqual(['b.ts object lacks']);
});

test('a list of most fields is matched, though it leaves out the one next to the new field', () => {
  const files = {
    'a.ts': 'export interface Guest { alias: 1; floor: 1; suite: 1; locale: 1; diet: 1; pin: 1; «pillow?: string» }',
    'b.ts': "const guestKeys = ['alias', 'floor', 'suite', 'locale', 'diet'];",
  };
  expect(summaryOf(files)).toEqual(['b.ts keys lacks']);
});

test('the call that takes a list may say what it is about', () => {
  const selecting = (table: string) => ({
    'a.ts': 'export interface Parcel { id: 1; sender: 1; weight: 1; fragile: 1; route: 1; note: 1; «hint?: string» }',
    'b.ts': `db.${table}.findMany({ select: { id: true, weight: true, route: true, note: true } });`,
  });
  expect(summaryOf(selecting('parcels'))).toEqual(['b.ts keys lacks']);
  expect(summaryOf(selecting('letters'))).toEqual([]);
});

test('a list is one place, though two declarations gain the field', () => {
  const files = { ...besideParcel(`const keys = ${KEYS};`), 'row.ts': PARCEL.replace('Parcel', 'ParcelRow') };
  expect(summaryOf(files)).toEqual(['use.tsx keys lacks']);
});

test('types that refer to themselves, and code that does not parse, end the search quietly', () => {
  const code = `type A = B; type B = A; const a = b, b = a;\nconst f = (p: A) => ({ ${copiesOf('p')} });\nconst g = (`;
  expect(summaryOf(besideParcel(code))).toEqual(['use.tsx object lacks']);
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
    const tagged = { ...files, 'parcel.ts': PARCEL.replace('«', '«/** @internal */ ') };
    expect(summaryOf(tagged)).toEqual(['use.tsx keys lacks']);
    expect(summaryOf(tagged, { ignoreTags: ['internal'] })).toEqual(['use.tsx keys excused']);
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
