import { lastAtOrBefore, lineBefore } from '../lines.js';
import type { Span } from '../span.js';
import type { Directive } from './directives.js';
import { keywordsIn, startsCommentLine, wordingOf } from './wording.js';

const SPACES = /\s*/y;

/** The line of code that a comment ends, or else the next one. */
function lineMeantBy(comment: Span, text: string, endsByStart: ReadonlyMap<number, number>): Span {
  const before = lineBefore(text, comment.start);
  // The quote that opens a query's string is no code of the query's.
  if (/[^\s"'`]\s*$/.test(before) && !/^\s*\S/.test(/.*/.exec(text.slice(comment.end))?.[0] ?? ''))
    return { start: comment.start - before.length, end: comment.start };
  let start = comment.start;
  for (let end = endsByStart.get(start); end !== undefined; end = endsByStart.get(start)) {
    SPACES.lastIndex = end;
    start = end + (SPACES.exec(text)?.[0].length ?? 0);
  }
  const end = text.indexOf('\n', start);
  return { start, end: end < 0 ? text.length : end };
}

/** The directives in the comments of a language that has no tree. Each reaches one line. */
export function directivesAmong(text: string, comments: readonly Span[]): Directive[] {
  const sorted = comments.toSorted((a, b) => a.start - b.start);
  const starts = sorted.map(({ start }) => start);
  const endsByStart = new Map(sorted.map(({ start, end }) => [start, end]));
  return keywordsIn(text).flatMap((keyword) => {
    const comment = sorted[lastAtOrBefore(starts, keyword.start)];
    if (!comment || comment.end < keyword.end || !startsCommentLine(text, keyword, comment)) return [];
    return {
      ...wordingOf(text, keyword, comment),
      reaches: [lineMeantBy(comment, text, endsByStart)],
      marked: undefined,
    };
  });
}
