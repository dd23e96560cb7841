import path from 'node:path';
import { expect, test } from 'vitest';
import type ts from '../../../src/core/typescript.cjs';
import { isUnread } from '../../../src/projects/deferred-files.js';
import { Snapshot } from '../../../src/projects/files/snapshot.js';
import { Programs } from '../../../src/projects/programs.js';
import { readProject } from '../../../src/projects/project.js';
import { scratchFolder } from '../../support/project.js';
import { relative } from '../support/command.js';
import { tsconfig } from '../support/sources.js';

/** The fields of the type `Seen` in `src/seen.ts`, and the files that were not parsed to find them. */
function seenIn(folder: string, defersFiles: boolean) {
  const snapshot = new Snapshot();
  const programs = Object.assign(new Programs(() => undefined), { defersFiles });
  const program = programs.create(readProject(path.join(folder, 'tsconfig.json'), snapshot, folder).parsed, snapshot);
  const seen = program.getSourceFile(path.join(folder, 'src/seen.ts'))?.statements.at(-1) as ts.Node;
  const fields = program.getTypeChecker().getTypeAtLocation(seen).getProperties();
  const unread = program.getSourceFiles().filter(isUnread);
  return {
    fields: fields.map(({ name }) => name).sort(),
    unread: unread.map(({ fileName }) => relative(folder, fileName)),
  };
}

const DUAL = {
  'node_modules/dual/package.json': JSON.stringify({ exports: { import: './esm.d.mts', require: './cjs.d.cts' } }),
  'node_modules/dual/esm.d.mts': 'export declare const value: { a: 1; b: 2 };',
  'node_modules/dual/cjs.d.cts': 'export declare const value: { wrong: 1 };',
};

test.each<[string, string, Record<string, string>, object?]>([
  [
    'a long chain of imports and re-exports',
    "import type { T0 } from './t0'; export type Seen = T0;",
    {
      ...Object.fromEntries(
        Array.from({ length: 30 }, (_, n) => [
          `src/t${String(n)}.ts`,
          `import type { T${String(n + 1)} } from './t${String(n + 1)}';\nexport interface T${String(n)} extends T${String(n + 1)} { a: 1 }`,
        ]),
      ),
      'src/t30.ts': "export * from './last';",
      'src/last.ts': 'export interface T30 { b: 2 }',
    },
  ],
  [
    'an augmentation, deep in a package that only another file imports',
    "import type { Request } from 'server'; export type Seen = Request;",
    {
      'src/other.ts': "import 'plugin';",
      'node_modules/server/index.d.ts': "export * from './request';",
      'node_modules/server/request.d.ts': 'export interface Request { a: 1 }',
      'node_modules/plugin/index.d.ts': "import './adds';\nexport {};",
      'node_modules/plugin/adds.d.ts': "export {};\ndeclare module 'server' { interface Request { b: 2 } }",
    },
  ],
  [
    'globals of a script, a reference and a module',
    'export type Seen = Shop.Cart;',
    {
      'src/other.ts': '/// <reference path="../types/cart.d.ts" />\nimport "../types/more";',
      'types/cart.d.ts': 'declare namespace Shop {\nexport interface Cart { a: 1 }\n}',
      'types/more.ts': 'export {};\ndeclare global { namespace Shop { interface Cart { b: 2 } } }',
    },
  ],
  [
    'comments that look like imports, or stand in one',
    "import type { A } from './a'; export type Seen = A & Global;",
    {
      'src/global.d.ts': '/*\nimport type { A } from "./a";\n*/\ninterface Global { b: 2 }',
      'src/a.ts': 'export {};\n/**\n * Passed on.\n */ export type { Inner as A } from "../types/inner";',
      'types/inner.ts': 'export type Inner = import(\n  // Kept apart.\n  "./last").Last;',
      'types/last.ts': 'export interface Last { a: 1 }',
    },
  ],
  [
    'JSON, and JavaScript with `require`',
    "import data from './data'; export type Seen = typeof data;",
    { 'src/data.js': "module.exports = require('./values.json');", 'src/values.json': '{ "a": 1, "b": 2 }' },
    { allowJs: true, resolveJsonModule: true },
  ],
  [
    'a type that a comment imports',
    "import { made } from './made'; export type Seen = typeof made;",
    {
      'src/made.js': "/**\n * @type {import('../types/pair').Pair}\n */\nexport const made = JSON.parse('');",
      'types/pair.ts': 'export interface Pair { a: 1; b: 2 }',
    },
    { allowJs: true },
  ],
  [
    'a dynamic import, which resolves unlike a static one',
    "import { load } from './load'; export type Seen = Awaited<ReturnType<typeof load>>['value'];",
    { ...DUAL, 'src/load.ts': "export const load = () => import(/* chunk */ 'dual');" },
    { module: 'nodenext' },
  ],
  [
    'an import by `require` in a module',
    "import type { Value } from './load.mjs'; export type Seen = Value;",
    {
      ...DUAL,
      'node_modules/dual/package.json': JSON.stringify({ exports: { require: './esm.d.mts', import: './cjs.d.cts' } }),
      'src/load.mts': "import dual = require('dual');\nexport type Value = typeof dual.value;",
    },
    { module: 'nodenext' },
  ],
])('a program of deferred files has the types of a whole one: %s', (_name, seen, files, options) => {
  const folder = scratchFolder({
    'tsconfig.json': tsconfig(undefined, options),
    'src/seen.ts': seen,
    'src/idle.ts': "import './seen';\nexport const idle = 1;",
    ...files,
  });
  expect(seenIn(folder, false)).toEqual({ fields: ['a', 'b'], unread: [] });
  const { fields, unread } = seenIn(folder, true);
  expect(fields).toEqual(['a', 'b']);
  expect(unread).toContain('src/idle.ts');
});

test('the wording of a type error does not have every file parsed', () => {
  const folder = scratchFolder({
    'tsconfig.json': tsconfig(),
    'src/deep.ts': 'export interface Deep { x: 1 }',
    'src/value.ts': "import type { Deep } from './deep';\nexport declare const deep: Deep;",
    'src/seen.ts': `import { deep } from './value';
declare function take<T>(value: string, more: T): { a: 1; b: 2 };
const made = take({ deep }, 1); export type Seen = typeof made;`,
    'src/idle.ts': 'export const idle = 1;',
  });
  expect(seenIn(folder, true)).toEqual({ fields: ['a', 'b'], unread: ['src/idle.ts'] });
});
