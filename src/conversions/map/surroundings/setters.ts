import { cached } from '../../../core/cached.js';
import { isAssigned, nameAround } from '../../../core/syntax.js';
import ts from '../../../core/typescript.cjs';
import { callersOf } from '../../calls/callers.js';
import { isInTestFile, spellingsOf } from '../../calls/project.js';
import { memoised, type Tracer } from '../../calls/tracer.js';
import type { Tracked } from '../../flow/values.js';
import { levelsOf, resultsOf } from '../../pair/placement.js';
import { nodeOf } from '../../pair/source-type.js';
import { contextualTypeOf } from '../../shapes/contextual-type.js';
import type { Field } from '../../shapes/field.js';
import type { Surroundings } from '../conversion.js';

/** The first caller that gets the target as a result and goes on to write the field. */
export function callerAdding(tracer: Tracer, target: Tracked, { name }: Field): string | undefined {
  const adds = (result: Tracked | undefined): boolean =>
    [result ?? [], result?.copiedInto ?? []].flat().some(({ writes }) => writes?.some(({ key }) => key === name));
  for (const { from, level } of resultsOf(levelsOf(tracer, target))) {
    for (const call of from.given ? [] : callersOf(tracer, from)) {
      const result = level.keys.reduce<Tracked | undefined>((value, key) => value?.members?.get(key), call);
      if (!isInTestFile(call.node) && adds(result)) return nameAround(call.node);
    }
  }
  return undefined;
}

/** The assignment or the literal that writes a field where `name` spells it, and the declarations of that field. */
function settingAt(tracer: Tracer, name: ts.Node): { write: ts.Node; declarations: ts.Declaration[] } | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) {
    if (parent.name !== name || !isAssigned(parent)) return undefined;
    return { write: parent, declarations: tracer.declared.symbolOf(parent)?.declarations ?? [] };
  }
  const literal = ts.isObjectLiteralElement(parent) && parent.name === name ? parent.parent : undefined;
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  const spreads = literal.properties.filter(ts.isSpreadAssignment);
  const types = [
    ...spreads.map(({ expression }) => tracer.declared.typeAt(expression)),
    contextualTypeOf(tracer.declared, literal, false) ?? [],
  ].flat();
  const { text } = name as ts.Identifier;
  const declarations = tracer.shapes
    .alternatives(types)
    .flatMap(({ fields }) => fields.get(text)?.symbol.declarations ?? []);
  return { write: literal, declarations };
}

/** The writes to the fields of one name, by their declarations. */
const settersOf = memoised((tracer: Tracer, name: string): ReadonlyMap<ts.Node | undefined, ts.Node[]> => {
  const byDeclaration = new Map<ts.Node | undefined, ts.Node[]>();
  for (const spelling of spellingsOf(tracer, name)) {
    const found = isInTestFile(spelling) ? undefined : settingAt(tracer, spelling);
    if (!found) continue;
    for (const declaration of new Set(found.declarations))
      cached(byDeclaration, declaration, () => []).push(found.write);
  }
  return byDeclaration;
}, new Map());

function isUpdate(write: ts.Node): boolean {
  return !ts.isObjectLiteralExpression(write) || write.properties.some(ts.isSpreadAssignment);
}

/** Other code of the project that sets a field of the target's type. */
export function setterOf(tracer: Tracer, target: Tracked, field: Field): ReturnType<Surroundings['setterOf']> {
  const others = (settersOf(tracer, field.name).get(field.declaration) ?? []).filter(
    (write) => write !== nodeOf(target),
  );
  const write = others.find(isUpdate) ?? others[0];
  return write && { name: nameAround(write), isUpdate: isUpdate(write) };
}
