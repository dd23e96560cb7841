import type ts from '../../../core/typescript.cjs';
import type { Group } from '../../group.js';
import { declarationsIn } from './declarations/declarations-in.js';
import { innerComparisonLists } from './forms/comparison.js';
import { listsIn } from './forms/lists-in.js';
import { STATEMENT_HOLDERS } from './forms/statements.js';
import { type NodeReader, nodesIn, readAll } from './nodes.js';
import { branchLists } from './repeats/branches.js';
import { describingCallLists } from './repeats/calls.js';
import { constantLists } from './repeats/constants.js';
import { descriptorLists } from './repeats/descriptors.js';
import { elementLists } from './repeats/elements.js';
import { joinedKeyLists } from './repeats/joined-keys.js';
import { caseLists, memberArrayLists, memberMapLists } from './repeats/member-lists.js';
import { argumentLists, parameterLists } from './repeats/parameters.js';

/** The groups that `listsIn` leaves out. */
const READERS: readonly NodeReader<Group>[] = [
  [descriptorLists, 'ArrayLiteralExpression'],
  [elementLists, 'JsxElement', 'JsxFragment', 'JsxSelfClosingElement'],
  [constantLists, ...STATEMENT_HOLDERS],
  [branchLists, ...STATEMENT_HOLDERS],
  [describingCallLists, 'CallExpression', ...STATEMENT_HOLDERS],
  [caseLists, 'SwitchStatement'],
  [memberArrayLists, 'ArrayLiteralExpression'],
  [memberMapLists, 'ObjectLiteralExpression'],
  [argumentLists, 'CallExpression', 'NewExpression'],
  [innerComparisonLists, 'BinaryExpression', ...STATEMENT_HOLDERS],
  [joinedKeyLists, 'StringLiteral', 'NoSubstitutionTemplateLiteral'],
  [
    parameterLists,
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunction',
    'MethodDeclaration',
    'Constructor',
    'MethodSignature',
    'FunctionType',
  ],
];

/** Every group of a script, in the order of their starts. Code that is both a list and a declaration comes once, as the list. */
export function groupsIn(file: ts.SourceFile): Group[] {
  const lists = listsIn(file);
  const listed = new Set(lists.map(({ node }) => node));
  const declarations = declarationsIn(file).filter(({ node }) => !listed.has(node));
  return [...declarations, ...lists, ...readAll(nodesIn(file), READERS)].sort((a, b) => a.span.start - b.span.start);
}
