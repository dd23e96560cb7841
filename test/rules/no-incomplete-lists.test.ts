import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, test } from 'vitest';
import plugin from '../../src/index.js';
import { check, command } from '../cli/support/command.js';
import { repository } from '../cli/support/repository.js';
import { eslintConfig, tsconfig } from '../cli/support/sources.js';
import { code } from '../report/support/drawing.js';
import { runEslint } from '../support/eslint.js';
import { lintAndCompile, type LintOptions, type Sources } from '../support/lint.js';
import { testsOf } from './rule-snapshots.js';

const { draws } = testsOf('no-incomplete-lists');

const ORDER = 'interface Order { id: string; unitPrice: number; giftNote?: string }\n';
const ALL = '// lost-fields-all Order\n';

/** The messages of the list rule and of `valid-directives`. A missing field is given by its name alone. */
function reports(sources: Sources, options: LintOptions = {}) {
  const { messages, errors } = lintAndCompile(sources, { preset: 'recommended', ...options });
  expect(errors).toEqual([]);
  return messages
    .filter(({ ruleId }) => /no-incomplete-lists|valid-directives/.test(ruleId ?? ''))
    .map(({ message }) => /^`(.*)` is missing:/.exec(message)?.[1] ?? message);
}

/** With the part in `«…»` the code is complete, and without it `giftNote` is missing. */
function expectTwins(source: string, name = 'file.ts') {
  expect(reports({ [name]: ORDER + source.replace(/[«»]/g, '') })).toEqual([]);
  expect(reports({ [name]: ORDER + source.replace(/«.*?»/g, '') })).toEqual(['giftNote']);
}

const inFunction = (body: string) => `function f(a: Order, b: Order, q: any) {\n${body}\n}`;

