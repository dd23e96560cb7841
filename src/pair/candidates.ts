import { isMarkedConverter } from '../directives/directives.js';
import { discoverCandidates, type Grounds } from '../discover/candidates.js';
import { flowOf } from '../flow/file-flow.js';
import type { Tracked } from '../flow/values.js';
import type ts from '../typescript.cjs';
import { memoised, type Tracer } from '../calls/tracer.js';

export const candidatesOf = memoised((tracer: Tracer, file: ts.SourceFile): ReadonlyMap<Tracked, Grounds> => {
  const { nameSimilarity } = tracer.settings;
  return discoverCandidates(flowOf(file), { nameSimilarity, isMarkedConverter });
}, new Map());
