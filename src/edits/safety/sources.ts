import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { ListEntry } from '../../syntax/languages/typescript/forms/list.js';
import { stemsOf } from '../../syntax/names.js';
import { objectReadBy } from '../../syntax/types/of-lists.js';
import { variableAt } from '../neighbour/variables.js';

/** An object of no known type shows that it is one of the declaration's by this many of its fields. */
const FIELDS_AS_PROOF = 3;
const OPEN_TYPE = /^(?:Record|Partial|Readonly|Required)$/;

/** The types that the declaration of a variable or a parameter names, by an annotation or by `new`. */
function typeNamesOf(object: ts.Node): string[] {
  const variable = ts.isIdentifier(object) ? variableAt(object, object.text) : object;
  if (!variable || !(ts.isVariableDeclaration(variable) || ts.isParameter(variable))) return [];
  const { type, initializer } = variable;
  if (!type) return initializer && ts.isNewExpression(initializer) ? [initializer.expression.getText()] : [];
  const names = [...descendantsOf(type)].filter(ts.isTypeReferenceNode).map(({ typeName }) => typeName.getText());
  return names.filter((name) => !OPEN_TYPE.test(name));
}

/**
 * Whether the object that some entries read, whose fields are not known, can be taken to have all those of the
 * declaration `owner`. One that is declared as something else, such as a fetch `Request`, only shares a few names with it.
 */
export function readsObjectLike(entries: readonly ListEntry[], owner: string): boolean {
  const objects = entries.flatMap((entry) =>
    ts.isBindingElement(entry.node) ? entry.node.parent.parent : (objectReadBy(entry) ?? []),
  );
  if (objects.length === 0) return true;
  const isOther = (name: string): boolean =>
    name !== owner && !stemsOf(name).some((stem) => stemsOf(owner).includes(stem));
  const isOfOtherType = (names: readonly string[]): boolean => names.length > 0 && names.every(isOther);
  return objects.length >= FIELDS_AS_PROOF && !objects.map(typeNamesOf).some(isOfOtherType);
}
