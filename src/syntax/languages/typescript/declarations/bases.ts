import { contains, isWrapper, keyOf, lastNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { Declaration } from '../../../group.js';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { isList } from '../forms/list.js';
import { callTaking } from './schema-kinds.js';

/** `Base` in `Base.extend({ … })`, `z.extend(Base, { … })` and `createInsertSchema(Base, { … })`. */
function extendedBy(literal: ts.Node): ts.Node[] {
  const call = callTaking(literal);
  if (!call) return [];
  // Effect: `Base.extend<Self>('Name')({ … })`
  const callee = ts.isCallExpression(call.expression) ? call.expression.expression : call.expression;
  const name = lastNameOf(callee) ?? '';
  const [first] = call.arguments ?? [];
  const isFirstBase = first && !contains(first, literal) && !ts.isStringLiteralLike(first);
  if (!LIBRARY_SYNTAX.mergingCall.test(name))
    return isFirstBase && LIBRARY_SYNTAX.tableSchemaCall.test(name) ? [first] : [];
  return isFirstBase ? [first] : ts.isPropertyAccessExpression(callee) ? [callee.expression] : [];
}

/** The types and schemas whose fields or members a declaration has besides its own. */
export function basesOf(declaration: Declaration): readonly ts.Node[] {
  if (!isList(declaration)) return [];
  const { node, spreads } = declaration;
  if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node))
    return node.heritageClauses?.flatMap(({ types }) => types) ?? [];
  if (ts.isUnionTypeNode(node)) return node.types.filter((type) => !ts.isLiteralTypeNode(type));
  // Two literals of one intersection are not each other's base, or each would derive from the other.
  if (ts.isIntersectionTypeNode(node.parent)) return node.parent.types.filter((type) => !ts.isTypeLiteralNode(type));
  return ts.isObjectLiteralExpression(node) ? [...extendedBy(node), ...spreads] : spreads;
}

export function isImplemented({ parent }: ts.Node): boolean {
  return ts.isHeritageClause(parent) && parent.token === ts.SyntaxKind.ImplementsKeyword;
}

/** The code that a part goes into, if that is the same schema or type with more done to it. */
function stepOutOf(part: ts.Node): ts.Node | undefined {
  const { parent } = part;
  if (isWrapper(parent) || ts.isIntersectionTypeNode(parent) || ts.isParenthesizedTypeNode(parent)) return parent;
  if (ts.isPropertyAssignment(parent))
    return keyOf(parent.name) === LIBRARY_SYNTAX.schemaProperties || keyOf(parent.name) === LIBRARY_SYNTAX.schemaParts
      ? parent.parent
      : undefined;
  if (ts.isArrayLiteralExpression(parent)) return parent;
  const call = ts.isPropertyAccessExpression(parent) ? parent.parent : callTaking(part);
  const isChoice = (callee: ts.Expression): boolean => LIBRARY_SYNTAX.choiceCall.test(lastNameOf(callee) ?? '');
  return call && ts.isCallOrNewExpression(call) && !isChoice(call.expression) ? call : undefined;
}

/** A declaration's node and the code that builds on it in the same expression, from the outermost. */
export function wholesAround(node: ts.Node): ts.Node[] {
  const wholes: ts.Node[] = [];
  for (let whole: ts.Node | undefined = node; whole; whole = stepOutOf(whole)) wholes.push(whole);
  return wholes.reverse();
}
