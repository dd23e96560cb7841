import { createRequire } from 'node:module';
import type { Rule } from 'eslint';
import type { Place } from '../lists/places.js';
import { commentsParser, hasRuleComments, placeOf } from './comments-parser.js';

/** Whether an `eslint-disable` comment in another file turns a rule off at a list there. ESLint's linter decides. */
export function isDisabledAt({ source, span }: Place, ruleId: string): boolean {
  const file = source.syntax();
  if (!file) return false;
  const slash = ruleId.lastIndexOf('/');
  const [namespace, name] = [ruleId.slice(0, slash), ruleId.slice(slash + 1)];
  const mayNameRule = file.text.includes(name) || /eslint-disable[\w-]*\s*(?:\*\/|--|$)/m.test(file.text);
  if (slash < 0 || !hasRuleComments(file.text) || !mayNameRule) return false;
  const standIn: Rule.RuleModule = {
    create: (context) => ({
      Program(): void {
        context.report({ message: name, loc: placeOf(file, span).loc });
      },
    }),
  };
  const { Linter } = createRequire(import.meta.url)('#vendor/linter.cjs') as typeof import('eslint');
  const messages = new Linter().verify(file.text, {
    plugins: { [namespace]: { rules: { [name]: standIn } } },
    languageOptions: { parser: commentsParser(file) },
    rules: { [ruleId]: 'warn' },
  });
  return !messages.some((message) => message.ruleId === ruleId);
}
