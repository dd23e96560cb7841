import path from 'node:path';
import type { Linter } from 'eslint';
import { PACKAGE_NAME, PACKAGE_VERSION } from '../core/package-info.js';
import { isInside } from '../core/paths.js';
import { bundledLinter } from './bundled-linter.js';
import { parseBlank } from './standalone-parser.js';

/** The real text of each file that is being linted as blanks. */
const realTexts = new Map<string, string>();

export function realTextOf(filename: string): string | undefined {
  return realTexts.get(filename);
}

function blanked(text: string): string {
  return text.replace(/./g, ' ');
}

/** Gives the blanks types as well, since a rule that needs them throws where there are none. */
export const BLANK_PARSER = {
  meta: { name: `${PACKAGE_NAME}/blank`, version: PACKAGE_VERSION },
  parseForESLint: parseBlank,
} as Linter.Parser;

/**
 * Lints a file that is not JavaScript under `config`, whatever other configs apply to all files. Their parsers and rules
 * get blanks of the same shape, and their messages are dropped. Ours ask for the real text.
 */
export function textProcessor(config: Linter.Config): Linter.Processor {
  const names = Object.keys(config.rules ?? {}).map((id) => id.slice(id.indexOf('/')));
  const lintAlone = (filename: string): Linter.LintMessage[] => {
    const cwd = isInside(process.cwd(), filename) ? process.cwd() : path.dirname(filename);
    const alone = { ...config, files: [`**/*${path.extname(filename)}`] };
    return bundledLinter(cwd).verify(blanked(realTextOf(filename) ?? ''), alone, filename);
  };
  return {
    meta: { name: `${PACKAGE_NAME}/text`, version: PACKAGE_VERSION },
    // Without it, ESLint drops the suggestions.
    supportsAutofix: true,
    preprocess(raw, filename) {
      const text = raw.replace(/^\uFEFF/, '');
      realTexts.set(filename, text);
      return [blanked(text)];
    },
    postprocess([messages = []], filename) {
      // A later config may set a parser that refuses the file, as typescript-eslint's does when it has to give types.
      const all = messages.some(({ fatal }) => fatal) ? lintAlone(filename) : messages;
      realTexts.delete(filename);
      return all.filter(({ ruleId }) => names.some((name) => ruleId?.endsWith(name)));
    },
  };
}
