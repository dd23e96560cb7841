import { cached } from '../../core/cached.js';
import { commentAt } from '../../core/directives/comments.js';
import { type Directive, overloadWithBody } from '../../core/directives/directives.js';
import { encloses, spanOf } from '../../core/span.js';
import { contains, descendantsOf, outermostWrapperOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Form } from '../../syntax/group.js';
import { isList, type List } from '../../syntax/languages/typescript/forms/list.js';
import { groupsIn } from '../../syntax/languages/typescript/groups.js';

/** Parameters and variables only bring a field into scope, and the checker knows the fields of a type. */
const UNMARKED_FORMS: readonly Form[] = ['parameters', 'constants', 'type'];

const listsByFile = new WeakMap<ts.SourceFile, List[]>();

function markableListsIn(file: ts.SourceFile): readonly List[] {
  return cached(listsByFile, file, () =>
    groupsIn(file)
      .filter(isList)
      .filter(({ form }) => !UNMARKED_FORMS.includes(form)),
  );
}

/** The code that a directive stands before. One at the end of a line, or after the last entry, marks what it is in. */
export function codeMarkedBy({ comment, reaches }: Directive, file: ts.SourceFile): ts.Node | undefined {
  const { next, isTrailing = false } = commentAt(file, comment.start) ?? {};
  if (!next || (next.kind === ts.SyntaxKind.EndOfFileToken && !isTrailing)) return undefined;
  if (isTrailing) {
    const isReach = (node: ts.Node): boolean => node.end === reaches[0]?.end && node.getStart() === reaches[0].start;
    return listAround(next.parent, comment.start) ?? [...descendantsOf(file)].find(isReach);
  }
  // `{/* … */}` among the children of an element.
  if (ts.isJsxExpression(next.parent) && !next.parent.expression)
    return ts.forEachChild(next.parent.parent, (child) =>
      child.pos >= next.end && !ts.isJsxText(child) ? child : undefined,
    );
  let node = next;
  while (!ts.isSourceFile(node.parent) && node.parent.getStart() >= comment.end) node = node.parent;
  const holdsMore = ts.isStatement(node) || !!functionIn(node) || listsWithin(node).length > 0;
  return holdsMore ? node : (listAround(node.parent, comment.start) ?? (ts.isToken(node) ? undefined : node));
}

function listAround(node: ts.Node, position: number): ts.Node | undefined {
  const holds = (list: List): boolean => list.node === node || list.node.parent === node;
  const isInside = node.getStart() < position && !ts.isBlock(node) && !ts.isSourceFile(node);
  return isInside && markableListsIn(node.getSourceFile()).some(holds) ? node : undefined;
}

/** `memo(…)` and `React.memo(…)`, but not a method of some value, such as `orders.map(…)` or `schema.refine(…)`. */
function isWrapping({ expression }: ts.CallExpression): boolean {
  return /^(?:[A-Z_]\w*\.)?[\w$]+$/.test(expression.getText());
}

/** The function that some code is, declares, or wraps as `memo(() => …)` does. */
export function functionIn(node: ts.Node | undefined): ts.FunctionLikeDeclaration | undefined {
  if (!node) return undefined;
  if (ts.isFunctionLike(node)) return overloadWithBody(node) as ts.FunctionLikeDeclaration | undefined;
  if (ts.isVariableStatement(node)) return functionIn(node.declarationList.declarations[0]?.initializer);
  if (ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node)) return functionIn(node.initializer);
  if (ts.isExportAssignment(node)) return functionIn(node.expression);
  if (ts.isCallExpression(node)) return isWrapping(node) ? functionIn(node.arguments[0]) : undefined;
  return ts.isExpression(node) && unwrap(node) !== node ? functionIn(unwrap(node)) : undefined;
}

/** The lists inside some code, and those that it is a statement of. */
export function listsWithin(code: ts.Node): List[] {
  const span = spanOf(code);
  return markableListsIn(code.getSourceFile()).filter(
    (list) => encloses(span, list.span) || (ts.isStatement(code) && list.entries.some(({ node }) => node === code)),
  );
}

/** The variable that an object is built in. */
function builtIn({ node, receiver }: List): string | undefined {
  const holder = ts.isSourceFile(node) ? node : outermostWrapperOf(node).parent;
  return (receiver ?? (ts.isVariableDeclaration(holder) ? holder.name : undefined))?.getText();
}

/** The block that a list's code runs in. */
function blockOf(code: ts.Node): ts.Node {
  return (
    ts.findAncestor(code.parent, (node) => ts.isBlock(node) || ts.isCaseOrDefaultClause(node)) ?? code.getSourceFile()
  );
}

/** The statements that fill the variable which some code declares: `const query = new URLSearchParams()`. */
export function listsFilling(code: ts.Node): List[] {
  const name = ts.isVariableStatement(code) ? code.declarationList.declarations[0]?.name.getText() : undefined;
  return name === undefined ? [] : listsWithin(blockOf(code)).filter(({ receiver }) => receiver?.getText() === name);
}

/** A list and its continuations: later writes to its object, and the other tests of a comparison. */
export function withContinuations(list: List, code: ts.Node): List[] {
  const name = builtIn(list);
  const block = ts.isFunctionLike(code) ? code : blockOf(code);
  const functionOf = ({ node }: List): ts.Node | undefined => ts.findAncestor(node, ts.isFunctionLike);
  const goesOn = (other: List): boolean =>
    list.form === 'comparison'
      ? other.form === 'comparison' && !!functionOf(list) && functionOf(other) === functionOf(list)
      : name !== undefined && other.receiver?.getText() === name;
  const others = markableListsIn(code.getSourceFile()).filter(
    (other) => other !== list && contains(block, other.node) && other.span.end > code.pos && goesOn(other),
  );
  return [list, ...others];
}
