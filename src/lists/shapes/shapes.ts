import { keyOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Declaration } from '../declarations/declaration.js';
import { declarationAt } from '../declarations/declarations-in.js';
import { isPrismaPath } from '../declarations/prisma.js';
import { basesOf } from '../declarations/bases.js';
import { LIBRARIES } from '../libraries.js';
import { looseName } from '../names.js';
import type { Project } from '../project.js';
import { bindingsOf } from './bindings.js';
import { exporterOf, type Import, isImport } from './imports.js';
import { shapeOfType } from './of-types.js';
import { shapeOfValue, shapeOfVariable } from './of-values.js';
import { isKnown, merged, ownShapeOf, type Shape, UNKNOWN } from './shape.js';

/** Steps from a name to its shape. Real code needs a third of these. */
const MAX_DEPTH = 60;

type Reference = ts.Identifier | ts.PropertyAccessExpression | ts.QualifiedName;

function isReference(node: ts.Node): node is Reference {
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node);
}

function partsOf(node: Exclude<Reference, ts.Identifier>): [ts.Node, string] {
  return ts.isQualifiedName(node) ? [node.left, node.right.text] : [node.expression, node.name.text];
}

/** Follows annotations, imports and initialisers by their names alone. What it cannot follow is `UNKNOWN`. */
export class Shapes {
  private readonly known = new Map<ts.Node, Shape>();
  private depth = 0;

  constructor(private readonly project: Project) {}

  /** The shape of a type, a value, a variable or a declaration. */
  of(node: ts.Node | undefined): Shape {
    if (!node || this.depth > MAX_DEPTH) return UNKNOWN;
    let shape = this.known.get(node);
    if (shape) return shape;
    // A type that refers to itself meets this.
    this.known.set(node, UNKNOWN);
    this.depth++;
    this.known.set(node, (shape = this.read(node)));
    this.depth--;
    return shape;
  }

  /** With what it inherits. */
  ofDeclaration(declaration: Declaration): Shape {
    return declaration.node ? this.of(declaration.node) : ownShapeOf(declaration);
  }

  ofMember(shape: Shape, key: string): Shape {
    const field = shape.fields.get(looseName(key));
    if (!field) return LIBRARIES.fieldsProperty.test(key) ? shape : UNKNOWN;
    return field.node ? this.of(field.node) : this.ofModel(field.type.replace('[]', ''));
  }

  /** The function, method or constructor that a callee or a JSX tag names. */
  functionCalledBy(callee: ts.Node): ts.SignatureDeclaration | undefined {
    const holders = ts.isPropertyAccessExpression(callee)
      ? this.of(callee.expression)
          .declarations.flatMap(({ node }) => (node as Partial<ts.ClassDeclaration> | undefined)?.members ?? [])
          .filter(({ name }) => name && keyOf(name) === callee.name.text)
      : this.nodesNamedBy(callee);
    for (const holder of holders) {
      let value = ts.isClassLike(holder)
        ? holder.members.find(ts.isConstructorDeclaration)
        : ((holder as ts.VariableDeclaration).initializer ?? holder);
      // `memo(forwardRef((props) => …))`
      while (value && ts.isCallExpression(value) && value.arguments[0]) value = unwrap(value.arguments[0]);
      if (value && ts.isFunctionLike(value)) return value;
    }
    return undefined;
  }

  /** What a name is declared by, in its own file or in the one that it is imported from. */
  nodesNamedBy(reference: ts.Node): readonly ts.Node[] {
    const imported = this.importOf(reference);
    if (!imported) return ts.isIdentifier(reference) ? bindingsOf(reference.text, reference) : [];
    const file = exporterOf(imported.name, imported.binding, this.project)?.syntax();
    return file ? bindingsOf(imported.name, file).filter((node) => !isImport(node)) : [];
  }

  private importOf(reference: ts.Node): { name: string; binding: Import } | undefined {
    if (!isReference(reference)) return undefined;
    const [head, member] = ts.isIdentifier(reference) ? [reference, undefined] : partsOf(reference);
    if (!ts.isIdentifier(head)) return undefined;
    const binding = bindingsOf(head.text, head).find(isImport);
    if (!binding || ts.isNamespaceImport(binding) !== (member !== undefined)) return undefined;
    return {
      binding,
      name: member ?? (ts.isImportSpecifier(binding) ? binding.propertyName?.text : undefined) ?? head.text,
    };
  }

  private ofModel(name: string): Shape {
    const models = this.project
      .declaring(name)
      .filter(({ path }) => isPrismaPath(path))
      .flatMap((source) => source.declarations());
    return merged(models.filter((model) => model.name === name).map(ownShapeOf));
  }

  private ofReference(reference: Reference): Shape {
    const imported = this.importOf(reference);
    if (imported && isPrismaPath(exporterOf(imported.name, imported.binding, this.project)?.path ?? ''))
      return this.ofModel(imported.name);
    if (imported || ts.isIdentifier(reference))
      return merged(
        this.nodesNamedBy(reference)
          .map((node) => this.of(node))
          .filter(isKnown),
      );
    const [object, key] = partsOf(reference);
    return this.ofMember(this.of(object), key);
  }

  private read(node: ts.Node): Shape {
    const declaration = declarationAt(node);
    if (declaration) return merged([...basesOf(declaration).map((base) => this.of(base)), ownShapeOf(declaration)]);
    if (isReference(node)) return this.ofReference(node);
    if (ts.isTypeAliasDeclaration(node) || ts.isPropertySignature(node)) return this.of(node.type);
    if (ts.isTypeParameterDeclaration(node)) return this.of(node.constraint);
    if (ts.isPropertyAssignment(node)) return this.of(node.initializer);
    if (
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isBindingElement(node)
    )
      return shapeOfVariable(this, node);
    if (ts.isTypeNode(node)) return shapeOfType(this, node);
    return ts.isExpression(node) ? shapeOfValue(this, node) : UNKNOWN;
  }
}
