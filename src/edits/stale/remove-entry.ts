import type { TextEdit } from '../../core/finding.js';
import { type Span, spanOf } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import type { Entry, Form, Group } from '../../syntax/group.js';
import { isTextGroup, type TextEntry, type TextGroup } from '../../syntax/languages/reading.js';
import { isList, type List } from '../../syntax/languages/typescript/forms/list.js';
import { edited, replace } from '../edit.js';
import { nodesOfEntry } from '../neighbour/extent.js';
import { mentionsOfList } from '../safety/destinations.js';
import { withholdsKeys } from '../safety/exclusions.js';
import { orderOf } from '../safety/order.js';

/** In the other forms an entry declares a variable, holds a position, or runs code of its own. */
const DELETABLE: readonly Form[] = ['keys', 'object', 'props', 'schema', 'type', 'members', 'descriptors'];
/** `$2` and `?` take their values by position, from a list that stands elsewhere. */
const PLACEHOLDER = /\$\d|\?/;
const COMMENT_START = /\/[/*]|\*\/|--|#/;

/** An item with the separator before it or, if it is the first, the one after it. Some items have none. */
function withSeparator(text: string, { start, end }: Span, separator: string | undefined): Span {
  const head = text.slice(0, start).trimEnd();
  if (separator !== undefined && head.endsWith(separator)) return { start: head.slice(0, -1).trimEnd().length, end };
  const rest = text.slice(end).trimStart();
  if (separator === undefined || !rest.startsWith(separator)) return { start: head.length, end };
  return { start, end: text.length - rest.slice(1).trimStart().length };
}

/** A comment beside an entry would be left to speak of another, or would hide a separator. */
function hasCommentBeside(text: string, { start, end }: Span): boolean {
  const head = text.slice(0, start).trimEnd();
  const code = head.endsWith('|') || head.endsWith(',') ? head.slice(0, -1).trimEnd() : head;
  const next = /^[\s,;|]*(.{0,2})/.exec(text.slice(end))?.[1] ?? '';
  return COMMENT_START.test(`${text.slice(code.lastIndexOf('\n') + 1, start)} ${next}`);
}

/** A member of a type ends in its own separator. */
function separatorOf({ node }: Entry): string | undefined {
  if (node && ts.isTypeElement(node)) return undefined;
  return node && ts.isUnionTypeNode(node.parent) ? '|' : ',';
}

function mayHaveEffect(node: ts.Node): boolean {
  return ts.isCallOrNewExpression(node) || ts.isAwaitExpression(node) || ts.isPostfixUnaryExpression(node);
}

function spansInScript(list: List, { node }: Entry): Span[] {
  if (!node || !DELETABLE.includes(list.form) || list.entries.filter((each) => each.node === node).length > 1)
    return [];
  if ((list.form === 'object' || list.form === 'props') && nodesOfEntry(node).some(mayHaveEffect)) return [];
  // A class may use its own field.
  if (ts.isClassLike(list.node) || (node.parent !== list.node && !ts.isTypeElement(node))) return [];
  // Without one of its conditions, a filter takes more rows.
  if (withholdsKeys(mentionsOfList(list.node))) return [];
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
  const spans = own.map((span) => withSeparator(text, span, separatorOf(entry)));
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return undefined;
  const edits = spans.map((span) => replace(span, ''));
  return replace({ start: first.start, end: last.end }, edited(text, edits, first.start, last.end));
}
