import type { Slot, Source } from '../../conversions/map/conversion.js';
import type { Field } from '../../conversions/shapes/field.js';
import { NameIndex } from '../../conversions/shapes/namesakes.js';
import { descendantsOf, keyOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';
import { withUsualSource } from '../neighbour/choose.js';
import type { FieldInfo } from '../neighbour/field-type.js';
import { expressionOf, isRead } from '../neighbour/mentions.js';
import { type FieldEntry, type Neighbour, neighboursOf } from '../neighbour/neighbours.js';
import { bindingOf } from '../neighbour/variables.js';
import type { Fit } from '../types/fit.js';
import type { Model } from './check-copy.js';
import { valueOf, type WrittenEntry } from './entries.js';

type Typed = Pick<Field, 'name' | 'type' | 'isOptional'>;

/** A field of the target, described by the source's field that fills it. */
export function infoOf(fit: Fit, field: Pick<Field, 'name' | 'type'>, from: Typed): FieldInfo {
  return {
    name: field.name,
    type: fit.labelOf(from.type),
    isOptional: from.isOptional,
    targetType: fit.labelOf(field.type),
  };
}

/** The field of `source` that a slot takes its value from. */
function fieldFeeding(slot: Slot, source: Source): Field | undefined {
  const sole = slot.sole();
  if (sole) return sole.source === source ? sole.field.field : undefined;
  const found = slot.namesakes.find((other) => other.source === source)?.field;
  const label = found && [source.label ?? source.typeName ?? [], found.name].flat().join('.');
  return label !== undefined && slot.from().includes(label) ? found?.field : undefined;
}

/** An entry shows nothing if its value was worked out earlier, or is a part of another field, as `x.stats.count` is. */
function readsAField({ mentions, field }: Neighbour<FieldEntry>): boolean {
  const read = mentions.find(isRead);
  const expression = read && expressionOf(read);
  if (!expression || (read.role !== 'member' && !bindingOf(read.node))) return false;
  const isPart = ts.isPropertyAccessExpression(expression.parent) && !ts.isCallExpression(expression.parent.parent);
  return !isPart || looseName(field.name) === looseName(field.otherName ?? '');
}

function modelsAmong(
  fit: Fit,
  writes: readonly WrittenEntry[],
  feedOf: (write: WrittenEntry) => Typed | undefined,
): Model[] {
  const entries = writes.map((write) => {
    const { name, node, slot } = write;
    const from = feedOf(write);
    const info = from ? infoOf(fit, slot?.field ?? { name, type: from.type }, from) : { name };
    return { ...info, otherName: from?.name, node, write };
  });
  const copies = neighboursOf(entries).filter((entry) => entry.field.otherName !== undefined && readsAField(entry));
  return withUsualSource(copies).map((neighbour) => ({ ...neighbour, write: neighbour.field.write }));
}

/** The entries of a conversion that copy a field of `source`. */
export function entriesCopying(fit: Fit, writes: readonly WrittenEntry[], source: Source): Model[] {
  return modelsAmong(fit, writes, ({ slot }) => slot && fieldFeeding(slot, source));
}

/** The key that a node reads from `source`, as a member or through a pattern. `known` is another of its fields. */
function keyReadAt(fit: Fit, node: ts.Node, { label }: Source, known: Field): string | undefined {
  const plainly = (code: string | undefined): string | undefined => code?.replace(/[?!\s]/g, '');
  if (ts.isPropertyAccessExpression(node))
    return plainly(unwrap(node.expression).getText()) === plainly(label) ? node.name.text : undefined;
  const element = bindingOf(node);
  const isOwn = element && fit.typeAt(element.parent).getProperty(known.key)?.declarations?.[0] === known.declaration;
  return isOwn ? keyOf(element.propertyName ?? element.name) : undefined;
}

/**
 * The same for an object that is checked for single fields only, such as a new one. The engine has then not mapped the
 * other fields of the source, so they are read off the code, and looked up on the type that declares `wanted`.
 */
export function entriesCopyingBeside(
  fit: Fit,
  writes: readonly WrittenEntry[],
  source: Source,
  wanted: Field,
): Model[] {
  const fields = new NameIndex(fit.checker.getPropertiesOfType(wanted.owner));
  return modelsAmong(fit, writes, ({ node, name: written }) => {
    const value = valueOf(node);
    const keys = [...(value ? descendantsOf(value) : [])].flatMap(
      (inner) => keyReadAt(fit, inner, source, wanted) ?? [],
    );
    const name = keys.find((key) => looseName(key) === looseName(written)) ?? keys[0];
    const symbol = name === undefined ? undefined : (fields.find(name) ?? fields.find(written));
    if (name === undefined || !symbol) return undefined;
    return {
      name,
      type: fit.checker.getTypeOfSymbol(symbol),
      isOptional: (symbol.flags & ts.SymbolFlags.Optional) !== 0,
    };
  });
}
