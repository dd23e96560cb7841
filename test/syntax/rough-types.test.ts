import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Codebase } from '../../src/syntax/codebase.js';
import { bindingsOf } from '../../src/syntax/languages/typescript/bindings.js';
import { isList } from '../../src/syntax/languages/typescript/forms/list.js';
import { sourceOfEntries, targetOf } from '../../src/syntax/types/of-lists.js';
import type { RoughType } from '../../src/syntax/types/rough-type.js';
import { RoughTypes } from '../../src/syntax/types/rough-types.js';

const OTHER_FILES = {
  'base.ts': 'export default interface Base { a: string; b: string }',
  'nameless.ts': 'export default z.object({ a: z.string() });',
  'barrel.ts': "export type { default as Renamed } from './base';",
  'legacy.js': 'class Legacy { constructor() { this.a = 1; } }\nmodule.exports = { Legacy };',
  'prisma/kiln.prisma': 'model Kiln {\n  a Int\n  shelves Shelf[]\n  fuel Fuel?\n}',
  'prisma/shelf.prisma': 'model Shelf {\n  b Int\n}\nenum Fuel {\n  GAS\n}',
};

function read(code: string, name = 'main.ts') {
  const pathOf = (file: string) => path.resolve('/pottery', file);
  const texts = new Map(Object.entries({ ...OTHER_FILES, [name]: code }).map(([file, text]) => [pathOf(file), text]));
  const codebase = new Codebase({ files: [...texts.keys()], readFile: (file) => texts.get(file) });
  const source = codebase.sourceAt(pathOf(name));
  if (!source) throw new Error(`${name} is not read.`);
  return { source, types: new RoughTypes(codebase) };
}

/** Its fields, then `…` if it is open and `?` if it is a guess. */
function summaryOf({ fields, isOpen, isGuess }: RoughType) {
  return [...[...fields.keys()].sort(), ...(isOpen ? ['…'] : []), ...(isGuess ? ['?'] : [])].join(' ');
}

function typeOfX(code: string, name?: string) {
  const { source, types } = read(code, name);
  const file = source.syntax();
  return summaryOf(types.of(file && bindingsOf('X', file)[0]));
}

const CLASSES = 'class A { a = 1; b = 2 } class C { c = 3 }';
const SCHEMAS = 'const A = z.object({ a: z.string(), b: z.string() }), C = z.object({ c: z.string() });';
const TABLE = "const kilns = pgTable('kilns', { a: text(), b: text() });";

test.each([
  [`${CLASSES} class X extends PartialType(A) { d = 4 }`, 'a b d'],
  [`${CLASSES} class X extends PickType(A, ['a'] as const) {}`, 'a'],
  [`${CLASSES} class X extends PartialType(OmitType(A, ['a'])) {}`, 'b'],
  [`${CLASSES} class X extends IntersectionType(PartialType(A), C) {}`, 'a b c'],
  [`${CLASSES} const KEYS = ['a'] as const; class X extends OmitType(A, KEYS) {}`, 'b'],
  [`${CLASSES} type Both = 'a' | 'b'; type X = Omit<A & C, Both>;`, 'c'],
  [`${CLASSES} type X = { [K in keyof A]?: string };`, 'a b'],
  [`${CLASSES} type Stored<T> = T & { id: string }; type X = Stored<C>;`, 'c id …'],
  [`${CLASSES} function load(): Promise<C> {} type X = Awaited<ReturnType<typeof load>>;`, 'c'],
  ['class X extends Model<Other> { a = 1 }', 'a …'],
  ['namespace Api { export interface A { a: string } } type X = Api.A;', 'a'],
  [`${SCHEMAS} const X = A.merge(C).omit({ a: true }).partial();`, 'b c'],
  [`${SCHEMAS} const X = z.extend(C, { d: z.string() });`, 'c d'],
  [`${SCHEMAS} const X = z.object({ ...C.shape, d: z.string() });`, 'c d'],
  [`${SCHEMAS} const X = v.intersect([A, C]);`, 'a b c'],
  [`${SCHEMAS} const X = A.merge(Foreign);`, 'a b …'],
  [`${SCHEMAS} const X = z.discriminatedUnion('a', [A, C]);`, 'a b c'],
  ['const shape = { a: z.string() }; const X = z.object(shape);', 'a'],
  ['const X = yup.object().shape({ a: yup.string() });', 'a'],
  [
    "class A extends Schema.Class<A>('A')({ a: S.String }) {} class X extends A.extend<X>('X')({ b: S.String }) {}",
    'a b',
  ],
  [`${TABLE} type X = typeof kilns.$inferSelect;`, 'a b'],
  [`${TABLE} const X = createInsertSchema(kilns, { a: z.string() }).omit({ b: true });`, 'a'],
  [`${TABLE} const X = await db.select().from(kilns).limit(1);`, 'a b ?'],
  ["const schema = new Schema({ a: String }); const X = model('X', schema);", 'a'],
  ["const X = new EntitySchema({ name: 'x', columns: { a: { type: String } } });", 'a'],
  ['interface Row { a: Generated<number> } type X = Insertable<Row>;', 'a'],
  ["import Other from './base'; interface X extends Other { c: string }", 'a b c'],
  ["import Other from './nameless'; type X = z.infer<typeof Other>;", 'a'],
  ["import { Renamed } from './barrel'; type X = Renamed;", 'a b'],
  ["type X = import('./barrel').Renamed;", 'a b'],
  ["import { Base } from '~unknown/base'; type X = Base;", 'a b ?'],
  ["import { Kiln } from '@prisma/client'; type X = Kiln['shelves'];", 'b ?'],
  ['type X = Prisma.ShelfUncheckedCreateWithoutKilnInput;', 'b … ?'],
  ['const X = await this.prisma.shelf.findMany();', 'b … ?'],
  ["type A = 'a' | 'b'; type X = A | 'c';", 'a b c'],
  ["const A = ['a', 'b'] as const; const X = z.enum(A);", 'a b'],
  ["type X = 'a' | 'b' | (string & {});", 'a b …'],
])('%s', (code, expected) => {
  expect(typeOfX(code)).toBe(expected);
});

