import type { Analysis } from '../conversions/analyse.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import { type Message, messageFor } from './messages.js';
import { Adviser } from '../edits/adviser.js';
import type { Suggestion } from '../edits/suggestion.js';

/** A finding in words and offsets. It holds no node and no type. */
export interface Report extends Message {
  readonly span: Span;
  readonly suggestions: readonly Suggestion[];
}

/** The findings that one rule wants, each with its message and its suggestions. */
export function reportsOf(
  program: ts.Program,
  file: ts.SourceFile,
  { verdicts }: Analysis,
  isWanted: (mismatch: Mismatch) => boolean,
): Report[] {
  let adviser: Adviser | undefined;
  return verdicts.flatMap((verdict) => {
    const reported = verdict.mismatches.filter(isWanted);
    if (reported.length === 0) return [];
    adviser ??= new Adviser(program, file, verdicts);
    return adviser.adviseOn(verdict, reported).map(([mismatch, { suggestions, renamed }]) => ({
      ...messageFor(mismatch, renamed),
      span: mismatch.span,
      suggestions,
    }));
  });
}
