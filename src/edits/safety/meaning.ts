// Lists in which an entry says more than "this field too", and so may be wrong for another field.
import { wordsOf } from '../../core/name-words.js';
import { descendantsOf, isAssigned, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isOtherPurpose } from '../../syntax/names.js';
import { isLogical, nodesOfEntry } from '../neighbour/extent.js';
import { type FieldInfo, mayBeEmpty, presentTypeOf } from '../neighbour/field-type.js';
import { HABIT } from '../neighbour/habits.js';
import { isWrite } from '../neighbour/mentions.js';
import type { Neighbour } from '../neighbour/neighbours.js';
import { bindingOf } from '../neighbour/variables.js';
import { labelsAround, mentionsOfList } from './destinations.js';

// These are tried on the words of a name, with a space between them.

/** Beyond what `isOtherPurpose` knows: keys that are withheld or locked, or that identify a row. */
const WITHHOLDING =
  /\b(?:deny|denied|(?:deny|block|black) ?list(?:ed)?|blocked|disallow(?:ed)?|except|hide|strip(?:ped)?|mask(?:ed)?|scrub|unset|private|protected|guarded|internal|secret|reserved|restricted|read ?only|immutable|locked|encrypted|distinct|conflict|primary key|partition by|unique|sort by)\b|^(?:target|by|remove|drop)$|\b(?:remove|delete|drop)d? (?:field|key|column|prop)|\bto (?:remove|delete|drop)$/;
const REQUIRING = /\b(?:required|mandatory|non null(?:able)?|not null)\b/;
const NAMES_A_TYPE =
  /\b(?:date|time|timestamp|numeric|number|int|decimal|json|bool(?:ean)?|string|text|search(?:able)?)s?\b/;
const SELECTING = /^(?:columns|select|projection|project|fields|include|with)$/;
const WRITING =
  /\b(?:create|insert|update|upsert|save|values|set|patch|editable|writ(?:e)?able|updat(?:e)?able|fillable)\b/;
const TAKING_INPUT = /\b(?:editable|writ(?:e)?able|updat(?:e)?able|fillable|allowed|permitted|(?:allow|white) ?list)\b/;
const REQUEST = /\b(?:req|request|body|query|formData|searchParams)\b/;
/** Who owns a row, what it is worth and when it was written are for the server to say. */
const SERVER_OWNED =
  /^(?:(?:owner|tenant|org|organi[sz]ation|account|author|creator|user|customer|workspace) id|(?:created|updated|deleted) (?:at|on|by)(?: id)?|plan|tier)$|\b(?:balance|credits|quota)\b/;

