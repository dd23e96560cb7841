import { directivesOf, isMarkedConverter } from '../directives/directives.js';
import { discoverCandidates, type Grounds } from '../discover/candidates.js';
import { flowOf } from '../flow/file-flow.js';
import type { FunctionValue, Tracked } from '../flow/values.js';
import type ts from '../typescript.cjs';
import { memoised, type Tracer } from './tracer.js';

export const candidatesOf = memoised((tracer: Tracer, file: ts.SourceFile): ReadonlyMap<Tracked, Grounds> => {
  const { nameSimilarity } = tracer.settings;
  const isMarked = ({ node }: FunctionValue): boolean => isMarkedConverter(node);
  return discoverCandidates(flowOf(file), {
    nameSimilarity,
    isMarkedConverter: directivesOf(file).length > 0 ? isMarked : undefined,
  });
}, new Map());
