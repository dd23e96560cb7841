import type { TextEdit } from '../../core/finding.js';
import { type Span, spanOf } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import type { Entry, Form, Group } from '../../syntax/group.js';
import { isTextGroup, type TextEntry, type TextGroup } from '../../syntax/languages/reading.js';
import { isList, type List } from '../../syntax/languages/typescript/forms/list.js';
import { edited, replace } from '../edit.js';
import { nodesOfEntry } from '../neighbour/extent.js';
import { orderOf } from '../safety/order.js';

/** In the other forms an entry declares a variable, holds a position, or runs code of its own. */
const DELETABLE: readonly Form[] = ['keys', 'object', 'props', 'schema', 'type', 'members', 'descriptors'];
/** `$2` and `?` take their values by position, from a list that stands elsewhere. */
const PLACEHOLDER = /\$\d|\?/;

/** An item with one of its separators, and with its line if nothing else stands there. */
function withSeparator(text: string, { start, end }: Span, separator: ',' | '|'): Span {
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const [head, rest] = [text.slice(Math.max(0, lineStart - 200), start), text.slice(end, end + 400)];
  const following = (separator === ',' ? /^[ \t]*,[ \t]*/ : /^[ \t]*\|[ \t]*/).exec(rest)?.[0];
  const preceding = (separator === ',' ? /\s*,\s*$/ : /\s*\|\s*$/).exec(head)?.[0];
  if (following === undefined) return { start: start - (preceding ?? /\s*$/.exec(head)?.[0] ?? '').length, end };
  const lineEnd = /^\r?\n/.exec(rest.slice(following.length))?.[0];
  if (lineEnd === undefined) return { start, end: end + following.length };
  const indent = /[ \t]*$/.exec(head)?.[0].length ?? 0;
  return { start: start - indent, end: end + following.length + (start - indent === lineStart ? lineEnd.length : 0) };
}

/** A comment beside an entry would be left to speak of another, or would hide the separator. */
function hasCommentBeside(text: string, { start, end }: Span): boolean {
  const before = text.slice(Math.max(0, start - 400), start).replace(/[\s|]*$/, '');
  const lastLine = before.slice(before.lastIndexOf('\n') + 1);
  return (
    /\/\/|\*\/|--|#/.test(lastLine) ||
    /^(?:[ \t,;]*|\s*(?=.*\n\s*[,|]))(?:\/[/*]|--|#)/.test(text.slice(end, end + 400))
  );
}

function mayHaveEffect(node: ts.Node): boolean {
  return ts.isCallOrNewExpression(node) || ts.isAwaitExpression(node) || ts.isPostfixUnaryExpression(node);
}

function spansInScript(list: List, { node }: Entry): Span[] {
  if (!node || !DELETABLE.includes(list.form) || list.entries.filter((each) => each.node === node).length > 1)
    return [];
  if ((list.form === 'object' || list.form === 'props') && nodesOfEntry(node).some(mayHaveEffect)) return [];
  // A class may use its own field, and a constructor's parameter has a position.
  if (node.parent !== list.node && !ts.isTypeElement(node)) return [];
  if (ts.isClassLike(list.node)) return [];
  const order = orderOf(list.node);
  const isLast = list.entries.at(-1)?.node === node && list.spreads.length === 0;
  return order === 'free' || (order === 'last' && isLast) ? [spanOf(node)] : [];
}

function spansInText({ isEditable }: TextGroup, { parts = [] }: TextEntry, text: string): readonly Span[] {
  return isEditable && !parts.some(({ start, end }) => PLACEHOLDER.test(text.slice(start, end))) ? parts : [];
}

/** The edit that takes an entry out of its group, where no other entry moves to a position that means something. */
export function removingEdit(group: Group, entry: Entry, text: string): TextEdit | undefined {
  const own = isList(group) ? spansInScript(group, entry) : isTextGroup(group) ? spansInText(group, entry, text) : [];
  if (group.entries.length < 2 || own.some((span) => hasCommentBeside(text, span))) return undefined;
  const separator = group.node && ts.isUnionTypeNode(group.node) ? '|' : ',';
  // A member of a type has its own separator.
  const isWhole = !!entry.node && ts.isTypeElement(entry.node);
  const spans = own.map((span) => (isWhole ? withSpaceBefore(text, span) : withSeparator(text, span, separator)));
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return undefined;
  const edits = spans.map((span) => replace(span, ''));
  return replace({ start: first.start, end: last.end }, edited(text, edits, first.start, last.end));
}

function withSpaceBefore(text: string, { start, end }: Span): Span {
  return { start: text.slice(0, start).trimEnd().length, end };
}
