import { type Bound, type Frame, resolve } from '../calls/frames.js';
import { constantKeysOf } from '../calls/keys.js';
import type { Tracer } from '../calls/tracer.js';
import { ownTypesOf, typeBehindAssertions } from '../calls/value-type.js';
import {
  type Copy,
  derivedFrom,
  ELEMENT,
  type Handoff,
  isStatement,
  isTracked,
  memberOf,
  type MemberValue,
  RECEIVER,
  type Tracked,
  treeOf,
  type Value,
  type Write,
} from '../flow/values.js';
import { alternativesOf, isValueType } from '../shapes/containers.js';
import { keysAllowedBy } from '../shapes/declarations.js';
import { emptyShape, type Shape } from '../shapes/shapes.js';
import ts from '../../core/typescript.cjs';

export interface FieldWrite extends Bound {
  readonly key: string;
  readonly node: ts.Node;
  /** `loose` is a setter or a constructor parameter, whose name only approximates the field's. */
  readonly by: 'name' | 'loose' | 'key' | 'spread' | 'mutation';
  /** For a spread, the frame that it is written in: its value may belong to an outer one. */
  readonly spreadFrame?: Frame;
  /** For a constant: the conditions under which it is written. */
  readonly conditions: readonly Value[];
}

export interface BoundCopy extends Copy {
  readonly frame: Frame | undefined;
}

function partsOf(value: Value): readonly Value[] {
  if (value.kind === 'choice') return value.options;
  if (value.kind === 'derived') return value.parts;
  return value.kind === 'call' ? [value.receiver ?? [], value.args].flat() : [];
}

/** The value of `target[key] = source[key]` for one of the keys. */
function withKey(value: Value, key: string): Value {
  const keyed = (part: Value): Value =>
    part.kind === 'member' && part.key === ELEMENT && part.owner.lookups ? memberOf(part.owner, key) : part;
  const parts = new Set([value]);
  for (const part of parts) for (const inner of partsOf(part)) parts.add(inner);
  if (parts.size === 1) return keyed(value);
  return derivedFrom([...parts].filter((part) => partsOf(part).length === 0).map(keyed));
}

/** One write for each key that a write may have, or undefined when its key is not known. */
// lost-fields-ignore spreadFrame -- only a spread has one
export function writesFor(
  tracer: Tracer,
  write: Write,
  frame: Frame | undefined,
  targetStart: number,
): FieldWrite[] | undefined {
  const { key, computedKey, value, node } = write;
  const conditions: Value[] = [];
  for (let guard = write.guard; guard && value.kind === 'constant'; guard = guard.outer) {
    if (guard.node.pos > targetStart) conditions.push(guard.condition);
  }
  if (key !== ELEMENT) return [{ key, value, frame, node, by: write.bySetter ? 'loose' : 'name', conditions }];
  const keys =
    computedKey &&
    (constantKeysOf(tracer, { value: computedKey.value, frame }) ?? keysAllowedBy(tracer.checker, computedKey.node));
  return keys?.map((name) => ({ key: name, value: withKey(value, name), frame, node, by: 'key', conditions }));
}

function isMutated({ writes, copies, handoffs = [] }: Tracked): boolean {
  const isCommand = ({ call, position }: Handoff): boolean =>
    position === RECEIVER && call.args.length > 0 && isStatement(call);
  return !!(writes ?? copies) || handoffs.some(isCommand);
}

function valuesPutInto(member: Tracked): Value[] {
  return [
    ...(member.writes ?? []).map((write) => write.value),
    ...(member.copies ?? []).map((copy) => copy.from),
    ...(member.handoffs ?? []).flatMap(({ call }) =>
      isStatement(call) ? call.args.filter((value) => value !== member) : [],
    ),
  ];
}

/** `target.tags.push(…)`, `target.size.width = …` and `copy(target.size, source.size)` fill a field without assigning it. */
export function mutationOf(tracer: Tracer, member: MemberValue, frame: Frame | undefined): FieldWrite | undefined {
  const [node] = member.reads;
  if (!node || member.key === ELEMENT) return undefined;
  const isBesideObject = ({ call }: Handoff): boolean =>
    isStatement(call) && call.args.some((other) => other !== member && isTracked(other));
  const mayBeObject = (type: ts.Type | undefined): boolean =>
    !type || !alternativesOf(tracer.checker, type).every(isValueType);
  const isObject = (): boolean =>
    mayBeObject(tracer.declared.typeOf(node)) && mayBeObject(tracer.declared.typeAt(node));
  const tree = treeOf(member);
  if (!tree.some(isMutated) && !(member.handoffs?.some(isBesideObject) && isObject())) return undefined;
  return {
    key: member.key,
    value: derivedFrom(tree.flatMap(valuesPutInto)),
    frame,
    node,
    by: 'mutation',
    conditions: [],
  };
}

/** The shapes that a copied object may have. */
export function copiedShapesOf(tracer: Tracer, value: Tracked, { from, node }: Copy): readonly Shape[] {
  const expression = ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node) ? node.expression : node;
  // The type at the spread is narrowed, but in a helper it is only the parameter's view of the object.
  const types = from === value ? [typeBehindAssertions(tracer, value, expression)] : ownTypesOf(tracer, value);
  // A type parameter may have any field beyond those of its bound.
  const isGeneric =
    types.some(({ flags }) => flags & ts.TypeFlags.TypeParameter) &&
    value.kind === 'input' &&
    value.position !== RECEIVER;
  return [...tracer.shapes.alternatives(types), ...(isGeneric ? [emptyShape('dictionary')] : [])];
}

/** One write for each field that a spread copies. */
export function copiedWrites(
  { value, frame }: Bound<Tracked>,
  shape: Shape,
  { node, frame: spreadFrame }: BoundCopy,
): FieldWrite[] {
  const wholes = resolve({ value: value.kind === 'rest' ? value.whole : value, frame });
  return shape.fields.items
    .filter(({ isOnPrototype }) => !isOnPrototype)
    .flatMap(({ name }) =>
      wholes.map((whole) => ({
        key: name,
        value: isTracked(whole.value) ? memberOf(whole.value, name) : whole.value,
        frame: whole.frame,
        node,
        spreadFrame,
        by: 'spread' as const,
        conditions: [],
      })),
    );
}
