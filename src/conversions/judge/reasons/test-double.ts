import { isTestDouble } from '../../../core/conventions.js';
import type { SourceField } from '../../map/conversion.js';
import type { Mismatch } from '../mismatch.js';

/** Tests build partial records on purpose, and a stub converts nothing. */
export function testDouble({ object }: Mismatch): string | undefined {
  const { surroundings, className, sources, slots } = object;
  if (surroundings.isInTestFile) return 'it is in a test';
  const typeNames = [object, ...sources].map(({ typeName }) => typeName);
  if (isTestDouble(className, typeNames)) return `\`${String(className)}\` is a test double`;
  const isUsed = ({ isRead, reach }: SourceField): boolean => isRead || reach() !== 'none';
  const isStub =
    surroundings.isCast &&
    sources.length > 0 &&
    !slots.some(({ state }) => state === 'written') &&
    !sources.some(({ fields }) => fields.some(isUsed));
  return isStub ? 'it is a stub that reads nothing' : undefined;
}
