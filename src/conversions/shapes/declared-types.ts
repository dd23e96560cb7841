import { cached } from '../../core/cached.js';
import { isWrapper, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { alternativesOf } from './containers.js';

/** How many variables and members are followed to one declaration. Beyond that the checker answers, and says the same. */
const MAX_DEPTH = 24;

const PASSES_ELEMENT_FIRST = new Set(['map', 'flatMap', 'forEach', 'filter', 'find', 'some', 'every']);

/**
 * Types that can be read off declarations. To give the type of an expression, the checker checks all that leads to it:
 * every argument, overload and callback. Most answers are written in an annotation a few steps away. Where inference
 * has a say, these methods give undefined, and the checker has to be asked. They know nothing of narrowing.
 */
export class DeclaredTypes {
  private readonly known = new Map<ts.Node, ts.Type | undefined>();
  private depth = 0;

  constructor(readonly checker: ts.TypeChecker) {}

  /** The one object type that an expression has when it is not `null` or `undefined`. */
  objectTypeOf(node: ts.Node): ts.Type | undefined {
    return soleObjectIn(this.typeOf(node));
  }

  /** It may have gained or lost `null` and `undefined`. */
  typeOf(node: ts.Node): ts.Type | undefined {
    if (this.depth > MAX_DEPTH) return undefined;
    return cached(this.known, node, () => {
      this.known.set(node, undefined);
      this.depth += 1;
      const type = this.declaredTypeOf(node);
      this.depth -= 1;
      return type;
    });
  }

  /** The declared object type, or else whatever the checker says. It may leave out `null` and `undefined`. */
  typeAt(node: ts.Node): ts.Type {
    return this.objectTypeOf(node) ?? this.checker.getTypeAtLocation(node);
  }

  /** What a name or a member access stands for, through imports and re-exports. */
  symbolOf(node: ts.Node, mayBeNarrowed = false): ts.Symbol | undefined {
    const { checker } = this;
    if (!ts.isPropertyAccessExpression(node)) return this.behindAliases(checker.getSymbolAtLocation(node));
    const declared = mayBeNarrowed ? undefined : this.propertyOf(node);
    return this.behindAliases(declared ?? checker.getSymbolAtLocation(node.name));
  }

  signaturesOf(call: ts.CallExpression | ts.NewExpression): readonly ts.Signature[] {
    const callee = this.objectTypeOf(call.expression);
    return (ts.isNewExpression(call) ? callee?.getConstructSignatures() : callee?.getCallSignatures()) ?? [];
  }

  /** The signature that a call runs, where there is no other to choose. It may be generic. */
  soleSignatureOf(call: ts.CallExpression | ts.NewExpression): ts.Signature | undefined {
    const [only, ...others] = this.signaturesOf(call);
    return others.length === 0 ? only : undefined;
  }

  /** The type of the elements, where `call` is a call of an array's method. */
  elementTypeAt(call: ts.CallExpression): ts.Type | undefined {
    const callee = unwrap(call.expression);
    return ts.isPropertyAccessExpression(callee) ? this.elementTypeOf(callee.expression) : undefined;
  }

  private elementTypeOf(node: ts.Expression): ts.Type | undefined {
    const list = this.objectTypeOf(node);
    return list && this.checker.isArrayType(list) ? list.getNumberIndexType() : undefined;
  }

  private behindAliases(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  private propertyOf({ expression, name }: ts.PropertyAccessExpression): ts.Symbol | undefined {
    return this.objectTypeOf(expression)?.getProperty(name.text);
  }

  private declaredTypeOf(node: ts.Node): ts.Type | undefined {
    if (node.flags & ts.NodeFlags.JavaScriptFile) return undefined;
    if (ts.isIdentifier(node)) return this.typeOfName(node);
    if (ts.isPropertyAccessExpression(node)) return this.typeOfProperty(this.propertyOf(node));
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.instanceTypeAround(node);
    if (ts.isCallOrNewExpression(node)) return this.resultOf(node);
    if (ts.isParameter(node) || ts.isVariableDeclaration(node)) return this.typeOfVariable(node);
    if (ts.isObjectBindingPattern(node)) return this.objectTypeOf(node.parent);
    if (ts.isBindingElement(node)) return this.typeOfPart(node);
    if (ts.isElementAccessExpression(node)) return this.entryOf(node);
    if (ts.isAwaitExpression(node)) return this.awaited(node.expression);
    if (!isWrapper(node)) return undefined;
    if (!ts.isAssertionExpression(node)) return this.objectTypeOf(node.expression);
    return ts.isConstTypeReference(node.type) ? undefined : this.checker.getTypeFromTypeNode(node.type);
  }

  private entryOf({ expression, argumentExpression }: ts.ElementAccessExpression): ts.Type | undefined {
    const holder = this.objectTypeOf(expression);
    if (holder?.getProperties().length === 0) return holder.getStringIndexType();
    return ts.isNumericLiteral(argumentExpression) ? this.elementTypeOf(expression) : undefined;
  }

  private awaited(node: ts.Expression): ts.Type | undefined {
    const promise = this.objectTypeOf(node);
    const [only, ...others] = promise ? alternativesOf(this.checker, promise) : [];
    const isPlain = only && others.length === 0 && !only.getProperty('then');
    return isPlain ? this.checker.getAwaitedType(promise ?? only) : undefined;
  }

  private typeOfName(node: ts.Identifier): ts.Type | undefined {
    const symbol = this.symbolOf(node);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || ts.isShorthandPropertyAssignment(declaration)) return undefined;
    if (ts.isParameter(declaration) || ts.isVariableDeclaration(declaration)) return this.typeOfVariable(declaration);
    return ts.isBindingElement(declaration) ? this.typeOfPart(declaration) : this.checker.getTypeOfSymbol(symbol);
  }

  private typeOfPart(node: ts.BindingElement): ts.Type | undefined {
    const { name, propertyName, initializer, dotDotDotToken, parent } = node;
    const isPlain =
      ts.isObjectBindingPattern(parent) && ts.isIdentifier(name) && !(propertyName ?? initializer ?? dotDotDotToken);
    return isPlain ? this.typeOfProperty(this.objectTypeOf(parent)?.getProperty(name.text)) : undefined;
  }

  private typeOfProperty(symbol: ts.Symbol | undefined): ts.Type | undefined {
    return symbol && this.checker.getTypeOfSymbol(symbol);
  }

  private typeOfVariable(node: ts.ParameterDeclaration | ts.VariableDeclaration): ts.Type | undefined {
    if (node.type) return this.checker.getTypeFromTypeNode(node.type);
    if (ts.isParameter(node)) return node.dotDotDotToken ? undefined : this.elementGivenTo(node);
    const loop = node.parent.parent;
    if (ts.isForOfStatement(loop)) return loop.awaitModifier ? undefined : this.elementTypeOf(loop.expression);
    return node.initializer && this.objectTypeOf(node.initializer);
  }

  private elementGivenTo(parameter: ts.ParameterDeclaration): ts.Type | undefined {
    const callback = parameter.parent;
    const call = callback.parent;
    if (callback.parameters[0] !== parameter || !ts.isCallExpression(call) || call.arguments[0] !== callback)
      return undefined;
    const isOverElements =
      ts.isPropertyAccessExpression(call.expression) && PASSES_ELEMENT_FIRST.has(call.expression.name.text);
    return isOverElements ? this.elementTypeAt(call) : undefined;
  }

  private instanceTypeAround(node: ts.Node): ts.Type | undefined {
    let member = node;
    while (!ts.isSourceFile(member) && !ts.isClassElement(member)) {
      if (ts.isFunctionLike(member) && !ts.isArrowFunction(member)) return undefined;
      member = member.parent;
    }
    if (ts.isSourceFile(member) || ts.isClassStaticBlockDeclaration(member)) return undefined;
    const hasOwnThis = ts.isFunctionLike(member) && member.parameters[0]?.name.getText() === 'this';
    const isStatic = (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
    const name = ts.isClassDeclaration(member.parent) && !hasOwnThis && !isStatic ? member.parent.name : undefined;
    const symbol = name && this.checker.getSymbolAtLocation(name);
    return symbol && this.checker.getDeclaredTypeOfSymbol(symbol);
  }

  private resultOf(call: ts.CallExpression | ts.NewExpression): ts.Type | undefined {
    const signatures = this.signaturesOf(call);
    if (signatures.some(isGeneric)) return undefined;
    const [only, ...others] = new Set(signatures.map((signature) => signature.getReturnType()));
    return others.length === 0 ? only : undefined;
  }
}

export function isGeneric(signature: ts.Signature): boolean {
  return !!signature.getTypeParameters()?.length;
}

export function soleObjectIn(type: ts.Type | undefined): ts.Type | undefined {
  if (!type?.isUnion()) return type && type.flags & ts.TypeFlags.Object ? type : undefined;
  const nullish = ts.TypeFlags.Null | ts.TypeFlags.Undefined;
  const present = type.types.filter(({ flags }) => !(flags & nullish));
  const [only] = present;
  return present.length === 1 && only && only.flags & ts.TypeFlags.Object ? only : undefined;
}
