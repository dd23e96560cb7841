import ts from '../../core/typescript.cjs';
import { calleeOf } from '../calls/callees.js';
import { memoised, type Tracer } from '../calls/tracer.js';
import { discoverCandidates, discoverFedObjects, type Grounds } from '../discover/candidates.js';
import { matchesParameters } from '../discover/signs.js';
import { flowOf } from '../flow/file-flow.js';
import type { CallValue, Tracked } from '../flow/values.js';
import { parameterNamesOf } from '../shapes/declarations.js';

export const candidatesOf = memoised((tracer: Tracer, file: ts.SourceFile): ReadonlyMap<Tracked, Grounds> => {
  return discoverCandidates(flowOf(file), tracer.settings.nameSimilarity);
}, new Map());

/** Most calls that take two fields of one object convert nothing, and their parameters' names show it cheaply. */
export function mayConvertByPosition(tracer: Tracer, call: CallValue): boolean {
  const callee = calleeOf(tracer, call);
  if (typeof callee === 'string')
    return call.isNew && matchesParameters(call, parameterNamesOf(tracer.declared, call.calleeNode, call.node));
  return matchesParameters(
    call,
    callee.parameters.map(({ node }) =>
      ts.isParameter(node) && ts.isIdentifier(node.name) ? node.name.text : undefined,
    ),
  );
}

/** The candidates, and the objects that only other code could show to be conversions. */
export const filledObjectsOf = memoised((tracer: Tracer, file: ts.SourceFile): readonly Tracked[] => {
  const candidates = [...candidatesOf(tracer, file)].filter(
    ([value, grounds]) => grounds !== 'position' || (value.kind === 'call' && mayConvertByPosition(tracer, value)),
  );
  return [...new Set([...candidates.map(([value]) => value), ...discoverFedObjects(flowOf(file))])];
}, []);
