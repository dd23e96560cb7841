import { readFileSync } from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import plugin from '../../src/index.js';

export const order = (more = '') =>
  `export interface Order {\n  reference: string;\n  customerName: string;\n  street: string;\n  postcode: string;\n${more}}\n`;
export const columns = (more = '') =>
  `export const ORDER_COLUMNS = ['reference', 'customer_name', 'street', 'postcode'${more}];\n`;

/** Lints without types, and JavaScript with ESLint's own parser. The text is the saved one unless another is given. */
export function messagesIn(folder: string, name: string, text?: string, settings?: object) {
  const file = path.join(folder, name);
  const config: Linter.Config[] = [
    plugin.configs.syntax,
    { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { tsconfigRootDir: folder } } },
    { ...plugin.configs.prisma, files: ['**/*.{prisma,sql,graphql}'] },
    { settings: { 'lost-fields': settings } },
  ];
  return new Linter({ cwd: folder }).verify(text ?? readFileSync(file, 'utf8'), config, file);
}

export function lint(...args: Parameters<typeof messagesIn>) {
  return messagesIn(...args).map(({ line, message }) => `${String(line)}: ${message}`);
}

export function afterSuggestion(source: string, message: Linter.LintMessage | undefined, index = 0) {
  const fix = message?.suggestions?.at(index)?.fix;
  if (!fix) throw new Error(`No suggestion comes with ${JSON.stringify(message)}.`);
  return source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1]);
}
