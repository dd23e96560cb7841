import { unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { DeclaredTypes } from './declared-types.js';

function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

/** The declarations behind a name or a member access, through imports and re-exports. */
export function declarationsOf(declared: DeclaredTypes, node: ts.Node, isNarrowed = false): readonly ts.Declaration[] {
  return declared.symbolOf(node, isNarrowed)?.declarations ?? [];
}

function implementationIn(declaration: ts.Declaration): ts.FunctionLikeDeclaration | undefined {
  if (ts.isGetAccessorDeclaration(declaration)) return undefined;
  if (hasBody(declaration)) return declaration;
  const holdsValue =
    ts.isVariableDeclaration(declaration) ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration);
  const value = holdsValue
    ? declaration.initializer
    : ts.isExportAssignment(declaration)
      ? declaration.expression
      : undefined;
  const inner = value && unwrap(value);
  return inner && hasBody(inner) ? inner : undefined;
}

/** A class and the classes that it extends. */
function classesBehind(declared: DeclaredTypes, start: ts.Node): Set<ts.Node> {
  const classes = new Set([start]);
  for (const node of classes) {
    const clauses = ts.isClassLike(node) ? node.heritageClauses : undefined;
    const [base] = clauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
    for (const declaration of base ? declarationsOf(declared, base.expression) : []) classes.add(declaration);
  }
  return classes;
}

/** The function that a call runs, where its body is in the program. */
export function implementationOf(
  declared: DeclaredTypes,
  callee: ts.Expression,
  isReceiverNarrowed: boolean,
): ts.FunctionLikeDeclaration | undefined {
  const declarations = declarationsOf(declared, callee, isReceiverNarrowed);
  // `this`, once narrowed, has the methods of both its class and the subclass.
  const isOverridden = ({ parent }: ts.Node): boolean =>
    declarations.some((other) => other.parent !== parent && classesBehind(declared, other.parent).has(parent));
  for (const declaration of declarations.filter((one) => !isOverridden(one))) {
    const found = implementationIn(declaration);
    if (found) return found;
  }
  const mayBeAlias = declarations.some(
    (node) => !ts.isFunctionLike(node) && !ts.isParameter(node) && !node.getSourceFile().isDeclarationFile,
  );
  return mayBeAlias ? declared.typeAt(callee).getSymbol()?.declarations?.find(hasBody) : undefined;
}

/** `implicit` is a class that declares no constructor and inherits none. */
export function constructorOf(
  declared: DeclaredTypes,
  callee: ts.Expression,
): ts.FunctionLikeDeclaration | 'implicit' | undefined {
  const [signature] = declared.typeAt(callee).getConstructSignatures();
  if (!signature) return undefined;
  const { declaration } = signature;
  if (!declaration) return 'implicit';
  return ts.isConstructorDeclaration(declaration)
    ? declaration.parent.members.filter(ts.isConstructorDeclaration).find(hasBody)
    : undefined;
}

/** A callback stored in a field, like `options.onDone`, is called without any use of the object that holds it. */
export function callsCallback(declared: DeclaredTypes, callee: ts.Expression): boolean {
  return declarationsOf(declared, callee).some(ts.isPropertySignature);
}

export function isTypeGuard(declared: DeclaredTypes, call: ts.CallExpression | ts.NewExpression): boolean {
  const { checker } = declared;
  const signature = declared.soleSignatureOf(call) ?? checker.getResolvedSignature(call);
  return !!signature && checker.getTypePredicateOfSignature(signature) !== undefined;
}

export function parameterNamesOf(
  declared: DeclaredTypes,
  callee: ts.Expression,
  call: ts.CallExpression | ts.NewExpression,
): string[] {
  // Choosing among overloads checks every argument, which a lone signature makes needless.
  const [only, ...others] = declared.typeAt(callee).getConstructSignatures();
  const signature = others.length > 0 ? declared.checker.getResolvedSignature(call) : only;
  return (signature?.getParameters() ?? []).map((parameter) => parameter.name);
}

/** The keys that an expression's type allows, or undefined when it may be any string. */
export function keysAllowedBy(checker: ts.TypeChecker, node: ts.Node): string[] | undefined {
  // An assertion on a key only quiets the compiler.
  const declared = checker.getTypeAtLocation(ts.isExpression(node) ? unwrap(node) : node);
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  const keys: string[] = [];
  for (const member of type.isUnion() ? type.types : [type]) {
    if (member.isStringLiteral() || member.isNumberLiteral()) keys.push(String(member.value));
    else if (!(member.flags & (ts.TypeFlags.ESSymbolLike | ts.TypeFlags.NumberLike))) return undefined;
  }
  return keys;
}
