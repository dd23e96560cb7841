// A review reads each file with its unreviewed directives masked, so the engine reports what they excuse like anything
// else. The mask is as long as the keyword, which keeps every position true of the real text.
import { namesMismatch, objectsReachedBy, prefixLengthsFor } from '../conversions/judge/excuses.js';
import { type Directive, directivesOf } from '../core/directives/directives.js';
import type { TextEdit } from '../core/finding.js';
import { lineBefore } from '../core/lines.js';
import type { Span } from '../core/span.js';
import { suggestionsForProblem } from '../edits/directives/directive-edits.js';
import { edited, replace } from '../edits/edit.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import { namesField } from '../lists/directives.js';
import { findingsOf } from '../report/findings.js';
import { type FileRecord, recordOf } from '../syntax/file-record.js';
import type { Question } from './questions.js';

/** The mismatches of conversions, and the messages about lists, that an answer settles. */
export type Answered = ReadonlySet<object>;

export const UNREVIEWED = 'unreviewed';

const KEYWORD = 'lost-fields-ignore';
const MASK = KEYWORD.replaceAll('-', '\uE000');
const UNREVIEWED_KEYWORD =
  /lost-fields-ignore(?=(?:(?![ \t]--+[ \t]|\*\/).)*[ \t]--+[ \t]+unreviewed[ \t]*(?:\*\/|-->|$))/gm;

export function mask(text: string): string {
  return text.includes(UNREVIEWED) ? text.replace(UNREVIEWED_KEYWORD, MASK) : text;
}

export function unmask(text: string): string {
  return text.replaceAll(MASK, KEYWORD);
}

export function countUnreviewed(text: string): number {
  return mask(text).split(MASK).length - 1;
}

/** The directive behind each mask, in order. A mask in a string has none. */
function directivesBehind(masked: string, real: FileRecord): (Directive | undefined)[] {
  const byStart = new Map(real.directives().map((directive) => [directive.keyword.start, directive]));
  return [...masked.matchAll(new RegExp(MASK, 'g'))].map(({ index }) => byStart.get(index));
}

/** The findings that each name of a directive excuses, among those of a question's kind in its file. */
function findingsNamedBy(directive: Directive, question: Question): object[][] {
  if (!('analysed' in question)) {
    const [reach] = directive.reaches;
    const reached = question.messages.filter(
      ({ finding }) => finding && reach && finding.span.start < reach.end && reach.start < finding.span.end,
    );
    return directive.fields.map(({ text }) =>
      reached.filter(({ finding }) => namesField(text, '', finding?.route?.field ?? '')),
    );
  }
  const { analysis, mismatches } = question.analysed;
  const conversions = analysis.verdicts.map(({ conversion }) => conversion);
  const objects = objectsReachedBy(directive, conversions);
  const reached = mismatches.filter(({ object }) => objects.includes(object));
  return directive.fields.map((name) =>
    reached.filter((mismatch) =>
      namesMismatch(name, mismatch, prefixLengthsFor(mismatch.object, objects, directive.comment)),
    ),
  );
}

/** Takes out a comment of a language without a tree, with its line if it stands alone there. */
function commentRemoval(text: string, { start, end }: Span): TextEdit {
  const before = lineBefore(text, start);
  const after = /^[ \t]*\r?\n/.exec(text.slice(end))?.[0];
  const isAlone = after !== undefined && before.trim() === '';
  return replace(isAlone ? { start: start - before.length, end: end + after.length } : { start, end }, '');
}

function withoutNames(source: FileRecord, directive: Directive, isSettled: readonly boolean[]): TextEdit[] {
  const { fields } = directive;
  const [first, last] = [fields[0], fields.at(-1)];
  if (!first || !last || !isSettled.includes(true)) return [];
  const kept = fields.filter((_, index) => !isSettled[index]).map(({ start, end }) => source.text.slice(start, end));
  if (kept.length > 0) return [replace({ start: first.start, end: last.end }, kept.join(', '))];
  const file = source.syntax();
  if (!file || !directivesOf(file).includes(directive)) return [commentRemoval(source.text, directive.comment)];
  return suggestionsForProblem(file, { kind: 'noFields', directive }).map(({ edit }) => edit);
}

/**
 * The edits that take answered fields out of the unreviewed directives. They apply to `masked`, the text with the
 * answer in it, because an answer may rewrite the code that a directive stands in.
 */
export function withdrawals(question: Question, answered: Answered, masked: string): TextEdit[] {
  const { path, text } = question.source;
  if (!text.includes(MASK)) return [];
  // One name may excuse several findings, and stays until all are answered.
  const isSettled = (named: readonly object[]): boolean => named.length > 0 && named.every((one) => answered.has(one));
  const settled = directivesBehind(text, recordOf(path, unmask(text))).map((directive) =>
    directive ? findingsNamedBy(directive, question).map(isSettled) : [],
  );
  const real = recordOf(path, unmask(masked));
  return directivesBehind(masked, real).flatMap((directive, index) =>
    directive ? withoutNames(real, directive, settled[index] ?? []) : [],
  );
}

/** Takes those of `fields` out of the unreviewed directives that `valid-directives` would report there. */
export function withoutNeedless(
  analysed: FileAnalysis,
  fields: readonly string[],
): { before: string; after: string } | undefined {
  const { file } = analysed;
  const faults = new Set(findingsOf('valid-directives', analysed, {}).map(({ span }) => span.start));
  const own = new Set(fields);
  const source = recordOf(file.fileName, file.text);
  const edits = source.directives().flatMap((directive) => {
    const { reason, keyword, fields: names } = directive;
    const isNeedless = names.map(
      ({ text, start }) => own.has(text) && (faults.has(start) || faults.has(keyword.start)),
    );
    return reason === UNREVIEWED ? withoutNames(source, directive, isNeedless) : [];
  });
  return edits.length > 0 ? { before: file.text, after: edited(file.text, edits) } : undefined;
}