test.for(
  Object.entries({
    keys: `${ALL}const KEYS: (keyof Order)[] = ['id', 'unitPrice', «'giftNote'»];`,
    columns: `${ALL}export const COLUMNS = ['o.id', 'o.unit_price', «'o.gift_note'»] as const;`,
    'the arguments of a call': inFunction(`${ALL}return q.where({ id: 1 }).select('id', 'unit_price', «'gift_note'»);`),
    'a selection among other options': inFunction(
      `${ALL}q.find({ where: { id: a.id }, select: { id: true, unitPrice: true, «giftNote: true» } });`,
    ),
    'a property': inFunction(
      `q.find({ where: { giftNote: '' },\n${ALL}select: { id: true, unitPrice: true, «giftNote: true» } });`,
    ),
    'an argument': inFunction(`q.pick(a, ['giftNote'],\n${ALL}['id', 'unitPrice', «'giftNote'»]);`),
    'the keys of a Pick': `${ALL}type Shown = Pick<Order, 'id' | 'unitPrice' «| 'giftNote'»>;`,
    'an interface': `interface Base { id: string }\n${ALL}interface Row extends Base { unit_price: number; «gift_note: string» }`,
    'a class': `class Base { id = '' }\n${ALL}class Form extends Base { unitPrice = 0; «giftNote = '';» hint() { return ['giftNote']; } }`,
    'an object': `${ALL}const LABELS = { id: 'Number', unitPrice: 'Price', «giftNote: 'Note'» };`,
    'conditional spreads': inFunction(
      `${ALL}return { id: a.id, price: a.unitPrice, «...(a.giftNote && { giftNote: a.giftNote })» };`,
    ),
    'an object that is filled later': inFunction(
      `${ALL}const row: any = { id: a.id };\nrow.unitPrice = 1;\n«if (a.giftNote) { row.giftNote = 1; row.isGift = true; }»`,
    ),
    assignments: inFunction(
      `${ALL}b.id = a.id;\nb.unitPrice = a.unitPrice;\n«if (a.giftNote) b.giftNote = a.giftNote;»\nq.giftNote = 1;`,
    ),
    'calls on a new object': inFunction(
      `${ALL}const map = new Map();\nmap.set('id', a.id);\nmap.set('unit_price', a.unitPrice);\n«map.set('gift_note', a.giftNote);»`,
    ),
    'a comparison': inFunction(
      `${ALL}return a.id === b.id && a.unitPrice === b.unitPrice «&& a.giftNote === b.giftNote»;`,
    ),
    'early returns': inFunction(
      `${ALL}if (a.id !== b.id) return false;\n«if (a.giftNote !== b.giftNote) return false;»\nreturn a.id === b.id && a.unitPrice === b.unitPrice;`,
    ),
    'a destructuring': inFunction(`${ALL}const { id, unitPrice, «giftNote» } = a;`),
    'the rest of a destructuring': inFunction(`${ALL}const { id, unitPrice, «...rest» } = a;`),
    'a statement that only reads': inFunction(
      `${ALL}const key = \`\${a.id}:\${a.unitPrice}«:\${a.giftNote}»\`;\nq(a.giftNote);`,
    ),
    'a spread of keys': `const BASE: (keyof Order)[] = ['id', «'giftNote'»];\n${ALL}const KEYS = [...BASE, 'unitPrice'];`,
    'only spreads': `const A = ['id', «'giftNote'»], B = ['unitPrice'];\n${ALL}const KEYS = [...A, ...B.map((key) => 'o.' + key)];`,
    'a spread of an object': `declare const base: { id: string; «giftNote: string» };\n${ALL}const order = { ...base, unitPrice: 1 };`,
    'defaults under a Partial': `const make = (more: Partial<Order>) => {\n${ALL}return { id: '', unitPrice: 0, «giftNote: '',» ...more }; };`,
    'a directive inside': `const KEYS = [\n  ${ALL}  'id', 'unitPrice', «'giftNote'»];`,
    'a directive at the end of the line': `const KEYS = ['id', 'unitPrice', «'giftNote'»]; ${ALL}const OTHER = ['giftNote'];`,
    'a directive in a doc comment': `/**\n * Exported.\n * lost-fields-all Order -- for the CSV\n */\nconst KEYS = ['id', 'unitPrice', «'giftNote'»];`,
    'a zod schema with a refinement': `import { z } from 'zod';\n${ALL}const schema = z.object({ id: z.string(), unitPrice: z.number(), «giftNote: z.string()» }).refine(({ id }) => id);`,
    'a map over values': `declare const orders: Order[];\n${ALL}const rows = orders.map((a) => ({ id: a.id, unitPrice: 0, «giftNote: null» }));`,
    'a zod schema that extends another': `import { z } from 'zod';\nconst base = z.object({ id: z.string() });\n${ALL}const schema = base.extend({ unitPrice: z.number(), «giftNote: z.string()» }).strict();`,
  }),
)('before %s', ([, source]) => {
  expectTwins(source);
});

test('before an element', () => {
  expectTwins(
    `declare const Row: any;\nconst f = (a: Order) => <Row>\n{/* lost-fields-all Order */}\n<Row id={a.id} unitPrice={a.unitPrice} «giftNote={a.giftNote}» /></Row>;`,
    'file.tsx',
  );
});

