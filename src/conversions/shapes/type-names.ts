import { CONVENTIONS } from '../../core/conventions.js';
import ts from '../../core/typescript.cjs';
import { alternativesOf } from './containers.js';
import type { Shape } from './shapes.js';

/** Generic types of the language that say nothing about what they hold. */
const WRAPPERS =
  /^(?:Promise(?:Like)?|Awaited|(?:Readonly)?(?:Array|Set|Map)?|Record|Partial|Required|Pick|Omit|Extract|Exclude|NonNullable|ReturnType|InstanceType|Parameters|(?:Async)?(?:Iterable|IterableIterator|Generator)|const)$/;

function lastIdentifierOf(name: ts.EntityName): string {
  return ts.isIdentifier(name) ? name.text : name.right.text;
}

function typeParameterNamed({ typeName, parent }: ts.TypeReferenceNode): ts.TypeParameterDeclaration | undefined {
  for (let outer = parent; ts.isIdentifier(typeName) && !ts.isSourceFile(outer); outer = outer.parent) {
    const declared = ts.isFunctionLike(outer) || ts.isClassLike(outer) ? outer.typeParameters : undefined;
    const found = declared?.find(({ name }) => name.text === typeName.text);
    if (found) return found;
  }
  return undefined;
}

/** The type names that an annotation mentions, by syntax alone. */
export function namesWrittenIn(annotation: ts.Node | undefined, includesBounds: boolean): string[] {
  const names: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeReferenceNode(node)) {
      // A type parameter stands for its bound; its own name says nothing.
      const parameter = typeParameterNamed(node);
      if (!parameter) names.push(lastIdentifierOf(node.typeName));
      else if (includesBounds && parameter.constraint && parameter.end <= node.pos) visit(parameter.constraint);
      // `Order.AsObject` and `schema.infer` are named by their left side.
      if (ts.isQualifiedName(node.typeName) && CONVENTIONS.namespacedType.test(node.typeName.right.text)) {
        names.push(lastIdentifierOf(node.typeName.left));
      }
    } else if (ts.isTypeQueryNode(node)) {
      names.push(lastIdentifierOf(ts.isQualifiedName(node.exprName) ? node.exprName.left : node.exprName));
    } else if (ts.isImportTypeNode(node) && node.qualifier) {
      names.push(lastIdentifierOf(node.qualifier));
    } else if (
      ts.isIndexedAccessTypeNode(node) &&
      ts.isLiteralTypeNode(node.indexType) &&
      ts.isStringLiteral(node.indexType.literal)
    ) {
      names.push(node.indexType.literal.text);
      return;
    }
    ts.forEachChild(node, visit);
  };
  if (annotation && ts.isIdentifier(annotation)) names.push(annotation.text);
  else if (annotation && ts.isPropertyAccessExpression(annotation)) names.push(annotation.name.text);
  else if (annotation) visit(annotation);
  return names.filter((name) => !WRAPPERS.test(name));
}

/** The innermost part of an annotation that stands for the shape: `Fair` in `Promise<Result<Fair>>`. */
export function findWritten(
  checker: ts.TypeChecker,
  annotation: ts.Node | undefined,
  shape: Shape,
): ts.TypeNode | undefined {
  const visit = (node: ts.Node): ts.TypeNode | undefined => {
    const inner = ts.isTypeQueryNode(node) ? undefined : ts.forEachChild(node, visit);
    if (inner || !ts.isTypeNode(node)) return inner;
    const alternatives = alternativesOf(checker, checker.getTypeFromTypeNode(node));
    return shape.types.every((type) => alternatives.includes(type)) ? node : undefined;
  };
  return annotation && shape.types.length > 0 ? visit(annotation) : undefined;
}

export function declaredNamesOf(type: ts.Type): string[] {
  const alias = type.aliasSymbol?.name;
  const own = [alias, type.getSymbol()?.name].filter(
    (name): name is string => !!name && /^(?!__)[\p{L}_$]/u.test(name) && name !== 'þtype',
  );
  const wrapped = alias !== undefined && WRAPPERS.test(alias) ? type.aliasTypeArguments?.slice(0, 1) : undefined;
  const parts = wrapped ?? (own.length === 0 && type.isIntersection() ? type.types : []);
  return [...own.filter((name) => !WRAPPERS.test(name)), ...parts.flatMap(declaredNamesOf)];
}

/** Every name that a shape goes by: the one written at this place first. */
export function namesOf(shape: Shape, written: ts.TypeNode | undefined): string[] {
  const writtenNames = written && !ts.isTypeLiteralNode(written) ? namesWrittenIn(written, false) : [];
  return [...new Set([...writtenNames, ...shape.types.flatMap(declaredNamesOf)])];
}
