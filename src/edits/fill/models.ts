import type { Slot, Source } from '../../conversions/map/conversion.js';
import type { Field } from '../../conversions/shapes/field.js';
import { loosely, NameIndex } from '../../conversions/shapes/namesakes.js';
import ts from '../../core/typescript.cjs';
import { withUsualSource } from '../neighbour/choose.js';
import type { FieldInfo } from '../neighbour/field-type.js';
import { expressionOf, isRead } from '../neighbour/mentions.js';
import { type ListEntry, type Neighbour, neighboursOf } from '../neighbour/neighbours.js';
import { bindingOf } from '../neighbour/variables.js';
import type { Fit } from '../types/fit.js';
import type { Model } from './check-copy.js';
import type { Write } from './entries.js';

type Typed = Pick<Field, 'name' | 'type' | 'isOptional'>;

/** A field of the target, described by the source's field that fills it. */
export function infoOf(fit: Fit, field: Field, from: Typed): FieldInfo {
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
function readsAField({ mentions, field }: Neighbour<ListEntry>): boolean {
  const read = mentions.find(isRead);
  const expression = read && expressionOf(read);
  if (!expression || (read.role !== 'member' && !bindingOf(read.node))) return false;
  const isPart = ts.isPropertyAccessExpression(expression.parent) && !ts.isCallExpression(expression.parent.parent);
  return !isPart || loosely(field.name) === loosely(field.otherName ?? '');
}

function modelsAmong(
  fit: Fit,
  writes: readonly Write[],
  feedOf: (slot: Slot) => Typed | undefined,
  isFromSource: (neighbour: Neighbour) => boolean,
): Model[] {
  const entries = writes.map((write) => {
    const from = feedOf(write.slot);
    const { field } = write.slot;
    return { ...infoOf(fit, field, from ?? field), otherName: from?.name, node: write.node, write };
  });
  const copies = neighboursOf(entries).filter(
    (neighbour) => neighbour.field.otherName !== undefined && readsAField(neighbour) && isFromSource(neighbour),
  );
  return withUsualSource(copies).map((neighbour) => ({ ...neighbour, write: neighbour.field.write }));
}

/** The entries of a conversion that copy a field of `source`. */
export function entriesCopying(fit: Fit, writes: readonly Write[], source: Source): Model[] {
  return modelsAmong(
    fit,
    writes,
    (slot) => fieldFeeding(slot, source),
    () => true,
  );
}

/**
 * The same for an object that is checked for a few fields only, such as a new one. The engine has then not mapped the
 * other fields of the source, so they are looked up on the type that declares `wanted`.
 */
export function entriesCopyingBeside(fit: Fit, writes: readonly Write[], source: Source, wanted: Field): Model[] {
  const fields = new NameIndex(fit.checker.getPropertiesOfType(wanted.owner));
  const feedOf = ({ field }: Slot): Typed | undefined => {
    const symbol = fields.find(field.name);
    const isOptional = !!symbol && (symbol.flags & ts.SymbolFlags.Optional) !== 0;
    return symbol && { name: symbol.name, type: fit.checker.getTypeOfSymbol(symbol), isOptional };
  };
  const plainly = (code: string | undefined): string | undefined => code?.replace(/[?!\s]/g, '');
  return modelsAmong(fit, writes, feedOf, ({ mentions, source: read }) => {
    const first = mentions.find(isRead);
    const pattern = first && first.role !== 'member' ? bindingOf(first.node)?.parent : undefined;
    if (!pattern) return plainly(read) === plainly(source.label);
    return fit.typeAt(pattern).getProperty(wanted.key)?.declarations?.[0] === wanted.declaration;
  });
}