test.for(
  Object.entries({
    compares: `${ALL}const same = (a: Order, b: Order) => a.id === b.id && a.unitPrice === b.unitPrice «&& a.giftNote === b.giftNote»;`,
    'makes a key': `${ALL}function key({ id }: Order, a: Readonly<Order>) { return \`\${id}:\${a['unitPrice']}«:\${a?.giftNote}»\`; }`,
    'reads the name of another type': `${ALL}function key(a: Order, c: { giftNote: string }) { return a.id + a.unitPrice + c.giftNote «+ a.giftNote»; }`,
    'takes a type of the same names': `${ALL}function key(a: any) { return a.id + a.unit_price «+ a.gift_note»; }`,
    'has overloads': `${ALL}function key(a: Order): string;\nfunction key(a: Order) { return a.id + a.unitPrice «+ a.giftNote»; }`,
    'is a method': `class Cache {\n${ALL}key<T extends Order>(a: T) { return a.id + a.unitPrice «+ a.giftNote»; } }`,
    'is wrapped': `declare const memo: <T>(f: T) => T;\n${ALL}export const key = memo((a: Order) => a.id + a.unitPrice «+ a.giftNote»);`,
    'calls helpers': `const note = (a: Order): string => price(a) «+ a.giftNote»;\nconst price = (a: Order): string => a.unitPrice + note(a);\n${ALL}function key(a: Order) { return a.id + price(a); }`,
    'only logs the whole': `declare function log(value: unknown): void;\n${ALL}function key(a: Order) { log(a); return a.id + a.unitPrice «+ JSON.stringify(a)»; }`,
    'runs through keys': `const KEYS: (keyof Order)[] = ['id', 'unitPrice', «'giftNote'»];\n${ALL}const same = (a: Order, b: Order) => KEYS.every((key) => a[key] === b[key]);`,
    'builds the type': `${ALL}function empty(): Order { return { id: '', unitPrice: 0, «giftNote: ''» }; }`,
    'writes a field that it never reads': `${ALL}function row(a: Order) { return { id: a.id, unitPrice: a.unitPrice, giftNote: '' «+ a.giftNote» }; }`,
  }),
)('before a function that %s', ([, source]) => {
  expectTwins(source);
});

describe('the type', () => {
  const MODEL = `export ${ORDER}export interface Comment { body: string }\nexport default interface Page<T> { items: T[]; cursor: string }`;
  const missingOf = (type: string, before = '', more = {}) =>
    reports({
      'file.ts': `${before}\n// lost-fields-all ${type}\nconst KEYS: string[] = [];`,
      'model.ts': MODEL,
      ...more,
    });
  const IMPORTS =
    "import type Page from './model'; import type { Order } from './model'; import type * as m from './model';";

  test.for<[string, string[], string?]>([
    ['Order', ['id', 'unitPrice', 'giftNote']],
    ['m.Comment', ['body']],
    ['Page', ['items', 'cursor']],
    ['Page<Order>', ['items', 'cursor']],
    ["Omit<Order, 'id' | 'giftNote'> & m.Comment", ['unitPrice', 'body']],
    ["Page<m.Comment>['items'][number]", ['body']],
    ['keyof m.Comment', ['body']],
    ['Draft', ['unitPrice'], "type Draft = Partial<Pick<Order, 'unitPrice'>>;"],
    ['Flags<m.Comment>', ['hasbody'], 'type Flags<T> = { [K in keyof T & string as `has${K}`]: boolean };'],
    ['typeof DEFAULTS', ['size'], 'const DEFAULTS = { size: 1 };'],
    ['z.infer<typeof schema>', ['size'], "import { z } from 'zod'; const schema = z.object({ size: z.number() });"],
    ['Shape', ['kind', 'radius', 'side'], "type Shape = { kind: 'a'; radius: 1 } | { kind: 'b'; side: 1 };"],
    ['Cart', ['size'], 'class Cart { size = 0; private seen = 0; get isEmpty() { return !this.size; } clear() {} }'],
  ])('%s has %j', ([type, fields, before = '']) => {
    expect(missingOf(type, IMPORTS + before).sort()).toEqual(fields.sort());
  });

  test("need not be imported, and the project's comes before the platform's", () => {
    expect(missingOf('Comment')).toEqual(['body']);
    expect(missingOf('Error', '', { 'error.ts': 'export interface Error { code: number }' })).toEqual(['code']);
  });

  test.for<[string, string, string?]>([
    [
      'Ordr',
      '`Ordr` is not a known type: it is not in scope, and no file of the project exports it. Did you mean `Order`?',
      IMPORTS,
    ],
    ['Partial<Nothing>', '`Nothing` is not a known type'],
    ['m.Nothing', '`m.Nothing` is not a known type', IMPORTS],
    ['Partial<Order>', '`Order` is not in scope: import it'],
    ['Comment', '`Comment` is ambiguous: it is exported by model.ts, other.ts.'],
    ['schema', '`schema` is a value: name a type, such as `typeof schema`.', 'const schema = { a: 1 };'],
    ['Order for the export', '`Order for the export` cannot be read as a type'],
    ['Omit<Order,', '`Omit<Order,` cannot be read as a type'],
    ['{ id: string }', '`{ id: string }` cannot be read as a type'],
    ['string', '`string` has no fields'],
    ['Gone', '`Gone` cannot be resolved', "// @ts-expect-error\nimport type { Gone } from './gone';"],
    ['', '`lost-fields-all` names no type'],
  ])('%j is an error', ([type, start, before]) => {
    const messages = missingOf(type, before, { 'other.ts': 'export type Comment = { text: string };' });
    expect(messages.map((message) => message.slice(0, start.length))).toEqual([start]);
  });

  test('has its private fields inside its own class', () => {
    const source = `class Money { #cents = 0; private unit = '';\n// lost-fields-all Money\nequals(other: Money) { return this.#cents === other.#cents; } }`;
    expect(reports(source)).toEqual(['unit']);
  });

  test('is not read through another type with the same base', () => {
    const source = `interface Row { id: string } interface Shop extends Row { name: string } interface User extends Row { name: string }
      // lost-fields-all Shop
      const key = (shop: Shop, user: User) => shop.id + user.name;`;
    expect(reports(source)).toEqual(['name']);
  });

  test('may have two fields of one loose spelling', () => {
    expect(reports(`interface Doc { id: 1; _id: 1 }\n// lost-fields-all Doc\nconst KEYS = ['id'];`)).toEqual(['_id']);
  });
});

