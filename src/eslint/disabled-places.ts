import type { Rule } from 'eslint';
import type { Span } from '../core/span.js';
import ts from '../core/typescript.cjs';
import type { FileRecord } from '../syntax/file-record.js';
import { bundledLinter } from './bundled-linter.js';
import { commentsParser, hasRuleComments, placeOf } from './comments-parser.js';

/** Whether a `disable` comment turns a rule off at a span of a file that ESLint does not see. ESLint's linter decides. */
export function isDisabledAt(source: FileRecord, span: Span, ruleId: string): boolean {
  const { text } = source;
  const slash = ruleId.lastIndexOf('/');
  const [namespace, name] = [ruleId.slice(0, slash), ruleId.slice(slash + 1)];
  const mayNameRule = text.includes(name) || /lint-disable[\w-]*\s*(?:\*\/|--|$)/m.test(text);
  if (slash < 0 || !hasRuleComments(text) || !mayNameRule) return false;
  // The tree of a component holds its script alone.
  const tree = source.syntax();
  const file = tree?.text === text ? tree : ts.createSourceMapSource(source.path, text);
  const standIn: Rule.RuleModule = {
    create: (context) => ({
      Program(): void {
        context.report({ message: name, loc: placeOf(file, span).loc });
      },
    }),
  };
  const messages = bundledLinter().verify(text, {
    plugins: { [namespace]: { rules: { [name]: standIn } } },
    languageOptions: { parser: commentsParser(file) },
    rules: { [ruleId]: 'warn' },
  });
  return !messages.some((message) => message.ruleId === ruleId);
}
