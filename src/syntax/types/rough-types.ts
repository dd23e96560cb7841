import { cached } from '../../core/cached.js';
import { isSourcePath } from '../../core/paths.js';
import { keyOf, lastNameOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Codebase } from '../codebase.js';
import type { Declaration, DeclaredField } from '../group.js';
import { basesOf, isImplemented, wholesAround } from '../languages/typescript/declarations/bases.js';
import { declarationAt, membersAt } from '../languages/typescript/declarations/declarations-in.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { looseName } from '../names.js';
import { roughTypeOfType } from './of-types.js';
import { roughTypeOfValue, roughTypeOfVariable } from './of-values.js';
import { isReference, objectAndKeyOf, referentOf } from './references.js';
import { combined, guessed, isKnown, ownTypeOf, type RoughType, UNKNOWN } from './rough-type.js';

/** Steps from a name to its type. Real code needs a third of these. */
const MAX_DEPTH = 60;

function functionIn(holder: ts.Node): ts.SignatureDeclaration | undefined {
  let value = ts.isClassLike(holder)
    ? holder.members.find(ts.isConstructorDeclaration)
    : ((holder as ts.VariableDeclaration).initializer ?? holder);
  // `memo(forwardRef((props) => …))`
  while (value && ts.isCallExpression(value) && value.arguments[0]) value = unwrap(value.arguments[0]);
  return value && ts.isFunctionLike(value) ? value : undefined;
}

/** Follows annotations, imports and initialisers by their names alone. What it cannot follow is `UNKNOWN`. */
export class RoughTypes {
  private readonly known = new Map<ts.Node, RoughType>();
  private readonly models = new Map<string, RoughType>();
  private depth = 0;

  constructor(private readonly project: Codebase) {}

  /** The rough type of a type, a value, a variable or a declaration. */
  of(node: ts.Node | undefined): RoughType {
    if (!node || this.depth > MAX_DEPTH) return UNKNOWN;
    let type = this.known.get(node);
    if (type) return type;
    // A type that refers to itself meets this.
    this.known.set(node, UNKNOWN);
    this.depth++;
    this.known.set(node, (type = this.read(node)));
    this.depth--;
    return type;
  }

  /** With what it inherits, and with what a class has to implement. */
  ofDeclaration(declaration: Declaration): RoughType {
    return declaration.node ? this.of(declaration.node) : ownTypeOf(declaration);
  }

  /**
   * What the code ends up with: the bases of a declaration, and a later `.extend()`, `.merge()` or `&`. A class does
   * not get a field by naming an interface that has it.
   */
  ofWhole(declaration: Declaration): RoughType {
    const { node } = declaration;
    if (!node) return ownTypeOf(declaration);
    if (ts.isClassLike(node)) {
      const bases = basesOf(declaration).filter((base) => !isImplemented(base));
      return combined([...bases.map((base) => this.of(base)), ownTypeOf(declaration)]);
    }
    // Interfaces of one name in one scope are merged.
    const wholes = ts.isInterfaceDeclaration(node) ? [node.name] : wholesAround(node);
    return this.of(wholes.find((whole) => this.of(whole).declarations.includes(declaration)) ?? node);
  }

  ofMember(type: RoughType, key: string): RoughType {
    const field = type.fields.get(looseName(key));
    if (!field) return LIBRARY_SYNTAX.fieldsProperty.test(key) ? type : UNKNOWN;
    const member = field.node ? this.of(field.node) : this.ofModel(field.type.replace('[]', ''));
    return type.isGuess ? guessed(member) : member;
  }

  /** What a file in another language declares under a name, such as a Prisma model or enum. */
  ofModel(name: string): RoughType {
    return cached(this.models, name, () => {
      const sources = this.project.declaring(name).filter(({ path }) => !isSourcePath(path));
      const declarations = sources.flatMap((source) => source.declarations());
      return combined(declarations.filter((each) => !each.node && each.name === name).map(ownTypeOf));
    });
  }

  /** Whether a field is a relation. Its own file cannot tell a model in another file from an enum there. */
  isRelation(field: DeclaredField): boolean {
    if (!field.isRelation || field.node) return field.isRelation ?? false;
    const { declarations } = this.ofModel(field.type.replace('[]', ''));
    return declarations.length === 0 || declarations.some(({ kind }) => kind === 'model');
  }

  /** The type of a part of the function, method or constructor that a callee or a JSX tag names. */
  ofSignature(callee: ts.Node, partOf: (called: ts.SignatureDeclaration) => ts.Node | undefined): RoughType {
    const referent = referentOf(callee, this.project);
    const receiver = !referent && ts.isPropertyAccessExpression(callee) ? this.of(callee.expression) : UNKNOWN;
    const methods = receiver.declarations
      .flatMap(({ node }) => (node as Partial<ts.ClassDeclaration> | undefined)?.members ?? [])
      .filter(({ name }) => name && keyOf(name) === lastNameOf(callee as ts.Expression));
    const called = (referent?.nodes ?? methods).map(functionIn).find((each) => each !== undefined);
    const type = this.of(called && partOf(called));
    return receiver.isGuess || referent?.origin?.isFact === false ? guessed(type) : type;
  }

  /** What a name is declared by, in its own file or in the one that it is imported from. */
  nodesNamedBy(reference: ts.Node): readonly ts.Node[] {
    return referentOf(reference, this.project)?.nodes ?? [];
  }

  private ofReference(reference: ts.Node): RoughType {
    const referent = referentOf(reference, this.project);
    if (!referent) {
      if (!isReference(reference) || ts.isIdentifier(reference)) return UNKNOWN;
      const [object, key] = objectAndKeyOf(reference);
      return this.ofMember(this.of(object), key);
    }
    const { nodes, origin } = referent;
    const isModel = origin && !origin.source.syntax();
    const type = isModel ? this.ofModel(origin.name) : combined(nodes.map((node) => this.of(node)).filter(isKnown));
    return origin?.isFact === false ? guessed(type) : type;
  }

  private read(node: ts.Node): RoughType {
    const declaration = declarationAt(node) ?? membersAt(node);
    if (declaration) return combined([...basesOf(declaration).map((base) => this.of(base)), ownTypeOf(declaration)]);
    if (isReference(node) || ts.isImportTypeNode(node)) return this.ofReference(node);
    if (ts.isTypeAliasDeclaration(node) || ts.isPropertySignature(node)) return this.of(node.type);
    if (ts.isJSDocTypedefTag(node) || ts.isJSDocPropertyTag(node)) return this.of(node.typeExpression);
    // What stands in for a type parameter may have more fields than its constraint.
    if (ts.isTypeParameterDeclaration(node)) return { ...this.of(node.constraint), isOpen: true };
    if (ts.isPropertyAssignment(node)) return this.of(node.initializer);
    if (ts.isExpressionStatement(node)) return this.of(ts.getJSDocType(node));
    if (
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isBindingElement(node)
    )
      return roughTypeOfVariable(this, node);
    if (ts.isTypeNode(node) || ts.isJSDocTypeExpression(node)) return roughTypeOfType(this, node);
    return ts.isExpression(node) ? roughTypeOfValue(this, node) : UNKNOWN;
  }
}
