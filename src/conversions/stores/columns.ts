import { CONVENTIONS } from '../../core/conventions.js';
import ts from '../../core/typescript.cjs';
import { COLUMN_MARKS } from '../../syntax/libraries.js';
import { looseName } from '../../syntax/names.js';
import { flowOf } from '../flow/file-flow.js';
import { isLibraryName, isWriteHook, namesOfKind } from '../libraries/libraries.js';
import type { Library } from '../libraries/library.js';
import type { Field } from '../shapes/field.js';

function hasDecorator({ tags }: Field, kind: keyof Library): boolean {
  return tags.some((tag) => isLibraryName(kind, tag));
}

function hasMark({ marks }: Field, pattern: RegExp): boolean {
  return marks.some((mark) => pattern.test(mark));
}

/** `id`, `createdAt` and their like. */
export function isOwnIdOrTime(name: string): boolean {
  return CONVENTIONS.identityField.test(looseName(name)) || CONVENTIONS.auditTimeField.test(looseName(name));
}

/** A column with a default may still be the caller's to give, unless it is the row's key or one of its times. */
export function isGeneratedColumn(field: Field, isInStoreInput: () => boolean): boolean {
  if (hasDecorator(field, 'numericKeyDecorators') && field.valueKind === 'number') return true;
  // An entity is what gets saved. The type of a table's rows is also that of what is read, which has every column.
  const isOfEntity = !!field.declaration && ts.isClassLike(field.declaration.parent);
  if ((field.traits.isReadOnly || hasMark(field, COLUMN_MARKS.generated)) && (isOfEntity || isInStoreInput()))
    return true;
  if (!isOwnIdOrTime(field.name)) return false;
  const hasGeneratedType = field.marks.some((mark) => mark.endsWith('<>') && COLUMN_MARKS.defaulted.test(mark));
  return (
    hasGeneratedType || !!field.traits.isReadOnly || (field.isOptional && !isPlainColumn(field) && isInStoreInput())
  );
}

export function isPlainColumn(field: Field): boolean {
  return hasDecorator(field, 'plainColumnDecorators');
}

export function isUniqueColumn(field: Field): boolean {
  return hasMark(field, COLUMN_MARKS.tags.unique) || field.marks.includes('primaryKey()');
}

export function isRelation({ traits }: Field): boolean {
  return traits.isRelation ?? false;
}

/** Whether a field takes operations on related rows, such as `{ connect, create }`, in place of data. */
export function isNestedWrite({ innerNames }: Field): boolean {
  const [first = ''] = namesOfKind('nestedWriteKeys');
  return innerNames.includes(first) && innerNames.every((name) => isLibraryName('nestedWriteKeys', name));
}

/** Whether a method that the library runs before each write assigns the field. */
export function isSetByHook({ declaration, name }: Field): boolean {
  const members = declaration && ts.isClassLike(declaration.parent) ? declaration.parent.members : [];
  const hooks = members.filter(isWriteHook);
  return hooks.some((hook) => {
    const { self, parameters = [] } = flowOf(hook.getSourceFile()).functions.get(hook) ?? {};
    // A static hook is given the row. One that reads the field only tidies a value that it has to be given.
    return [self, parameters[0]].some(
      (row) => row?.writes?.some(({ key }) => key === name) && !row.members?.get(name)?.reads.length,
    );
  });
}

/** What a store can make by itself when a row is written. */
export function isMadeByStore(field: Field): boolean {
  return isOwnIdOrTime(field.name) || field.valueKind === 'time';
}
