import { cached } from '../core/cached.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import { SUGGESTIONS } from '../edits/labels.js';
import { Adviser } from '../edits/adviser.js';
import { directiveName } from '../edits/directives/directive-name.js';
import type { DirectivePlace } from '../edits/directives/directive-comment.js';
import { DirectivePlaces } from '../edits/directives/directive-places.js';
import type { TextEdit } from '../core/finding.js';
import type { Suggestion } from '../edits/suggestion.js';
import type { Survey } from '../lint/survey.js';
import type { Question } from './questions.js';
import { unmask, withdrawals } from './unreviewed.js';

/** A file's text without an answer, and with it. */
export interface Rewrite {
  readonly before: string;
  readonly after: string;
}

export interface Carrying extends Rewrite {
  /** What it does, in the words of the editor's suggestions. */
  readonly steps: readonly string[];
}

function applied(text: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

function rewrite(survey: Survey, edits: readonly TextEdit[], answered: readonly Mismatch[]): Rewrite {
  const edited = applied(survey.file.text, edits);
  return { before: unmask(survey.file.text), after: applied(unmask(edited), withdrawals(survey, answered, edited)) };
}

function wordsOf({ messageId, data }: Suggestion): string {
  return SUGGESTIONS[messageId].replace(/\{\{(\w+)\}\}/g, (_, name: string) => data[name] ?? '');
}

/** The findings that one suggestion can mend together. */
function batchOf(mismatch: Mismatch): unknown {
  if (mismatch.kind === 'lost') return mismatch.kind;
  return mismatch.kind === 'leaked' ? mismatch.spread : mismatch;
}

function isSame(a: TextEdit, b: TextEdit): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

/** The editor's suggestions for a question. One that would collide with another waits until that one is written. */
export function carrying({ survey, verdict, items }: Question): Carrying | undefined {
  const adviser = new Adviser(survey.program, survey.file, survey.analysis.verdicts);
  const asked = items.map(({ mismatch }) => mismatch);
  const remediesOf = (mismatches: readonly Mismatch[]): [Mismatch, Suggestion][] => {
    const widest = new Map<unknown, Suggestion>();
    return adviser.adviseOn(verdict, mismatches).flatMap(([mismatch, { suggestions }]) => {
      const last = suggestions.findLast(({ messageId }) => messageId !== 'markDeliberate');
      return last ? [[mismatch, cached(widest, batchOf(mismatch), () => last)]] : [];
    });
  };
  const chosen: Suggestion[] = [];
  for (const [, remedy] of remediesOf(asked)) {
    if (!chosen.some(({ edit }) => edit.start <= remedy.edit.end && remedy.edit.start <= edit.end)) chosen.push(remedy);
  }
  if (chosen.length === 0) return undefined;
  const edits = chosen.map(({ edit }) => edit);
  // A swap or a rename also mends its other half, which may not have been asked about.
  const mended = [
    ...remediesOf(asked),
    ...remediesOf(verdict.mismatches.filter((mismatch) => !asked.includes(mismatch))),
  ]
    .filter(([, remedy]) => edits.some((edit) => isSame(edit, remedy.edit)))
    .map(([mismatch]) => mismatch);
  return { ...rewrite(survey, edits, mended), steps: chosen.map(wordsOf) };
}

/** No reason can end its comment or its line. */
function asCommentText(reason: string): string | undefined {
  const oneLine = reason.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, ' ').trim();
  return oneLine.replaceAll('*/', '* /') || undefined;
}

/** One directive for each of a file's questions. One that is there already is extended if it gives the same reason. */
export function marking(questions: readonly Question[], typed: string): Rewrite | undefined {
  const survey = questions[0]?.survey;
  if (!survey) return undefined;
  const reason = asCommentText(typed);
  const places = new DirectivePlaces(survey.file, survey.analysis.verdicts, reason);
  const directives = new Map<number, { place: DirectivePlace; names: Set<string> }>();
  const marked: Mismatch[] = [];
  for (const { verdict, items } of questions) {
    const attachments = verdict.attachments.filter(({ directive }) => directive.reason === reason);
    for (const { mismatch } of items) {
      const place = places.of(mismatch.object, { ...verdict, attachments });
      if (!place) continue;
      const { names } = cached(directives, place('').start, () => ({ place, names: new Set<string>() }));
      names.add(directiveName(mismatch.path.join('.')));
      marked.push(mismatch);
    }
  }
  const edits = [...directives.values()].map(({ place, names }) => place([...names].join(', ')));
  return edits.length > 0 ? rewrite(survey, edits, marked) : undefined;
}
