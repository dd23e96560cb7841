// Each quiet row has a twin that differs by one replacement and is reported, which shows why the row is quiet.
import { besideParcel, copiesOf, KEYS, PARCEL } from './parcel.js';

const COPIES = copiesOf('p');
const FOUR = 'sender, postCode, weight, carrier';
const LETTER = 'interface Letter { id: 1; sender: 1; postCode: 1; weight: 1; carrier: 1 }';
const WIDE =
  'export interface Parcel { id: 1; depot: 1; route: 1; van: 1; bay: 1; dock: 1; sender: 1; carrier: 1; «trackingCode: string;» weight: 1; size: 1; seal: 1 }';
const FEW = copiesOf('p', 'sender carrier weight');

type Files = Record<string, string>;
type QuietRow = [title: string, files: Files, from: string, to: string];
type ReportedRow = [title: string, files: Files, places: string[]];

const besideWide = (code: string) => ({ ...besideParcel(code), 'parcel.ts': WIDE });

/** A title, the files, and what to replace with what in their names and texts. */
export const QUIET_ROWS: QuietRow[] = [
  [
    'one of two literals that share out an object, if the other has the field',
    besideParcel(`function f(p: Parcel) {
      post({ ${copiesOf('p', 'sender postCode weight carrier')} });
      post({ id: p.id, trackingCode: p.trackingCode });
    }`),
    ', trackingCode: p.trackingCode',
    '',
  ],
  ['a literal that spreads its source', besideParcel(`const f = (p: Parcel) => ({ ...p, ${COPIES} });`), '...p,', ''],
  [
    'a literal that spreads what is made from its source',
    besideParcel(`const f = (p: any) => ({ ...basicsOf(p), ${COPIES} });`),
    'basicsOf(p)',
    'audit()',
  ],
  [
    'a pattern with a rest',
    besideParcel(`const f = ({ id, ${FOUR}, ...rest }: Parcel) => g(id, ${FOUR});`),
    ', ...rest',
    '',
  ],
  [
    'a pattern whose names stay where they are',
    besideParcel(`const f = ({ ${FOUR} }: Parcel) => sender + postCode + weight + carrier;`),
    'sender + postCode + weight + carrier',
    `g(${FOUR})`,
  ],
  [
    'a pattern beside a read of the field',
    besideParcel(`function f(p: Parcel) { const { ${FOUR} } = p; g(${FOUR}, p.trackingCode); }`),
    ', p.trackingCode',
    '',
  ],
  [
    'a literal that gets the field later',
    besideParcel(`function f(p: Parcel) { const row: any = { ${COPIES} }; if (ok) row.trackingCode = next(); }`),
    'row.trackingCode',
    'row.stamp',
  ],
  [
    'a copy of another type',
    besideParcel(`import type { Letter } from './letter';\nconst f = (p: Letter) => ({ ${COPIES} });`, 'use.tsx', {
      'letter.ts': `// lost-fields-ignore trackingCode\nexport ${LETTER}`,
    }),
    'p: Letter',
    'p: Parcel',
  ],
  [
    'a copy between other types that had the field already',
    besideParcel(`${LETTER.replace('}', '; trackingCode?: 1 }')}\nconst f = (p: Letter): Letter => ({ ${COPIES} });`),
    'p: Letter',
    'p: Parcel',
  ],
  [
    'a component that does not take the field',
    besideParcel(`// lost-fields-ignore trackingCode
      function Label(_: { sender: 1; weight: 1; postCode: 1; carrier: 1; ink: 1 }) {}
      const Row = (p: Parcel) => <Label sender={p.sender} postCode={p.postCode} weight={p.weight} carrier={p.carrier} />;`),
    'ink: 1',
    'trackingCode?: 1',
  ],
  ['a test double', besideParcel(`class FakeStore { add(p: Parcel) { return { ${COPIES} }; } }`), 'FakeStore', 'Store'],
  [
    'a type that omits the field',
    besideParcel(`const f = (p: Omit<Parcel, 'trackingCode'>) => ({ ${COPIES} });`),
    "'trackingCode'",
    "'stamp'",
  ],
  [
    'the keys of an Omit',
    besideParcel("type Rest = Omit<Parcel, 'id' | 'sender' | 'postCode' | 'weight' | 'carrier'>;"),
    'Omit',
    'Pick',
  ],
  ["lodash's omit", besideParcel(`const f = (p: Parcel) => omit(p, ${KEYS});`), 'omit', 'pick'],
  ['keys that are held back', besideParcel(`const HIDDEN_KEYS = ${KEYS};`), 'HIDDEN_KEYS', 'indexedColumns'],
  [
    'a selection of what to leave out',
    besideParcel(`db.parcels.findMany({ columns: { ${FOUR.replace(/\w+/g, '$&: false')} } });`),
    'false',
    'true',
  ],
  [
    "a hook's dependencies",
    besideParcel('function F(p: Parcel) { useEffect(run, [p.id, p.sender, p.postCode, p.weight, p.carrier]); }'),
    'useEffect',
    'writeRow',
  ],
  [
    'a few names among others',
    besideParcel("const words = ['id', 'weight', 'colour', 'height', 'sender', 'depth', 'width'];"),
    "'colour', 'height'",
    "'postCode', 'carrier'",
  ],
  ['a list in a test', besideParcel(`const keys = ${KEYS};`, 'keys.test.ts'), '.test', ''],
  ['a list among mocks', besideParcel(`const keys = ${KEYS};`, '__mocks__/keys.ts'), '__mocks__', 'lists'],
  ['a step of a migration', besideParcel(`const v2 = { up: (p: any) => ({ ${COPIES} }) };`), 'up:', 'load:'],
  ['a list in a migration', besideParcel(`const keys = ${KEYS};`, 'migrations/001.ts'), 'migrations', 'lists'],
  [
    'a list in a minified bundle',
    besideParcel(`const keys = ${KEYS};${'run();'.repeat(5000)}`, 'bundle.js'),
    'run();',
    'run();\n',
  ],
  [
    'names that most records have',
    {
      'a.ts': 'export interface Tag { id: 1; name: 1; title: 1; createdAt: 1; «colour: 1» }',
      'b.ts': "const columns = ['id', 'name', 'title', 'createdAt'];",
    },
    /name|title|createdAt/g,
    '$&Hue',
  ],
  [
    'a call that leaves out an optional field and writes values of its own',
    {
      'a.ts': `interface Options { retries: 1; timeout: 1; backoff: 1; «jitter?: 1» }
        declare function send(options: Options): void;
        const resend = (old: Options) => send({ retries: 3, timeout: 10, backoff: 2 });`,
    },
    'retries: 3, timeout: 10, backoff: 2',
    copiesOf('old', 'retries timeout backoff'),
  ],
  [
    'another variant of a union',
    {
      'a.ts': `type Event = { kind: 'sent'; sender: 1; depot: 1; route: 1; «van?: 1» } | { kind: 'lost'; sender: 1; depot: 1; route: 1 };
        const f = (e: any): Event => ({ kind: "lost", ${copiesOf('e', 'sender depot route')} });`,
    },
    '"lost"',
    '"sent"',
  ],
  [
    'the required keys of a schema, if the field is optional',
    {
      ...besideParcel(`const schema = { required: ${KEYS} };`),
      'parcel.ts': PARCEL.replace('Code: string;»', 'Code?: string;»'),
    },
    'trackingCode?',
    'trackingCode',
  ],
  [
    'three names of many, without a type',
    besideWide(`const f = (p: any) => ({ ${copiesOf('p', 'depot bay carrier')} });`),
    'p: any',
    'p: Parcel',
  ],
  [
    'a list that is more like another declaration',
    besideParcel("const keys = ['sender', 'postCode', 'carrier', 'stamp', 'paper', 'ink'];", 'use.tsx', {
      'letter.ts': 'interface Letter { sender: 1; postCode: 1; carrier: 1; stamp: 1; paper: 1; ink: 1; fold: 1 }',
    }),
    "'stamp', 'paper', 'ink'",
    "'weight'",
  ],
  [
    'a selection from another table',
    {
      'a.ts': 'export interface Parcel { id: 1; sender: 1; weight: 1; fragile: 1; route: 1; note: 1; «hint?: string» }',
      'b.ts': 'db.letters.findMany({ select: { id: true, weight: true, route: true, note: true } });',
    },
    'letters',
    'parcels',
  ],
  [
    'the route of another model with the same names',
    {
      'schema.prisma': `model Letter {\n id String\n sender String\n weight Int\n carrier String\n paper String\n fold Int\n}
model Parcel {\n id String\n «note String»\n}`,
      'parcels/route.ts': `function POST() { const body = z.object({ ${FOUR.replace(/\w+/g, '$&: z.string()')}, «note: z.string()» }); }`,
      'letters/route.ts': `function POST(it: any) { return { ${copiesOf('it', 'id sender weight carrier')} }; }`,
    },
    'letters/',
    'parcels/copy/',
  ],
  [
    'a second model beside the one that gains the field',
    {
      'schema.prisma': `model Parcel {\n${FOUR.replace(/(\w+),? ?/g, '$1 String\n')}«note String»\n}`,
      'other.prisma': `model Letter {\n${FOUR.replace(/(\w+),? ?/g, '$1 String\n')}}`,
    },
    'Letter',
    'Parcel',
  ],
  [
    'a list of columns, if the field is a relation',
    {
      'schema.prisma': `model Parcel {\n id String\n sender String\n postCode String\n weight Int\n carrier String\n «scans Scan[]»\n}\nmodel Scan {\n id String\n}\nenum Mark {\n RED\n}`,
      'b.ts': `const parcelKeys = ${KEYS};`,
    },
    'Scan[]',
    'Mark[]',
  ],
  [
    'an insert, if the column cannot be written',
    {
      'a.ts': `export const parcels = pgTable('parcels', { ${FOUR.replace(/\w+/g, '$&: text()')}, «label: text().generatedAlwaysAs(x)» });`,
      'b.ts': `import { parcels } from './a';\nconst f = (p: any) => db.insert(parcels).values({ ${copiesOf('p', FOUR.replaceAll(',', ''))} });`,
    },
    '.generatedAlwaysAs(x)',
    '',
  ],
  ...[
    ['update', 'insert'],
    ['insert', 'update'],
  ].map(([barred = '', other = '']): QuietRow => [
    `an ${barred}, if the column is closed to that`,
    {
      'a.ts': `@Entity() export class Parcel { ${FOUR.replace(/(\w+),?/g, '@Column() $1: string;')} «@Column({ ${barred}: false }) label: string;» }`,
      'b.ts': `const f = (p: any) => parcels.${barred}({ ${copiesOf('p', FOUR.replaceAll(',', ''))} });`,
    },
    `parcels.${barred}`,
    `parcels.${other}`,
  ]),
  [
    'a response, if the field is a secret',
    {
      ...besideParcel(`const f = (p: Parcel) => res.json({ ${COPIES} });`),
      'parcel.ts': PARCEL.replace('trackingCode', 'accessToken'),
    },
    'res.json',
    'db.insert',
  ],
  [
    'a converter to anything but a row, if the field is a permission',
    {
      ...besideParcel(`const toCard = (p: Parcel) => ({ ${COPIES} });`),
      'parcel.ts': PARCEL.replace('trackingCode', 'role'),
    },
    'toCard',
    'toRow',
  ],
  [
    'keys in a file that takes no comments',
    { 'parcel.ts': PARCEL, 'parcel.json': '{"parcel": {"sender": 1, "postCode": 1, "weight": 1, "carrier": 1}}' },
    '.json',
    '.yaml',
  ],
];

