import { CONVENTIONS } from '../../core/conventions.js';
import type { Settings } from '../../core/settings/settings.js';
import { looseName } from '../../syntax/names.js';
import type { Conversion, Slot, SlotState, Source, SourceField, TargetObject } from '../map/conversion.js';
import type { Evidence } from '../pair/evidence/evidence.js';
import type { Field } from '../shapes/field.js';
import {
  type CrossedMismatch,
  type LeakedMismatch,
  type LostMismatch,
  type Mismatch,
  pathIn,
  type Terms,
  type UnsetMismatch,
  type UnusedMismatch,
} from './mismatch.js';
import { isPickedFrom } from './selections.js';

/** An object of another type has an id and times of its own, when it makes them or has them already. */
function isTargetsOwn(object: TargetObject, field: Field, state: SlotState, source: Source): boolean {
  if (source.isTargetType) return false;
  return (
    (state === 'generated' && CONVENTIONS.idOrTimeField.test(field.name)) ||
    (object.isExisting && CONVENTIONS.identityField.test(looseName(field.name)))
  );
}

/** Whether a field that only one side has is worth a report. */
function isOwnData(field: Field, siblings: () => readonly Field[]): boolean {
  if (field.content !== 'data' || field.isConstant || CONVENTIONS.internalField.test(field.name)) return false;
  // Generated messages have a field that only names which of the others is set.
  const { literals } = field;
  return literals.length === 0 || !literals.every((literal) => siblings().some(({ name }) => name === literal));
}

function isCopiedBeside(evidence: Evidence | undefined): boolean {
  return evidence?.kind === 'counterpart' || evidence?.kind === 'otherCopy';
}

/** Whether a source's field gets to where its namesake is wanted, or is rightly left out. */
function isSettled({ surroundings }: TargetObject, slot: Slot, { reach, detour, evidence }: SourceField): boolean {
  if (reach() === 'unknown') return !isCopiedBeside(evidence()) || slot.state === 'placeholder';
  if (reach() !== 'carried' || slot.state === 'placeholder') return reach() !== 'none';
  // A source that is kept whole is of no use to code that looks for the field on the target.
  return detour() === 'kept' ? !surroundings.isReadFromTarget(slot.field) : detour() !== 'helps';
}

function lostIn(object: TargetObject, slot: Slot): LostMismatch | undefined {
  const { field, namesakes } = slot;
  const isPlaceholder = slot.state === 'placeholder';
  if (slot.state === 'written' || slot.state === 'unknown') return undefined;
  if (namesakes.some(({ field: offered }) => isSettled(object, slot, offered) || (isPlaceholder && offered.isRead)))
    return undefined;
  const namesake = namesakes.find(
    ({ field: offered }) =>
      offered.field.content !== 'absent' && (offered.field.content === 'callback') === (field.content === 'callback'),
  );
  if (!namesake || field.content === 'absent') return undefined;
  const state = slot.completion() ?? slot.state;
  if (state === 'helper' || state === 'caller' || state === 'otherBranch') return undefined;
  if (field.isConstant && (field.isOptional || state === 'initialised')) return undefined;
  if (isTargetsOwn(object, field, state, namesake.source)) return undefined;
  const { source } = namesake;
  const span = slot.valueSpan ?? object.span;
  return {
    kind: 'lost',
    path: pathIn(object, field.name),
    span,
    object,
    inConverter: object.inConverter,
    slot,
    source,
    sourceField: namesake.field.field,
    isPlaceholder,
    evidence: namesake.field.evidence,
  };
}

function unsetIn(object: TargetObject, slot: Slot, { settings, scope }: Terms): UnsetMismatch | undefined {
  const { field, state, namesakes } = slot;
  if (
    (scope !== 'all' && !object.inConverter) ||
    state !== 'unwritten' ||
    (field.isPrivate && !settings.includePrivate) ||
    namesakes.length > 0 ||
    !isOwnData(field, () => object.slots.map((other) => other.field))
  )
    return undefined;
  if (object.sources.some(({ isOpen, isTargetType }) => isOpen || isTargetType) || field.isSetByClass) return undefined;
  if (object.mayBePrefilled() || slot.completion()) return undefined;
  return {
    kind: 'unset',
    path: pathIn(object, field.name),
    span: object.span,
    object,
    inConverter: object.inConverter,
    slot,
  };
}

function crossedIn(
  object: TargetObject,
  slot: Slot,
  slotFor: (field: SourceField) => Slot | undefined,
): CrossedMismatch | undefined {
  const sole = slot.sole();
  const namesake = slot.namesakes.find(({ source }) => source === sole?.source)?.field;
  if (!sole || !namesake || namesake === sole.field || !sole.namesakeFits) return undefined;
  const other = slotFor(sole.field)?.sole();
  if (other?.source !== sole.source || other.form !== sole.form) return undefined;
  // Swapping two fields within one type is how a range or an edge is reversed.
  const isSwap = other.field === namesake && !sole.source.isTargetType;
  const isReuse = other.field === sole.field && namesake.reach() === 'none' && !namesake.isRead;
  if (!isSwap && !isReuse) return undefined;
  const { source, span } = sole;
  return {
    kind: 'crossed',
    path: pathIn(object, slot.field.name),
    span,
    object,
    inConverter: object.inConverter,
    slot,
    source,
    sourceField: namesake.field,
    usedField: sole.field.field,
    isSwap,
  };
}

