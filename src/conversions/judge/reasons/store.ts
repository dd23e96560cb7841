import { CONVENTIONS } from '../../../core/conventions.js';
import { looseName } from '../../../syntax/names.js';
import type { TargetObject } from '../../map/conversion.js';
import { BorrowedField } from '../../shapes/borrowed-field.js';
import type { Field } from '../../shapes/field.js';
import {
  isGeneratedColumn,
  isMadeByStore,
  isNestedWrite,
  isOwnIdOrTime,
  isPlainColumn,
  isRelation,
  isSetByHook,
} from '../../stores/columns.js';
import type { LostMismatch, Mismatch, UnsetMismatch, UnusedMismatch } from '../mismatch.js';

/** `courierId` for `courier`, `tagIds` for `tags`, and a list of `projects` for the one `project`. */
function isKeyOf(key: string, relation: string): boolean {
  const [loose, name] = [looseName(key), looseName(relation)];
  return loose === `${name}id` || loose === `${name}s` || loose === `${name.replace(/s$/, '')}ids`;
}

function isUpdate({ surroundings: { placeName = '', rowKeys }, functionName = '' }: TargetObject): boolean {
  if (CONVENTIONS.creatingCall.test(placeName)) return false;
  return [placeName, functionName].some((name) => CONVENTIONS.updatingName.test(name)) || rowKeys().size > 0;
}

/** `@Column({ update: false })` and `ColumnType<T, never, T>` close a column to one kind of statement. */
function isClosedTo(object: TargetObject, field: Field): boolean {
  if (!field.declaration && !object.isStoreInput()) return false;
  const { isReadOnly, tags = [] } = object.surroundings.columnTraitsOf(field);
  if (isReadOnly) return object.isStoreInput();
  if (tags.includes('noUpdate')) return isUpdate(object);
  return tags.includes('noInsert') && CONVENTIONS.creatingCall.test(object.surroundings.placeName ?? '');
}

/** Rows without an id come from a form, and exist nowhere else. A new row needs its stored children too. */
function hasRowsToWrite({ object, sourceField }: LostMismatch): boolean {
  if (isNestedWrite(sourceField) || !['list', 'object'].includes(sourceField.valueKind)) return false;
  return !sourceField.innerNames.some(isOwnIdOrTime) || (sourceField.valueKind === 'list' && !isUpdate(object));
}

function asRelation(mismatch: LostMismatch | UnsetMismatch): string | undefined {
  const { object, slot, kind } = mismatch;
  const { field } = slot;
  if (isNestedWrite(field) && (kind === 'unset' || !hasRowsToWrite(mismatch))) return 'it is a relation input';
  // The store links a nested row back to the one that holds it.
  if (isRelation(field) && (kind === 'unset' || object.path.length > 0)) return 'it is a relation';
  const standIn = object.slots.find(({ field: other, state }) =>
    state === 'written'
      ? isKeyOf(other.name, field.name) || isKeyOf(field.name, other.name)
      : kind === 'unset' && isKeyOf(field.name, other.name) && isRelation(other),
  );
  // A converter to a view may well need both an object and its key.
  if (!standIn || (object.inConverter && kind === 'lost' && !object.isStoreInput())) return undefined;
  return `\`${standIn.field.name}\` stands for it`;
}

function ownedInTarget(mismatch: LostMismatch | UnsetMismatch): string | undefined {
  const { object, slot } = mismatch;
  const { placeName = '', rowKeys } = object.surroundings;
  if (isGeneratedColumn(slot.field, object.isStoreInput) || isSetByHook(slot.field)) return 'the store generates it';
  if (isClosedTo(object, slot.field)) return 'its declaration does not let this statement write it';
  if (!CONVENTIONS.creatingCall.test(placeName) && rowKeys().has(looseName(slot.field.name)))
    return 'the same call picks its row by it';
  return asRelation(mismatch);
}

function ownedInSource({ sourceField: field, source, object }: UnusedMismatch): string | undefined {
  const isOwn =
    CONVENTIONS.auditTimeField.test(looseName(field.name)) || (isOwnIdOrTime(field.name) && object.isStoreInput());
  if (isOwn || isGeneratedColumn(field, () => false) || (object.isStoreInput() && isClosedTo(object, field)))
    return 'the store generates it, and the target does not declare it';
  if (isRelation(field) || isNestedWrite(field)) return 'it is a relation that the target does not declare';
  const standIn = source.fields.find(
    ({ name, isRead }) => isRead && (isKeyOf(name, field.name) || isKeyOf(field.name, name)),
  );
  return standIn && `\`${standIn.name}\` stands for it`;
}

/** Generated columns, relations and the keys of a `where`. */
export function ownedByStore(mismatch: Mismatch): string | undefined {
  if (mismatch.kind === 'unused') return ownedInSource(mismatch);
  return mismatch.kind === 'lost' || mismatch.kind === 'unset' ? ownedInTarget(mismatch) : undefined;
}

/** A stored row is copied without its id and any of its times, to its own type or into a call that makes a new row. */
function isCopyOfRow({ object, source, slot, sourceField }: LostMismatch): boolean {
  const own = source.fields.filter(({ name }) => isOwnIdOrTime(name));
  const isSaved = CONVENTIONS.creatingCall.test(object.surroundings.placeName ?? '');
  return (
    (isSaved || (!object.inConverter && slot.field.declaration === sourceField.declaration)) &&
    own.some(({ name }) => CONVENTIONS.auditTimeField.test(looseName(name))) &&
    !own.some(({ isShared, reach }) => isShared && reach() === 'carried')
  );
}

/** The ids and times that each row has for itself, and the values that find a row. */
export function belongsToOtherRow(mismatch: Mismatch): string | undefined {
  if (mismatch.kind !== 'lost' && mismatch.kind !== 'unset') return undefined;
  const { object, slot, kind } = mismatch;
  const { field } = slot;
  const { surroundings, functionName = '', typeNames } = object;
  if (CONVENTIONS.creationField.test(looseName(field.name)) && isUpdate(object))
    return 'an update keeps what creation has set';
  if (kind === 'lost' && surroundings.looksUpRow(mismatch.source, mismatch.sourceField)) return 'it picks the row';
  const isReadBack =
    field instanceof BorrowedField &&
    !CONVENTIONS.serialisingFunction.test(`${functionName} ${surroundings.placeName ?? ''}`);
  const isOwn =
    kind === 'lost'
      ? isOwnIdOrTime(field.name) && !isPlainColumn(field) && isCopyOfRow(mismatch)
      : CONVENTIONS.auditTimeField.test(looseName(field.name)) &&
        typeNames.some((name) => CONVENTIONS.rowType.test(name));
  return isOwn || (isReadBack && isMadeByStore(field)) ? 'the new row gets an id and times of its own' : undefined;
}
