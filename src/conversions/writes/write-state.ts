import { cached } from '../../core/cached.js';
import type { Tracer } from '../calls/tracer.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { keysBetween, type Tracked, type Value } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { NameIndex } from '../shapes/namesakes.js';
import { feedsOf } from './feeds.js';
import type { FieldWrite } from './field-writes.js';
import type { Fill } from './fill.js';

/**
 * What the writes to a field amount to.
 * - `placeholder`: an empty value.
 * - `initialised`, `generated`: a constant or a computed default of the target's own.
 */
export type WriteState = 'written' | 'placeholder' | 'unwritten' | 'initialised' | 'generated';

function fieldWrittenBy(fields: NameIndex<Field>, key: string, write: FieldWrite): Field | undefined {
  const exact = fields.get(key);
  if (exact) return exact;
  // `addTag` fills `tags` or `tagList`, and `_size` or `#size` backs the accessor `size`.
  if (write.by === 'loose') return fields.find(key) ?? fields.find(`${key}s`) ?? fields.find(`${key}List`);
  const backed = /^[_#]/.test(key) ? fields.find(key) : undefined;
  if (backed?.access === 'accessors' || backed?.isCalled) return backed;
  const named = CONVENTIONS.getterMethod.exec(key)?.[1];
  const getter = named === undefined ? undefined : fields.find(named);
  return getter?.symbol.name === key ? getter : undefined;
}

export function writesByField(fill: Fill, fields: NameIndex<Field>): Map<Field, FieldWrite[]> {
  const byField = new Map<Field, FieldWrite[]>();
  for (const [key, writes] of fill.writes) {
    for (const write of writes) {
      const field = fieldWrittenBy(fields, key, write);
      if (field) cached(byField, field, () => []).push(write);
    }
  }
  return byField;
}

export function writesOfField(fill: Fill, field: Field): readonly FieldWrite[] {
  return fill.writes.get(field.name) ?? writesByField(fill, new NameIndex([field])).get(field) ?? [];
}

function isEmpty(value: Value): boolean {
  if (value.kind === 'constant') return /^(?:''|""|``|0|0n|false|null)$/.test(value.node?.getText() ?? '');
  const isBlank = (value.kind === 'list' && !value.basis) || value.kind === 'object';
  return isBlank && !value.writes && !value.copies && !value.handoffs;
}

/** What a field's writes amount to. A default in a constructor, or for an argument left out, is no decision. */
export function stateOf(tracer: Tracer, target: Tracked, writes: readonly FieldWrite[]): WriteState {
  const [only, ...others] = writes;
  if (!only) return 'unwritten';
  if (others.length === 0 && !only.frame && only.conditions.length === 0 && isEmpty(only.value)) return 'placeholder';
  const { originsByWrite } = feedsOf(tracer, target);
  // A constructor that sets a field and then revises it works the value out; that is no default.
  if (
    others.some(({ frame, conditions }) => frame && frame === only.frame && conditions.length > 0) &&
    only.conditions.length === 0
  )
    return 'written';
  let state: WriteState = 'initialised';
  for (const write of writes) {
    const origins = originsByWrite.get(write);
    const isDefault =
      origins &&
      (!origins.isGiven || origins.places.length > 0) &&
      !origins.places.some(({ place }) => keysBetween(target, place) === undefined) &&
      (origins.lacksArgument || write.frame?.setsDefaults);
    if (!isDefault) return 'written';
    if (origins.runsCode) state = 'generated';
  }
  return state;
}
