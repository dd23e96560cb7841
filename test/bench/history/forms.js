// How the authors wrote a field at a place.
import path from 'node:path';
import ts from 'typescript';
import { linesOf, loose, namesIn, nodesBelow } from './text.js';

export const NEW_LOGIC = 'other code';

/** A report at one of these is wanted, but silence is no miss: a checklist cannot foresee them. */
const UNFORESEEN = ['own value', 'parameter', 'destructuring', NEW_LOGIC];
const BY_PRECEDENCE = ['declaration', 'schema', 'query in a string', 'keys', 'copy', ...UNFORESEEN];

const MIN_QUERY_LENGTH = 41;
const SCHEMA_VALUES = [/^(?:z|v|t|Type|yup|[jJ]oi)\s*\./, /^\w+Schema\b/, /^\{\s*(?:description|type):/, /^\w+\(["']/];

export function isExpected({ form }) {
  return !UNFORESEEN.includes(form);
}

/** For sorting. A place that has the field in several forms counts as the first. */
export function byPrecedence(a, b) {
  return BY_PRECEDENCE.indexOf(a) - BY_PRECEDENCE.indexOf(b);
}

function formOfValue(value, name) {
  return value && namesIn([value.getText()]).has(name) ? 'copy' : 'own value';
}

function formOfKey(holder, name) {
  if (ts.isPropertySignature(holder) || ts.isPropertyDeclaration(holder)) return 'declaration';
  if (ts.isJsxAttribute(holder)) return formOfValue(holder.initializer, name);
  if (!ts.isPropertyAssignment(holder)) return undefined;
  const { initializer } = holder;
  if (SCHEMA_VALUES.some((start) => start.test(initializer.getText()))) return 'schema';
  return initializer.kind === ts.SyntaxKind.TrueKeyword ? 'keys' : formOfValue(initializer, name);
}

function formOfUse(node, name) {
  const { parent } = node;
  const outer = parent.parent;
  if (ts.isShorthandPropertyAssignment(parent)) return 'copy';
  if (ts.isBinaryExpression(outer) && outer.left === parent && outer.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return formOfValue(outer.right, name);
  if (!ts.isIdentifier(node) && (ts.isArrayLiteralExpression(parent) || ts.isLiteralTypeNode(parent))) return 'keys';
  if (ts.isParameter(parent)) return 'parameter';
  return ts.isBindingElement(parent) ? 'destructuring' : NEW_LOGIC;
}

function formAt(node, name) {
  const isString = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
  if (!isString && !ts.isIdentifier(node)) return undefined;
  const isQuery = isString && node.text.length >= MIN_QUERY_LENGTH && /\S\s+\S/.test(node.text);
  if (isQuery && namesIn([node.text]).has(name)) return 'query in a string';
  // A key may come after its table, as in `orders.total`, or after `as`.
  if (loose(node.text.replace(/.*[. ]/s, '')) !== name) return undefined;
  return (node.parent.name === node ? formOfKey(node.parent, name) : undefined) ?? formOfUse(node, name);
}

export function formOf({ file, after: { tree } }, { newLine, added }, name) {
  const extension = path.extname(file).slice(1);
  if (!tree) return `${['vue', 'svelte'].includes(extension) ? 'component' : extension || 'other'} file`;
  const touchesHunk = (node) => {
    const { first, last } = linesOf(node);
    return first < newLine + added.length && newLine <= last;
  };
  const forms = nodesBelow(tree, touchesHunk).flatMap((node) => formAt(node, name) ?? []);
  return forms.sort(byPrecedence)[0] ?? NEW_LOGIC;
}
