import { CONVENTIONS } from '../../core/conventions.js';
import { isGenerated } from '../../core/generated.js';
import { SEARCH_LIMITS } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';
import { chainAround } from '../calls/aliases.js';
import { calleeOf } from '../calls/callees.js';
import { parameterFor } from '../calls/frames.js';
import { memoised, type Tracer } from '../calls/tracer.js';
import { type Handoff, isPassedByName, RECEIVER, type Tracked } from '../flow/values.js';
import { isInStoreLibrary, isLibraryName, namesOfKind } from '../libraries/libraries.js';
import type { Shape } from '../shapes/shapes.js';
import { namesOf, namesWrittenIn } from '../shapes/type-names.js';

/** A call that gets an object, by itself or under a key of its argument. */
export interface Receipt extends Handoff {
  readonly key: string | undefined;
  /** The argument that has the object under `key`. */
  readonly holder: Tracked | undefined;
}

/** The calls that an object goes to: also in a list, in a spread, or through a function such as a repository's method. */
export const receiptsOf = memoised((tracer: Tracer, target: Tracked): Receipt[] => {
  const receipts: Receipt[] = [];
  const forms = new Set([target]);
  for (const { handoffs = [], storedIn = [], copiedInto = [] } of forms) {
    if (forms.size > SEARCH_LIMITS.formsOfRow) break;
    for (const outer of copiedInto) forms.add(outer);
    for (const { holder, key } of storedIn) {
      if (holder.kind === 'list') forms.add(holder);
      else receipts.push(...(holder.handoffs ?? []).map((handoff) => ({ ...handoff, key, holder })));
    }
    for (const { call, position } of handoffs.filter((handoff) => handoff.position !== RECEIVER)) {
      receipts.push({ call, position, key: undefined, holder: undefined });
      const callee = calleeOf(tracer, call);
      const parameter = typeof callee === 'string' ? undefined : parameterFor(callee, call, position);
      if (parameter) forms.add(parameter);
    }
  }
  return receipts;
}, []);

function isMadeByStoreLibrary(type: ts.Type, depth = 0): boolean {
  const parts = type.isIntersection() ? type.types : (type.aliasTypeArguments?.slice(0, 1) ?? []);
  return (
    [type.aliasSymbol, type.getSymbol()].some((symbol) => isInStoreLibrary(symbol?.declarations?.[0])) ||
    (depth < SEARCH_LIMITS.valueDepth && parts.some((part) => isMadeByStoreLibrary(part, depth + 1)))
  );
}

/** Whether a target holds the columns that a store is to write. */
export function isStoreInput(tracer: Tracer, target: Tracked, shape: Shape): boolean {
  const isNamedInput = namesOf(shape, undefined).some((name) =>
    namesOfKind('generatedInputTypes').some((end) => name.replace(/(?:Many|Without)\w*(?=Input$)/, '').endsWith(end)),
  );
  // A type of the project's own with such a name is one only where it is used like one, as in `create({ data })`.
  const file = shape.fields.items[0]?.declaration?.getSourceFile();
  if (isNamedInput && file && (file.isDeclarationFile || isGenerated(file))) return true;
  if (shape.types.some((type) => isMadeByStoreLibrary(type))) return true;
  return receiptsOf(tracer, target).some(
    ({ call, key }) =>
      (isNamedInput &&
        key !== undefined &&
        [CONVENTIONS.savingCall, CONVENTIONS.creatingCall].some((verb) => verb.test(call.method ?? ''))) ||
      (isLibraryName('rowWritingCalls', key ?? call.method) && chainAround(call).length > 0),
  );
}

/** Whether the parameter that takes an argument is declared as a query's filter. */
export function takesFilter({ declared, checker }: Tracer, { call, position }: Handoff): boolean {
  if (position === RECEIVER || isPassedByName(call)) return false;
  const isFilterAt = (signature: ts.Signature): boolean => {
    const parameter = signature.declaration?.parameters[position];
    const names = parameter && ts.isParameter(parameter) ? namesWrittenIn(parameter.type, true) : [];
    return isLibraryName('filterTypes', names[0]);
  };
  const known = declared.signaturesOf(call.node);
  return (known.length > 0 ? known : checker.getTypeAtLocation(call.calleeNode).getCallSignatures()).some(isFilterAt);
}
