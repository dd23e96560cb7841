// Lists whose entries take something away: a field from the result, or rows from those that a query finds.
import { descendantsOf, isAssigned, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isOtherPurpose } from '../../syntax/names.js';
import { isLogical, nodesOfEntry } from '../neighbour/extent.js';
import { type FieldInfo, presentTypeOf } from '../neighbour/field-type.js';
import type { Neighbour } from '../neighbour/neighbours.js';
import { labelsAround } from './destinations.js';

/** Beyond what `isOtherPurpose` knows: keys that are withheld or locked, or that identify a row. */
const WITHHOLDING =
  /\b(?:deny|denied|(?:deny|block|black) ?list(?:ed)?|blocked|disallow(?:ed)?|except|hide|strip(?:ped)?|mask(?:ed)?|scrub|unset|private|protected|guarded|internal|secret|reserved|restricted|read ?only|immutable|locked|encrypted|distinct|conflict|primary key|partition by|unique|sort by)\b|^(?:target|by|remove|drop)$|\b(?:remove|delete|drop)d? (?:field|key|column|prop)|\bto (?:remove|delete|drop)$/;
/** Keys that are sorted by, indexed or counted up. */
const NOT_SELECTING = /^(?:sort|order by|(?:create |ensure )?index(?:es)?|inc|(?:in|de)crement|mul|sum|avg)$/;
const SELECTING = /^(?:columns|select|projection|project|fields|include|with)$/;
const FILTERING =
  /^(?:filter|match|criteria|exists|(?:find|count|delete|remove|destroy)(?: (?:one|many|all|by|documents|and|or|delete|fail))*)$/;
/** Calls that take a filter first, and then what to write. */
const FILTERING_FIRST = /^(?:update|replace|find)(?: (?:one|many|and|update|replace))*$/;
const BLANK = /^(?:undefined|null|['"`].*)$/;

/** `delete row[key]` or `row[key] = undefined` */
function isErasure(node: ts.Node): boolean {
  if (ts.isDeleteExpression(node)) return true;
  return isAssigned(node) && BLANK.test((node.parent as ts.BinaryExpression).right.getText());
}

function isRefusal(node: ts.Node): boolean {
  return (
    ts.isContinueStatement(node) ||
    ts.isThrowStatement(node) ||
    (ts.isReturnStatement(node) && /^(?:|undefined|false|null)$/.test(node.expression?.getText() ?? '')) ||
    isErasure(node)
  );
}

/** `for (const key of KEYS) delete row[key]`, `if (KEYS.includes(key)) continue` and `!KEYS.has(key)` in a filter. */
function takesKeysAway({ parent }: ts.Node): boolean {
  const member = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
  const loop = ts.isForOfStatement(parent) ? parent.statement : member === 'forEach' ? parent.parent : undefined;
  if (loop) return [...descendantsOf(loop)].some(isErasure);
  if (member !== 'includes' && member !== 'has') return false;
  const choice = parent.parent.parent;
  const isNegated = ts.isPrefixUnaryExpression(choice);
  const branch = ts.findAncestor(parent, (node) => ts.isStatement(node) || ts.isFunctionLike(node));
  if (branch && ts.isIfStatement(branch)) return isNegated !== [...descendantsOf(branch.thenStatement)].some(isRefusal);
  return isNegated || (ts.isConditionalExpression(choice) && BLANK.test(choice.whenTrue.getText()));
}

/** `name: false` in a selection, `name: undefined` after a spread, and `delete row.name`. */
function switchesOff({ node, source }: Neighbour, field: FieldInfo, nearest: string): boolean {
  if (nodesOfEntry(node).some(ts.isDeleteExpression)) return true;
  const value = source === undefined ? /[:=] (undefined|false|0);?$/.exec(node.getText())?.[1] : undefined;
  if (value === undefined) return false;
  const isValueOfField = presentTypeOf(field)?.toLowerCase() === (value === '0' ? 'number' : 'boolean');
  return value === 'undefined' || !isValueOfField || SELECTING.test(nearest);
}

/** In `a.rank - b.rank || a.name.localeCompare(b.name)` and `{ rank: 'asc' }`, another entry changes the order. */
function isSortKey({ node }: Neighbour): boolean {
  const compares = (inner: ts.Node): boolean =>
    (ts.isBinaryExpression(inner) && /^[-<>]$/.test(inner.operatorToken.getText())) ||
    (ts.isCallExpression(inner) && /compare|^cmp$/i.test(lastNameOf(inner.expression) ?? ''));
  if (/['"](?:a|de)sc['"]|: -1$/i.test(node.getText())) return true;
  return (isLogical(node.parent) || ts.isIfStatement(node)) && nodesOfEntry(node).some(compares);
}

/** With one more condition, a query finds other rows. */
function isFilter(use: ts.Node): boolean {
  const labels = labelsAround(use);
  const [first, second] = ts.isCallExpression(use.parent) ? use.parent.arguments : [];
  const [nearest = ''] = labels;
  return (
    labels.some((label) => /^(?:\w+ )?where$/.test(label)) ||
    FILTERING.test(nearest) ||
    (first === use && !!second && FILTERING_FIRST.test(nearest))
  );
}

/** Whether the keys of a list, of which these are the mentions, are held back. */
export function withholdsKeys(uses: readonly ts.Node[]): boolean {
  const isWithholding = (label: string): boolean => isOtherPurpose(label) || WITHHOLDING.test(label);
  return uses.some(takesKeysAway) || uses.flatMap(labelsAround).some(isWithholding);
}

/** `uses` are the mentions of the list that holds `model`. */
export function takesAway(field: FieldInfo, model: Neighbour, uses: readonly ts.Node[]): boolean {
  const labels = uses.map(labelsAround);
  if (switchesOff(model, field, labels[0]?.[0] ?? '') || isSortKey(model)) return true;
  // A call's name may have a withholding word for any reason, as `createPrivateRoom({ name: input.name })` has.
  if (model.source !== undefined) return uses.some(isFilter);
  return withholdsKeys(uses) || labels.some(([nearest = '']) => NOT_SELECTING.test(nearest));
}
