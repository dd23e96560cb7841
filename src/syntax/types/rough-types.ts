import { keyOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Codebase } from '../codebase.js';
import type { Declaration } from '../group.js';
import { exporterOf, type Import, isImport } from '../imports/resolver.js';
import { isPrismaPath } from '../languages/prisma.js';
import { bindingsOf } from '../languages/typescript/bindings.js';
import { basesOf } from '../languages/typescript/declarations/bases.js';
import { declarationAt } from '../languages/typescript/declarations/declarations-in.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { looseName } from '../names.js';
import { roughTypeOfType } from './of-types.js';
import { roughTypeOfValue, roughTypeOfVariable } from './of-values.js';
import { combined, isKnown, ownTypeOf, type RoughType, UNKNOWN } from './rough-type.js';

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
export class RoughTypes {
  private readonly known = new Map<ts.Node, RoughType>();
  private depth = 0;

  constructor(private readonly project: Codebase) {}

  /** The shape of a type, a value, a variable or a declaration. */
  of(node: ts.Node | undefined): RoughType {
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
  ofDeclaration(declaration: Declaration): RoughType {
    return declaration.node ? this.of(declaration.node) : ownTypeOf(declaration);
  }

  ofMember(shape: RoughType, key: string): RoughType {
    const field = shape.fields.get(looseName(key));
    if (!field) return LIBRARY_SYNTAX.fieldsProperty.test(key) ? shape : UNKNOWN;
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

  private ofModel(name: string): RoughType {
    const models = this.project
      .declaring(name)
      .filter(({ path }) => isPrismaPath(path))
      .flatMap((source) => source.declarations());
    return combined(models.filter((model) => model.name === name).map(ownTypeOf));
  }

  private ofReference(reference: Reference): RoughType {
    const imported = this.importOf(reference);
    if (imported && isPrismaPath(exporterOf(imported.name, imported.binding, this.project)?.path ?? ''))
      return this.ofModel(imported.name);
    if (imported || ts.isIdentifier(reference))
      return combined(
        this.nodesNamedBy(reference)
          .map((node) => this.of(node))
          .filter(isKnown),
      );
    const [object, key] = partsOf(reference);
    return this.ofMember(this.of(object), key);
  }

  private read(node: ts.Node): RoughType {
    const declaration = declarationAt(node);
    if (declaration) return combined([...basesOf(declaration).map((base) => this.of(base)), ownTypeOf(declaration)]);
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
      return roughTypeOfVariable(this, node);
    if (ts.isTypeNode(node)) return roughTypeOfType(this, node);
    return ts.isExpression(node) ? roughTypeOfValue(this, node) : UNKNOWN;
  }
}
