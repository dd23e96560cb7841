import { symlinkSync } from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { eslintConfig } from '../cli/support/sources.js';
import { TSCONFIG } from '../e2e/support/consumer.js';
import { runEslint } from '../support/eslint.js';
import { scratchFolder } from '../support/project.js';

const CONFIG = eslintConfig('standalone', 'plugin.configs.strict');

const TYPES = `export interface Café { nom: string; étage: number; adresse: string; carte: string }
export interface CaféDto { nom: string; étage?: number; adresse?: string; carte?: string }
export const lieu = (café: Café) => ({ adresse: café.adresse });
`;

const CONVERTER = `import { type Café, type CaféDto, lieu } from './types.js';

// lost-fields-ignore carte -- trop longue 🥐
/* ☕ 🥐 */ export const enDto = (café: Café): CaféDto => ({ nom: café.nom, ...lieu(café) });
`;

const AT_THE_NAME = {
  message: '`étage` is lost: `Café` and `CaféDto` both have it, but `enDto` does not carry it over.',
  line: 4,
  column: 25,
  endColumn: 30,
};

type Save = (text: string) => string | Uint8Array;

const asItIs: Save = (text) => text;
const bom: Save = (text) => `\uFEFF${text}`;
const crlf: Save = (text) => text.replaceAll('\n', '\r\n');
const utf16: Save = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const commented: Save = (text) => `// Shared by the team.\n${text.replace(/}$/, ', /* the end */ }')}`;

function project({ converter = asItIs, types = asItIs, tsconfig = asItIs, root = '.' } = {}) {
  const folder = scratchFolder({
    [`${root}/eslint.config.mjs`]: CONFIG,
    [`${root}/tsconfig.json`]: tsconfig(TSCONFIG),
    [`${root}/src/le café.ts`]: converter(CONVERTER),
    [`${root}/src/types.ts`]: types(TYPES),
  });
  return path.join(folder, root);
}

async function eslintMessages(cwd: string, file: string) {
  const { status, stdout, stderr } = await runEslint(cwd, '--format', 'json', file);
  if (status === 2) throw new Error(stderr);
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ messages }) => messages);
}

test.for([
  ['a byte order mark', { converter: bom, types: bom, tsconfig: bom }],
  ['CRLF', { converter: crlf, types: crlf, tsconfig: crlf }],
  ['UTF-16 in the tsconfig and in an imported file', { types: utf16, tsconfig: utf16 }],
  ['comments and a trailing comma in the tsconfig', { tsconfig: commented }],
  ['spaces, accents and brackets in the path', { root: 'mes projets/été (copie) 日本' }],
] as const)('%s: the same finding at the same place', async ([, saved]) => {
  expect(await eslintMessages(project(saved), 'src/le café.ts')).toMatchObject([AT_THE_NAME]);
});

test('a linted file in UTF-16 is refused by the parser as binary, since ESLint reads only UTF-8', async () => {
  expect(await eslintMessages(project({ converter: utf16 }), 'src/le café.ts')).toMatchObject([
    { fatal: true, message: 'Parsing error: File appears to be binary.' },
  ]);
});

test('a project reached through a symlinked folder', async () => {
  const folder = scratchFolder();
  symlinkSync(project(), path.join(folder, 'link'), 'junction');
  expect(await eslintMessages(folder, 'link/src/le café.ts')).toMatchObject([AT_THE_NAME]);
});

test('sources in a symlinked folder', async () => {
  const folder = scratchFolder({ 'eslint.config.mjs': CONFIG, 'tsconfig.json': TSCONFIG });
  symlinkSync(path.join(project(), 'src'), path.join(folder, 'src'), 'junction');
  expect(await eslintMessages(folder, 'src/le café.ts')).toMatchObject([AT_THE_NAME]);
});
