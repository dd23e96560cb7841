import { CONVENTIONS } from '../../core/conventions.js';
import { SEARCH_LIMITS } from '../../core/limits.js';
import type ts from '../../core/typescript.cjs';
import { isLibraryName } from '../libraries/libraries.js';
import { alternativesOf } from './containers.js';
import type { Shape } from './shapes.js';
import { declaredNamesOf } from './type-names.js';

/** A longer name does not help in a message. */
const MAX_NAME_LENGTH = 48;

function isShort(text: string | undefined): text is string {
  return !!text && text.length <= MAX_NAME_LENGTH && !/[{`\n]/.test(text);
}

function isWrapperName(name: string): boolean {
  return CONVENTIONS.helperType.test(name) || isLibraryName('wrapperTypes', name);
}

function isWrapperType(type: ts.Type): boolean {
  return isWrapperName((type.aliasSymbol ?? type.getSymbol())?.name ?? '');
}

/** Each named part is named, so that no part is said to have another's field. */
function nameOfIntersection(
  checker: ts.TypeChecker,
  { types }: ts.IntersectionType,
  depth: number,
): string | undefined {
  const parts = types.filter((part) => !isWrapperType(part)).map((part) => nameOfType(checker, part, depth + 1));
  const named = parts.filter((name) => name !== undefined);
  const whole = [...named, ...(named.length < parts.length ? ['…'] : [])].join(' & ');
  return named.length === 0 ? undefined : [whole, `${String(named[0])} & …`].find(isShort);
}

function nameOfType(checker: ts.TypeChecker, type: ts.Type, depth = 0): string | undefined {
  if (depth > SEARCH_LIMITS.valueDepth) return undefined;
  const { aliasSymbol, aliasTypeArguments: [first, ...others] = [] } = type;
  if (!aliasSymbol && type.isIntersection()) return nameOfIntersection(checker, type, depth);
  if (!first) return isWrapperType(type) ? undefined : declaredNamesOf(type)[0];
  const inner = nameOfType(checker, first, depth + 1);
  if (isWrapperType(type)) return others.length === 0 ? inner : undefined;
  if (inner === undefined && declaredNamesOf(type).length === 0) return undefined;
  // A `Pick` that is too long to print is still not the type that it picks from.
  const abridged = `${String(aliasSymbol?.name)}<${inner ?? '…'}${inner !== undefined && others.length > 0 ? ', …' : ''}>`;
  const printed = checker.typeToString(type);
  const hasWrapper = printed.match(/[\w$]+/g)?.some((word) => isWrapperName(word));
  return [hasWrapper ? undefined : printed, abridged].find(isShort);
}

/** A short name for messages, in the user's own words, or undefined for a type that has none. */
export function displayNameOf(
  checker: ts.TypeChecker,
  shape: Shape,
  written: ts.TypeNode | undefined,
): string | undefined {
  const isExact =
    written && alternativesOf(checker, checker.getTypeFromTypeNode(written)).length === shape.types.length;
  const writtenText = written?.getText();
  if (isExact && isShort(writtenText)) return writtenText;
  const [only, ...others] = shape.types;
  return (only && others.length === 0 ? nameOfType(checker, only) : undefined) ?? [writtenText].find(isShort);
}
