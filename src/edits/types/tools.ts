import type ts from '../../core/typescript.cjs';
import type { ConvertersInScope } from './converters-in-scope.js';
import type { Fit } from './fit.js';

/** What suggestions need to know about a file's types. */
export interface Tools {
  readonly file: ts.SourceFile;
  readonly fit: Fit;
  readonly converters: ConvertersInScope;
}
