import { createRequire } from 'node:module';
import path from 'node:path';
import type { Linter } from 'eslint';
import { NAMESPACE } from '../../core/package-info.js';
import { chosenParser } from '../../projects/compiler/chosen.js';
import { bareParser } from './bare-parser.js';
import { isClean, type Survey } from './survey.js';

export interface Messages {
  readonly messages: readonly Linter.LintMessage[];
  readonly suppressedMessages: readonly Linter.SuppressedLintMessage[];
}

/** ESLint documents this method, but does not declare it. */
type RememberingLinter = Linter & { getSuppressedMessages(): Linter.SuppressedLintMessage[] };

export const NO_MESSAGES: Messages = { messages: [], suppressedMessages: [] };

/** ESLint's own messages for a file. Only a file with something to report pays for loading its linter. */
export async function lintFile(survey: Survey): Promise<Messages> {
  if (isClean(survey)) return NO_MESSAGES;
  const { program, file, config } = survey;
  const { namespace } = config;
  const { default: plugin } = await import('../../index.js');
  // The bundled copy: the project may have no ESLint, an old one, or one that its config has patched.
  const { Linter } = createRequire(import.meta.url)('#vendor/linter.cjs') as typeof import('eslint');
  // A syntax error is the real parser's to word.
  const parser =
    program.getSyntacticDiagnostics(file).length > 0 ? (chosenParser() as Linter.Parser) : bareParser(program, file);
  const filePath = path.resolve(file.fileName);
  const folder = path.dirname(filePath);
  const rules = [...config.rules].map(([name, { severity, options }]): [string, Linter.RuleEntry] => [
    `${namespace}/${name}`,
    options ? [severity, options] : severity,
  ]);
  const linter = new Linter({ cwd: folder }) as RememberingLinter;
  const messages = linter.verify(
    file.text,
    [
      {
        files: [`**/*${path.extname(filePath)}`],
        plugins: { [namespace]: plugin },
        languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: folder, loggerFn: false } },
        linterOptions: { noInlineConfig: config.noInlineConfig, reportUnusedDisableDirectives: false },
        settings: { [NAMESPACE]: config.settings },
        rules: Object.fromEntries(rules),
      },
    ],
    filePath,
  );
  // Comments in the file may name other rules, which are not ours to report.
  const isOurs = ({ ruleId, fatal }: Linter.LintMessage): boolean => !!fatal || !!ruleId?.startsWith(`${namespace}/`);
  return { messages: messages.filter(isOurs), suppressedMessages: linter.getSuppressedMessages().filter(isOurs) };
}
