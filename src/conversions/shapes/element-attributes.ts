import { CONVENTIONS } from '../../core/conventions.js';
import { isLibraryName } from '../libraries/libraries.js';
import type { Field } from './field.js';

/**
 * Whether a field is one that every element takes, or that the framework keeps for itself, as React does `key`. A type
 * of the project's own with such a name counts only if it has a `className` too.
 */
export function isElementAttribute({ ownerName = '', isFromLibrary, owner }: Field): boolean {
  if (isFromLibrary && isLibraryName('frameworkPropTypes', ownerName)) return true;
  return CONVENTIONS.elementAttributesType.test(ownerName) && (isFromLibrary || !!owner.getProperty('className'));
}
