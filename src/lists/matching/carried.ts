import { encloses, spanOf } from '../../core/span.js';
import { descendantsOf, isAssigned, keyOf, outermostWrapperOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { bindingsOf } from '../../syntax/languages/typescript/bindings.js';
import type { List, ListEntry } from '../../syntax/languages/typescript/forms/list.js';
import { branchesOf } from '../../syntax/languages/typescript/forms/object.js';
import { objectReadBy } from '../../syntax/types/of-lists.js';
import type { RoughTypes } from '../../syntax/types/rough-types.js';
import { relationOf } from './relations.js';
import type { Subject } from './subject.js';
import { usesAround } from './surroundings.js';

/** A list may spread its `source`, or something else that may hold the field; or only `other` objects; or `none`. */
export type SpreadKind = 'source' | 'other' | 'none';

/** A literal that takes this many fields from one object, over a spread of another, is a patch. */
const MIN_PATCHED_FIELDS = 3;

/** What a pattern takes apart. A parameter has no name then. */
function nameOfDestructured(holder: ts.Node): string {
  return (ts.isVariableDeclaration(holder) ? holder.initializer?.getText() : undefined) ?? String(holder.pos);
}

/** The text of the object that an entry copies from. */
export function objectNameOf(entry: ListEntry): string | undefined {
  const object = objectReadBy(entry);
  return object && (ts.isExpression(object) ? object.getText() : nameOfDestructured(object));
}

/** Whether some entry reads the field from the list's own source, as in `label: p.code ?? p.name`. */
export function isReadInside(list: List, objects: ReadonlySet<string>, loose: string): boolean {
  return usesAround(list, loose).some((use) => {
    if (!ts.isIdentifier(use) || !list.entries.some(({ node }) => encloses(spanOf(node), spanOf(use)))) return false;
    const read = ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
    return objects.has(objectNameOf({ name: loose, node: use, span: spanOf(use), role: 'copies', read }) ?? '');
  });
}

/** The text of the object that a list builds or takes apart. */
function ownObjectOf({ node, form, receiver }: List): string | undefined {
  if (form === 'pattern') return nameOfDestructured(node.parent);
  if (ts.isSourceFile(node)) return undefined;
  const { parent } = outermostWrapperOf(node);
  if (ts.isVariableDeclaration(parent)) return parent.name.getText();
  return (receiver ?? (ts.isBinaryExpression(parent) ? parent.left : undefined))?.getText();
}

/** Whether the object that a list builds gets the field afterwards, or the one that it takes apart is asked for it. */
export function isHandledLater(list: List, loose: string): boolean {
  const object = ownObjectOf(list);
  if (object === undefined) return false;
  const isPattern = list.form === 'pattern';
  return usesAround(list, loose).some(({ parent: use }) => {
    if (ts.isBindingElement(use)) return isPattern && nameOfDestructured(use.parent.parent) === object;
    if (ts.isCallExpression(use) && ts.isPropertyAccessExpression(use.expression))
      return use.expression.expression.getText() === object;
    const isAccess = ts.isPropertyAccessExpression(use) || ts.isElementAccessExpression(use);
    return isAccess && (isPattern || isAssigned(use)) && unwrap(use.expression).getText() === object;
  });
}

/** Whether its function deals one object out to several literals, and has put the field into one with other keys. */
export function isInOtherPart(list: List, objects: ReadonlySet<string>, loose: string): boolean {
  const own = new Set(list.entries.map(({ name }) => name));
  return usesAround(list, loose).some(({ parent: read }) => {
    if (!ts.isPropertyAccessExpression(read) || !objects.has(read.expression.getText())) return false;
    const keys = ts.isPropertyAssignment(read.parent) ? read.parent.parent.properties : [];
    return keys.length > 1 && !keys.some(({ name }) => name && own.has(keyOf(name) ?? ''));
  });
}

/** `...p`, `...basicsOf(p)`, or the `...rest` of a pattern. */
function comesFrom(spread: ts.Node, objects: ReadonlySet<string>): boolean {
  const isRest = (node: ts.Node): boolean => ts.isBindingElement(node) && node.dotDotDotToken !== undefined;
  if (isRest(spread) || (ts.isIdentifier(spread) && bindingsOf(spread.text, spread).some(isRest))) return true;
  return [...descendantsOf(spread)].some(
    (node) => !ts.isPropertyAccessExpression(node.parent) && objects.has(node.getText()),
  );
}

/** In `{ ...shop, name: patch.name ?? shop.name, phone: patch.phone }`, the spread only keeps the old values. */
function keepsOldValues(spread: ts.Node, entries: readonly ListEntry[]): boolean {
  if (!ts.isIdentifier(spread) || bindingsOf(spread.text, spread).some(ts.isBindingElement)) return false;
  const [source, ...others] = entries
    .flatMap((entry) => objectNameOf(entry) ?? [])
    .filter((name) => name !== spread.text);
  return others.filter((name) => name === source).length + 1 >= MIN_PATCHED_FIELDS;
}

export function spreadOf(
  { form, spreads, entries }: List,
  objects: ReadonlySet<string>,
  subject: Subject,
  types: RoughTypes,
): SpreadKind {
  const kinds = spreads.map((spread): SpreadKind => {
    const relation = relationOf(types.of(spread), subject);
    if (ts.isBindingElement(spread)) return 'source';
    if (keepsOldValues(spread, entries)) return 'other';
    if (relation !== 'unknown') return relation === 'lacks' || relation === 'schema' ? 'none' : 'source';
    // `...(withOwner ? ['owner'] : [])` shows its keys.
    if (ts.isExpression(spread) && branchesOf(spread).every(ts.isArrayLiteralExpression)) return 'none';
    return form === 'keys' || form === 'schema' || comesFrom(spread, objects) ? 'source' : 'other';
  });
  return kinds.find((kind) => kind === 'source') ?? kinds.find((kind) => kind === 'other') ?? 'none';
}
