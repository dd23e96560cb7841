import type { NamedField } from '../../core/directives/directives.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { exportedTypesNamed, isPlatformType, likeliestType, type NameScope, symbolInScope } from './type-names.js';

/** Why the text after `lost-fields-all` gives no type. */
export type TypeFault = { readonly name: NamedField } & (
  | { readonly kind: 'unreadableType' | 'valueAsType' | 'notImported' | 'unresolvedType' | 'fieldlessType' }
  | { readonly kind: 'unknownType'; readonly intended: string | undefined }
  | { readonly kind: 'ambiguousType'; readonly files: readonly string[] }
);

type Lookup = { readonly type: ts.Type } | { readonly fault: TypeFault };

const PREFIX = 'let _:';

/** The checker can read these from a node outside the program. The others declare names, which needs the binder. */
function isReadable(node: ts.Node): boolean {
  return (
    ts.isToken(node) ||
    ts.isQualifiedName(node) ||
    ts.isTypeReferenceNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isLiteralTypeNode(node) ||
    ts.isUnionTypeNode(node) ||
    ts.isIntersectionTypeNode(node) ||
    ts.isTypeOperatorNode(node) ||
    ts.isArrayTypeNode(node) ||
    ts.isParenthesizedTypeNode(node)
  );
}

/** Parses the text so that its nodes have the positions that it has in the comment. */
function parseType({ text, start, end }: NamedField): ts.TypeNode | undefined {
  const file = ts.createSourceFile('type.ts', PREFIX.padEnd(start) + text, ts.ScriptTarget.Latest, true);
  const [statement] = file.statements;
  const type =
    statement && ts.isVariableStatement(statement) ? statement.declarationList.declarations[0]?.type : undefined;
  const isWhole = (node: ts.Node): boolean => node.end > node.pos && !(node.flags & ts.NodeFlags.ThisNodeHasError);
  return type?.end === end && [...descendantsOf(type)].every((node) => isWhole(node) && isReadable(node))
    ? type
    : undefined;
}

function textOf(name: ts.EntityName): NamedField {
  return { text: name.getText(), start: name.getStart(), end: name.end };
}

function faultIn(scope: NameScope, reference: ts.EntityName): TypeFault {
  const name = textOf(reference);
  if (symbolInScope(scope, reference, ts.SymbolFlags.Value)) return { kind: 'valueAsType', name };
  if (exportedTypesNamed(scope.program, name.text).length > 0) return { kind: 'notImported', name };
  return { kind: 'unknownType', name, intended: likeliestType(scope, name.text) };
}

function typeNamed(scope: NameScope, reference: ts.EntityName): Lookup {
  const { program } = scope;
  const inScope = symbolInScope(scope, reference, ts.SymbolFlags.Type);
  // The project's `Comment` is meant, and not the browser's.
  const isOwn = inScope && !isPlatformType(program, inScope);
  const exported = isOwn || !ts.isIdentifier(reference) ? [] : exportedTypesNamed(program, reference.text);
  if (exported.length > 1) {
    const files = exported.flatMap(({ declarations }) => declarations?.[0]?.getSourceFile().fileName ?? []);
    return { fault: { kind: 'ambiguousType', name: textOf(reference), files: files.sort() } };
  }
  const symbol = exported[0] ?? inScope;
  return symbol
    ? { type: program.getTypeChecker().getDeclaredTypeOfSymbol(symbol) }
    : { fault: faultIn(scope, reference) };
}

function firstFaultIn(scope: NameScope, type: ts.TypeNode): TypeFault | undefined {
  for (const node of descendantsOf(type)) {
    if (ts.isTypeReferenceNode(node) && !symbolInScope(scope, node.typeName, ts.SymbolFlags.Type))
      return faultIn(scope, node.typeName);
    if (!ts.isTypeQueryNode(node)) continue;
    let root = node.exprName;
    while (ts.isQualifiedName(root)) root = root.left;
    if (!symbolInScope(scope, root, ts.SymbolFlags.Value))
      return { kind: 'unknownType', name: textOf(root), intended: undefined };
  }
  return undefined;
}

/** The type that a directive names: `Order`, `models.Order`, `Omit<Order, 'id'>`, `z.infer<typeof schema>`. */
export function namedType(scope: NameScope, name: NamedField): Lookup {
  const node = parseType(name);
  if (!node) return { fault: { kind: 'unreadableType', name } };
  if (ts.isTypeReferenceNode(node) && !node.typeArguments) return typeNamed(scope, node.typeName);
  const fault = firstFaultIn(scope, node);
  if (fault) return { fault };
  // The checker finds names by walking up from a node, so it reads this one as if it stood beside the directive.
  Object.assign(node, { parent: scope.location });
  try {
    return { type: scope.program.getTypeChecker().getTypeFromTypeNode(node) };
  } catch {
    // typescript-eslint's native backend knows only the nodes of its own files.
    return { fault: { kind: 'unreadableType', name } };
  }
}
