import type { Verdict } from '../conversions/judge/judge-file.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import { cached } from '../core/cached.js';
import type { Identity } from '../core/finding.js';
import type { Message } from '../core/message.js';
import type { Span } from '../core/span.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import type { Place } from '../lists/places.js';
import { mismatchOf } from '../report/findings.js';
import { type FileRecord, recordOf } from '../syntax/file-record.js';

/** A finding that waits for an answer. */
export interface Item extends Identity {
  readonly message: Message;
  /** What the finding was made from, if it is a conversion's. */
  readonly mismatch?: Mismatch | undefined;
  /** What it was made from, if it is about a changed field in a list. */
  readonly place?: Place;
  /** The entry that the field belongs beside, or that still has the old name. */
  readonly focus?: Span;
}

interface QuestionBase {
  /** The same for this question after its file has been edited. */
  readonly key: string;
  readonly source: FileRecord;
  readonly items: readonly Item[];
}

/** One conversion and its reported findings. */
export interface ConversionQuestion extends QuestionBase {
  readonly analysed: FileAnalysis;
  readonly verdict: Verdict;
}

/** One list, and either its reported findings or its hints. */
export interface ListQuestion extends QuestionBase {
  /** All that is said of the file's lists, since one directive may answer several. */
  readonly messages: readonly Message[];
}

export type Question = ConversionQuestion | ListQuestion;

export function mismatchesOf({ items }: Question): Mismatch[] {
  return items.flatMap(({ mismatch }) => mismatch ?? []);
}

export function isHinted({ message }: Pick<Item, 'message'>): boolean {
  return message.finding?.state === 'hinted';
}

/** A fault in a directive or in the syntax has no answer, and so no item. */
export function itemsAmong(messages: readonly Message[]): Item[] {
  return messages.flatMap((message) =>
    message.finding?.identity ? { ...message.finding.identity, message, mismatch: mismatchOf(message) } : [],
  );
}

/** The hints about a list are a question of their own, which is asked after all findings. */
function byQuestion(items: readonly Item[]): [key: string, items: Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) cached(groups, isHinted(item) ? `${item.site}?` : item.site, () => []).push(item);
  return [...groups];
}

export function listQuestionsOf(source: FileRecord, all: readonly Item[]): ListQuestion[] {
  const messages = all.map(({ message }) => message);
  return byQuestion(all).map(([key, items]) => ({ key, source, items, messages }));
}

function startOf(item: Item | undefined): number {
  return item?.message.finding?.span.start ?? 0;
}

/** The conversions and marked lists that the messages are about, in the order of the file. */
export function questionsOf(analysed: FileAnalysis, messages: readonly Message[]): Question[] {
  const { file, analysis } = analysed;
  const source = recordOf(file.fileName, file.text);
  const all = itemsAmong(messages);
  const verdicts = new Map(analysis.verdicts.flatMap((each) => each.mismatches.map((one) => [one, each] as const)));
  const conversions = byQuestion(all).flatMap(([key, items]) => {
    const verdict = items[0]?.mismatch && verdicts.get(items[0].mismatch);
    items.sort((a, b) => b.message.severity - a.message.severity || startOf(a) - startOf(b));
    return verdict ? { key, source, analysed, verdict, items } : [];
  });
  const lists = listQuestionsOf(
    source,
    all.filter(({ mismatch }) => !mismatch),
  );
  return [...conversions, ...lists].sort((a, b) => startOf(a.items[0]) - startOf(b.items[0]));
}
