// A review reads each file with its unreviewed directives masked, so the engine reports what they excuse like anything
// else. The mask is as long as the keyword, which keeps every position true of the real text.
import { type Directive, directivesOf } from '../core/directives/directives.js';
import { namesMismatch, objectsReachedBy, prefixLengthsFor } from '../conversions/judge/excuses.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import { suggestionsForProblem } from '../edits/directives/directive-edits.js';
import type { TextEdit } from '../core/finding.js';
import { replace } from '../edits/edit.js';
import ts from '../core/typescript.cjs';
import type { Survey } from '../lint/survey.js';

export const UNREVIEWED = 'unreviewed';

const KEYWORD = 'lost-fields-ignore';
const MASK = KEYWORD.replaceAll('-', '\uE000');
const UNREVIEWED_KEYWORD =
  /lost-fields-ignore(?=(?:(?![ \t]--+[ \t]|\*\/).)*[ \t]--+[ \t]+unreviewed[ \t]*(?:\*\/|$))/gm;

export function mask(text: string): string {
  return text.includes(UNREVIEWED) ? text.replace(UNREVIEWED_KEYWORD, MASK) : text;
}

export function unmask(text: string): string {
  return text.replaceAll(MASK, KEYWORD);
}

export function countUnreviewed(text: string): number {
  return mask(text).split(MASK).length - 1;
}

function parseUnmasked(masked: string, { fileName, languageVersion }: ts.SourceFile): ts.SourceFile {
  return ts.createSourceFile(fileName, unmask(masked), languageVersion, true);
}

/** The directive behind each mask, in order. A mask in a string has none. */
function directivesBehind(masked: string, real: ts.SourceFile): (Directive | undefined)[] {
  return [...masked.matchAll(new RegExp(MASK, 'g'))].map(({ index }) =>
    directivesOf(real).find(({ keyword }) => keyword.start === index),
  );
}

/** Whether each name has done its work once `answered` are. One name may excuse the findings of several conversions. */
function settledNames(
  directive: Directive,
  { analysis, mismatches }: Survey,
  answered: readonly Mismatch[],
): boolean[] {
  const conversions = analysis.verdicts.map(({ conversion }) => conversion);
  const objects = objectsReachedBy(directive, conversions);
  const reached = mismatches.filter(({ object }) => objects.includes(object));
  return directive.fields.map((name) => {
    const named = reached.filter((mismatch) =>
      namesMismatch(name, mismatch, prefixLengthsFor(mismatch.object, objects, directive.comment)),
    );
    return named.length > 0 && named.every((mismatch) => answered.includes(mismatch));
  });
}

function withoutNames(file: ts.SourceFile, directive: Directive, isSettled: readonly boolean[]): TextEdit[] {
  const { fields } = directive;
  const [first, last] = [fields[0], fields.at(-1)];
  if (!first || !last || !isSettled.includes(true)) return [];
  const kept = fields.filter((_, index) => !isSettled[index]).map(({ start, end }) => file.text.slice(start, end));
  if (kept.length > 0) return [replace({ start: first.start, end: last.end }, kept.join(', '))];
  return suggestionsForProblem(file, { kind: 'noFields', directive }).map(({ edit }) => edit);
}

/**
 * The edits that take answered fields out of the unreviewed directives. They apply to `edited`, the masked text with the
 * answer in it, because an answer may rewrite the code that a directive stands in.
 */
export function withdrawals(survey: Survey, answered: readonly Mismatch[], edited: string): TextEdit[] {
  const { file } = survey;
  if (!file.text.includes(MASK)) return [];
  const settled = directivesBehind(file.text, parseUnmasked(file.text, file)).map((directive) =>
    directive ? settledNames(directive, survey, answered) : [],
  );
  const real = parseUnmasked(edited, file);
  return directivesBehind(edited, real).flatMap((directive, index) =>
    directive ? withoutNames(real, directive, settled[index] ?? []) : [],
  );
}
