import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Codebase } from '../../src/syntax/codebase.js';
import { Diff } from '../../src/syntax/diff/diff.js';
import { type Files, ROOT } from './support.js';

/** What differs, as `+Type.added`, `-Type.removed`, `Type.old>new` and `~Type.retyped`. */
function diffOf(before: Files, edits: Record<string, string | undefined>) {
  const texts = new Map(Object.entries({ ...before, ...edits }).map(([name, text]) => [path.join(ROOT, name), text]));
  const changes = Object.entries(edits).map(([name, after]) => ({
    path: path.join(ROOT, name),
    before: before[name],
    after,
  }));
  const codebase = new Codebase({ files: [...texts.keys()], readFile: (file) => texts.get(file) });
  return new Diff(changes, () => codebase)
    .types()
    .flatMap(({ after: { name: type }, added, removed, renamed, retyped }) => [
      ...added.map(({ name }) => `+${type}.${name}`),
      ...removed.map(({ name }) => `-${type}.${name}`),
      ...renamed.map((pair) => `${type}.${pair.before.name}>${pair.after.name}`),
      ...retyped.map(({ name }) => `~${type}.${name}`),
    ]);
}

const edit = (before: string, after: string, name = 'a.ts') => diffOf({ [name]: before }, { [name]: after });
const typeWith = (fields: string) => `interface A { id: string; ${fields} }`;

describe('a rename', () => {
  test.each([
    ['a new spelling', 'colour: string', 'color: string', 'A.colour>color'],
    ['a longer name', 'mail: string', 'mailAddress: string', 'A.mail>mailAddress'],
    ['a word in common, in place', 'startDate: string', 'startTime: string', 'A.startDate>startTime'],
    ['the same named type, in place', 'buyer: Person', 'customer: Person', 'A.buyer>customer'],
  ])('is shown by %s', (_, before, after, expected) => {
    expect(edit(typeWith(before), typeWith(after))).toEqual([expected]);
  });

  test('is shown by the column, which stays', () => {
    const model = (field: string) => `model A {\n  id String\n  ${field}\n}`;
    expect(edit(model('fax String'), model('line Int @map("fax")'), 'a.prisma')).toEqual(['A.fax>line']);
  });

  test('is shown by a second line that trades one name for the other, and not by the first alone', () => {
    const code = (name: string, used: string) =>
      `interface A {\n  id: string;\n  ${name}: string;\n}\nshow(a.${used});`;
    expect(edit(code('fax', 'fax'), code('pager', 'pager'))).toEqual(['A.fax>pager']);
    expect(edit(code('fax', 'id'), code('pager', 'id'))).toEqual(['+A.pager', '-A.fax']);
  });

  test('pairs one name with one other', () => {
    expect(edit(typeWith('phone: string'), typeWith('phoneHome: string; phoneWork: string'))).toEqual([
      '+A.phoneWork',
      'A.phone>phoneHome',
    ]);
  });
});

test('a field is retyped by its type or its optionality, and not by its layout', () => {
  expect(edit(typeWith('a: 1; b: 1; c: "x"|1'), typeWith("a: 2; b?: 1; c: 'x' | 1"))).toEqual(['~A.a', '~A.b']);
});

describe('what a type inherits', () => {
  const bases = { 'old.ts': 'export interface Base { x: 1 }', 'new.ts': 'export interface Base { x: 1; y: 1 }' };
  const heir = (from: string) => `import { Base } from './${from}';\ninterface A extends Base { id: 1 }`;

  test('is new when the base is', () => {
    expect(diffOf({ ...bases, 'a.ts': 'interface A { id: 1 }' }, { 'a.ts': heir('new') })).toEqual(['+A.x', '+A.y']);
  });

  test('differs when the base comes from another file', () => {
    expect(diffOf({ ...bases, 'a.ts': heir('old') }, { 'a.ts': heir('new') })).toEqual(['+A.y']);
    expect(diffOf({ ...bases, 'a.ts': heir('new') }, { 'a.ts': heir('old') })).toEqual(['-A.y']);
  });

  test('is as it was when fields move to a new base, or a base is written out', () => {
    const [flat, split] = ['interface A { id: 1; x: 1 }', 'interface B { x: 1 } interface A extends B { id: 1 }'];
    expect([edit(flat, split), edit(split, flat)]).toEqual([[], []]);
  });

  test('is not lost to a base that cannot be read', () => {
    expect(edit('interface A { id: 1; x: 1 }', 'interface A extends Unknown { id: 1 }')).toEqual([]);
  });

  const v1 = 'export const V1 = z.object({ a: z.string(), b: z.string() });';

  test('makes a field new in the next version of a schema, and not in any other extension', () => {
    const extension = (name: string) => ({
      'b.ts': `import { V1 } from './a';\nconst ${name} = V1.extend({ c: z.string() });`,
    });
    expect(diffOf({ 'a.ts': v1 }, extension('V2'))).toEqual(['+V2.c']);
    expect(diffOf({ 'a.ts': v1 }, extension('Wider'))).toEqual([]);
  });

  test('makes a field new when an alias turns to a wider schema', () => {
    const code = (name: string) => `${v1} const next = V1.extend({ c: z.string() }); type A = z.infer<typeof ${name}>;`;
    expect(edit(code('V1'), code('next'))).toEqual(['+next.c']);
  });
});

test('a small type that moves to another file keeps its past', () => {
  const moved = { 'a.ts': '', 'b.ts': 'interface Line { text: 1; clips: 1; tone: 1 }' };
  expect(diffOf({ 'a.ts': 'interface Line { text: 1; clips: 1 }' }, moved)).toEqual(['+Line.tone']);
});

test('each member of a wide union is paired with its own earlier version', () => {
  const union = (more: string) =>
    `type E = ${Array.from({ length: 500 }, (_, n) => `{ id: 1; p${String(n)}: 1; ${more} }`).join(' | ')}`;
  expect(edit(union(''), `${union('')} // A comment.`)).toEqual([]);
  expect(edit(union(''), union('at: 1'))).toEqual(Array.from({ length: 500 }, () => '+E.at'));
});
