// Which parts of some code decide its type. A local variable is followed to its declaration. A name at the top of a
// file, or a member, is not: it has a definition of its own.
import { annotationOf, returnAnnotationOf } from '../../conversions/shapes/annotations.js';
import { keyOf, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isTopLevel } from '../../syntax/definitions.js';
import { bindingsOf } from '../../syntax/languages/typescript/bindings.js';
import { branchNodesOf } from '../../syntax/languages/typescript/nodes.js';
import type { Parts } from './code.js';

/** What is given under these names chooses rows or describes a value, and leaves its fields as they are. */
const LEAVES_FIELDS =
  /^(?:(?:and|or)?where\w*|(?:order|group)By\w*|having|limit|offset|take|skip|filter|sort|min|max|describe|description|example|default|references)$/i;

function returnedBy(body: ts.Node | undefined): Parts {
  if (!body || !ts.isBlock(body)) return [body];
  const returned: (ts.Node | undefined)[] = [];
  const pending: ts.Node[] = [body];
  for (const node of pending) {
    if (ts.isReturnStatement(node)) returned.push(node.expression);
    else if (ts.isExpressionStatement(node) && ts.isYieldExpression(node.expression)) returned.push(node.expression);
    else if (!ts.isExpression(node) && !ts.isFunctionLike(node))
      ts.forEachChild(node, (each) => void pending.push(each));
  }
  return returned;
}

/** `let found;` and `const rows = []` get their types from what is put in later. */
function assignedTo(variable: ts.VariableDeclaration): Parts {
  const isIt = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === (variable.name as ts.Identifier).text;
  return branchNodesOf(variable.parent.parent.parent).flatMap((node): Parts => {
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken)
      return isIt(node.left) ? [node.right] : [];
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return [];
    return node.expression.name.text === 'push' && isIt(node.expression.expression) ? node.arguments : [];
  });
}

function partsOfVariable(node: ts.VariableDeclaration): Parts {
  const { initializer, parent } = node;
  const annotation = annotationOf(node);
  const isList =
    !!initializer && ts.isArrayLiteralExpression(initializer) && initializer.elements.every(ts.isStringLiteralLike);
  // A loop over a list of keys copies those that are in it, whatever its type allows.
  if (annotation) return [annotation, isList ? initializer : undefined];
  if (ts.isForOfStatement(parent.parent)) return [parent.parent.expression];
  const isEmpty = !initializer || (ts.isArrayLiteralExpression(initializer) && initializer.elements.length === 0);
  return isEmpty && !isTopLevel(node) ? assignedTo(node) : [initializer];
}

function partsOfParameter(node: ts.ParameterDeclaration): Parts {
  const { parent: taker } = node.parent;
  const given = ts.isCallOrNewExpression(taker) ? [taker.expression, ...(taker.typeArguments ?? [])] : [];
  const own = annotationOf(node) ?? node.initializer;
  // The parameter of a callback gets its type from the function that takes the callback.
  return own ? [own] : given;
}

function partsOfName(name: ts.Identifier): Parts {
  const { parent } = name;
  const isKey = (parent as ts.NamedDeclaration).name === name && !ts.isShorthandPropertyAssignment(parent);
  if (isKey || (ts.isBindingElement(parent) && parent.propertyName === name)) return [];
  return bindingsOf(name.text, name).filter((each) => !isTopLevel(each) && !ts.findAncestor(each, ts.isImportClause));
}

function isNothing(type: ts.TypeNode): boolean {
  const { kind } = ts.isLiteralTypeNode(type) ? type.literal : type;
  return kind === ts.SyntaxKind.NullKeyword || kind === ts.SyntaxKind.UndefinedKeyword;
}

function partsOfExpression(node: ts.Expression): Parts | undefined {
  if (ts.isCallOrNewExpression(node)) {
    const given = LEAVES_FIELDS.test(lastNameOf(node.expression) ?? '') ? [] : (node.arguments ?? []);
    return [node.expression, ...(node.typeArguments ?? []), ...given];
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isTaggedTemplateExpression(node)) return [node.tag, ...(node.typeArguments ?? [])];
  if (ts.isBinaryExpression(node)) return /^(?:\?\?|\|\||&&|,)?=?$/.test(node.operatorToken.getText()) ? undefined : [];
  const isElement = ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
  return isElement || ts.isTemplateExpression(node) || ts.isPrefixUnaryExpression(node) ? [] : undefined;
}

/** Undefined where all of a node's children count. */
export function typePartsOf(node: ts.Node): Parts | undefined {
  if (ts.isIdentifier(node)) return partsOfName(node);
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) {
    const { typeParameters = [], heritageClauses = [] } = node as Partial<ts.InterfaceDeclaration>;
    const members: readonly ts.NamedDeclaration[] = node.members;
    const nameless = members.filter((each) => ts.isTypeElement(each) && !each.name);
    const computed = members.flatMap(({ name }) => (name && ts.isComputedPropertyName(name) ? name : []));
    return [
      ...typeParameters,
      ...heritageClauses.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword),
      ...nameless,
      ...computed,
    ];
  }
  if (ts.isFunctionLike(node) && !ts.isTypeNode(node)) {
    const annotation = returnAnnotationOf(node);
    const result = annotation ? [annotation] : returnedBy((node as ts.FunctionLikeDeclaration).body);
    return [
      ts.isObjectLiteralExpression(node.parent) ? node.name : undefined,
      ...(node.typeParameters ?? []),
      ...result,
    ];
  }
  if (ts.isVariableDeclaration(node)) return partsOfVariable(node);
  if (ts.isParameter(node)) return partsOfParameter(node);
  if (ts.isBindingElement(node)) return [node.propertyName ?? node.name, node.parent.parent];
  if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node))
    return [node.type ?? ts.getJSDocType(node) ?? (node as ts.PropertyDeclaration).initializer];
  if (ts.isPropertyAssignment(node)) {
    const isArgument = ts.isCallExpression(node.parent.parent) && LEAVES_FIELDS.test(keyOf(node.name) ?? '');
    return isArgument || ts.isStringLiteralLike(node.initializer) ? [node.name] : undefined;
  }
  if (ts.isTypeAliasDeclaration(node)) return [...(node.typeParameters ?? []), node.type];
  if (ts.isUnionTypeNode(node)) return node.types.filter((each) => !isNothing(each));
  if (ts.isParenthesizedExpression(node)) return [ts.getJSDocType(node) ?? node.expression];
  return ts.isExpression(node) ? partsOfExpression(node) : undefined;
}
