import ts from '../../core/typescript.cjs';
import { contains, descendantsOf, isWrapper, lastNameOf, unwrap } from '../../core/syntax.js';

function lastStatementOf(node: ts.Node): ts.Node | undefined {
  const last = ts.isBlock(node) || ts.isCaseClause(node) || ts.isDefaultClause(node) ? node.statements.at(-1) : node;
  return last && last !== node ? lastStatementOf(last) : last;
}

function exits(node: ts.Node): boolean {
  const last = lastStatementOf(node);
  return !!last && (ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last));
}

/** A branch that returns a result of its own, as opposed to one that fails or gives up. */
function yieldsResult(node: ts.Node): boolean {
  const last = lastStatementOf(node);
  const result = last && ts.isReturnStatement(last) && last.expression ? unwrap(last.expression) : undefined;
  if (!result) return false;
  const isElement = ts.isJsxElement(result) || ts.isJsxSelfClosingElement(result) || ts.isJsxFragment(result);
  return (
    isElement ||
    ts.isObjectLiteralExpression(result) ||
    ts.isCallOrNewExpression(result) ||
    ts.isAwaitExpression(result)
  );
}

/** Whether a read comes after an `if` in which the target is returned. */
function isPastReturnOf(read: ts.Node, target: ts.Node): boolean {
  for (
    let inner = target;
    !ts.isSourceFile(inner) && !ts.isFunctionLike(inner) && !contains(inner, read);
    inner = inner.parent
  ) {
    const { parent } = inner;
    if (ts.isIfStatement(parent) && inner === parent.thenStatement && yieldsResult(inner))
      return contains(parent.parent, read);
  }
  return false;
}

/** Whether a read lies in another branch than the target, one with a result of its own. */
export function isOnOtherBranch(read: ts.Node, target: ts.Node): boolean {
  if (read.pos >= target.end && isPastReturnOf(read, target)) return true;
  for (let inner = read; !ts.isSourceFile(inner) && !contains(inner, target); inner = inner.parent) {
    const { parent } = inner;
    if (ts.isIfStatement(parent) && inner !== parent.expression) {
      const isSibling = contains(parent, target) && !contains(parent.expression, target);
      if (isSibling || (yieldsResult(inner) && inner.end <= target.pos)) return true;
    } else if (ts.isConditionalExpression(parent) && inner !== parent.condition) {
      if (contains(parent, target) && !contains(parent.condition, target)) return true;
    } else if (ts.isCaseBlock(parent) && contains(parent, target) && exits(inner)) {
      return true;
    }
  }
  return false;
}

function isEmptyValue(node: ts.Expression): boolean {
  return /^(?:undefined|null|void 0|false|0|''|""|'undefined'|"undefined")$/.test(node.getText());
}

/**
 * Given the value that `inner` has when the field is empty, the value that `outer` has: `!x` is true where `x` is
 * false.
 */
function outcomeWhenEmpty(inner: ts.Node, outer: ts.Node, outcome: boolean): boolean | undefined {
  const { SyntaxKind } = ts;
  if (isWrapper(outer) || ts.isTypeOfExpression(outer)) return outcome;
  if (ts.isPropertyAccessExpression(outer)) return /^(?:length|size)$/.test(outer.name.text) ? outcome : undefined;
  if (ts.isPrefixUnaryExpression(outer)) return outer.operator === SyntaxKind.ExclamationToken ? !outcome : undefined;
  if (!ts.isBinaryExpression(outer)) return undefined;
  const other = outer.left === inner ? outer.right : outer.left;
  switch (outer.operatorToken.kind) {
    case SyntaxKind.EqualsEqualsEqualsToken:
    case SyntaxKind.EqualsEqualsToken:
      return isEmptyValue(other) ? true : ts.isTypeOfExpression(inner) ? false : undefined;
    case SyntaxKind.ExclamationEqualsEqualsToken:
    case SyntaxKind.ExclamationEqualsToken:
    case SyntaxKind.GreaterThanToken:
      return isEmptyValue(other) ? false : ts.isTypeOfExpression(inner) ? true : undefined;
    // `a && a.length > 0` and `a === null || a === undefined` are one test of emptiness each.
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.BarBarToken:
      return outcome;
    default:
      return undefined;
  }
}

