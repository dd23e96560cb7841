import type { Directive } from '../../core/directives/directives.js';
import { lineBefore } from '../../core/lines.js';
import { encloses, type Span, spanOf } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import { groupsReachedBy } from '../../lists/directive-reach.js';
import { directivesAt } from '../../lists/directives.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Group } from '../../syntax/group.js';
import { commentIn, hasInnerScript } from '../../syntax/languages/languages.js';
import { holderSpanOf, isTextGroup } from '../../syntax/languages/reading.js';
import { type DirectivePlace, directivePlaceBeside, isUnit, nameAddedTo } from '../directives/directive-comment.js';
import { insertAt } from '../edit.js';
import { nodeAround } from '../nodes.js';
import { indentBefore, lineEndOf } from './lines.js';

/** What can end no string, and is no placeholder to a database driver. */
const SAFE_IN_STRING = /^[\w ,.-]*$/;

function wordsFor(name: string, reason: string | undefined): string {
  return `lost-fields-ignore ${name}${reason === undefined ? '' : ` -- ${reason}`}`;
}

/** A comment on a line of its own, above the line of a position. */
function lineAbove(text: string, position: number, comment: string): ReturnType<DirectivePlace> {
  const indent = indentBefore(text, position);
  const start = position - lineBefore(text, position).trimStart().length;
  return insertAt(start, comment + lineEndOf(text) + indent);
}

function startsLine(text: string, { start }: Span): boolean {
  return lineBefore(text, start).trim() === '';
}

/**
 * A comment of the script leaves the query as it is sent. But where one statement holds several, as a schema in one
 * string does, it would excuse them all.
 */
function placeInString(source: FileRecord, file: ts.SourceFile, group: Group, reason?: string): DirectivePlace {
  const holder = holderSpanOf(group);
  const node = nodeAround(file, holder);
  const outside = directivePlaceBeside(node, reason);
  const unit = spanOf(ts.findAncestor(node, isUnit) ?? node);
  const isShared = source
    .groups()
    .some((other) => isTextGroup(other) && encloses(unit, other.span) && !encloses(holder, other.span));
  if (!isShared || !startsLine(source.text, holder) || !isTextGroup(group) || group.language === 'markup')
    return outside;
  return (name) => {
    const words = wordsFor(name, reason);
    // SQL is often put on one line before it is sent, where `--` would end it.
    const comment = group.language === 'sql' ? `/* ${words} */` : `# ${words}`;
    return SAFE_IN_STRING.test(words) ? lineAbove(source.text, holder.start, comment) : outside(name);
  };
}

function placeInFile({ path, text }: FileRecord, group: Group, reason: string | undefined): DirectivePlace | undefined {
  if (commentIn(path, '', group.form) === undefined) return undefined;
  const holder = holderSpanOf(group);
  return (name) => {
    const words = wordsFor(name, reason).replaceAll('-->', '--?');
    const comment = commentIn(path, words, group.form) ?? '';
    // The line of a tag may start inside another tag.
    const isInline = group.form === 'template' && !startsLine(text, holder);
    return isInline ? insertAt(holder.start, comment) : lineAbove(text, holder.start, comment);
  };
}

/**
 * Where a `lost-fields-ignore` goes for a group that is no code of a script's: a query, a template, data, a schema in
 * its own language or a JSDoc type. Undefined for any other, and where the language has no comments.
 */
export function textDirectivePlace(
  source: FileRecord,
  group: Group,
  reason: string | undefined,
): DirectivePlace | undefined {
  const doc = group.node && ts.findAncestor(group.node, ts.isJSDoc);
  if ((group.node && !doc) || group.form === 'lines') return undefined;
  // One that reaches further would excuse the new name in other places too.
  const mayJoin = (directive: Directive): boolean =>
    directive.verb === 'ignore' &&
    (reason === undefined || directive.reason === reason) &&
    [...groupsReachedBy(directive, source)].every((other) => encloses(holderSpanOf(group), other.span));
  const existing = directivesAt(source, group).find(mayJoin);
  if (existing) return nameAddedTo(existing);
  if (doc) return (name) => lineAbove(source.text, doc.getStart(), `// ${wordsFor(name, reason)}`);
  const file = group.form === 'template' && hasInnerScript(source.path) ? undefined : source.syntax();
  return file ? placeInString(source, file, group, reason) : placeInFile(source, group, reason);
}