test.for(['const limit = 10;', ''])('a directive before %j is an error', (source) => {
  expect(reports(ORDER + ALL + source)).toEqual([expect.stringMatching(/^`lost-fields-all` is attached to nothing/)]);
});

describe('exceptions', () => {
  const KEYS = "const KEYS = ['id', 'unitPrice'];";
  const IGNORE = '// lost-fields-ignore giftNote -- private\n';

  test.for([
    ALL + IGNORE + KEYS,
    IGNORE + ALL + KEYS,
    `${ALL}// lost-fields-ignore gift*\n${KEYS}`,
    `${ALL}const KEYS = [\n${IGNORE}'id', 'unitPrice'];`,
    `${ALL}function key(a: Order) {\n${IGNORE}return a.id + a.unitPrice; }`,
    `${IGNORE}function keys() {\n${ALL}${KEYS} }`,
  ])('are named, and not called stale, in %j', (source) => {
    expect(reports(ORDER + source)).toEqual([]);
  });

  test('of one list do not reach the next', () => {
    expect(reports(`${ORDER}function f() {\n${ALL}${IGNORE}${KEYS}\n${ALL}return ['id', 'unitPrice']; }`)).toEqual([
      'giftNote',
    ]);
  });

  test('go stale when the list has the field, or the type does not', () => {
    expect(reports(`${ORDER}${ALL}// lost-fields-ignore id, giftNot\n${KEYS}`)).toEqual([
      '`id` needs no excuse: nothing is reported for it.',
      '`giftNot` is not a field: `Order` does not have it. Did you mean `giftNote`?',
      'giftNote',
    ]);
  });

  test.for([
    { ignoreFields: ['*Note'] },
    { ignoreFields: ['Order.giftNote'] },
    { ignoreTags: ['internal'] },
    { ignoreFunctions: ['keys'] },
    { onlyFunctions: ['to*'] },
  ])('come from the setting %j', (settings) => {
    const source = `${ORDER.replace('giftNote', '\n/** @internal */ giftNote')}function keys() {\n${ALL}${KEYS} }`;
    expect(reports(source)).toEqual(['giftNote']);
    expect(reports(source, { settings })).toEqual([]);
  });
});

