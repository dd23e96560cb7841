import { ELEMENT, keysBetween, RECEIVER, type Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { loosely, NameIndex } from '../shapes/namesakes.js';
import { spanOf } from '../span.js';
import ts from '../typescript.cjs';
import { isInlineArgument } from './aliases.js';
import { calleeOf } from './callees.js';
import { isCompletedLater, isLeftToHelper } from './completion.js';
import type { Namesake, Slot, SlotState, SoleFeed, Source, SourceField } from './conversion.js';
import { feedsOf } from './feeds.js';
import type { FieldWrite } from './field-writes.js';
import { fillOf } from './fill.js';
import type { Origin } from './origins.js';
import { isAmendedLater } from './later-writes.js';
import { isForOtherBranch } from './other-branches.js';
import type { Pairing } from './pairing.js';
import { staleFieldsOf } from './stale-writes.js';
import { stepOf } from './placement.js';
import type { Tracer } from './tracer.js';
import { stateOf, writesByField, writesOfField } from './write-state.js';

/** A source, with its fields by name. */
interface Indexed {
  readonly source: Source;
  readonly place: Tracked;
  readonly fields: NameIndex<SourceField>;
}

export function valueNodeOf(node: ts.Node): ts.Node {
  if (ts.isPropertyAssignment(node)) return node.initializer;
  if (ts.isBinaryExpression(node)) return node.right;
  if (ts.isJsxAttribute(node) && node.initializer && ts.isJsxExpression(node.initializer))
    return node.initializer.expression ?? node;
  return ts.isCallExpression(node) ? (node.arguments.at(-1) ?? node) : node;
}

function fieldsFeeding(origins: readonly Origin[], { place, fields }: Indexed): Set<SourceField> {
  const names = origins.flatMap((origin) => keysBetween(place, origin.place)?.[0] ?? []);
  return new Set(names.flatMap((name) => fields.find(name) ?? []));
}

/** The node in the conversion's own code that gives a write its value, also through a constructor's parameter. */
function ownValueNodeOf({ node, frame, value }: FieldWrite): ts.Node | undefined {
  if (!frame) return valueNodeOf(node);
  const given = value.kind === 'choice' ? value.options[0] : value;
  const position = given?.kind === 'input' && !frame.outer && given.scope === frame.callee ? given.position : undefined;
  return position === undefined ? undefined : frame.call.node.arguments?.[position];
}

function withoutName(text: string, name: string): string {
  return text.replace(/[\p{ID_Continue}$]+/gu, (word) => (word === name ? '\0' : word));
}

function soleFeedOf(
  tracer: Tracer,
  field: Field,
  writes: readonly FieldWrite[],
  origins: readonly Origin[],
  sources: readonly Indexed[],
): SoleFeed | undefined {
  const [write, ...others] = writes;
  const node =
    write && others.length === 0 && write.by !== 'spread' && write.by !== 'key' ? ownValueNodeOf(write) : undefined;
  if (!node) return undefined;
  const members = origins.filter(({ place, role }) => place.kind === 'member' || role === 'exact');
  for (const indexed of sources) {
    const [feeding, ...more] = fieldsFeeding(origins, indexed);
    const isAlone = members.every(
      ({ place }) => place.kind === 'call' || keysBetween(indexed.place, place) !== undefined || rootIsOutside(place),
    );
    if (!feeding || more.length > 0 || !isAlone) continue;
    const isExact = origins.some(
      ({ place, role }) => role === 'exact' && place.kind === 'member' && place.owner === indexed.place,
    );
    const namesake = indexed.fields.find(field.name);
    const namesakeFits =
      !!namesake &&
      (namesake === feeding ||
        tracer.checker.isTypeAssignableTo(
          tracer.checker.getNonNullableType(namesake.field.type),
          tracer.checker.getBaseTypeOfLiteralType(feeding.field.type),
        ));
    const form = isExact ? undefined : withoutName(node.getText(), feeding.field.symbol.name);
    return { source: indexed.source, field: feeding, form, span: spanOf(node), namesakeFits };
  }
  return undefined;
}

/** Members of imports and globals, like `Math.round`, are not data. */
function rootIsOutside(place: Tracked): boolean {
  return place.kind === 'member' && (place.scope === undefined || place.owner.kind === 'call');
}

/** What the constructor or factory that is given this literal does about a field left out of it. */
function defaultInResult(tracer: Tracer, target: Tracked, field: Field): SlotState | undefined {
  const call = target.handoffs?.find(
    (handoff) => handoff.position !== RECEIVER && isInlineArgument(target, handoff.call),
  )?.call;
  if (!call || typeof calleeOf(tracer, call) === 'string') return undefined;
  const state = stateOf(tracer, call, writesOfField(fillOf(tracer, call), field));
  if (state === 'unwritten') return undefined;
  const becomesResult = stepOf(tracer, target)?.holder === call;
  if (state === 'generated') return state;
  if (!becomesResult) return undefined;
  return state === 'written' && !call.isNew ? 'caller' : 'initialised';
}

function settle(
  tracer: Tracer,
  pairing: Pairing,
  field: Field,
  written: SlotState,
  namesakes: readonly Namesake[],
  findsUnset: boolean,
): SlotState {
  const { target, fill } = pairing;
  if (written === 'written' || written === 'placeholder') return written;
  const state =
    written === 'unwritten' && field.initialiser !== 'none'
      ? field.initialiser === 'constant'
        ? 'initialised'
        : 'generated'
      : written;
  const isUnnamed =
    fill.parameterNames?.every((name) => loosely(name) !== loosely(field.name)) && target.kind !== 'input';
  const isUnseenBase =
    fill.parameterNames !== undefined &&
    !!field.declaration?.getSourceFile().isDeclarationFile &&
    target.kind === 'input';
  if (fill.unknowns.length > 0 || isUnnamed || isUnseenBase) return 'unknown';
  // The rest costs questions about helpers and callers, so it is asked only for a field that would be reported.
  const isInSource = namesakes.length > 0;
  const wouldBeReported = isInSource
    ? namesakes.every((namesake) => namesake.field.reach === 'none')
    : findsUnset && state === 'unwritten';
  if (!isInSource && field.isPrivate && !tracer.settings.includePrivate) return 'initialised';
  if (!wouldBeReported || field.content === 'absent') return state;
  if (!isInSource && isForOtherBranch(tracer, pairing, field)) return 'initialised';
  if (isLeftToHelper(tracer, target, field.name, isInSource)) return 'helper';
  return isCompletedLater(tracer, target, field) || isAmendedLater(tracer, pairing, field)
    ? 'caller'
    : (defaultInResult(tracer, target, field) ?? state);
}

function describe(origins: readonly Origin[], sources: readonly Indexed[]): string[] {
  const described = origins.flatMap(({ place }) =>
    sources.flatMap(({ source, place: start, fields }) => {
      const [key] = keysBetween(start, place) ?? [];
      const name = key === undefined || key === ELEMENT ? undefined : fields.find(key)?.name;
      return name === undefined ? [] : [[source.label ?? source.typeName ?? [], name].flat().join('.')];
    }),
  );
  return [...new Set(described)];
}

/** The state of each field of a target. */
export function mapSlots(tracer: Tracer, pairing: Pairing, sources: readonly Source[], findsUnset: boolean): Slot[] {
  const { target, fill, fields } = pairing;
  const indexed = sources.map((source) => ({
    source,
    place: source.identity as Tracked,
    fields: new NameIndex(source.fields),
  }));
  const { originsByWrite } = feedsOf(tracer, target);
  const byField = writesByField(fill, fields);
  const stale = staleFieldsOf(tracer, pairing, byField);
  const spreadPlaces = new Set(pairing.sources.filter(({ supply }) => supply.isSpread).map(({ place }) => place));
  return fields.items.map((field) => {
    const writes = byField.get(field) ?? [];
    // A property after a spread replaces what the spread gave.
    const finalWrites =
      writes.at(0)?.by === 'name' && !writes.at(0)?.frame ? writes.filter(({ by }) => by !== 'spread') : writes;
    const origins = finalWrites.flatMap((write) => originsByWrite.get(write)?.places ?? []);
    const namesakes = indexed.flatMap(({ source, place, fields: offered }) => {
      const found = offered.namesakeOf(field.name, fields);
      return found && !(stale.has(field) && found.reach === 'carried' && spreadPlaces.has(place))
        ? [{ source, field: found }]
        : [];
    });
    const written = stale.has(field) ? 'initialised' : stateOf(tracer, target, writes);
    const state = settle(tracer, pairing, field, written, namesakes, findsUnset);
    const valueNode = writes[0] && state === 'placeholder' ? ownValueNodeOf(writes[0]) : undefined;
    return {
      field,
      state,
      namesakes,
      from: describe(origins, indexed),
      sole: soleFeedOf(tracer, field, finalWrites, origins, indexed),
      valueSpan: valueNode && spanOf(valueNode),
    };
  });
}
