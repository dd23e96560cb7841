// ESLint gives a formatter the text of a message and none of its data, so here, and only here, the text is read back.
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import type { FieldRoute } from '../core/finding.js';
import type { Message } from '../core/message.js';
import { citedIn } from './citation.js';
import { isMarkDeliberate } from './reported.js';

const HEAD = /^`(.*?)` (?:is (lost|unused|unset|crossed|missing)|(leaks)|may be forgotten|may be (stale)): /s;
const FILLED_FROM = /: it is filled from `(.*?)`, although /s;
const SUBJECT = /`(.*)`/s;
const FIELD_RULE =
  /(?:^|\/)(no-(?:(?:lost|unused-source|unset-target|crossed|leaked|forgotten|stale)-fields|incomplete-lists))$/;

function routeIn({ message, suggestions }: Linter.LintMessage): FieldRoute | undefined {
  const [, field, state, leaks, stale] = HEAD.exec(message) ?? [];
  const verdict = (state ?? leaks ?? stale ?? 'missing') as FieldRoute['verdict'];
  if (field === undefined) return undefined;
  const subject = SUBJECT.exec(suggestions?.find(isMarkDeliberate)?.desc ?? '')?.[1] ?? field;
  return {
    field,
    verdict,
    from: verdict === 'unset' ? undefined : verdict === 'crossed' ? FILLED_FROM.exec(message)?.[1] : subject,
    to: verdict === 'lost' || verdict === 'unused' ? undefined : field,
  };
}

function withFinding(message: Linter.LintMessage, filePath: string): Message {
  const rule = FIELD_RULE.exec(message.ruleId ?? '')?.[1];
  if (rule === undefined) return message;
  const about = { route: routeIn(message), cited: citedIn(message.message, filePath) };
  // The report takes the position and the suggestions from the message.
  const unread = { messageId: message.messageId ?? '', data: {}, span: { start: 0, end: 0 }, suggestions: [] };
  return { ...message, finding: { rule, state: 'reported', ...unread, ...about } };
}

/** ESLint's results, with as much of each finding as the terminal report draws. */
export function withFindings(results: readonly ESLint.LintResult[], cwd: string): ESLint.LintResult[] {
  return results.map((result) => ({
    ...result,
    messages: result.messages.map((message) => withFinding(message, path.resolve(cwd, result.filePath))),
  }));
}
