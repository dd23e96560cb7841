// Lists in which an entry says more than "this field too", and so may be wrong for another field.
import ts from '../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../syntax/libraries.js';
import { isComparison, nodesOfEntry } from '../neighbour/extent.js';
import { type FieldInfo, mayBeEmpty, presentTypeOf } from '../neighbour/field-type.js';
import { HABIT } from '../neighbour/habits.js';
import { isRead, isWrite } from '../neighbour/mentions.js';
import type { Neighbour } from '../neighbour/neighbours.js';
import { sourceOf } from '../neighbour/template.js';
import { goesTooFar } from './audience.js';
import { labelsAround } from './destinations.js';
import { takesAway } from './exclusions.js';
import { mayNotSet } from './writes.js';

const REQUIRING = /\b(?:required|mandatory|non null(?:able)?|not null)\b/;
const NAMES_A_TYPE =
  /\b(?:date|time|timestamp|numeric|number|int|decimal|json|bool(?:ean)?|string|text|search(?:able)?)s?\b/;
/** An enum of the database, which only a migration may change. */
const STORED_ENUM = /^(?:pg|mysql|singlestore) enum$/;

/** `if (!input.name) throw …`, `if (!input.name) errors.push(…)` and `input.name && …` demand the field. */
function isDemand({ node, mentions }: Neighbour): boolean {
  if (mentions.some(isWrite)) return false;
  const isTestOfOne = isComparison(node) && new Set(mentions.filter(isRead).map(sourceOf)).size === 1;
  const isComplaint = ts.isIfStatement(node) && /^!|[^!=]===? (?:null|undefined)/.test(node.expression.getText());
  return isTestOfOne || isComplaint || nodesOfEntry(node).some(ts.isThrowStatement);
}

/** The keys of `DATE_FIELDS` have one type, and what is done to each suits that type alone. */
function isForOtherType(field: FieldInfo, all: readonly Neighbour[], isNamedAfterType: boolean): boolean {
  const types = new Set(all.map((other) => presentTypeOf(other.field)));
  if (types.has(presentTypeOf(field))) return false;
  return isNamedAfterType || (types.size === 1 && !types.has('string') && all.length > HABIT);
}

/** React keeps `key` and `ref` for itself, and an element of HTML has attributes of its own. */
function isReservedAttribute({ node }: Neighbour, { name }: FieldInfo): boolean {
  if (!ts.isJsxAttributes(node.parent)) return false;
  const isHost = /^[a-z]+$/.test(node.parent.parent.tagName.getText());
  return isHost || name === 'children' || LIBRARY_SYNTAX.elementAttribute.test(name);
}

/** `model` is the entry that would be written again for `field`, and `uses` are the mentions of its list. */
export function meansOtherwiseFor(
  field: FieldInfo,
  model: Neighbour,
  all: readonly Neighbour[],
  uses: readonly ts.Node[],
): boolean {
  const labels = uses.flatMap(labelsAround);
  const isNamed = (pattern: RegExp): boolean => labels.some((label) => pattern.test(label));
  const isKey = model.source === undefined;
  const mayBeLeftOut = field.type === undefined || mayBeEmpty(field) || !!field.isGenerated;
  const mayBeFalsy = mayBeLeftOut || (model.testsTruth && presentTypeOf(field) !== 'string');
  return (
    takesAway(field, model, uses) ||
    mayNotSet(field, model, uses) ||
    goesTooFar(field, uses) ||
    isReservedAttribute(model, field) ||
    (mayBeFalsy && isDemand(model)) ||
    (isKey && mayBeLeftOut && isNamed(REQUIRING)) ||
    (isKey && (isNamed(STORED_ENUM) || isForOtherType(field, all, isNamed(NAMES_A_TYPE))))
  );
}
