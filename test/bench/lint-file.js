import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import plugin from '../../dist/src/index.js';

/** What `recommended` reports in one file of a Program, through the real ESLint. */
export function lintFile(program, folder, fileName, settings = {}) {
  const config = [
    plugin.configs.recommended,
    {
      files: ['**/*.{ts,tsx}'],
      languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: folder } },
      settings: { 'lost-fields': settings },
    },
  ];
  const { text } = program.getSourceFile(fileName);
  const messages = new Linter({ cwd: folder }).verify(text, config, { filename: fileName, allowInlineConfig: false });
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${fileName}: ${fatal.message}`);
  return messages
    .filter(({ ruleId }) => ruleId?.startsWith('lost-fields/'))
    .map(({ ruleId, severity, line, column, message }) => ({
      rule: ruleId.split('/')[1],
      isError: severity === 2,
      line,
      column,
      field: /^`([^`]*)`/.exec(message)[1],
    }));
}