function runsOnlyWhen(branching: ts.Node, outcome: boolean, target: ts.Node): boolean {
  const isIf = ts.isIfStatement(branching);
  const { whenTrue, whenFalse } = isIf
    ? { whenTrue: branching.thenStatement, whenFalse: branching.elseStatement }
    : (branching as ts.ConditionalExpression);
  const [taken, other] = outcome ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  if (taken && contains(taken, target)) return true;
  return isIf && !!other && exits(other) && branching.end <= target.pos && contains(branching.parent, target);
}

/** The call of `filter` whose callback has this expression as its one result. */
function filterDecidedBy({ parent }: ts.Node): ts.CallExpression | undefined {
  const isSoleStatement =
    ts.isReturnStatement(parent) && ts.isBlock(parent.parent) && parent.parent.statements.length === 1;
  const callback = isSoleStatement ? parent.parent.parent : parent;
  const call = callback.parent;
  return ts.isFunctionLike(callback) && ts.isCallExpression(call) && lastNameOf(call.expression) === 'filter'
    ? call
    : undefined;
}

/** Whether the target is made in a callback or a loop over what a call gives, directly or through a variable. */
function takesItemsOf(call: ts.CallExpression, target: ts.Node): boolean {
  const variable = ts.isVariableDeclaration(call.parent) ? call.parent.name.getText() : undefined;
  return !!ts.findAncestor(target, (around) => {
    if (!ts.isCallExpression(around) && !ts.isForOfStatement(around)) return false;
    const items = around.expression;
    return contains(items, call) || items.getText().split(/\??\./)[0] === variable;
  });
}

/** Whether a read happens in a loop that has ended by the time the target is made. */
export function isInEarlierLoop(read: ts.Node, target: ts.Node): boolean {
  const loop = ts.findAncestor(read, (node) => ts.isIterationStatement(node, false) || contains(node, target));
  return !!loop && loop.end <= target.pos;
}

/** Whether a read is a test that lets the target be built only when the field is empty. */
export function showsEmptyAt(read: ts.Node, target: ts.Node): boolean {
  let outcome: boolean | undefined = false;
  for (let inner = read; outcome !== undefined; inner = inner.parent) {
    const { parent } = inner;
    const isCondition =
      (ts.isIfStatement(parent) && parent.expression === inner) ||
      (ts.isConditionalExpression(parent) && parent.condition === inner);
    if (isCondition) return runsOnlyWhen(parent, outcome, target);
    const filter = filterDecidedBy(inner);
    if (filter) return outcome && takesItemsOf(filter, target);
    outcome = outcomeWhenEmpty(inner, parent, outcome);
  }
  return false;
}

/** `row.sku === update.sku`, as in the search for the object that is then updated. */
export function isMatchedByName(read: ts.Node): boolean {
  const { parent } = read;
  if (!ts.isBinaryExpression(parent) || !/^===?$/.test(parent.operatorToken.getText())) return false;
  const name = lastNameOf(parent.left);
  return name !== undefined && name === lastNameOf(parent.right);
}

/** Whether the test of an `if` or a conditional shows that an expression in one of its branches is empty. */
export function isTestedEmpty(node: ts.Expression, branching: ts.Node): boolean {
  const inner = unwrap(node);
  if (!ts.isIdentifier(inner) && !ts.isPropertyAccessExpression(inner)) return false;
  const test = ts.isConditionalExpression(branching)
    ? branching.condition
    : ts.isIfStatement(branching) && branching.expression;
  const isSame = (read: ts.Node): boolean =>
    read.kind === inner.kind && !ts.isTypeOfExpression(read.parent) && read.getText() === inner.getText();
  return !!test && [...descendantsOf(test)].some((read) => isSame(read) && showsEmptyAt(read, inner));
}

/** Whether two nodes lie in two branches of one `if` or conditional, so that they never both run. */
export function areAlternatives(first: ts.Node, second: ts.Node): boolean {
  const common = ts.findAncestor(first, (around) => contains(around, second));
  const test =
    common && (ts.isConditionalExpression(common) ? common.condition : ts.isIfStatement(common) && common.expression);
  return (
    !!test && first.getSourceFile() === second.getSourceFile() && !contains(test, first) && !contains(test, second)
  );
}
