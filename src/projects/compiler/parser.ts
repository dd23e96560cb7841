import { createRequire } from 'node:module';
import type * as TypeScriptParser from '@typescript-eslint/parser';
import type { Compiler } from './select.js';

export type Parser = typeof TypeScriptParser;

/** A new instance of the bundled typescript-eslint parser, on the given compiler. */
export function createParser(compiler: Compiler): Parser {
  const create = createRequire(import.meta.url)('#vendor/parser.cjs') as (require: NodeJS.Require) => Parser;
  return create(compiler.require);
}
