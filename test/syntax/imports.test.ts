import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Codebase } from '../../src/syntax/codebase.js';
import { Importers } from '../../src/syntax/imports/importers.js';
import { readImports } from '../../src/syntax/imports/read-imports.js';
import { resolverOf } from '../../src/syntax/imports/resolver.js';

function importsIn(text: string, file = 'a.tsx'): string[] {
  return readImports(file, text).imports.map(({ kind, specifier, names }) =>
    [kind, specifier, ...names.map(({ name, alias }) => `${name}>${alias}`)].join(' '),
  );
}

describe('reading imports', () => {
  test.each([
    [`import 'a';`, 'import a'],
    [`import A, { b, type C, d as e, type F as G } from "a"`, 'import a b>b C>C d>e F>G default>A'],
    [`import type { A } from 'a'`, 'import a A>A'],
    [`import type A from 'a'`, 'import a default>A'],
    [`import type * as A from 'a'`, 'import a *>A'],
    [`import from from 'a'`, 'import a default>from'],
    [`import{a}from'a'`, 'import a a>a'],
    [`import {\n  a, // it's } here\n  /* b, */ c,\n} from 'a' with { type: 'json' }`, 'import a a>a c>c'],
    [`import a = require('a')`, 'import-require a *>a'],
    [`const a = { ...require('a') }`, 'require a'],
    ['const a = await import(/* chunk */ `a`)', 'dynamic a'],
    [`type A = import('a').A`, 'dynamic a'],
    [`export * from 'a'`, 'export a *>*'],
    [`export type * as A from 'a'`, 'export a *>A'],
    [`export { default as A, b } from 'a'`, 'export a default>A b>b'],
    [`/// <reference path="a.d.ts" />`, 'path ./a.d.ts'],
    [`/// <reference types="a" />`, 'types a'],
    ['const a = `${{ b: `}` }.b} ${require("a")} require("b")`', 'require a'],
    [`const a = /['"\`/]/; import('a')`, 'dynamic a'],
    [`const a = b / 2, c = import('a') / 3`, 'dynamic a'],
    [`const a = <p>It's</p>;\nconst b = <b>x</b>, c = import('a'), d = <i>y</i>`, 'dynamic a'],
  ])('%s', (text, expected) => {
    expect(importsIn(text)).toEqual([expected]);
  });

  test.each([
    `// import 'a'`,
    `/*\nimport 'a'\n*/`,
    `/** @type {import('a').A} */`,
    `const a = "import 'a'"`,
    'const a = `\nimport "a"\n\\` import "b"`',
    `const a = /import 'a'/`,
    `loader.import('a'); require('a' + b)`,
    'import(`./${a}`)',
  ])('finds none in %s', (text) => {
    expect(importsIn(text)).toEqual([]);
  });

  test('reads JSDoc in JavaScript, and the scripts of a component', () => {
    expect(importsIn(`/**\n * @import { A }\n * from 'a'\n * @type {import('b').B} */`, 'a.js')).toEqual([
      'import a A>A',
      'dynamic b',
    ]);
    const component = `<p>import 'a'</p><script generic="T extends A<B>">import 'b'</script>`;
    expect(importsIn(component, 'a.vue')).toEqual(['import b']);
    expect(importsIn(`---\nimport 'a'\n---\n<p>import 'b'</p>`, 'a.astro')).toEqual(['import a']);
  });
});

const at = (file: string): string => path.resolve('/repo', file);

function codebaseOf(texts: Record<string, string>): Codebase {
  const byPath = new Map(Object.entries(texts).map(([file, text]) => [at(file), text]));
  return new Codebase({ files: [...byPath.keys()], readFile: (file) => byPath.get(file) });
}

const WORKSPACE = codebaseOf({
  'tsconfig.base.json': '{ /* "//" */ "compilerOptions": { "paths": { "@core": ["./libs/core/main.ts"], } } }',
  'libs/core/main.ts': `export default class Engine {}`,
  'tools/tsconfig.json': '{ "extends": "../tsconfig.base" }',
  'tools/run.ts': `import Engine from '@core'`,
  'app/package.json': '{ "name": "app", "imports": { "#db/*": { "default": "./dist/db/*.js" } } }',
  'app/tsconfig.json':
    '{ "extends": "./tsconfig.json", "compilerOptions": { "baseUrl": "src", "paths": { "@/*": ["*"] } } }',
  'app/src/use.ts': `import { Sale } from '@shop/models'`,
  'app/src/db/row.ts': `interface Row {}\nexport { Row as Stored }`,
  'app/src/db/index.ts': `import { Stored } from './row.js';\nexport { Stored as Kept }`,
  'app/src/db/deep/user.ts': `import { Kept } from '..'`,
  'models/package.json':
    '{ "name": "@shop/models", "exports": { ".": "./dist/esm/index.js", "./x/*": "./dist/*.js" } }',
  'models/src/index.ts': `export * from './loop'; export * from './names'`,
  'models/src/loop.ts': `export * from '.'`,
  'models/src/names.ts': `export { Order as Sale } from './order'`,
  'models/src/order.ts': `export interface Order {}`,
  'other/order.ts': `export interface Order {}\nexport interface Sale {}`,
});

describe('resolving imports', () => {
  test.each([
    ['default', '@core', 'tools/run.ts', 'libs/core/main.ts', 'Engine', true],
    ['Kept', '@/db', 'app/src/use.ts', 'app/src/db/row.ts', 'Row', true],
    ['Stored', 'db/row', 'app/src/use.ts', 'app/src/db/row.ts', 'Row', true],
    ['Stored', '#db/row', 'app/src/use.ts', 'app/src/db/row.ts', 'Row', true],
    ['Sale', '@shop/models', 'app/src/use.ts', 'models/src/order.ts', 'Order', true],
    ['Order', '@shop/models/x/order', 'app/src/use.ts', 'models/src/order.ts', 'Order', true],
    ['Sale', '~/other/order', 'app/src/use.ts', 'other/order.ts', 'Sale', false],
  ])('%s from %s', (name, specifier, importer, file, declared, isFact) => {
    const origin = resolverOf(WORKSPACE).originOf(name, specifier, at(importer));
    expect([origin?.source.path, origin?.name, origin?.isFact]).toEqual([at(file), declared, isFact]);
  });

  test('leads nowhere for an installed package', () => {
    expect(resolverOf(WORKSPACE).originOf('Order', 'stripe', at('app/src/use.ts'))).toBeUndefined();
  });

  test.each([
    ['libs/core/main.ts', ['tools/run.ts']],
    ['app/src/db/row.ts', ['app/src/db/index.ts', 'app/src/db/deep/user.ts']],
    ['models/src/order.ts', ['models/src/names.ts', 'models/src/index.ts', 'app/src/use.ts', 'models/src/loop.ts']],
    ['other/order.ts', []],
  ])('finds the importers of %s', (file, importers) => {
    expect([...new Importers(resolverOf(WORKSPACE)).around([at(file)])]).toEqual([file, ...importers].map(at));
  });
});
