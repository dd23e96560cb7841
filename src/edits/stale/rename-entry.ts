import type { TextEdit } from '../../core/finding.js';
import { type Span, spanOf } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import type { Match } from '../../lists/matching/matcher.js';
import type { Versions } from '../../syntax/diff/versions.js';
import type { DeclaredField, Entry } from '../../syntax/group.js';
import { isTextGroup, type TextEntry, type TextGroup } from '../../syntax/languages/reading.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import type { ListEntry } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import { edited, replace } from '../edit.js';
import { nodesOfEntry } from '../neighbour/extent.js';
import { isIdentifierName } from '../spelling.js';
import { respelt, type SpeltField } from './spelling.js';

/** What needs no escape between quotes, in any language. */
const PLAIN_TEXT = /^[\p{L}\p{N}_ .:/-]+$/u;
const WORD_CHARACTER = /[\p{ID_Continue}$]/u;

/** In `a: x.a`, only a side that is known to have the changed type follows it. */
function sidesOfCopy({ node, read }: ListEntry, { source, target }: Match['clues']): ts.Node[] {
  if (!ts.isPropertyAssignment(node)) return [];
  const isRead = source === 'is' && !!read && ts.isPropertyAccessExpression(read);
  return [...(target === 'is' ? [node.name] : []), ...(isRead ? [read.name] : [])];
}

/** The code that names the field, without a value, a label or a variable that happens to be spelt alike. */
function namingNodesOf(entry: ListEntry, { clues }: Match): ts.Node[] {
  const { node, name, origin = name, role } = entry;
  if (role === 'copies') return sidesOfCopy(entry, clues);
  if (ts.isCaseClause(node)) return [node.expression];
  if (ts.isBindingElement(node)) return node.propertyName ? [node.propertyName] : [];
  if (ts.isPropertyAssignment(node) || ts.isPropertySignature(node) || ts.isJsxAttribute(node))
    return origin === name ? [node.name] : [];
  if (ts.isPropertyAccessExpression(node)) return [node.name];
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node) || ts.isLiteralTypeNode(node)) return [node];
  const strings = nodesOfEntry(node).filter((inner) => ts.isStringLiteralLike(inner) && inner.text === name);
  return strings.length === 1 && ts.isObjectLiteralExpression(node) ? strings : [];
}

/** In `fuel_kind as fuelKind`, both the column and its alias may have the old name. */
function namingSpansInText({ origin, name, span, parts = [] }: TextEntry, { language, purpose }: TextGroup): Span[] {
  if (origin === undefined || origin === name) return parts.length > 0 || language !== 'graphql' ? [span] : [];
  return language === 'sql' && purpose !== 'insert' && purpose !== 'update' ? [...parts] : [];
}

/** Where a word stands alone within a span, and is no table's name before a dot. */
function spansOfWord(word: string, text: string, { start, end }: Span): Span[] {
  const spans: Span[] = [];
  const code = text.slice(start, end);
  for (let at = code.indexOf(word); word && at >= 0; at = code.indexOf(word, at + word.length)) {
    const [before, after] = [code.charAt(at - 1), code.charAt(at + word.length)];
    if (!WORD_CHARACTER.test(before + after) && after !== '.')
      spans.push({ start: start + at, end: start + at + word.length });
  }
  return spans;
}

function canStandAt(name: string, text: string, { start, end }: Span, isSql: boolean): boolean {
  const isQuoted = /['"`]/.test(text.charAt(start - 1)) && text.charAt(start - 1) === text.charAt(end);
  // PostgreSQL folds a name without quotes to lower case.
  if (isSql && !isQuoted && /[A-Z]/.test(name) && !/[A-Z]/.test(text.slice(start, end))) return false;
  return isIdentifierName(name) || (isQuoted && PLAIN_TEXT.test(name));
}

/** The edit that gives an entry the field's new name. `isStored` is true where the declaration is the table itself. */
export function renamingEdit(
  match: Match,
  entry: Entry,
  field: Versions<DeclaredField>,
  neighbours: readonly SpeltField[],
  isStored: boolean,
): TextEdit | undefined {
  const { group, source } = match;
  const { text } = source;
  const isSql = isTextGroup(group) && group.language === 'sql';
  const within = isTextGroup(group)
    ? namingSpansInText(entry, group)
    : namingNodesOf(entry as ListEntry, match).map(spanOf);
  const oldNames = looseNamesOf(field.before);
  const words = [...new Set([entry.name, entry.origin ?? entry.name])].filter((word) =>
    oldNames.includes(looseName(word)),
  );
  const usual = !isSql ? 'declared' : isStored ? 'stored' : undefined;
  const edits: TextEdit[] = [];
  for (const word of words)
    for (const span of within.flatMap((each) => spansOfWord(word, text, each))) {
      const name = respelt(word, field, neighbours, usual);
      if (name === undefined || !canStandAt(name, text, span, isSql)) return undefined;
      if (name !== word) edits.push(replace(span, name));
    }
  if (edits.length === 0) return undefined;
  const [start, end] = [Math.min(...edits.map((edit) => edit.start)), Math.max(...edits.map((edit) => edit.end))];
  return replace({ start, end }, edited(text, edits, start, end));
}
