// Finds the places for the recall measurement. It shares no code with the engine.
import ts from 'typescript';

const looseName = (name) => name.replace(/[-_#]/g, '').toLowerCase();

function withoutWrappers(node) {
  const isWrapper = ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isAsExpression(node);
  return isWrapper ? withoutWrappers(node.expression) : node;
}

/** `order` when the value is `order.name`, or a variable destructured from `order` under that name. */
function sourceOf(checker, name, value, variable) {
  const inner = withoutWrappers(value);
  if (ts.isPropertyAccessExpression(inner))
    return looseName(inner.name.text) === looseName(name) ? inner.expression : undefined;
  const element = ts.isIdentifier(inner)
    ? (variable ?? checker.getSymbolAtLocation(inner))?.valueDeclaration
    : undefined;
  if (!element || !ts.isBindingElement(element) || !ts.isObjectBindingPattern(element.parent) || element.dotDotDotToken)
    return undefined;
  return looseName((element.propertyName ?? element.name).getText()) === looseName(name) ? element.parent : undefined;
}

/** `name: source.name`, a shorthand for it, or `target.name = source.name`. */
function copyAt(checker, node) {
  if (ts.isPropertyAssignment(node) && !ts.isComputedPropertyName(node.name)) {
    return { name: node.name.text, target: node.parent, source: sourceOf(checker, node.name.text, node.initializer) };
  }
  if (ts.isShorthandPropertyAssignment(node)) {
    const variable = checker.getShorthandAssignmentValueSymbol(node);
    return {
      name: node.name.text,
      target: node.parent,
      source: sourceOf(checker, node.name.text, node.name, variable),
    };
  }
  const assignment =
    ts.isExpressionStatement(node) && ts.isBinaryExpression(node.expression) ? node.expression : undefined;
  if (assignment?.operatorToken.kind !== ts.SyntaxKind.EqualsToken || !ts.isPropertyAccessExpression(assignment.left))
    return undefined;
  const name = assignment.left.name.text;
  return { name, target: assignment.left.expression, source: sourceOf(checker, name, assignment.right) };
}

function declares(checker, type, name, literal) {
  const awaited = type && (checker.getAwaitedType(type) ?? type);
  const members = awaited?.isUnion() ? awaited.types : [awaited];
  const isDeclared = (property) =>
    looseName(property.name) === looseName(name) && !property.declarations?.some((node) => node.parent === literal);
  return members.some((member) => member && checker.getPropertiesOfType(member).some(isDeclared));
}

/** Whether both sides have the field by their types. An inferred, `any` or unresolved side has nothing to lose. */
function isDeclared(checker, { name, target, source }) {
  const type = ts.isObjectLiteralExpression(target)
    ? checker.getContextualType(target)
    : checker.getTypeAtLocation(target);
  return declares(checker, type, name, target) && declares(checker, checker.getTypeAtLocation(source), name, undefined);
}

const identify = (node) =>
  ts.isObjectLiteralExpression(node) || ts.isObjectBindingPattern(node) ? `at ${node.pos}` : node.getText();

/** For each function that copies three or more fields by name from one object to another: those copies. */
export function copiesByFunction(checker, file) {
  const groupsByFunction = new Map();
  const visit = (node, owner) => {
    const copy = owner && copyAt(checker, node);
    if (copy?.source !== undefined) {
      const groups = groupsByFunction.get(owner) ?? new Map();
      const key = `${identify(copy.target)} from ${identify(copy.source)}`;
      groupsByFunction.set(owner, groups.set(key, [...(groups.get(key) ?? []), { ...copy, node }]));
    }
    ts.forEachChild(node, (child) => visit(child, ts.isFunctionLike(node) ? node : owner));
  };
  visit(file, undefined);
  return (
    [...groupsByFunction.values()]
      .map((groups) =>
        [...groups.values()].filter((copies) => new Set(copies.map(({ name }) => name)).size >= 3).flat(),
      )
      // Deleting one of two copies of a field loses nothing.
      .map((copies) =>
        copies.filter(
          (copy) =>
            !copies.some(
              (other) => other !== copy && other.name === copy.name && identify(other.target) === identify(copy.target),
            ),
        ),
      )
      .filter((copies) => copies.length > 0)
      .map((copies) =>
        copies.map((copy) => ({ name: copy.name, node: copy.node, isDeclared: isDeclared(checker, copy) })),
      )
  );
}

/** The file's text with one copy blanked out, so that every other position stays where it was. */
export function withoutCopy(file, node) {
  const start = node.getStart();
  const end =
    node.end + (ts.isStatement(node) ? 0 : (/^\s*,/.exec(file.text.slice(node.end, node.end + 80))?.[0].length ?? 0));
  const blank = file.text.slice(start, end).replace(/[^\r\n]/g, ' ');
  return file.text.slice(0, start) + (ts.isStatement(node) ? `;${blank.slice(1)}` : blank) + file.text.slice(end);
}
