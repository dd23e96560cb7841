import { lastNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { Declaration } from '../../../group.js';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { callTaking } from './schema-kinds.js';

/** The types and schemas whose fields a declaration has besides its own. */
export function basesOf({ node }: Declaration): readonly ts.Node[] {
  if (!node) return [];
  if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node))
    return node.heritageClauses?.flatMap(({ types }) => types) ?? [];
  // Two literals of one intersection are not each other's base, or each would derive from the other.
  if (ts.isIntersectionTypeNode(node.parent)) return node.parent.types.filter((type) => !ts.isTypeLiteralNode(type));
  if (!ts.isObjectLiteralExpression(node)) return [];
  const spreads = node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
  const callee = callTaking(node)?.expression;
  const isExtension =
    callee && ts.isPropertyAccessExpression(callee) && LIBRARY_SYNTAX.mergingCall.test(lastNameOf(callee) ?? '');
  return isExtension ? [callee.expression, ...spreads] : spreads;
}
