import { isSequence } from '../../conversions/shapes/containers.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { descendantsOf, keyOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { type FieldSet, keysOf, propertiesOf } from './field-set.js';
import { keysInArray } from './spread-names.js';

/** Code that reads one field or more of an object. */
export interface Read {
  readonly node: ts.Node;
  readonly names: readonly string[];
  /** The object has the fields of the named type, and does not just share their names. */
  readonly isOfType: boolean;
}

/** The language's own functions that go through every field of an object. */
const WHOLE_READER = /^(?:JSON\.stringify|structuredClone|Object\.(?:entries|values|assign))$/;

/** The array that `key` runs through, in `for (const key of KEYS)` and in `KEYS.every((key) => …)`. */
function arrayBehind(checker: ts.TypeChecker, key: ts.Expression): ts.Expression | undefined {
  const declaration = checker.getSymbolAtLocation(unwrap(key))?.valueDeclaration;
  const user = declaration?.parent.parent;
  if (!declaration || !user) return undefined;
  if (ts.isForOfStatement(user)) return user.expression;
  const isCallback = ts.isParameter(declaration) && ts.isCallExpression(user);
  return isCallback && ts.isPropertyAccessExpression(user.expression) ? user.expression.expression : undefined;
}

function allNamesOf(checker: ts.TypeChecker, object: ts.Node): string[] {
  return propertiesOf(checker, checker.getTypeAtLocation(object)).map(({ name }) => name);
}

/** The fields that are read from an object which is taken whole. Undefined where it is not. */
function namesReadWhole(checker: ts.TypeChecker, node: ts.Node): string[] | undefined {
  const { parent } = node;
  const isSpread = ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent);
  if (isSpread || (ts.isForInStatement(parent) && parent.expression === node)) return allNamesOf(checker, node);
  if (!ts.isCallExpression(parent) || parent.expression === node) return undefined;
  const [callee, [first, second]] = [parent.expression.getText(), parent.arguments];
  // `Object.assign` writes to its first argument, and the others read that one alone.
  if (!WHOLE_READER.test(callee) || (node === first) === (callee === 'Object.assign')) return undefined;
  const names = allNamesOf(checker, node);
  if (callee !== 'JSON.stringify') return names;
  if (second && isSequence(checker, checker.getTypeAtLocation(second))) return keysInArray(checker, second);
  const toJson = checker.getTypeAtLocation(node).getProperty('toJSON')?.valueDeclaration;
  const members = toJson && [...descendantsOf(toJson)].filter(ts.isPropertyAccessExpression);
  return members?.length ? members.map(({ name }) => name.text) : names;
}

/** The object that a node takes fields from by name, and which. */
function accessAt(checker: ts.TypeChecker, node: ts.Node): { object: ts.Node; names: string[] } | undefined {
  if (ts.isPropertyAccessExpression(node)) return { object: node.expression, names: [node.name.text] };
  if (ts.isElementAccessExpression(node)) {
    const { expression: object, argumentExpression: key } = node;
    const array = arrayBehind(checker, key);
    return { object, names: array ? keysInArray(checker, array) : keysOf(checker, checker.getTypeAtLocation(key)) };
  }
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return undefined;
  const object = node.parent;
  return {
    object,
    names: node.dotDotDotToken ? allNamesOf(checker, object) : [keyOf(node.propertyName ?? node.name) ?? ''],
  };
}

/** Every read in some code, of any object. */
export function readsIn(code: ts.Node, set: FieldSet): Read[] {
  const { checker } = set;
  // A cast may give a value the type, or hide it.
  const heldBy = (object: ts.Node): string[] =>
    [object, ts.isExpression(object) ? unwrap(object) : object].flatMap((each) =>
      set.namesHeldBy(checker.getTypeAtLocation(each)),
    );
  return [...descendantsOf(code)].flatMap((node) => {
    const whole = namesReadWhole(checker, node);
    return [accessAt(checker, node), whole && { object: node, names: whole }]
      .filter((access) => !!access)
      .map(({ object, names }) => {
        const held = new Set(heldBy(object));
        return { node, names: held.size > 0 ? names.filter((name) => held.has(name)) : names, isOfType: held.size > 0 };
      });
  });
}

function isInReport(node: ts.Node): boolean {
  const reports = (outer: ts.Node): boolean =>
    ts.isThrowStatement(outer) ||
    (ts.isCallOrNewExpression(outer) && CONVENTIONS.reportingCall.test(outer.expression.getText()));
  return !!ts.findAncestor(node, (outer) => (ts.isFunctionLike(outer) ? 'quit' : reports(outer)));
}

/** What is read only for an error or a log does not count, unless the code reads for nothing else. */
export function withoutReports(reads: readonly Read[]): readonly Read[] {
  const others = reads.filter(({ node }) => !isInReport(node));
  return others.length > 0 ? others : reads;
}

/** The function or getter that a node runs with a value of the type. */
function helperAt(node: ts.Node, set: FieldSet): ts.Node | undefined {
  const { checker } = set;
  const isOfType = (value: ts.Expression): boolean => set.isHeldBy(checker.getTypeAtLocation(value));
  if (ts.isPropertyAccessExpression(node))
    return isOfType(node.expression)
      ? checker.getSymbolAtLocation(node)?.declarations?.find(ts.isGetAccessor)
      : undefined;
  if (!ts.isCallExpression(node)) return undefined;
  const receiver = ts.isPropertyAccessExpression(node.expression) ? [node.expression.expression] : [];
  return [...receiver, ...node.arguments].some(isOfType) ? checker.getResolvedSignature(node)?.declaration : undefined;
}

/** The fields of the type that are read by the helpers which some code hands it to, however deep. */
export function namesReadByHelpers(code: ts.Node, set: FieldSet): string[] {
  const reached = new Set([code]);
  for (const current of reached)
    for (const node of descendantsOf(current)) {
      const helper = helperAt(node, set);
      if (helper && !helper.getSourceFile().isDeclarationFile && !isInReport(node)) reached.add(helper);
    }
  return [...reached]
    .slice(1)
    .flatMap((helper) => readsIn(helper, set))
    .flatMap(({ node, names, isOfType }) => (isOfType && !isInReport(node) ? names : []));
}
