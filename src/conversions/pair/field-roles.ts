import { chainAround } from '../calls/aliases.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { flowOf } from '../flow/file-flow.js';
import type { Handoff, Tracked } from '../flow/values.js';
import { decoratorNamesOf, type Field } from '../shapes/field.js';
import { loosely } from '../shapes/namesakes.js';
import ts from '../../core/typescript.cjs';

function hasDecorator({ tags }: Field, pattern: RegExp): boolean {
  return tags.some((tag) => pattern.test(tag));
}

function isKeyOrAuditTime({ name }: Field): boolean {
  return CONVENTIONS.identityField.test(loosely(name)) || CONVENTIONS.auditTimeField.test(loosely(name));
}

/** A column with a default may still be the caller's to give, unless it is the row's key or one of its times. */
export function isGeneratedColumn(field: Field, isInStoreInput: boolean): boolean {
  if (hasDecorator(field, CONVENTIONS.generatedColumnDecorator)) return true;
  if (!isKeyOrAuditTime(field)) return false;
  return (
    (isInStoreInput && field.isOptional && !hasDecorator(field, CONVENTIONS.columnDecorator)) ||
    field.wrapperNames.some((name) => CONVENTIONS.defaultedColumnType.test(name))
  );
}

export function isRelation(field: Field): boolean {
  return hasDecorator(field, CONVENTIONS.relationDecorator);
}

export function isNestedWrite({ innerNames }: Field): boolean {
  return innerNames.includes('connect') && innerNames.every((name) => CONVENTIONS.nestedWriteField.test(name));
}

export function isElementAttribute({ ownerName = '', isFromLibrary }: Field): boolean {
  return (
    CONVENTIONS.elementAttributesType.test(ownerName) ||
    (isFromLibrary && CONVENTIONS.frameworkAttributesType.test(ownerName))
  );
}

/** Whether a method that the ORM runs before each write assigns the field. */
export function isSetByHook({ declaration, name }: Field): boolean {
  const members = declaration && ts.isClassLike(declaration.parent) ? declaration.parent.members : [];
  const hooks = members.filter((member) =>
    decoratorNamesOf(member).some((tag) => CONVENTIONS.writeHookDecorator.test(tag)),
  );
  return hooks.some((hook) =>
    flowOf(hook.getSourceFile())
      .functions.get(hook)
      ?.self?.writes?.some(({ key }) => key === name),
  );
}

/** `values({ … })` or `set({ … })` in the chain of a query builder, also for the case of a conflict. */
function isGivenToBuilder({ handoffs = [], storedIn = [] }: Tracked): boolean {
  const writes = ({ call }: Handoff, name = call.method ?? ''): boolean =>
    CONVENTIONS.rowWritingCall.test(name) && call.args.length === 1 && chainAround(call).length > 0;
  return (
    handoffs.some((handoff) => writes(handoff)) ||
    storedIn.some(({ holder, key }) => holder.handoffs?.some((handoff) => writes(handoff, key)))
  );
}

/** Whether a target holds the columns that a store is to write. */
export function isStoreInput(target: Tracked, typeNames: readonly string[]): boolean {
  return typeNames.some((name) => CONVENTIONS.storeInputType.test(name)) || isGivenToBuilder(target);
}

/** Whether a store or an element looks after a field, so that its absence says nothing about the code that fills it. */
export function isLookedAfter(field: Field, isInStoreInput: boolean): boolean {
  return isElementAttribute(field) || isGeneratedColumn(field, isInStoreInput) || isNestedWrite(field);
}

/** What a store can make by itself when a row is written. */
export function isMadeByStore(field: Field): boolean {
  return isKeyOrAuditTime(field) || field.valueKind === 'time';
}
