import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPOSITORY } from '../../support/project.js';

/** The smallest library keeps the tests quick. */
export function tsconfig(rest: Record<string, unknown> = { include: ['src'] }, compilerOptions: object = {}) {
  const base = { strict: true, target: 'es2022', module: 'preserve', lib: ['es5'], types: [] };
  return JSON.stringify({ compilerOptions: { ...base, ...compilerOptions }, ...rest });
}

/** `Order` and `OrderDto`, each with `id`, `total` and the given fields. The first of those is on line 4. */
export function orderTypes(...fields: string[]) {
  const lines = (mark: string) => fields.map((field) => `  ${field}${mark}: string;\n`).join('');
  const declare = (name: string, mark: string) =>
    `export interface ${name} {\n  id: string;\n  total: number;\n${lines(mark)}}\n`;
  return declare('Order', '') + declare('OrderDto', '?');
}

/** A converter that carries `id`, `total` and the given fields. */
export function converter(name = 'toOrderDto', ...fields: string[]) {
  const properties = ['id', 'total', ...fields].map((field) => `${field}: order.${field}`).join(', ');
  return `export function ${name}(order: Order): OrderDto {\n  return { ${properties} };\n}\n`;
}

export function importTypes(from = './types') {
  return `import type { Order, OrderDto } from '${from}';\n`;
}

/** One file that loses `coupon`. */
export const LOSSY = orderTypes('coupon') + converter();
export const CLEAN = orderTypes() + converter();

/** A project whose converter loses the given fields, which are declared in another file. */
export function orderProject(...lost: string[]) {
  return {
    'tsconfig.json': tsconfig(),
    'src/types.ts': orderTypes(...lost),
    'src/convert.ts': importTypes() + converter(),
  };
}

const PLUGIN_URL = pathToFileURL(path.join(REPOSITORY, 'dist', 'src', 'index.js')).href;

/** A flat config of the given entries, which may use `plugin` and `standalone`. */
export function eslintConfig(...entries: string[]) {
  return `import plugin from '${PLUGIN_URL}';
const { standalone } = plugin.configs;
export default [${entries.join(', ')}];
`;
}

export function link(folder: string, name: string, target: string) {
  mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  symlinkSync(path.resolve(folder, target), path.join(folder, name), 'junction');
}

/** An unbuilt workspace in which `api` converts the types of `shared`. */
export function workspace(...lost: string[]) {
  const built = { composite: true, rootDir: 'src', outDir: 'dist' };
  return {
    '.gitignore': 'node_modules\n',
    'package.json': JSON.stringify({ private: true, workspaces: ['packages/*'] }),
    'packages/shared/package.json': JSON.stringify({ name: '@shop/shared', types: 'dist/index.d.ts' }),
    'packages/shared/tsconfig.json': tsconfig({ include: ['src'] }, built),
    'packages/shared/src/index.ts': orderTypes(...lost),
    'packages/api/package.json': JSON.stringify({ name: '@shop/api' }),
    'packages/api/tsconfig.json': tsconfig({ include: ['src'], references: [{ path: '../shared' }] }, built),
    'packages/api/src/convert.ts': importTypes('@shop/shared') + converter(),
  };
}

export function berthType(...added: string[]) {
  const fields = ['pierName', 'depth', 'maxLength', 'harbourCode', ...added].map((name) => `  ${name}: string;\n`);
  return `export interface Berth {\n${fields.join('')}}\n`;
}

export const BERTH_KEYS = `import type { Berth } from './berth';
export const KEYS: (keyof Berth)[] = ['pierName', 'depth', 'maxLength', 'harbourCode'];
`;

/** A type, and a list of its keys that is no conversion. */
export function berthProject() {
  return { 'tsconfig.json': tsconfig(), 'src/berth.ts': berthType(), 'src/keys.ts': BERTH_KEYS };
}
