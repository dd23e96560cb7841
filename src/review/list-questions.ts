import { cached } from '../core/cached.js';
import { directivesOf } from '../core/directives/directives.js';
import type { Message } from '../core/message.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import { holderOf } from '../syntax/holder.js';
import type { List } from '../syntax/languages/typescript/forms/list.js';
import { listsIn } from '../syntax/languages/typescript/forms/lists-in.js';
import type { Item, ListQuestion } from './questions.js';

/** Positions move with every answer, so a list is known by its form, its holder and its rank among their like. */
function listsByStart(file: ts.SourceFile): Map<number, { list: List; key: string }> {
  const counts = new Map<string, number>();
  return new Map(
    listsIn(file).map((list) => {
      const names = JSON.stringify([list.form, holderOf(list).name]);
      const rank = (counts.get(names) ?? 0) + 1;
      counts.set(names, rank);
      return [list.span.start, { list, key: names + String(rank) }];
    }),
  );
}

/** What `lost-fields-all` marks may be a function, and is known by the rank of its directive. */
function markedKeyOf(file: ts.SourceFile, { start }: Span, type: string | undefined): string {
  const rank = directivesOf(file).filter(({ verb, comment }) => verb === 'all' && comment.start < start).length;
  return JSON.stringify(['all', type, rank]);
}

/** The lists that the messages are about, in the order of the file. Other messages are passed over. */
export function listQuestionsOf(file: ts.SourceFile, messages: readonly Message[]): ListQuestion[] {
  const missing = messages.flatMap((message) => {
    const { finding } = message;
    return finding?.route?.verdict === 'missing' ? { message, finding, field: finding.route.field } : [];
  });
  if (missing.length === 0) return [];
  const lists = listsByStart(file);
  const byKey = new Map<string, ListQuestion & { items: Item[] }>();
  for (const { message, finding, field } of missing) {
    const { rule, span, data } = finding;
    const found = lists.get(span.start);
    const key = rule === 'no-incomplete-lists' ? markedKeyOf(file, span, data.type) : (found?.key ?? '');
    const question = cached(byKey, key, () => ({ key, file, code: found?.list.span ?? span, messages, items: [] }));
    question.items.push({ id: key + field, message });
  }
  return [...byKey.values()];
}
