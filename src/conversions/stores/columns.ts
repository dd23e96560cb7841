import { CONVENTIONS } from '../../core/conventions.js';
import { descendantsOf, keyOf, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';
import { flowOf } from '../flow/file-flow.js';
import { isLibraryName, isWriteHook, namesOfKind } from '../libraries/libraries.js';
import type { Library } from '../libraries/library.js';
import type { Field } from '../shapes/field.js';

function hasDecorator({ tags }: Field, kind: keyof Library): boolean {
  return tags.some((tag) => isLibraryName(kind, tag));
}

/** Whether a column's decorator has an option like `onCreate`, or is that of a numeric key. */
function isDeclaredGenerated(field: Field): boolean {
  const { declaration } = field;
  const decorators = declaration && ts.canHaveDecorators(declaration) ? (ts.getDecorators(declaration) ?? []) : [];
  const options = decorators
    .flatMap(({ expression }) => (ts.isCallExpression(expression) ? [...expression.arguments] : []))
    .flatMap((argument) => (ts.isObjectLiteralExpression(argument) ? [...argument.properties] : []));
  return (
    hasDecorator(field, 'generatedColumnDecorators') ||
    (hasDecorator(field, 'numericKeyDecorators') && field.valueKind === 'number') ||
    options.some(({ name }) => name && isLibraryName('generatingOptions', keyOf(name)))
  );
}

/** `id`, `createdAt` and their like. */
export function isOwnIdOrTime(name: string): boolean {
  return CONVENTIONS.identityField.test(looseName(name)) || CONVENTIONS.auditTimeField.test(looseName(name));
}

/** A column with a default may still be the caller's to give, unless it is the row's key or one of its times. */
export function isGeneratedColumn(field: Field, isInStoreInput: () => boolean): boolean {
  if (isDeclaredGenerated(field)) return true;
  if (!isOwnIdOrTime(field.name)) return false;
  return (
    field.wrapperNames.some((name) => isLibraryName('defaultedColumnTypes', name)) ||
    (field.isOptional && !isPlainColumn(field) && isInStoreInput())
  );
}

export function isPlainColumn(field: Field): boolean {
  return hasDecorator(field, 'plainColumnDecorators');
}

export function isUniqueColumn({ declaration }: Field): boolean {
  const isUnique = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && isLibraryName('uniqueColumnCalls', lastNameOf(node.expression));
  return !!declaration && ts.isPropertyAssignment(declaration) && [...descendantsOf(declaration)].some(isUnique);
}

export function isRelation(field: Field): boolean {
  return hasDecorator(field, 'relationDecorators');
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
