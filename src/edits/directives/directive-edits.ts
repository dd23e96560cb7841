import type { Directive, NamedField } from '../../core/directives/directives.js';
import type { DirectiveProblem } from '../../conversions/judge/directive-problems.js';
import type { Span } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import { nodeAround } from '../nodes.js';
import type { TextEdit } from '../../core/finding.js';
import { replace } from '../edit.js';
import type { Suggestion } from '../suggestion.js';
import { directiveName } from './directive-name.js';

/** Removes a span with the space before it, or with its whole line if only `filler` would be left there. */
function removal(file: ts.SourceFile, { start, end }: Span, filler: RegExp): TextEdit {
  const { text } = file;
  const lineStart = start - file.getLineAndCharacterOfPosition(start).character;
  const before = text.slice(lineStart, start);
  const after = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end, end + 200));
  const spanEnd = end + (after?.[0].length ?? 0);
  if (after?.[1] === undefined)
    return replace({ start, end: /(?:^|\s)$/.test(before) ? spanEnd : end }, /[\w$]$/.test(before) ? ' ' : '');
  if (filler.test(before)) return replace({ start: lineStart, end: spanEnd }, '');
  return replace({ start: lineStart + before.trimEnd().length, end }, '');
}

function withoutDirective(file: ts.SourceFile, { span, comment }: Directive): TextEdit {
  const others = file.text.slice(comment.start, span.start) + file.text.slice(span.end, comment.end);
  if (/[^\s/*]/.test(others)) return removal(file, span, /^[\s*]*$/);
  const holder = nodeAround(file, comment);
  const isWrapped =
    ts.isJsxExpression(holder) && holder.getText().slice(1, -1).trim().length === comment.end - comment.start;
  return removal(file, isWrapped ? { start: holder.getStart(), end: holder.end } : comment, /^\s*$/);
}

function withoutName(file: ts.SourceFile, directive: Directive, name: NamedField): TextEdit {
  const index = directive.fields.indexOf(name);
  const [previous, next] = [directive.fields[index - 1], directive.fields[index + 1]];
  if (next) return replace({ start: name.start, end: next.start }, '');
  return previous ? replace({ start: previous.end, end: name.end }, '') : withoutDirective(file, directive);
}

/** The ways to put a directive right: the spelling that was meant, then removal. */
export function suggestionsForProblem(file: ts.SourceFile, problem: DirectiveProblem): Suggestion[] {
  const { directive } = problem;
  switch (problem.kind) {
    case 'misspelt':
      return [
        {
          messageId: 'respell',
          data: { intended: problem.intended },
          edit: replace(directive.keyword, problem.intended),
        },
      ];
    case 'unknownField':
    case 'needless': {
      const { name } = problem;
      const remove: Suggestion = {
        messageId: 'removeName',
        data: { name: name.text },
        edit: withoutName(file, directive, name),
      };
      if (problem.kind === 'needless' || problem.intended === undefined || !problem.wouldExcuse) return [remove];
      const { intended } = problem;
      return [{ messageId: 'respell', data: { intended }, edit: replace(name, directiveName(intended)) }, remove];
    }
    case 'missingReason':
      return [];
    default:
      return [{ messageId: 'removeDirective', data: {}, edit: withoutDirective(file, directive) }];
  }
}
