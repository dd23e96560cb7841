import { cached } from '../../../../core/cached.js';
import type ts from '../../../../core/typescript.cjs';
import { declarationAt } from '../declarations/declarations-in.js';
import { branchNodesOf } from '../nodes.js';
import { comparisonLists } from './comparison.js';
import { keyLists } from './keys.js';
import type { FormReader, List } from './list.js';
import { objectLists } from './object.js';
import { patternLists } from './pattern.js';
import { propLists } from './props.js';
import { chainLists, statementLists } from './statements.js';

function schemaLists(node: ts.Node): List[] {
  const declaration = declarationAt(node);
  return declaration?.form === 'schema' ? [declaration] : [];
}

const READERS: readonly FormReader[] = [
  objectLists,
  propLists,
  keyLists,
  schemaLists,
  statementLists,
  chainLists,
  comparisonLists,
  patternLists,
];

const listsByFile = new WeakMap<ts.SourceFile, List[]>();

/** Every list of a file that has an entry, in the order of their starts. */
export function listsIn(file: ts.SourceFile): readonly List[] {
  return cached(listsByFile, file, () => {
    const lists: List[] = [];
    for (const node of branchNodesOf(file))
      for (const read of READERS) for (const list of read(node)) if (list.entries.length > 0) lists.push(list);
    return lists.sort((a, b) => a.span.start - b.span.start);
  });
}
