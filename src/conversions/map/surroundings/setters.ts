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
import type { SetterKind } from '../conversion.js';

type Write = ts.PropertyAccessExpression | ts.ObjectLiteralExpression;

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

/** The assignment or the literal that writes a field where `name` spells it. */
function writeAt(name: ts.Node): Write | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === name && isAssigned(parent) ? parent : undefined;
  const literal = ts.isObjectLiteralElement(parent) && parent.name === name ? parent.parent : undefined;
  return literal && ts.isObjectLiteralExpression(literal) ? literal : undefined;
}

function declarationsSetBy(tracer: Tracer, write: Write, name: string): ts.Declaration[] {
  if (ts.isPropertyAccessExpression(write)) return tracer.declared.symbolOf(write)?.declarations ?? [];
  const types = [
    ...write.properties.filter(ts.isSpreadAssignment).map(({ expression }) => tracer.declared.typeAt(expression)),
    contextualTypeOf(tracer.declared, write, false) ?? [],
  ].flat();
  return tracer.shapes.alternatives(types).flatMap(({ fields }) => fields.get(name)?.symbol.declarations ?? []);
}

function kindOf(write: Write): SetterKind {
  return ts.isObjectLiteralExpression(write) && !write.properties.some(ts.isSpreadAssignment) ? 'creation' : 'update';
}

/** The writes to the fields of one name, by their declarations. Each kind apart, since each write costs the checker. */
function writesOfKind(kind: SetterKind): (tracer: Tracer, name: string) => ReadonlyMap<ts.Node | undefined, Write[]> {
  return memoised((tracer: Tracer, name: string) => {
    const byDeclaration = new Map<ts.Node | undefined, Write[]>();
    for (const spelling of spellingsOf(tracer, name)) {
      const write = writeAt(spelling);
      if (!write || kindOf(write) !== kind || isInTestFile(write)) continue;
      for (const declaration of new Set(declarationsSetBy(tracer, write, name)))
        cached(byDeclaration, declaration, () => []).push(write);
    }
    return byDeclaration;
  }, new Map());
}

const WRITES = { creation: writesOfKind('creation'), update: writesOfKind('update') };

/** The name of other code of the project that sets a field of the target's type. */
export function setterOf(tracer: Tracer, target: Tracked, field: Field, kind: SetterKind): string | undefined {
  const write = WRITES[kind](tracer, field.name)
    .get(field.declaration)
    ?.find((other) => other !== nodeOf(target));
  return write && nameAround(write);
}