test('a list under the directive gets no second report for a new field', async () => {
  const guest = (more: string) =>
    `export interface Guest { firstName: string; lastName: string; homeTown: string; ${more} }`;
  const { folder, write } = repository({
    'tsconfig.json': tsconfig(),
    'eslint.config.mjs': eslintConfig('standalone'),
    'src/guest.ts': guest(''),
    'src/keys.ts': "// lost-fields-all Guest\nexport const GUEST_KEYS = ['first_name', 'last_name', 'home_town'];",
  });
  write({ 'src/guest.ts': guest('nickName: string') });
  const { stdout } = await runEslint(folder, 'src/keys.ts');
  expect(stdout.match(/(?<=lost-fields\/)\S+/g)).toEqual(['no-incomplete-lists']);
  expect((await check(folder, '--changed')).findings).toEqual([expect.stringContaining('`nickName` is missing')]);
  expect((await runEslint(folder, 'src/guest.ts')).stdout).toContain('but not this one: src/keys.ts:2');
  expect((await command(folder, '--changed', '-f', 'markdown')).stdout).toMatch(/\[ \] .*keys\.ts:2/);
});

draws(
  'each field has its report, with the entry of its neighbour',
  code`
    interface Guest { firstName: string; lastName: string; homeTown: string; nickName: string }
    // lost-fields-all Guest
    export const COLUMNS = ['g.first_name', 'g.last_name'];
    // lost-fields-all Guest
    export function sameGuest(a: Guest, b: Guest) {
      return a.firstName === b.firstName && a.lastName === b.lastName && a.homeTown === b.homeTown;
    }
    // lost-fields-all Guest
    export const keyOf = (guest: Guest) => guest.firstName.slice(0, 1) + guest.lastName + guest.homeTown;
  `,
);

test.for<[string, string, string[]]>([
  ['both sides have it', 'const b: Guest = { firstName: a.firstName, lastName: a.lastName };', ['addEntry']],
  ['the source lacks it', 'const b: Guest = { firstName: few.firstName, lastName: few.lastName };', []],
  ['the target lacks it', 'const b: Few = { firstName: a.firstName, lastName: a.lastName };', []],
  ['the receiver lacks it', 'few.firstName = a.firstName; few.lastName = a.lastName;', []],
  ['it is not among the keys', "const keys: (keyof Few)[] = ['firstName', 'lastName'];", []],
  ['the values are constants', "const b: Guest = { firstName: '', lastName: '' };", []],
  ['the key is taken', "const f = () => ({ firstName: a.firstName, lastName: a.lastName, nickName: '' });", []],
])('where %s, the entry is suggested or not', ([, statement, expected]) => {
  const source = `interface Few { firstName: string; lastName: string }
    interface Guest extends Few { nickName?: string }
    declare const a: Guest, few: Few;
    // lost-fields-all Guest
    ${statement}`;
  const missing = lintAndCompile(source).messages.filter(({ ruleId }) => ruleId?.endsWith('no-incomplete-lists'));
  const offered = missing.map(({ suggestions }) => suggestions?.map(({ messageId }) => messageId));
  expect(offered).toEqual([[...expected, 'markDeliberate']]);
});

test('only a file with the directive needs types', () => {
  const config = {
    files: ['**/*.ts'],
    plugins: { 'lost-fields': plugin },
    languageOptions: { parser },
    rules: { 'lost-fields/no-incomplete-lists': 'error' },
  } satisfies Linter.Config;
  expect(new Linter().verify(ORDER, config, 'a.ts')).toEqual([]);
  expect(() => new Linter().verify(`${ALL}[];`, config, 'a.ts')).toThrow('needs type information');
});

test('the command reports it, also in a file that a staged change does not touch', async () => {
  const { folder, stage } = repository({
    'tsconfig.json': tsconfig(),
    'src/order.ts': `export ${ORDER.replace('; giftNote?: string', '')}export type Draft = Partial<Order>;`,
    'src/keys.ts': "// lost-fields-all Draft\nexport const KEYS = ['id', 'unitPrice'];",
  });
  stage({ 'src/order.ts': `export ${ORDER}export type Draft = Partial<Order>;` });
  const missing = { status: 1, findings: [expect.stringMatching(/^src\/keys\.ts: `giftNote` is missing/) as string] };
  expect(await check(folder)).toMatchObject(missing);
  expect(await check(folder, '--staged')).toMatchObject(missing);
});
