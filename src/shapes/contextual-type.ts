import { contains, outermostWrapperOf } from '../flow/syntax.js';
import { LIMITS } from '../limits.js';
import ts from '../typescript.cjs';
import { alternativesOf } from './containers.js';

/** A generic call types its argument by that very argument, which declares nothing. */
export function isInferredFrom(checker: ts.TypeChecker, type: ts.Type, literal: ts.Node): boolean {
  const alternatives = alternativesOf(checker, type);
  if (alternatives.length > LIMITS.unionMembers) return false;
  return alternatives.some(
    (alternative) =>
      alternative.getSymbol()?.declarations?.[0] === literal ||
      (alternative.flags & ts.TypeFlags.StructuredType &&
        alternative.getProperties().some((property) => property.declarations?.some((node) => node.parent === literal))),
  );
}

function mentions(node: ts.Node, name: string): boolean {
  return (ts.isIdentifier(node) && node.text === name) || !!ts.forEachChild(node, (child) => mentions(child, name));
}

export interface Constraint {
  readonly type: ts.Type;
  /** The parameter is plain `T`, so the callee takes whatever else the argument has. */
  readonly isOpen: boolean;
}

/** `Args` for an argument of `create<T extends Args>(args: Exactly<T, Args>)`. */
export function constraintOnArgument(checker: ts.TypeChecker, node: ts.Node): Constraint | undefined {
  const argument = outermostWrapperOf(node);
  const call = argument.parent;
  if (!ts.isCallExpression(call)) return undefined;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const parameter = declaration?.parameters[call.arguments.indexOf(argument as ts.Expression)];
  const annotation = parameter && ts.isParameter(parameter) ? parameter.type : undefined;
  if (!annotation) return undefined;
  // The callee's type, unlike its declaration, has the type arguments of its class filled in.
  const signatures = checker.getNonNullableType(checker.getTypeAtLocation(call.expression)).getCallSignatures();
  const typeParameters =
    signatures.find((signature) => signature.declaration === declaration)?.getTypeParameters() ?? [];
  const inferred = typeParameters.find((candidate) => mentions(annotation, candidate.symbol.name));
  const type = inferred?.getConstraint();
  return inferred && type && { type, isOpen: annotation.getText() === inferred.symbol.name };
}

/** What the interfaces and the base class of a method's class say that it returns. */
export function inheritedResultsOf(checker: ts.TypeChecker, node: ts.FunctionLikeDeclaration): ts.Type[] {
  if (!ts.isMethodDeclaration(node) || !ts.isClassLike(node.parent)) return [];
  const bases = (node.parent.heritageClauses ?? []).flatMap(({ types }) => types);
  const methods = bases.flatMap((base) => checker.getTypeAtLocation(base).getProperty(node.name.getText()) ?? []);
  return methods
    .flatMap((method) => checker.getTypeOfSymbol(method).getCallSignatures())
    .map((signature) => signature.getReturnType());
}

export function returnAnnotationOf(node: ts.SignatureDeclaration): ts.TypeNode | undefined {
  return node.type ?? (node.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocReturnType(node) : undefined);
}

export function annotationOf(node: ts.ParameterDeclaration | ts.VariableDeclaration): ts.TypeNode | undefined {
  return node.type ?? (node.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocType(node) : undefined);
}

/** The annotations around an expression, innermost first, up to its function's return type. */
export function annotationsAround(node: ts.Node): ts.TypeNode[] {
  const found: (ts.TypeNode | undefined)[] = [];
  for (let outer = node.parent; !ts.isSourceFile(outer); outer = outer.parent) {
    if (ts.isAssertionExpression(outer) || ts.isSatisfiesExpression(outer)) found.push(outer.type);
    else if (ts.isVariableDeclaration(outer)) found.push(annotationOf(outer));
    else if (ts.isFunctionLike(outer)) found.push(returnAnnotationOf(outer));
  }
  return found.filter((annotation): annotation is ts.TypeNode => !!annotation && !contains(annotation, node));
}
