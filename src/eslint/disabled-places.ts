import { createRequire } from 'node:module';
import type { Rule } from 'eslint';
import ts from '../core/typescript.cjs';
import type { Place } from '../lists/places.js';
import { commentsParser, hasRuleComments, placeOf } from './comments-parser.js';

/** Whether a `disable` comment in another file turns a rule off at a list there. ESLint's linter decides. */
export function isDisabledAt({ source, span }: Place, ruleId: string): boolean {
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
  const { Linter } = createRequire(import.meta.url)('#vendor/linter.cjs') as typeof import('eslint');
  const messages = new Linter().verify(text, {
    plugins: { [namespace]: { rules: { [name]: standIn } } },
    languageOptions: { parser: commentsParser(file) },
    rules: { [ruleId]: 'warn' },
  });
  return !messages.some((message) => message.ruleId === ruleId);
}
