import ts from '../../core/typescript.cjs';
import type { Definition } from '../../syntax/definitions.js';
import type { ChangedName } from './changed-names.js';
import { definedFieldsOf, definesShape, parameterCodeOf, resultCodeOf } from './definition-types.js';

/** Fields are followed through this many functions. Further on, a conversion is found by the fields that it names. */
const MAX_FUNCTION_STEPS = 2;

/** `{ at: order.createdAt }` has one field of another type, and all the fields that it had. */
function isCopiedToField(name: ts.Node): boolean {
  return ts.isPropertyAccessExpression(name.parent) && ts.isPropertyAssignment(name.parent.parent);
}

// lost-fields-ignore isOpaque, gained -- they tell of a name's own code, not of its users
function fieldsPassedOn(changed: ChangedName, user: Definition): ChangedName | undefined {
  const { name, fields = [], retyped, steps = 0 } = changed;
  const isShape = definesShape(user);
  const isInResult = resultCodeOf(user).usesWhole(name);
  const isTaken = !isInResult && parameterCodeOf(user).names.has(name);
  if (!(isInResult || isTaken) || (!isShape && steps >= MAX_FUNCTION_STEPS)) return undefined;
  const isFree = isShape || ts.isTypeElement(user.node);
  const all = new Set([...fields, ...definedFieldsOf(user)]);
  // What a function only takes is no part of its callers' results.
  return {
    ...user,
    what: 'fields',
    fields: all,
    retyped,
    steps: isTaken ? MAX_FUNCTION_STEPS : steps + Number(!isFree),
  };
}

/** How a definition differs because it uses a changed name. */
export function passedOn(changed: ChangedName, user: Definition): ChangedName | undefined {
  const { name, what, owner } = changed;
  const [result, parameters] = [resultCodeOf(user), parameterCodeOf(user)];
  const uses = result.usesOf(name);
  switch (what) {
    case 'fields':
      return fieldsPassedOn(changed, user);
    case 'unknown':
      // Its owner has a retyped field, even if it names that itself, as a table does in an index.
      if (user.name === owner && user.source === changed.source) return undefined;
      if (uses.some((use) => owner === undefined || !isCopiedToField(use))) return { ...user, what };
      return parameters.names.has(name) ? { ...user, what: 'parameters' } : undefined;
    default:
      if (what === 'members' && result.usesAsKeys(name)) return { ...user, what: 'unknown' };
      if (what === 'members' && parameters.usesAsKeys(name)) return { ...user, what: 'parameters' };
      return uses.length > 0 && definesShape(user) ? { ...user, what } : undefined;
  }
}
