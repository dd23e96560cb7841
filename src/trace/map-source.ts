import { ELEMENT, keysBetween, type MemberValue, rootOf, type Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { loosely, NameIndex } from '../shapes/namesakes.js';
import { isSameType } from '../shapes/shapes.js';
import { displayNameOf, namesOf } from '../shapes/type-names.js';
import ts from '../typescript.cjs';
import { isOnOtherBranch, showsEmptyAt } from './branches.js';
import { helpersOf, isReadByCallers } from './completion.js';
import type { Reach, Source, SourceField } from './conversion.js';
import { writtenSourceType } from './converter.js';
import { sourceFieldsOf } from './field-choice.js';
import type { PairedSource, Pairing } from './pairing.js';
import { toPath } from './placement.js';
import type { SourceReach } from './reach.js';
import { nodeOf } from './source-type.js';
import type { Tracer } from './tracer.js';
import { indirectUsageOf, keysBehind } from './usage.js';
import { ownerNodeOf } from './value-type.js';

/** How the code spells a source, where it has a short name. */
function labelOf({ place, sampleRead }: PairedSource): string | undefined {
  const owner = sampleRead && ownerNodeOf(sampleRead);
  const holder = owner && ts.isObjectBindingPattern(owner) ? owner.parent : undefined;
  const named = holder && ts.isVariableDeclaration(holder) ? holder.initializer : holder ? undefined : owner;
  const fallback =
    place.kind === 'input' && ts.isParameter(place.node) && ts.isIdentifier(place.node.name)
      ? place.node.name
      : place.kind === 'member'
        ? place.reads[0]
        : undefined;
  const text = (named ?? (fallback && !ts.isBindingElement(fallback) ? fallback : undefined))?.getText();
  return text !== undefined && /^[^\s`(]{1,48}$/.test(text) ? text : undefined;
}

function pathOf(pairing: Pairing, place: Tracked): string[] {
  let path: string[] = [];
  for (let outer = pairing.parent; outer; outer = outer.parent) {
    for (const source of outer.sources) path = toPath(keysBetween(source.place, place) ?? path);
  }
  return path;
}

function readMembersOf(place: Tracked): NameIndex<{ name: string; member: MemberValue }> {
  const read = [...(place.members?.values() ?? [])].filter(({ reads, key }) => reads.length > 0 && key !== ELEMENT);
  return new NameIndex(read.map((member) => ({ name: member.key, member })));
}

function memberFor(
  members: ReturnType<typeof readMembersOf>,
  fields: NameIndex<Field>,
  field: Field,
): MemberValue | undefined {
  return members.namesakeOf(field.name, fields)?.member;
}

/** An inner object is judged field by field when it is part of its owner's type, or mostly read. */
function innerFieldsOf(
  tracer: Tracer,
  field: Field,
  member: MemberValue,
  site: ts.Node,
  depth: number,
): SourceField[] | undefined {
  if (!member.members || member.returns || depth > 8) return undefined;
  const shape = tracer.shapes.of(field.type);
  const fields = sourceFieldsOf(shape, { settings: tracer.settings, isSelfCopy: false });
  const members = readMembersOf(member);
  const readCount = fields.items.filter((inner) => memberFor(members, fields, inner)).length;
  const isInline = namesOf(shape, undefined).length === 0;
  if (readCount === 0 || (!isInline && readCount < fields.items.length * tracer.settings.minCarriedShare))
    return undefined;
  const usage = indirectUsageOf(tracer, member);
  if (usage.whole !== undefined) return undefined;
  return fields.items.map((inner) => {
    const read = memberFor(members, fields, inner);
    const isRead = !!read?.reads.some((node) => !isOnOtherBranch(node, site));
    const isUnused = !isRead && !usage.keys.has(loosely(inner.name));
    return {
      name: inner.name,
      field: inner,
      reach: 'none',
      isRead,
      isUnused,
      inner: read && innerFieldsOf(tracer, inner, read, site, depth + 1),
    };
  });
}

export interface SourceOptions {
  readonly reach: SourceReach;
  /** Finding unused fields means following the source into helpers, so it is done only on request. */
  readonly findsUnused: boolean;
  /** Places that nested objects of the same conversion take as their sources. */
  readonly pairedPlaces: ReadonlySet<Tracked>;
}

function isUnusedElsewhere(
  tracer: Tracer,
  pairing: Pairing,
  source: PairedSource,
  field: Field,
  usedKeys: ReadonlySet<string>,
): boolean {
  const usage = indirectUsageOf(tracer, source.place);
  if (usage.whole !== undefined || usage.keys.has(loosely(field.name)) || field.isBuiltIn) return false;
  // An accessor that only repeats other fields adds nothing to them.
  const behind = [...keysBehind(tracer, field)];
  if (
    behind.length > 0 &&
    behind.every((key) => usedKeys.has(key) || (key !== loosely(field.name) && source.fields.find(key)))
  )
    return false;
  const isLeftToHelper = helpersOf(tracer, pairing.target).some(
    (helper) =>
      helper.target.scope !== pairing.target.scope &&
      (helper.match ?? !source.match) &&
      helper.sources.some(({ fields }) => fields.get(field.name)),
  );
  return !isLeftToHelper && !isReadByCallers(tracer, pairing, source, field.name);
}

function fieldsOf(
  tracer: Tracer,
  pairing: Pairing,
  source: PairedSource,
  { reach, findsUnused, pairedPlaces }: SourceOptions,
): SourceField[] {
  const site = nodeOf(pairing.target);
  const members = readMembersOf(source.place);
  const all = source.shape.fields;
  const behind = (keys: Iterable<string>): Set<string> =>
    new Set([...keys].flatMap((key) => [key, ...(all.find(key) ? keysBehind(tracer, all.find(key) as Field) : [])]));
  const carriedKeys = behind(reach.keys);
  const usedKeys = behind(members.items.map(({ name }) => loosely(name)));
  const looseNames = new Map<string, number>();
  for (const { name } of source.fields.items) looseNames.set(loosely(name), (looseNames.get(loosely(name)) ?? 0) + 1);

  return source.fields.items.map((field): SourceField => {
    const member = memberFor(members, source.fields, field);
    const key = loosely(field.name);
    // Of two fields that differ only in case, a loose name cannot tell which is meant.
    const isCarried =
      reach.isKeptWhole || (carriedKeys.has(key) && (looseNames.get(key) === 1 || !!member || source.supply.isSpread));
    const reads = member?.reads ?? [];
    const isRead = reads.some((node) => !isOnOtherBranch(node, site));
    const fate: Reach = isCarried
      ? 'carried'
      : member?.isWaived
        ? 'waived'
        : reads.some((node) => showsEmptyAt(node, site))
          ? 'absent'
          : reach.unknown
            ? 'unknown'
            : 'none';
    const mayBeUnused =
      findsUnused &&
      fate === 'none' &&
      !isRead &&
      !pairing.fields.namesakeOf(field.name, source.fields) &&
      (!!member || !usedKeys.has(key));
    const isPairedBelow =
      !!member && (pairedPlaces.has(member) || pairedPlaces.has(member.members?.get(ELEMENT) ?? member));
    const inner =
      findsUnused && member && !member.isWaived && !isPairedBelow && !reach.isKeptWhole
        ? innerFieldsOf(tracer, field, member, site, 0)
        : undefined;
    return {
      name: field.name,
      field,
      reach: fate,
      isRead,
      isUnused: mayBeUnused && isUnusedElsewhere(tracer, pairing, source, field, usedKeys),
      inner,
    };
  });
}

export function mapSource(tracer: Tracer, pairing: Pairing, source: PairedSource, options: SourceOptions): Source {
  const { place, shape, sampleRead } = source;
  const written = writtenSourceType(tracer, place, shape);
  return {
    identity: place,
    label: labelOf(source),
    typeName: displayNameOf(tracer.checker, shape, written),
    typeNames: namesOf(shape, written),
    path: pathOf(pairing, place),
    isConverterInput: source.match !== undefined,
    isTargetType: isSameType(shape, pairing.type.shape),
    isOpen:
      shape.kind === 'unresolved' ||
      shape.kind === 'oversized' ||
      (shape.kind === 'object' && shape.isOpen && shape.types.length === 1),
    fields: fieldsOf(tracer, pairing, source, options),
    sampleRead:
      sampleRead ??
      (rootOf(place) === place && place.kind === 'input' && ts.isParameter(place.node) ? place.node : undefined),
  };
}
