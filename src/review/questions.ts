import type { Verdict } from '../conversions/judge/judge-file.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import type { Message } from '../core/message.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import type { FileAnalysis } from '../lint/file-analysis.js';
import { byMismatch } from '../report/findings.js';
import { listQuestionsOf } from './list-questions.js';

/** A finding that waits for an answer. */
export interface Item {
  /** The same for this finding after its file has been edited. */
  readonly id: string;
  readonly message: Message;
  /** What the finding was made from, if it is a conversion's. */
  readonly mismatch?: Mismatch;
}

interface QuestionBase {
  /** The same for this question after its file has been edited. */
  readonly key: string;
  readonly file: ts.SourceFile;
  readonly items: readonly Item[];
}

/** One conversion and its reported findings. */
export interface ConversionQuestion extends QuestionBase {
  readonly analysed: FileAnalysis;
  readonly verdict: Verdict;
}

/** One list and the fields that it lacks. */
export interface ListQuestion extends QuestionBase {
  readonly code: Span;
  /** All that is reported in the file, since one directive may answer several lists. */
  readonly messages: readonly Message[];
}

export type Question = ConversionQuestion | ListQuestion;

export function mismatchesOf({ items }: Question): Mismatch[] {
  return items.flatMap(({ mismatch }) => mismatch ?? []);
}

/** Positions move with every answer, so a conversion is known by its names, and its rank among those that share them. */
function keysOf(verdicts: readonly Verdict[]): Map<Verdict, string> {
  const counts = new Map<string, number>();
  return new Map(
    verdicts.map((verdict) => {
      const [root] = verdict.conversion.objects;
      const names = JSON.stringify([root?.className, root?.functionName, root?.typeName]);
      const rank = (counts.get(names) ?? 0) + 1;
      counts.set(names, rank);
      return [verdict, names + String(rank)];
    }),
  );
}

/** The conversions and marked lists that the messages are about, in the order of the file. */
export function questionsOf(analysed: FileAnalysis, messages: readonly Message[]): Question[] {
  const messageOf = byMismatch(messages);
  const questions = [...keysOf(analysed.analysis.verdicts)].map(([verdict, key]) => {
    const items = verdict.mismatches.flatMap((mismatch) => {
      const { kind, object, path } = mismatch;
      const id = key + JSON.stringify([verdict.conversion.objects.indexOf(object), kind, path]);
      const message = messageOf.get(mismatch);
      return message ? { id, mismatch, message } : [];
    });
    items.sort((a, b) => b.message.severity - a.message.severity || a.mismatch.span.start - b.mismatch.span.start);
    return { key, file: analysed.file, analysed, verdict, items };
  });
  const startOf = ({ items }: Question): number => items[0]?.message.finding?.span.start ?? 0;
  return [...questions.filter(({ items }) => items.length > 0), ...listQuestionsOf(analysed.file, messages)].sort(
    (a, b) => startOf(a) - startOf(b),
  );
}
