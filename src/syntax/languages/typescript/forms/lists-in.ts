import { cached } from '../../../../core/cached.js';
import type ts from '../../../../core/typescript.cjs';
import { declarationAt } from '../declarations/declarations-in.js';
import { type NodeReader, nodesIn, readAll } from '../nodes.js';
import { comparisonLists } from './comparison.js';
import { keyLists } from './keys.js';
import type { List } from './list.js';
import { objectLists } from './object.js';
import { patternLists } from './pattern.js';
import { propLists } from './props.js';
import { chainLists, STATEMENT_HOLDERS, statementLists } from './statements.js';

function schemaLists(node: ts.Node): List[] {
  const declaration = declarationAt(node);
  return declaration?.form === 'schema' ? [declaration] : [];
}

const READERS: readonly NodeReader<List>[] = [
  [objectLists, 'ObjectLiteralExpression'],
  [propLists, 'JsxAttributes'],
  [keyLists, 'ArrayLiteralExpression', 'CallExpression', 'UnionType'],
  [schemaLists, 'ObjectLiteralExpression', 'ClassDeclaration', 'ClassExpression'],
  [statementLists, ...STATEMENT_HOLDERS],
  [chainLists, 'CallExpression'],
  [comparisonLists, 'BinaryExpression', ...STATEMENT_HOLDERS],
  [patternLists, 'ObjectBindingPattern'],
];

const listsByFile = new WeakMap<ts.SourceFile, List[]>();

/** Every list of a file that has an entry, in the order of their starts. */
export function listsIn(file: ts.SourceFile): readonly List[] {
  return cached(listsByFile, file, () => {
    const lists = readAll(nodesIn(file), READERS).filter(({ entries }) => entries.length > 0);
    return lists.sort((a, b) => a.span.start - b.span.start);
  });
}
