import type { Mismatch } from '../conversions/judge/mismatch.js';
import { cached } from '../core/cached.js';
import { tokenAt } from '../core/directives/comments.js';
import { fill, type TextEdit } from '../core/finding.js';
import { Adviser } from '../edits/adviser.js';
import { type DirectivePlace, directivePlaceBeside } from '../edits/directives/directive-comment.js';
import { directiveName } from '../edits/directives/directive-name.js';
import { DirectivePlaces } from '../edits/directives/directive-places.js';
import { edited } from '../edits/edit.js';
import { SUGGESTIONS } from '../edits/labels.js';
import type { Suggestion } from '../edits/suggestion.js';
import { directivePlaceAt } from '../report/list-suggestions.js';
import { isMarkDeliberate } from '../report/reported.js';
import { type ConversionQuestion, type Item, type ListQuestion, mismatchesOf, type Question } from './questions.js';
import { type Answered, unmask, withdrawals } from './unreviewed.js';

/** A file's text without an answer, and with it. */
export interface Rewrite {
  readonly before: string;
  readonly after: string;
}

export interface Carrying extends Rewrite {
  /** What it does, in the words of the editor's suggestions. */
  readonly steps: readonly string[];
  /** Where its first edit lies. */
  readonly start: number | undefined;
}

function rewrite(question: Question, edits: readonly TextEdit[], answered: Answered): Rewrite {
  const { text } = question.source;
  const masked = edited(text, edits);
  return { before: unmask(text), after: edited(unmask(masked), withdrawals(question, answered, masked)) };
}

/** One that would collide with another waits until that one is written. */
function withoutCollisions<Each extends { readonly edit: TextEdit }>(steps: readonly Each[]): Each[] {
  const chosen: Each[] = [];
  for (const step of steps)
    if (!chosen.some(({ edit }) => edit.start <= step.edit.end && step.edit.start <= edit.end)) chosen.push(step);
  return chosen;
}

/** The findings that one suggestion can fix together. */
function batchOf(mismatch: Mismatch): unknown {
  if (mismatch.kind === 'lost') return mismatch.kind;
  return mismatch.kind === 'leaked' ? mismatch.spread : mismatch;
}

function isSame(a: TextEdit, b: TextEdit): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

function carryingInConversion(question: ConversionQuestion): Carrying | undefined {
  const { analysed, verdict } = question;
  const adviser = new Adviser(analysed.program, analysed.file, analysed.analysis.verdicts);
  const asked = mismatchesOf(question);
  const remediesOf = (mismatches: readonly Mismatch[]): [Mismatch, Suggestion][] => {
    const widest = new Map<unknown, Suggestion>();
    return adviser.adviseOn(verdict, mismatches).flatMap(([mismatch, { suggestions }]) => {
      const last = suggestions.findLast((each) => !isMarkDeliberate(each));
      return last ? [[mismatch, cached(widest, batchOf(mismatch), () => last)]] : [];
    });
  };
  const chosen = withoutCollisions(remediesOf(asked).map(([, remedy]) => remedy));
  if (chosen.length === 0) return undefined;
  const edits = chosen.map(({ edit }) => edit);
  // A swap or a rename also fixes a second finding, which may not have been asked about.
  const fixed = [
    ...remediesOf(asked),
    ...remediesOf(verdict.mismatches.filter((mismatch) => !asked.includes(mismatch))),
  ]
    .filter(([, remedy]) => edits.some((edit) => isSame(edit, remedy.edit)))
    .map(([mismatch]) => mismatch);
  const steps = chosen.map(({ messageId, data }) => fill(SUGGESTIONS[messageId], data));
  return { ...rewrite(question, edits, new Set(fixed)), steps, start: edits[0]?.start };
}

function suggestionOf({ message }: Item, isMarking: boolean): { edit: TextEdit; words: string } | undefined {
  const found = message.suggestions?.find((each) => isMarkDeliberate(each) === isMarking);
  return (
    found && { edit: { start: found.fix.range[0], end: found.fix.range[1], text: found.fix.text }, words: found.desc }
  );
}

function carryingInList(question: ListQuestion): Carrying | undefined {
  const additions = question.items.flatMap((item) => {
    const addition = suggestionOf(item, false);
    return addition ? { ...addition, message: item.message } : [];
  });
  const chosen = withoutCollisions(additions);
  if (chosen.length === 0) return undefined;
  const answered = new Set(chosen.map(({ message }) => message));
  return {
    ...rewrite(
      question,
      chosen.map(({ edit }) => edit),
      answered,
    ),
    steps: chosen.map(({ words }) => words),
    start: chosen[0]?.edit.start,
  };
}

/** The editor's suggestions for a question, as one answer. */
export function carrying(question: Question): Carrying | undefined {
  return 'verdict' in question ? carryingInConversion(question) : carryingInList(question);
}

/** No reason can end its comment or its line. */
function asCommentText(reason: string): string | undefined {
  const oneLine = reason.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, ' ').trim();
  return oneLine.replaceAll('*/', '* /').replaceAll('-->', '-- >') || undefined;
}

/** Gives the place for the directive of each finding in a file. One that is there is extended if it has the same reason. */
function placerFor(reason: string | undefined): (question: Question, item: Item) => DirectivePlace | undefined {
  let places: DirectivePlaces | undefined;
  return (question, item) => {
    if ('verdict' in question) {
      const { analysed, verdict } = question;
      places ??= new DirectivePlaces(analysed.file, analysed.analysis.verdicts, reason);
      const attachments = verdict.attachments.filter(({ directive }) => directive.reason === reason);
      return item.mismatch && places.of(item.mismatch.object, { ...verdict, attachments });
    }
    if (item.place && !item.place.group.node) return directivePlaceAt(item.place, reason);
    // The editor's suggestion shows which code the directive goes before.
    const [start, file] = [suggestionOf(item, true)?.edit.start, question.source.syntax()];
    const token = start === undefined || !file ? undefined : tokenAt(file, start);
    return token && directivePlaceBeside(token, reason, (directive) => directive.reason === reason);
  };
}

/** One directive for each of a file's questions. */
export function marking([first, ...others]: readonly Question[], typed: string): Rewrite | undefined {
  if (!first) return undefined;
  // The two checks read the file one after the other.
  const questions = [first, ...others.filter(({ source }) => source.text === first.source.text)];
  const placeOf = placerFor(asCommentText(typed));
  const directives = new Map<number, { place: DirectivePlace; names: Set<string> }>();
  const marked = new Set<object>();
  for (const question of questions) {
    for (const item of question.items) {
      const [place, field] = [placeOf(question, item), item.message.finding?.route?.field];
      if (!place || field === undefined) continue;
      cached(directives, place('').start, () => ({ place, names: new Set<string>() })).names.add(directiveName(field));
      marked.add(item.mismatch ?? item.message);
    }
  }
  const edits = [...directives.values()].map(({ place, names }) => place([...names].join(', ')));
  return edits.length > 0 ? rewrite(first, edits, marked) : undefined;
}