function unusedIn(
  object: TargetObject,
  source: Source,
  fields: readonly SourceField[],
  prefix: readonly string[],
  settings: Settings,
): UnusedMismatch[] {
  return fields.flatMap((offered): UnusedMismatch[] => {
    const { name, field, reach, isRead, isShared } = offered;
    const ownPath = [...prefix, name];
    const inner = offered.inner();
    if (inner && !isPickedFrom(inner, settings)) return unusedIn(object, source, inner.fields, ownPath, settings);
    if (isRead || isShared || (field.isPrivate && !settings.includePrivate)) return [];
    if (!isOwnData(field, () => fields.map((other) => other.field)) || reach() !== 'none' || offered.hasOtherUse())
      return [];
    return [
      {
        kind: 'unused',
        path: [...source.path, ...ownPath],
        ownPath,
        span: object.span,
        object,
        inConverter: source.isConverterInput,
        source,
        sourceField: field,
      },
    ];
  });
}

function leaksIn(object: TargetObject): LeakedMismatch[] {
  return object.spreads.flatMap((spread) =>
    spread.extraFields.map((sourceField) => ({
      kind: 'leaked' as const,
      // A leak is underlined at its spread, so only the whole path says where the field ends up.
      path: [...object.path, sourceField.name],
      span: spread.span,
      object,
      inConverter: object.inConverter,
      spread,
      sourceField,
    })),
  );
}

/** A field that a spread copies under another spelling than the target's is lost, rather than leaked. */
// lost-fields-ignore spread -- a loss is reported at the conversion, not at the spread
function lostBySpelling({ object, inConverter, sourceField }: LeakedMismatch): LostMismatch | undefined {
  const slot = object.slots.find(
    ({ state, namesakes }) =>
      state === 'unwritten' && namesakes.some(({ field }) => field.field.name === sourceField.name),
  );
  const source = slot?.namesakes[0]?.source;
  return (
    source && {
      kind: 'lost',
      object,
      inConverter,
      sourceField,
      path: pathIn(object, slot.field.name),
      span: object.span,
      slot,
      source,
      isPlaceholder: false,
      evidence: () => undefined,
    }
  );
}

function sourceSideOf(object: TargetObject, { settings, scope }: Terms): UnusedMismatch[] {
  const { typeKind, unknowns, sources } = object;
  if ((typeKind !== 'object' && typeKind !== 'dictionary') || unknowns.some(({ isLimit }) => isLimit)) return [];
  return sources
    .filter(({ isConverterInput }) => isConverterInput || scope === 'all')
    .flatMap((source) => unusedIn(object, source, source.fields, [], settings));
}

function targetSideOf(object: TargetObject, terms: Terms): Mismatch[] {
  const slots = new Map(object.slots.flatMap((slot) => slot.namesakes.map(({ field }) => [field, slot] as const)));
  const slotFor = (field: SourceField): Slot | undefined => slots.get(field);
  return [
    ...object.slots.flatMap(
      (slot) => lostIn(object, slot) ?? unsetIn(object, slot, terms) ?? crossedIn(object, slot, slotFor) ?? [],
    ),
    ...leaksIn(object).map((leak) => lostBySpelling(leak) ?? leak),
  ];
}

/** A field that one of the target's real sources has too is judged with that source. */
function singleLossesIn(object: TargetObject, others: readonly TargetObject[]): LostMismatch[] {
  const judged = others
    .filter(({ site }) => site.node === object.site.node)
    .flatMap(({ slots }) => slots.filter(({ namesakes }) => namesakes.length > 0));
  return object.slots
    .filter(({ state, field }) => state !== 'placeholder' && !judged.some((slot) => slot.field.name === field.name))
    .flatMap((slot) => lostIn(object, slot) ?? []);
}

/** Everything that is amiss in one conversion, before excuses. Each field is reported once. */
export function judgeConversion(conversion: Conversion, terms: Terms): Mismatch[] {
  const objects = conversion.objects.filter(({ isSingleFields }) => !isSingleFields);
  // One source may fill several nested objects; a field that any of them declares is not the source's alone.
  const claimed = new Map<object, Set<string>>();
  const claim = (source: Source, name: string): boolean => {
    const names = claimed.get(source.identity) ?? new Set();
    claimed.set(source.identity, names);
    return !names.has(name) && !!names.add(name);
  };
  for (const { source, field } of objects.flatMap(({ slots }) => slots.flatMap(({ namesakes }) => namesakes)))
    claim(source, field.name);
  const unused = objects
    .flatMap((object) => sourceSideOf(object, terms))
    .filter(({ source, ownPath }) => claim(source, ownPath.join('.')));
  const found = [...objects.flatMap((object) => targetSideOf(object, terms)), ...unused];
  const single = conversion.objects
    .filter(({ isSingleFields }) => isSingleFields)
    .flatMap((object) => singleLossesIn(object, objects));
  // Other code shows that a field which seemed to be on one side only is on both.
  const isReplaced = (mismatch: Mismatch): boolean =>
    (mismatch.kind === 'unset' || mismatch.kind === 'unused') &&
    single.some(
      ({ object, path }) => object.site.node === mismatch.object.site.node && path.at(-1) === mismatch.path.at(-1),
    );
  return [...found.filter((mismatch) => !isReplaced(mismatch)), ...single];
}
