import { CONVENTIONS } from '../../../core/conventions.js';
import type { TargetObject } from '../../map/conversion.js';
import { isGeneratedColumn, isMadeByStore, isNestedWrite, isRelation, isSetByHook } from '../../pair/field-roles.js';
import { BorrowedField } from '../../shapes/borrowed-field.js';
import { loosely } from '../../shapes/namesakes.js';
import type { Mismatch, LostMismatch, UnsetMismatch, UnusedMismatch } from '../mismatch.js';

function isRow({ typeNames }: TargetObject): boolean {
  return typeNames.some((name) => CONVENTIONS.rowType.test(name));
}

/** `courierId` for `courier`, `tagIds` for `tags`, and a list of `projects` for the one `project`. */
function isKeyOf(key: string, relation: string): boolean {
  const [loose, name] = [loosely(key), loosely(relation)];
  return loose === `${name}id` || loose === `${name}s` || loose === `${name.replace(/s$/, '')}ids`;
}

function ownedInTarget(mismatch: LostMismatch | UnsetMismatch): string | undefined {
  const { object, slot } = mismatch;
  const { field } = slot;
  const { surroundings, functionName } = object;
  const isUnsetTime = mismatch.kind === 'unset' && CONVENTIONS.auditTimeField.test(loosely(field.name));
  if (isGeneratedColumn(field, object.isStoreInput || (isUnsetTime && isRow(object)))) return 'the store generates it';
  const isRowWriter =
    field instanceof BorrowedField &&
    !CONVENTIONS.serialisingFunction.test(`${functionName ?? ''} ${surroundings.placeName ?? ''}`);
  if (isRowWriter && isMadeByStore(field))
    return 'it is a key or a time that is read back, and that the store can make';
  if (isSetByHook(field)) return 'a hook of the entity sets it';
  if (isNestedWrite(field)) return 'it is a relation input';
  const relation =
    mismatch.kind === 'unset' &&
    object.slots.find((other) => isKeyOf(field.name, other.field.name) && isRelation(other.field));
  if (relation) return `it is the key of the relation \`${relation.field.name}\``;
  // The store links a nested row back to the one that holds it.
  if (isRelation(field) && (mismatch.kind === 'unset' || object.path.length > 0)) return 'it is a relation';

  const place = surroundings.placeName ?? '';
  if (!CONVENTIONS.creatingKey.test(place) && surroundings.filterKeys().has(loosely(field.name)))
    return 'the same call picks its row by it';
  const isUpdate =
    [place, functionName ?? ''].some((name) => CONVENTIONS.updatingName.test(name)) ||
    surroundings.filterKeys().size > 0;
  if (isUpdate && !CONVENTIONS.creatingKey.test(place) && CONVENTIONS.creationField.test(loosely(field.name)))
    return 'an update keeps what creation has set';

  // A converter to a view may well owe both an object and its key.
  if (object.inConverter && mismatch.kind === 'lost' && !object.isStoreInput) return undefined;
  const standIn = object.slots.find(
    ({ field: other, state }) =>
      state === 'written' && (isKeyOf(other.name, field.name) || isKeyOf(field.name, other.name)),
  );
  return standIn && `\`${standIn.field.name}\` is written for it`;
}

function ownedInSource({ sourceField: field, source }: UnusedMismatch): string | undefined {
  if (CONVENTIONS.auditTimeField.test(loosely(field.name)))
    return 'it is an audit time that the target does not declare';
  if (isGeneratedColumn(field, false)) return 'the store generates it, and the target does not declare it';
  if (isRelation(field) || isNestedWrite(field)) return 'it is a relation that the target does not declare';
  const standIn = source.fields.find(
    ({ name, isRead }) => isRead && (isKeyOf(name, field.name) || isKeyOf(field.name, name)),
  );
  return standIn && `\`${standIn.name}\` is read for it`;
}

/** Keys, times and relations that a database looks after. */
export function ownedByStore(mismatch: Mismatch): string | undefined {
  if (mismatch.kind === 'unused') return ownedInSource(mismatch);
  return mismatch.kind === 'lost' || mismatch.kind === 'unset' ? ownedInTarget(mismatch) : undefined;
}
