import { type Directive, directivesOf } from '../../core/directives/directives.js';
import type { TextEdit } from '../../core/finding.js';
import { encloses } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import { insertAt } from '../edit.js';
import { aboveItsComments, indentAt, isUnderComment, layoutOf, startsLine } from '../layout.js';
import { isStatementList } from '../nodes.js';
import { directiveName } from './directive-name.js';

/** Writes a field's name, spelt for a directive, where it excuses that field. */
export type DirectivePlace = (name: string) => TextEdit;

export function isUnit(node: ts.Node): boolean {
  if (ts.isSourceFile(node) || ts.isBlock(node)) return false;
  return ts.isStatement(node)
    ? isStatementList(node.parent)
    : ts.isClassElement(node) || (ts.isObjectLiteralElement(node) && !ts.isJsxAttributes(node.parent));
}

export function commentBefore(node: ts.Node, reason: string | undefined): DirectivePlace {
  const ending = reason === undefined ? '' : ` -- ${reason}`;
  const file = node.getSourceFile();
  const isInline = !startsLine(file, node.getStart());
  const start = isInline ? node.getStart() : aboveItsComments(node);
  // A comment at the end of the line above cannot be stepped over.
  if (isInline || isUnderComment(file, start))
    return (name) => insertAt(node.getStart(), `/* lost-fields-ignore ${name}${ending} */ `);
  const separator = layoutOf(file).lineEnd + indentAt(file, start);
  return (name) => insertAt(start, `// lost-fields-ignore ${name}${ending}${separator}`);
}

export function nameAddedTo(directive: Directive): DirectivePlace {
  const last = directive.fields.at(-1);
  return (name) => insertAt((last ?? directive.keyword).end, `${last ? ',' : ''} ${name}`);
}

/**
 * The place for a directive about `node`: the statement, member or property that holds it. It needs syntax alone.
 * `mayJoin` says whether a directive that is there already may take the name.
 */
export function directivePlaceBeside(
  node: ts.Node,
  reason: string | undefined,
  mayJoin = (directive: Directive): boolean => reason === undefined || directive.reason === reason,
): DirectivePlace {
  const unit = ts.findAncestor(node, isUnit) ?? node;
  const start = unit.getStart();
  const hasComment = node.getSourceFile().text.slice(unit.pos, start).includes('lost-fields-ignore');
  const existing = (hasComment ? directivesOf(node.getSourceFile()) : []).find(
    (directive) =>
      directive.verb === 'ignore' &&
      encloses({ start: unit.pos, end: start }, directive.comment) &&
      // One at the end of the line above is about that line.
      directive.reaches.some((reach) => reach.start >= start) &&
      mayJoin(directive),
  );
  return existing ? nameAddedTo(existing) : commentBefore(unit, reason);
}

/** The edit that puts `lost-fields-ignore FIELD` beside a node, or adds the field to the directive that is there. */
export function ignoreBeside(node: ts.Node, field: string, reason?: string): TextEdit {
  return directivePlaceBeside(node, reason)(directiveName(field));
}