/** `for (const key of KEYS) delete row[key]`, `if (KEYS.includes(key)) continue` and `!KEYS.has(key)` in a filter. */
function takesKeysAway(use: ts.Node): boolean {
  const { parent } = use;
  const member = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
  const loop = ts.isForOfStatement(parent) ? parent.statement : member === 'forEach' ? parent.parent : undefined;
  if (loop) return [...descendantsOf(loop)].some(isErasure);
  if (member !== 'includes' && member !== 'has') return false;
  const isNegated = ts.isPrefixUnaryExpression(parent.parent.parent);
  const branch = ts.findAncestor(parent, (node) => ts.isStatement(node) || ts.isFunctionLike(node));
  if (branch && ts.isIfStatement(branch)) {
    const isRefusal = (node: ts.Node): boolean =>
      ts.isContinueStatement(node) ||
      ts.isThrowStatement(node) ||
      (ts.isReturnStatement(node) && /^(?:|undefined|false|null)$/.test(node.expression?.getText() ?? '')) ||
      isErasure(node);
    return isNegated !== [...descendantsOf(branch.thenStatement)].some(isRefusal);
  }
  const choice = parent.parent.parent;
  return (
    isNegated || (ts.isConditionalExpression(choice) && /^(?:undefined|null|['"`].*)$/.test(choice.whenTrue.getText()))
  );
}

/** `delete row[key]` or `row[key] = undefined` */
function isErasure(node: ts.Node): boolean {
  if (ts.isDeleteExpression(node)) return true;
  return isAssigned(node) && /^(?:undefined|null|['"`].*)$/.test((node.parent as ts.BinaryExpression).right.getText());
}

/** `name: false` in a selection, `name: undefined` after a spread, and `delete row.name`. */
function switchesOff({ node, source }: Neighbour, field: FieldInfo, labels: readonly string[]): boolean {
  if (nodesOfEntry(node).some(ts.isDeleteExpression)) return true;
  const value = source === undefined ? /[:=] (undefined|false|0);?$/.exec(node.getText())?.[1] : undefined;
  if (value === undefined) return false;
  const isValueOfField = presentTypeOf(field)?.toLowerCase() === (value === '0' ? 'number' : 'boolean');
  return value === 'undefined' || !isValueOfField || SELECTING.test(labels[0] ?? '');
}

/** `if (!input.name) throw …` demands the field. */
function isDemand({ node, mentions }: Neighbour): boolean {
  return !mentions.some(isWrite) && nodesOfEntry(node).some(ts.isThrowStatement);
}

/** In `a.rank - b.rank || a.name.localeCompare(b.name)`, another test changes how things are sorted. */
function isSortKey({ node }: Neighbour): boolean {
  const compares = (inner: ts.Node): boolean =>
    (ts.isBinaryExpression(inner) && /^[-<>]$/.test(inner.operatorToken.getText())) ||
    (ts.isCallExpression(inner) && /compare|^cmp$/i.test(lastNameOf(inner.expression) ?? ''));
  return (isLogical(node.parent) || ts.isIfStatement(node)) && nodesOfEntry(node).some(compares);
}

/** The keys of `DATE_FIELDS` have one type, and what is done to each suits that type alone. */
function isForOtherType(field: FieldInfo, all: readonly Neighbour[], isNamedAfterType: boolean): boolean {
  const types = new Set(all.map((other) => presentTypeOf(other.field)));
  if (types.has(presentTypeOf(field))) return false;
  return isNamedAfterType || (types.size === 1 && !types.has('string') && all.length > HABIT);
}

/** `list` holds `model`, the entry that would be written again for `field`. */
export function meansOtherwiseFor(
  field: FieldInfo,
  model: Neighbour,
  all: readonly Neighbour[],
  list: ts.Node,
): boolean {
  const uses = mentionsOfList(list);
  const labels = uses.flatMap(labelsAround);
  const isNamed = (pattern: RegExp): boolean => labels.some((label) => pattern.test(label));
  const isKey = model.source === undefined;
  // A call's name may have such a word for any reason, as `createPrivateRoom({ name: input.name })` has.
  if (isKey ? labels.some(isOtherPurpose) || isNamed(WITHHOLDING) : isNamed(/^(?:\w+ )?where$/)) return true;
  if ((isKey && uses.some(takesKeysAway)) || switchesOff(model, field, labels) || isSortKey(model)) return true;
  if (isKey && isForOtherType(field, all, isNamed(NAMES_A_TYPE))) return true;
  const mayBeLeftOut = field.type === undefined || mayBeEmpty(field);
  if (mayBeLeftOut && ((isKey && isNamed(REQUIRING)) || isDemand(model))) return true;
  if (field.isReadOnly && (model.mentions.some(isWrite) || isNamed(WRITING) || isNamed(/^data$/))) return true;
  return (
    SERVER_OWNED.test(wordsOf(field.name).join(' ')) && (isNamed(TAKING_INPUT) || REQUEST.test(objectBehind(model)))
  );
}

/** The code of what an entry reads from, also through a destructuring. */
function objectBehind({ source = '', mentions }: Neighbour): string {
  const pattern = mentions.flatMap(({ node }) => bindingOf(node)?.parent ?? [])[0];
  const holder = pattern?.parent;
  return holder && ts.isVariableDeclaration(holder) ? (holder.initializer?.getText() ?? '') : source;
}