test.each([
  ['/** @typedef {object} A\n * @property {string} a */\n/** @type {?A} */ let X;', 'a'],
  ["const { Legacy } = require('./legacy'); const X = new Legacy();", 'a'],
  ["/** @returns {import('./barrel').Renamed} */ function load() {} const X = load();", 'a b'],
])('JavaScript: %s', (code, expected) => {
  expect(typeOfX(code, 'main.js')).toBe(expected);
});

describe('the whole that a declaration is part of', () => {
  test.each([
    ['const X = z.object({ own: z.string() }).extend({ d: z.string() }).strict();', 'd own'],
    [`${SCHEMAS} const X = z.object({ own: z.string() }).merge(C);`, 'c own'],
    [`${SCHEMAS} const X = z.intersection(C, z.object({ own: z.string() }));`, 'c own'],
    [`${SCHEMAS} route(t.intersection([C, t.type({ own: t.string })]), handler);`, 'c own'],
    [`${SCHEMAS} const X = z.union([C, z.object({ own: z.string() })]);`, 'own'],
    ['const X = z.object({ inner: z.object({ own: z.string() }) }).extend({ d: z.string() });', 'own'],
    ['type X = { own: string } & { d: string };', 'd own'],
    ['interface X { own: string } interface X { d: string }', 'd own'],
    ['interface I { d?: string } class X implements I { own = 1 }', 'own'],
    ["const X = { allOf: [{ $ref: '#/a' }, { type: 'object', properties: { own: {} } }] };", 'own …'],
  ])('%s', (code, expected) => {
    const { source, types } = read(code);
    const declaration = source.declarations().find(({ entries }) => entries[0]?.name === 'own');
    expect(declaration && summaryOf(types.ofWhole(declaration))).toBe(expected);
  });
});

describe('the types of the last list of a file', () => {
  test.each([
    ['prisma.shelf.create({ data: { b: 1 } });', 'b … ?', '…'],
    [`${TABLE} db.insert(kilns).values({ a: 1 });`, 'a b ?', '…'],
    ['enum K { A, B, C } switch (k) { case K.A: case K.B: }', '…', 'a b c'],
    ["type K = 'a' | 'b' | 'c'; let k: K; switch (k) { case 'a': case 'b': }", '…', 'a b c'],
    ['enum K { A, B, C } const labels: Record<K, string> = { [K.A]: 1, [K.B]: 2 };', 'a b c', 'a b c'],
    [`${CLASSES} let x: { inner: A }; x.inner.a === y.inner.a && x.inner.b === y.inner.b;`, '…', 'a b'],
  ])('%s', (code, target, from) => {
    const { source, types } = read(code);
    const list = source.groups().filter(isList).at(-1);
    if (!list) throw new Error('There is no list.');
    expect([targetOf(types, list), sourceOfEntries(types, list, list.entries)].map(summaryOf)).toEqual([target, from]);
  });

  test.each([
    ['const columns: ColumnDef<A>[]', 'a b'],
    ['interface Column<T> { key: keyof T } const columns: Column<A>[]', 'a b'],
    ['interface Column { key: keyof A } const columns: Column[]', 'a b'],
    ['interface Column { key: string } const columns: Column[]', '…'],
  ])('descriptors in %s', (head, expected) => {
    const { source, types } = read(`${CLASSES} ${head} = [{ key: 'a' }, { key: 'b' }];`);
    const lists = source
      .groups()
      .filter(isList)
      .filter(({ form }) => form === 'descriptors');
    expect(lists.map((list) => summaryOf(targetOf(types, list)))).toEqual([expected]);
  });
});

test('a model in another file makes a relation, and an enum there does not', () => {
  const { source, types } = read('model Studio {\n  shelves Shelf[]\n  fuel Fuel?\n}', 'prisma/studio.prisma');
  expect(source.declarations()[0]?.entries.map((field) => types.isRelation(field))).toEqual([true, false]);
});
