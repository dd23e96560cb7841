import { type Directive, directivesOf } from '../../core/directives/directives.js';
import type { TextEdit } from '../../core/finding.js';
import ts from '../../core/typescript.cjs';
import { insertAt } from '../edit.js';
import { indentAt, isAboutNextLine, layoutOf, startsLine } from '../layout.js';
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
  let start = node.getStart();
  if (!startsLine(file, start)) return (name) => insertAt(start, `/* lost-fields-ignore ${name}${ending} */ `);
  for (const { pos, end } of (ts.getLeadingCommentRanges(file.text, node.pos) ?? []).toReversed()) {
    if (!startsLine(file, pos) || !isAboutNextLine(file.text.slice(pos, end))) break;
    start = pos;
  }
  const separator = layoutOf(file).lineEnd + indentAt(file, start);
  return (name) => insertAt(start, `// lost-fields-ignore ${name}${ending}${separator}`);
}

export function nameAddedTo(directive: Directive): DirectivePlace {
  const last = directive.fields.at(-1);
  return (name) => insertAt((last ?? directive.keyword).end, `${last ? ',' : ''} ${name}`);
}

/** The place for a directive about `node`: the statement, member or property that holds it. It needs syntax alone. */
export function directivePlaceBeside(node: ts.Node, reason?: string): DirectivePlace {
  const unit = ts.findAncestor(node, isUnit) ?? node;
  const existing = directivesOf(node.getSourceFile()).find(
    ({ verb, comment }) => verb === 'ignore' && unit.pos <= comment.start && comment.end <= unit.getStart(),
  );
  return existing ? nameAddedTo(existing) : commentBefore(unit, reason);
}

/** The edit that puts `lost-fields-ignore FIELD` beside a node, or adds the field to the directive that is there. */
export function ignoreBeside(node: ts.Node, field: string, reason?: string): TextEdit {
  return directivePlaceBeside(node, reason)(directiveName(field));
}
