import ts from '../../core/typescript.cjs';
import { alternativesOf, isSequence, isValueType } from './containers.js';

/** What a value is, as far as coercions go. `mixed` may be several of these, or anything. */
export type ValueKind = 'text' | 'number' | 'boolean' | 'time' | 'list' | 'object' | 'mixed';

function kindOfAlternative(checker: ts.TypeChecker, type: ts.Type): ValueKind {
  const { StringLike, NumberLike, BigIntLike, BooleanLike } = ts.TypeFlags;
  if (type.flags & StringLike) return 'text';
  if (type.flags & (NumberLike | BigIntLike)) return 'number';
  if (type.flags & BooleanLike) return 'boolean';
  if (type.getSymbol()?.name === 'Date') return 'time';
  if (isValueType(type) || !(type.flags & ts.TypeFlags.StructuredType)) return 'mixed';
  return isSequence(checker, type) ? 'list' : 'object';
}

export function valueKindOf(checker: ts.TypeChecker, type: ts.Type): ValueKind {
  const [only, ...others] = new Set(alternativesOf(checker, type).map((one) => kindOfAlternative(checker, one)));
  return only && others.length === 0 ? only : 'mixed';
}
