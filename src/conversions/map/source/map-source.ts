import { once } from '../../../core/cached.js';
import ts from '../../../core/typescript.cjs';
import type { Tracer } from '../../calls/tracer.js';
import { ownerNodeOf } from '../../calls/value-type.js';
import { isMatchedByName, showsEmptyAt } from '../../flow/branches.js';
import { ELEMENT, keysBetween, type MemberValue, RECEIVER, type RestValue, type Tracked } from '../../flow/values.js';
import { writtenSourceType } from '../../pair/converter.js';
import type { Evidence } from '../../pair/evidence/evidence.js';
import { comparableCopiesOf, copyCarrying } from '../../pair/evidence/similar-copies.js';
import { isMadeFor, unreadEvidenceFor } from '../../pair/evidence/unread-fields.js';
import type { PairedSource, Pairing } from '../../pair/pairing.js';
import { toPath } from '../../pair/placement.js';
import { nodeOf } from '../../pair/source-type.js';
import { displayNameOf } from '../../shapes/display-name.js';
import type { Field } from '../../shapes/field.js';
import { commandCountOf, isErrorShape, isSameType } from '../../shapes/shapes.js';
import { namesOf } from '../../shapes/type-names.js';
import { fillOf } from '../../writes/fill.js';
import { fieldsBehind, fieldsNamed, membersByField } from '../../writes/source-reads.js';
import type { Detour, Arrival, Source, SourceField } from '../conversion.js';
import { describeSourceByUse } from '../description.js';
import { isLeftToOtherMethod, isSentElsewhere } from '../other-branches.js';
import type { Arrivals } from './arrivals.js';
import { innerObjectOf, isReadOnTheWay, otherUseTestFor } from './unused-fields.js';

export interface SourceOptions {
  readonly arrivals: () => Arrivals;
  /** Places that nested objects of the same conversion take as their sources. */
  readonly pairedPlaces: ReadonlySet<Tracked>;
}

function parameterOf(place: Tracked): ts.ParameterDeclaration | undefined {
  return place.kind === 'input' && ts.isParameter(place.node) ? place.node : undefined;
}

function nodeNaming({ place, sampleRead }: PairedSource): ts.Node | undefined {
  const owner = sampleRead && ownerNodeOf(sampleRead);
  if (owner && !ts.isObjectBindingPattern(owner)) return owner;
  if (owner && ts.isVariableDeclaration(owner.parent)) return owner.parent.initializer;
  const named = place.kind === 'member' ? place.reads[0] : parameterOf(place)?.name;
  return named && !ts.isBindingElement(named) && !ts.isObjectBindingPattern(named) ? named : undefined;
}

