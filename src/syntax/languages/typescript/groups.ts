import type ts from '../../../core/typescript.cjs';
import type { Group } from '../../group.js';
import { declarationsIn } from './declarations/declarations-in.js';
import { listsIn } from './forms/lists-in.js';

/** Every group of a script, in the order of their starts. */
export function groupsIn(file: ts.SourceFile): Group[] {
  return [...new Set([...declarationsIn(file), ...listsIn(file)])].sort((a, b) => a.span.start - b.span.start);
}
