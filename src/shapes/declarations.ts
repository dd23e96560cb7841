import { unwrap } from '../flow/syntax.js';
import ts from '../typescript.cjs';

function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

/** The declarations behind a name or a member access, through imports and re-exports. */
export function declarationsOf(checker: ts.TypeChecker, node: ts.Node): readonly ts.Declaration[] {
  const symbol = checker.getSymbolAtLocation(ts.isPropertyAccessExpression(node) ? node.name : node);
  return (
    (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? []
  );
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

/** The function that a call runs, where its body is in the program. */
export function implementationOf(
  checker: ts.TypeChecker,
  callee: ts.Expression,
): ts.FunctionLikeDeclaration | undefined {
  const declarations = declarationsOf(checker, callee);
  for (const declaration of declarations) {
    const found = implementationIn(declaration);
    if (found) return found;
  }
  const mayBeAlias = declarations.some(
    (node) => !ts.isFunctionLike(node) && !ts.isParameter(node) && !node.getSourceFile().isDeclarationFile,
  );
  return mayBeAlias ? checker.getTypeAtLocation(callee).getSymbol()?.declarations?.find(hasBody) : undefined;
}

/** `implicit` is a class that declares no constructor and inherits none. */
export function constructorOf(
  checker: ts.TypeChecker,
  callee: ts.Expression,
): ts.FunctionLikeDeclaration | 'implicit' | undefined {
  const [signature] = checker.getTypeAtLocation(callee).getConstructSignatures();
  if (!signature) return undefined;
  const { declaration } = signature;
  if (!declaration) return 'implicit';
  return ts.isConstructorDeclaration(declaration)
    ? declaration.parent.members.filter(ts.isConstructorDeclaration).find(hasBody)
    : undefined;
}

/** A callback stored in a field, like `options.onDone`, is called without any use of the object that holds it. */
export function callsCallback(checker: ts.TypeChecker, callee: ts.Expression): boolean {
  return declarationsOf(checker, callee).some(ts.isPropertySignature);
}

export function isTypeGuard(checker: ts.TypeChecker, call: ts.CallExpression | ts.NewExpression): boolean {
  const signature = checker.getResolvedSignature(call);
  return !!signature && checker.getTypePredicateOfSignature(signature) !== undefined;
}

export function parameterNamesOf(
  checker: ts.TypeChecker,
  callee: ts.Expression,
  call: ts.CallExpression | ts.NewExpression,
): string[] {
  // Choosing among overloads checks every argument, which a lone signature makes needless.
  const [only, ...others] = checker.getTypeAtLocation(callee).getConstructSignatures();
  const signature = others.length > 0 ? checker.getResolvedSignature(call) : only;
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