/** How the code spells a source, where it has a short name. */
function labelOf(source: PairedSource): string | undefined {
  const text = nodeNaming(source)?.getText();
  return text !== undefined && /^[^\s`(]{1,48}$/.test(text) ? text : undefined;
}

/** From the outermost source that it lies in. */
function pathOf(pairing: Pairing, place: Tracked): string[] {
  let keys: string[] = [];
  for (let outer = pairing.parent; outer; outer = outer.parent) {
    for (const source of outer.sources) keys = keysBetween(source.place, place) ?? keys;
  }
  return toPath(keys);
}

/** Names beside a rest element are left out on purpose, unless that rest is taken for some other object. */
function leavesOut(rest: RestValue, { contribution }: PairedSource, site: ts.Node): boolean {
  return (
    contribution.isSpread ||
    [...rest.keysRead].some((key) => contribution.namesakes.has(key)) ||
    !rest.mentions ||
    rest.mentions.some((mention) => mention.parent === site || ts.isVoidExpression(mention.parent))
  );
}

function reachOfUncarried(
  tracer: Tracer,
  pairing: Pairing,
  source: PairedSource,
  members: readonly MemberValue[],
): Arrival | undefined {
  const { target, fill } = pairing;
  const site = nodeOf(target);
  if (
    members.some(({ isWaived, namedBeside }) => isWaived ?? namedBeside?.some((rest) => leavesOut(rest, source, site)))
  )
    return 'waived';
  if (members.some((member) => isLeftToOtherMethod(pairing, member))) return 'waived';
  if (!source.match && members.some((member) => isSentElsewhere(tracer, member, source, site))) return 'waived';
  const isUpdate = !!target.copies?.some(({ from }) => from.kind === 'input' || from.kind === 'member');
  const showsNothingToCarry = (read: ts.Node): boolean =>
    showsEmptyAt(read, site) || ((fill.isExisting || isUpdate) && isMatchedByName(read));
  return members.some(({ reads, mentions = [] }) => [...reads, ...mentions].some(showsNothingToCarry))
    ? 'absent'
    : undefined;
}

function fieldsOf(
  tracer: Tracer,
  pairing: Pairing,
  source: PairedSource,
  { arrivals, pairedPlaces }: SourceOptions,
): SourceField[] {
  const { place, shape, fields } = source;
  const site = nodeOf(pairing.target);
  const byField = membersByField(place, shape);
  const read = new Set([...byField.keys()].filter((field) => isReadOnTheWay(byField.get(field), site)));
  // A source that is built right here holds only what was put into it.
  const given = place.kind === 'object' && !place.handoffs ? fillOf(tracer, place) : undefined;
  const carried = once(() => fieldsNamed(tracer, shape, arrivals().keys));
  const hasOtherUse = otherUseTestFor(tracer, pairing, source, [...read]);
  const isPairedBelow = (member: MemberValue): boolean =>
    pairedPlaces.has(member) || pairedPlaces.has(member.members?.get(ELEMENT) ?? member);
  // An accessor counts as carried if the private members behind it are. Public ones do not count: they are fields
  // themselves.
  const isCarried = (field: Field): boolean => {
    if (arrivals().isKeptWhole || carried().has(field)) return true;
    const behind = pairing.fields.find(field.name) ? fieldsBehind(tracer, shape, field) : [];
    return (
      behind.length > 0 &&
      behind.every((other) => other.isPrivate && carried().has(other) && arrivals().keys.has(other.name))
    );
  };

  const detourOf = (field: Field): Detour | undefined => {
    const { keys, isKeptAside, onlyHelps } = arrivals();
    const own = [...keys].filter((key) => shape.fields.find(key) === field);
    // A boolean that goes into another field counts as carried.
    if (own.length > 0) return own.every(onlyHelps) && field.valueKind !== 'boolean' ? 'helps' : undefined;
    // A public field that an accessor is worked out from is not carried along with it.
    if (carried().has(field)) return field.isPrivate || /^_/.test(field.name) ? undefined : 'helps';
    return isKeptAside(field.name) && !reachOfUncarried(tracer, pairing, source, byField.get(field) ?? [])
      ? 'kept'
      : undefined;
  };
  const copies = once(() => comparableCopiesOf(tracer, pairing.target, place));
  const evidenceFor = (field: Field): Evidence | undefined =>
    source.evidence?.get(field.name) ??
    copyCarrying(tracer, pairing.target, copies(), place, field) ??
    (isMadeFor(tracer, place, source.contribution, shape) ? unreadEvidenceFor(tracer, place, field) : undefined);
  const isThere = ({ name }: Field): boolean => !given || given.unknowns.length > 0 || given.writes.has(name);

  return fields.items.filter(isThere).map((field) => {
    const members = byField.get(field) ?? [];
    const fate = (): Arrival =>
      isCarried(field)
        ? 'carried'
        : (reachOfUncarried(tracer, pairing, source, members) ??
          (arrivals().unknownFor(field.name) ? 'unknown' : 'none'));
    return {
      name: field.name,
      field,
      reach: once(fate),
      detour: () => detourOf(field),
      evidence: once(() => evidenceFor(field)),
      isRead: read.has(field),
      isShared: !!pairing.fields.namesakeOf(field.name, fields),
      hasOtherUse: () => hasOtherUse(field),
      inner: once(() =>
        arrivals().isKeptWhole || members.some(isPairedBelow) ? undefined : innerObjectOf(tracer, field, members, site),
      ),
    };
  });
}

// lost-fields-ignore isSelfCopy, basis -- they decide whether it is a source, which is settled by now
export function mapSource(tracer: Tracer, pairing: Pairing, source: PairedSource, options: SourceOptions): Source {
  const { place, shape } = source;
  const written = writtenSourceType(tracer, place, shape);
  const fields = fieldsOf(tracer, pairing, source, options);
  return {
    identity: place,
    label: labelOf(source),
    description: describeSourceByUse(place),
    typeName: displayNameOf(tracer.checker, shape, written),
    typeNames: namesOf(shape, written),
    path: pathOf(pairing, place),
    isConverterInput: source.match !== undefined,
    isTargetType: isSameType(shape, pairing.type.shape),
    isInput: place.kind === 'input',
    isError: isErrorShape(shape),
    commandCount: () =>
      place.kind === 'input' && place.position === RECEIVER ? 0 : commandCountOf(tracer.checker, shape),
    fedCount: source.contribution.fed.size,
    isOpen: shape.kind === 'object' ? shape.isOpen && shape.types.length === 1 : shape.kind !== 'dictionary',
    fields,
    unknown: once(() => options.arrivals().unknownFor(fields.find(({ reach }) => reach() === 'unknown')?.name ?? '')),
  };
}