/** A title, the files, and the places that are reported, as `file form`. */
export const REPORTED_ROWS: ReportedRow[] = [
  ...[
    ['an array', `const f = (all: Parcel[]) => all.map((p) => ({ ${FEW} }));`],
    ['a subtype', `interface Big extends Parcel { x: 1 }\nconst f = (p: Big) => ({ ${FEW} });`],
    ['a member', `const f = (load: { first: Parcel }) => { const p = load.first; return { ${FEW} }; };`],
    [
      'a method',
      `class Store { async find(): Promise<Parcel> {} async f() { const p = await this.find(); return { ${FEW} }; } }`,
    ],
  ].map(([title = '', code = '']): ReportedRow => [
    `few names that get their type from ${title}`,
    besideWide(code),
    ['use.tsx object'],
  ]),
  ...['new Set<keyof Parcel>(KEYS)', 'KEYS satisfies Array<keyof Parcel>'].map((code): ReportedRow => [
    `few names in ${code}`,
    besideWide(`const keys = ${code.replace('KEYS', "['sender', 'carrier', 'weight']")};`),
    ['use.tsx keys'],
  ]),
  ...[
    [
      'a.ts',
      'export const parcel = z.object({ FIELDS });\nexport type Parcel = z.infer<typeof parcel>;',
      '$1: z.string(),',
      './a',
    ],
    [
      'a.ts',
      "export const t = pgTable('t', { FIELDS });\nexport type Parcel = typeof t.$inferSelect;",
      '$1: text(),',
      '@/a',
    ],
    ['schema.prisma', 'model Parcel {\nFIELDS}', '$1 String\n', '@prisma/client'],
  ].map(([name = '', declaration = '', entry = '', specifier = '']): ReportedRow => [
    `few names that get their type from ${declaration.slice(0, 30)}`,
    {
      [name]: declaration.replace(
        'FIELDS',
        'id depot route van sender carrier «trackingCode» weight size'.replace(/(\w+)/g, entry),
      ),
      'b.ts': `import { Parcel } from '${specifier}';\nconst f = (p: Parcel) => ({ ${FEW} });`,
    },
    ['b.ts object'],
  ]),
  [
    'constants at the top of a file',
    besideParcel(`declare const p: Parcel;\n${FOUR.replace(/(\w+),?/g, 'const $1 = ref(p.$1);')}`),
    ['use.tsx constants'],
  ],
  ...[
    ['keys', "const columns = ['id', 'name', 'email', 'status', 'city'];"],
    ['keys', "const GUEST_FIELDS = ['name', 'email', 'status', 'city'];"],
    ['query', 'db.query(`select id, name, email, status, city from guests`);'],
    ['query', 'db.query(`insert into guests (name, email, status, city) values ($1, $2, $3, $4)`);'],
    ['object', `const load = (row: any) => ({ ${copiesOf('row', 'id name email status city')} });`],
    ['schema', 'const body = z.object({ name: z.string(), email: z.string(), status: z.string(), city: z.string() });'],
    ['type', 'interface GuestRow { id: string; name: string; email: string; status: string; city: string }'],
    ['descriptors', "const guestColumns = [{ key: 'name' }, { key: 'email' }, { key: 'status' }, { key: 'city' }];"],
  ].map(([form = '', code = '']): ReportedRow => [
    `all the everyday names of a small type in ${code}`,
    {
      'a.ts':
        'export interface Guest { id: string; name: string; email: string; status: string; city: string; «age?: number» }',
      'b.ts': code,
    },
    [`b.ts ${form}`],
  ]),
  [
    'the route of a small model whose names are in most files',
    {
      'schema.prisma':
        'model Coupon {\n id String\n name String\n link String\n code String\n «blurb String?»\n ownerId String\n}',
      'coupons/route.ts': 'function PUT() { z.object({ name: z.string(), link: z.string(), code: z.string() }); }',
      ...Object.fromEntries(
        Array.from({ length: 30 }, (_, index) => [`${String(index)}.ts`, 'log(name + link + code);']),
      ),
    },
    ['route.ts schema'],
  ],
  [
    'a patch over a spread of the old values',
    besideParcel(`const f = (old: Parcel, patch: Partial<Parcel>) => ({ ...old, ${copiesOf('patch')} });`),
    ['use.tsx object'],
  ],
  [
    'an update that copies only the two fields before the new one',
    {
      'a.ts': 'export interface Shop { id: 1; slug: 1; owner: 1; plan: 1; banner?: 1; motto?: 1; «tagline?: string» }',
      'b.ts':
        "import { Shop } from './a';\nconst f = (shop: Shop) => save({ banner: shop.banner, motto: shop.motto });",
    },
    ['b.ts object'],
  ],
  [
    'a list of most fields, though it leaves out the one next to the new field',
    {
      'a.ts': 'export interface Guest { alias: 1; floor: 1; suite: 1; locale: 1; diet: 1; pin: 1; «pillow?: string» }',
      'b.ts': "const guestKeys = ['alias', 'floor', 'suite', 'locale', 'diet'];",
    },
    ['b.ts keys'],
  ],
  [
    'a list beside a smaller type that lacks one of its names',
    besideParcel("const parcelKeys = ['sender', 'postCode', 'weight', 'carrier'];", 'use.tsx', {
      'other.ts': 'interface Stub { sender: 1; weight: 1 }',
    }),
    ['use.tsx keys'],
  ],
  [
    'a class of validators, and a list of the same names',
    besideParcel("const parcelKeys = ['sender', 'postCode', 'weight', 'carrier'];", 'use.tsx', {
      'form.ts': `class Form { ${FOUR.replace(/(\w+),?/g, '@IsString() $1: string;')} }`,
    }),
    ['form.ts schema', 'use.tsx keys'],
  ],
  [
    'a table, and the code that fills it',
    besideParcel(`const parcels = pgTable('parcels', { id: text(), ${FOUR.replace(/\w+/g, '$&: text()')} });
      declare function save(row: typeof parcels.$inferInsert): void;
      const f = (body: any) => save({ ${copiesOf('body')} });`),
    ['use.tsx schema', 'use.tsx object'],
  ],
  [
    'a type of the same name in another layer',
    { 'parcel.ts': PARCEL, 'web/parcel.ts': 'export interface Parcel { id: 1; sender: 1; weight: 1; carrier: 1 }' },
    ['parcel.ts type'],
  ],
  [
    'one list, though two declarations gain the field',
    besideParcel(`const keys = ${KEYS};`, 'use.tsx', { 'row.ts': PARCEL.replace('Parcel', 'ParcelRow') }),
    ['use.tsx keys'],
  ],
  [
    'a copy beside types that refer to themselves, and code that does not parse',
    besideParcel(`type A = B; type B = A; const a = b, b = a;\nconst f = (p: A) => ({ ${COPIES} });\nconst g = (`),
    ['use.tsx object'],
  ],
  [
    'a list whose class is a mock because its model is',
    {
      'a.ts': PARCEL.replace('Parcel', 'MockServer'),
      'b.ts': `class MockServerService { add(p: any) { return { ${COPIES} }; } }`,
    },
    ['b.ts object'],
  ],
];

export function twinOf(files: Files, from: string, to: string): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name.replaceAll(from, to), text.replaceAll(from, to)]),
  );
}
