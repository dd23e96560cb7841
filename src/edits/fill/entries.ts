import type { Slot, TargetObject } from '../../conversions/map/conversion.js';
import { NameIndex } from '../../conversions/shapes/namesakes.js';
import { keyOf, keyWrittenBy, lastNameOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isLogical } from '../neighbour/extent.js';
import { nodeAround } from '../nodes.js';

/** Code of a conversion that gives one field of its target a value. */
export interface WrittenEntry {
  /** A property, an attribute, an assignment, a setter's call or an argument. */
  readonly node: ts.Node;
  readonly name: string;
  /** Undefined where the target's type does not show the field. */
  readonly slot: Slot | undefined;
}

/** The properties of a literal, with those of the literals that it spreads under a condition. */
function propertiesIn(node: ts.Node): ts.Node[] {
  if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node))
    return node.properties.flatMap((property: ts.Node) =>
      ts.isSpreadAssignment(property) || ts.isJsxSpreadAttribute(property)
        ? propertiesIn(unwrap(property.expression))
        : [property],
    );
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].map(unwrap).flatMap(propertiesIn);
  return isLogical(node) ? propertiesIn(unwrap(node.right)) : [];
}

function keyWrittenAt(node: ts.Node): string | undefined {
  if (ts.isCallExpression(node)) return keyWrittenBy(lastNameOf(node.expression) ?? '');
  if (!ts.isBinaryExpression(node)) return ts.isObjectLiteralElement(node) && node.name ? keyOf(node.name) : undefined;
  const left = unwrap(node.left);
  return ts.isElementAccessExpression(left) && ts.isStringLiteralLike(left.argumentExpression)
    ? left.argumentExpression.text
    : lastNameOf(left);
}

export function isArgument(node: ts.Node): node is ts.Expression & { parent: ts.CallExpression | ts.NewExpression } {
  return ts.isCallOrNewExpression(node.parent) && node.parent.expression !== node;
}

/** The expression that a write gives its field. */
export function valueOf(write: ts.Node): ts.Node | undefined {
  if (isArgument(write)) return write;
  if (ts.isPropertyAssignment(write)) return write.initializer;
  if (ts.isShorthandPropertyAssignment(write)) return write.name;
  if (ts.isBinaryExpression(write)) return write.right;
  if (ts.isCallExpression(write)) return write.arguments.length === 1 ? write.arguments[0] : undefined;
  const given = ts.isJsxAttribute(write) ? write.initializer : undefined;
  return given && ts.isJsxExpression(given) ? given.expression : undefined;
}

export function writesOf({ site, slots }: TargetObject): WrittenEntry[] {
  const file = site.node.getSourceFile();
  const byName = new NameIndex(slots.map((slot) => ({ name: slot.field.name, slot })));
  const given = ts.isCallOrNewExpression(site.node) ? (site.node.arguments ?? []) : [];
  const named = [...new Set([...site.writes, ...[site.node, ...given.map(unwrap)].flatMap(propertiesIn)])].flatMap(
    (node) => {
      const key = keyWrittenAt(node);
      const slot = key === undefined ? undefined : byName.find(key)?.slot;
      return key !== undefined && node.getSourceFile() === file ? { node, name: slot?.field.name ?? key, slot } : [];
    },
  );
  const positional = (given.length === 0 ? [] : slots).flatMap((slot) => {
    const span = slot.valueSpan ?? slot.sole()?.span;
    const node = span && nodeAround(file, span);
    return node?.parent === site.node && !ts.isObjectLiteralExpression(node)
      ? { node, name: slot.field.name, slot }
      : [];
  });
  return [...named, ...positional];
}
