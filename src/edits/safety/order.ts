import { descendantsOf, lastNameOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { commaListOf } from '../neighbour/extent.js';
import { labelsAround, mentionsOfList } from './destinations.js';

/**
 * What the order of a list's entries means.
 * - `free`: nothing, so an entry may be added or deleted anywhere.
 * - `last`: it may mean something, but nothing depends on the length. An entry may be added at the end, and none deleted.
 * - `fixed`: other code counts on the positions or the length.
 */
export type Order = 'free' | 'last' | 'fixed';

/** The calls and keys that take names as a set, or whose result is read by name. */
const TAKES_A_SET =
  /^(?:pick(?: type)?|set|enum|only|select|add select|returning|columns?|attributes|required|projection)$/;
/** Names for the first line of a table, whose other lines are written elsewhere. */
const HEADING = /\b(?:header|heading|head|csv|tsv)s?\b/;
const POSITIONAL_MEMBER = /^(?:length|at|pop|slice|splice|reverse|toReversed|indexOf|findIndex|entries)$/;
/** `(?, ?` and `($1, $2`: a query with a fixed number of values. */
const PLACEHOLDERS = /\?\s*,\s*\?|\$1\s*,\s*\$2/;

function isDestructuredByPosition(node: ts.Node): boolean {
  const holder = ts.findAncestor(node, (outer) => !ts.isExpression(outer) || ts.isFunctionLike(outer));
  if (!holder || !ts.isVariableDeclaration(holder)) return false;
  const isAwaitedTogether = /^await Promise\.|\$transaction\(/.test(holder.initializer?.getText() ?? '');
  return ts.isArrayBindingPattern(holder.name) && !isAwaitedTogether;
}

/** `KEYS.map((key, index) => …)` pairs each key with something by its position. */
function takesIndex(call: ts.Node): boolean {
  const [callback] = ts.isCallExpression(call) ? call.arguments : [];
  const isReducing = ts.isCallExpression(call) && lastNameOf(call.expression) === 'reduce';
  return !!callback && ts.isFunctionLike(callback) && callback.parameters.length > (isReducing ? 2 : 1);
}

function isUsedByPosition(use: ts.Node): boolean {
  const { parent } = use;
  if (ts.isPropertyAccessExpression(parent)) {
    const isJoinedInQuery = parent.name.text === 'join' && PLACEHOLDERS.test(use.getSourceFile().text);
    return POSITIONAL_MEMBER.test(parent.name.text) || takesIndex(parent.parent) || isJoinedInQuery;
  }
  if (ts.isElementAccessExpression(parent)) return parent.expression === use;
  if (ts.isSpreadElement(parent)) return commaListOf(parent.parent)?.at(-1) !== parent && !takesASet(parent.parent);
  const isTuple = ts.isVariableDeclaration(parent) && /^(?:readonly )?\[/.test(parent.type?.getText() ?? '');
  return isTuple || ts.isArrayLiteralExpression(parent);
}

export function takesASet(list: ts.Node): boolean {
  return TAKES_A_SET.test(labelsAround(list)[0] ?? '');
}

/** Another array of the same length may hold the values, the labels or the widths of these keys. */
function hasParallelArray(list: ts.ArrayLiteralExpression): boolean {
  const texts = new Set(list.elements.map((element) => element.getText()));
  return [...descendantsOf(list.getSourceFile())].some(
    (other) =>
      ts.isArrayLiteralExpression(other) &&
      other.elements.length === list.elements.length &&
      !other.elements.some((element) => texts.has(element.getText())),
  );
}

/** `list` is the node that holds the entries: an array, a call, an object, a block. `uses` are its mentions. */
export function orderOf(list: ts.Node, uses: readonly ts.Node[] = mentionsOfList(list)): Order {
  if (ts.isParameter(list) || ts.isFunctionLike(list) || ts.isTupleTypeNode(list)) return 'fixed';
  if (ts.isEnumDeclaration(list)) return list.members.every(({ initializer }) => initializer) ? 'free' : 'last';
  if (ts.isObjectLiteralExpression(list)) {
    const isListed = ({ parent }: ts.Node): boolean =>
      ts.isCallExpression(parent) && parent.expression.getText() === 'Object.values';
    return uses.some(isListed) ? 'fixed' : 'free';
  }
  // Any other function may take a fixed number of arguments.
  if (ts.isCallOrNewExpression(list)) return takesASet(list) ? 'free' : 'fixed';
  if (!ts.isArrayLiteralExpression(list) || takesASet(list)) return 'free';
  const isFixed =
    list.elements.some(
      (element) => ts.isPropertyAccessExpression(unwrap(element)) && !/^[A-Z]/.test(element.getText()),
    ) ||
    uses.some((use) => isUsedByPosition(use) || isDestructuredByPosition(use)) ||
    uses.flatMap(labelsAround).some((label) => HEADING.test(label)) ||
    hasParallelArray(list);
  return isFixed ? 'fixed' : 'last';
}
