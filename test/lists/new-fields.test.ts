import { describe, expect, test } from 'vitest';
import { floodNotice, newFieldsOf } from '../../src/lists/new-fields.js';
import { type ChangedFile, Diff } from '../../src/syntax/diff/diff.js';
import { changeOf, placesIn } from './support.js';

const namesOf = (changes: ChangedFile[]) =>
  newFieldsOf(new Diff(changes)).map(({ declaration, name }) => `${declaration.name}.${name}`);
const edit = (before: string, after: string) => namesOf([{ path: '/a.ts', before, after }]);

describe('a field is new in', () => {
  test.each([
    ['an interface', 'interface A { x: 1; «y?: 1» }', 'A.y?'],
    ['a type literal', 'type A = B & { x: 1; «y: 1» }', 'A.y'],
    ['a nested literal', 'interface A { y: 1; in: { x: 1; «y: 1» } }', 'A.in.y'],
    ['one member of a union', "type A = { kind: 'a'; y: 1; z: 1 } | { kind: 'b'; x: 1; «y: 1» }", 'A.y'],
    ['a class', 'class A { x = 1; «y = 1; static z = 1; run() {} stop = () => {}» }', 'A.y'],
    ['the parameters of a constructor', 'class A { constructor(public x: 1, «readonly y: 1, z: 1») {} }', 'A.y'],
    ['the type of a parameter', 'class A { find(filter: { x: 1; «y: 1» }) {} }', 'A.find.filter.y'],
    ['a zod object', 'const a = z.object({ x: z.string(), «y: z.string().optional()» }).strict()', 'a.y?'],
    ['an extended schema', 'const a = b.extend({ x: z.string(), «y: z.string()» })', 'a.y'],
    ['a Valibot object', 'const a = v.strictObject({ x: v.string(), «y: v.optional(v.string())» })', 'a.y?'],
    ['a TypeBox object', 'const a = Type.Object({ x: Type.String(), «y: Type.String()» })', 'a.y'],
    ['a JSON schema', "const a = { type: 'object', required: ['x'], properties: { x: {}, «y: {}» } }", 'a.y?'],
    [
      'a Drizzle table',
      "const a = pgTable('a', { x: text(), «y: text().notNull()» }, (t) => ({ «i: index()» }))",
      'a.y',
    ],
    ['a Drizzle table with a callback', "const a = sqliteTable('a', (t) => ({ x: t.text(), «y: t.text()» }))", 'a.y?'],
    [
      'a Mongoose schema',
      'const a = new Schema({ x: String, «y: { type: String, required: true }» }, { «id: false» })',
      'a.y',
    ],
    ['a validator class', 'class A { @IsString() x: string; «@IsOptional() y: string» }', 'A.y?'],
  ])('%s', (_, code, expected) => {
    const found = changeOf({ 'a.ts': code }).fields.map(
      ({ declaration, name, declared }) => `${declaration.name}.${name}${declared?.isOptional ? '?' : ''}`,
    );
    expect(found).toEqual([expected]);
  });

  test('a Prisma model', () => {
    const schema = `model A {\n  x Json @default("{}")\n  «y String?\n  // z Int\n  @@index([y])»\n}\nenum B {\n  X\n  «Y»\n}`;
    const [field, ...others] = changeOf({ 'schema.prisma': schema }).fields;
    expect(others).toEqual([]);
    expect(field).toMatchObject({ name: 'y', declaration: { name: 'A' }, declared: { isOptional: true } });
    expect(field?.source.locationOf(field.declared?.span.start ?? 0)).toMatchObject({ line: 3, column: 3 });
  });

  test('a declaration that is renamed, or moved to another file, in the same change', () => {
    const [before, after] = ['interface A { a: 1; b: 1; c: 1 }', 'interface A { a: 1; b: 1; c: 1; d: 1 }'];
    expect(edit(before, after.replace('A', 'B'))).toEqual(['B.d']);
    const moved = [
      { path: '/a.ts', before, after: undefined },
      { path: '/b.ts', before: undefined, after },
    ];
    expect(namesOf(moved)).toEqual(['A.d']);
  });

  test('a declaration that gets a field which an unrelated one loses', () => {
    const before = 'interface Query { id: 1; rate: number } interface Answer { total: 1 }';
    const after = 'interface Query { id: 1 } interface Answer { total: 1; rate: number }';
    expect(edit(before, after)).toEqual(['Answer.rate']);
  });

  test('a declaration that loses an unrelated field', () => {
    expect(edit('type A = { old: 1; x: 1; y: 1 }', 'type A = { x: 1; y: 1; coupon: 1 }')).toEqual(['A.coupon']);
  });
});

describe('no field is new in', () => {
  test.each([
    ['a new declaration', '', 'interface A { x: 1 }'],
    ['a new order', 'interface A { x: 1; y: 1 }', 'interface A { y: 1; x: 1 }'],
    ['a rename', 'interface A { x: 1; mail: string }', 'interface A { x: 1; mailAddress: string }'],
    ['a new spelling', 'interface A { post_code: 1; x: 1 }', 'interface A { x: 1; postCode: 2 }'],
    [
      'a move to the base',
      'type A = { x: 1 }; type B = A & { y: 1; z: 1 }',
      'type A = { x: 1; y: 1 }; type B = A & { z: 1 }',
    ],
    [
      'a move from the base',
      'interface A { x: 1; y: 1 } interface B extends A { z: 1 }',
      'interface A { x: 1 } interface B extends A { y: 1; z: 1 }',
    ],
    ['a base that is written out', 'interface A extends B { x: 1 }', 'interface A { x: 1; y: 1 }'],
    ['the state of a component', '@Component({}) class A { x = 1 }', '@Component({}) class A { x = 1; y = 1 }'],
    ['a method', 'interface A { x: 1 }', 'interface A { x: 1; y(): void }'],
    ['a value', 'const a = Object.keys({ x: 1 })', 'const a = Object.keys({ x: 1, y: 1 })'],
  ])('%s', (_, before, after) => {
    expect(edit(before, after)).toEqual([]);
  });

  test.each(['a.test.ts', 'node_modules/a/index.ts', 'a.md'])('%s', (name) => {
    expect(changeOf({ [name]: 'interface A { x: 1; «y: 1» }' }).fields).toEqual([]);
  });
});

test('hundreds of new fields give a notice, and no places', () => {
  const added = (count: number) => Array.from({ length: count }, (_, n) => `f${String(n)}: 1;`).join('');
  const files = (count: number) => ({ 'a.ts': `interface A { x: 1; «${added(count)}» }` });
  expect(floodNotice(changeOf(files(20)).fields)).toBeUndefined();
  expect(floodNotice(changeOf(files(300)).fields)).toContain('adds 300 fields');
  expect(placesIn(files(300))).toEqual([]);
});
