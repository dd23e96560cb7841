import { LIMITS } from '../../core/limits.js';
import { keyOf, lastNameOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { alternativesOf } from './containers.js';
import { type DeclaredTypes, soleObjectIn } from './declared-types.js';

/**
 * The contextual type of a generic call's argument is inferred from that argument, so it says nothing about missing
 * fields.
 */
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

/** The type of the parameter that takes an argument, where neither overloads nor inference have a say in it. */
export function parameterTypeFor(
  declared: DeclaredTypes,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Node,
): ts.Type | undefined {
  const args: readonly ts.Node[] = call.arguments ?? [];
  const position = args.indexOf(argument);
  const signature = position < 0 || args.some(ts.isSpreadElement) ? undefined : declared.soleSignatureOf(call);
  const parameters = signature?.getParameters() ?? [];
  const parameter = parameters[position] ?? parameters.at(-1);
  const node = parameter?.valueDeclaration;
  if (!parameter || !node || !ts.isParameter(node) || !node.type) return undefined;
  const annotation = node.type;
  if (signature?.getTypeParameters()?.some(({ symbol }) => mentions(annotation, symbol.name))) return undefined;
  const type = declared.checker.getTypeOfSymbol(parameter);
  if (node.dotDotDotToken) return declared.checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
  return position < parameters.length ? type : undefined;
}

/** The one result of a callback of an array's `map`, whose type is inferred from that very result. */
function isSoleMappedResult(declared: DeclaredTypes, node: ts.Node): boolean {
  // Half-typed code may return outside any block.
  const statement = ts.isReturnStatement(node.parent) && ts.isBlock(node.parent.parent) ? node.parent : undefined;
  const callback = statement ? statement.parent.parent : node.parent;
  if (!ts.isArrowFunction(callback) || callback.type || (callback.body !== node && callback.body !== statement?.parent))
    return false;
  const call = callback.parent;
  const isMap = ts.isCallExpression(call) && !call.typeArguments && lastNameOf(call.expression) === 'map';
  if (!isMap || (statement && callback.body.getText().match(/\breturn\b/g)?.length !== 1)) return false;
  return declared.elementTypeAt(call) !== undefined;
}

/** The type that the declarations around an expression expect of it, or undefined where they do not settle it. */
function declaredContextOf(declared: DeclaredTypes, node: ts.Node): ts.Type | 'none' | undefined {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return declaredContextOf(declared, parent);
  if (ts.isCallOrNewExpression(parent)) return parameterTypeFor(declared, parent, node);
  if (!ts.isPropertyAssignment(parent)) return isSoleMappedResult(declared, node) ? 'none' : undefined;
  const outer = declaredContextOf(declared, parent.parent);
  if (outer === 'none') return outer;
  const key = keyOf(parent.name);
  const property = key === undefined ? undefined : soleObjectIn(outer)?.getProperty(key);
  return property && declared.checker.getTypeOfSymbol(property);
}

/** What the code around an expression expects of it. The checker would check the whole call that it lies in. */
export function contextualTypeOf(
  declared: DeclaredTypes,
  node: ts.Expression,
  mayBeNarrowed: boolean,
): ts.Type | undefined {
  const type = mayBeNarrowed ? undefined : declaredContextOf(declared, node);
  if (type === 'none' && ts.isObjectLiteralExpression(node)) return undefined;
  return typeof type === 'object' ? type : declared.checker.getContextualType(node);
}

export interface Constraint {
  readonly type: ts.Type;
  /** The parameter is plain `T`, so the callee takes whatever else the argument has. */
  readonly isOpen: boolean;
}

/** `Args` for an argument of `create<T extends Args>(args: Exactly<T, Args>)`, or of `new <T = Args>(args: T)`. */
export function constraintOnArgument(declared: DeclaredTypes, node: ts.Node): Constraint | undefined {
  const { checker } = declared;
  const argument = outermostWrapperOf(node);
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call) || parameterTypeFor(declared, call, argument)) return undefined;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const parameter = declaration?.parameters[call.arguments?.indexOf(argument as ts.Expression) ?? -1];
  const annotation = parameter && ts.isParameter(parameter) ? parameter.type : undefined;
  if (!annotation) return undefined;
  // The callee's type, unlike its declaration, has the type arguments of its class filled in.
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  const signatures = ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
  const typeParameters =
    signatures.find((signature) => signature.declaration === declaration)?.getTypeParameters() ?? [];
  const inferred = typeParameters.find((candidate) => mentions(annotation, candidate.symbol.name));
  const type = inferred?.getConstraint() ?? (ts.isNewExpression(call) ? inferred?.getDefault() : undefined);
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
