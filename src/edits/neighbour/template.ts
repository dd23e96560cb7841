import { isWrapper, outermostWrapperOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isLogical, nodesIn, startOf } from './extent.js';
import { expressionOf, isRead, isWrite, type Mention, mentionsIn, ownerOf } from './mentions.js';
import { bindingOf } from './variables.js';

/** An entry, seen as code with gaps for its field's name. */
export interface Template {
  readonly node: ts.Node;
  readonly mentions: readonly Mention[];
  /** Equal for two entries that differ only in their field's name and their layout. */
  readonly shape: string;
  /** The object that the field is read from. Undefined where the entry only names it. */
  readonly source: string | undefined;
  /** It writes nothing, or keeps the old value, under some condition. */
  readonly isGuarded: boolean;
  /** It does something to the value that suits some types only: a call, a cast, a test of truth. */
  readonly dependsOnType: boolean;
  /** Its names and literals, other than the field and the objects that have it. */
  readonly extras: readonly string[];
}

export function isNullish(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === 'undefined');
}

/** Whether a read is only copied, compared with its like or tested for being there, which suits any type. */
function isUsedAsItIs(read: ts.Node, fields: ReadonlySet<ts.Node | undefined>): boolean {
  const { parent } = read;
  const isFieldOrNothing = (node: ts.Expression): boolean => fields.has(unwrap(node)) || isNullish(node);
  if (ts.isParenthesizedExpression(parent)) return isUsedAsItIs(parent, fields);
  if (ts.isTypeOfExpression(parent)) return /['"]undefined['"]$/.test(parent.parent.getText());
  if (ts.isConditionalExpression(parent))
    return [parent.whenTrue, parent.whenFalse].every(isFieldOrNothing) && isUsedAsItIs(parent, fields);
  if (ts.isCallOrNewExpression(parent))
    return fields.has(parent) || parent.arguments?.length !== 1 ? fields.has(parent) : false;
  if (!ts.isBinaryExpression(parent)) return ts.isObjectLiteralElement(parent) || ts.isJsxExpression(parent);
  const operator = parent.operatorToken.getText();
  if (operator === '=') return true;
  if (![parent.left, parent.right].every(isFieldOrNothing)) return false;
  return operator === '??' ? isUsedAsItIs(parent, fields) : /^(?:[!=]==?|\?\?=)$/.test(operator);
}

function isTruthTest(read: ts.Node): boolean {
  const { parent } = outermostWrapperOf(read);
  return ts.isConditionalExpression(parent) && unwrap(parent.condition) === read;
}

function isGuarded(entry: ts.Node, reads: readonly Mention[]): boolean {
  if (ts.isIfStatement(entry) || ts.isSpreadAssignment(entry) || ts.isJsxSpreadAttribute(entry)) return true;
  if (ts.isExpressionStatement(entry) && isLogical(unwrap(entry.expression))) return true;
  return !isLogical(entry.parent) && new Set(reads.map(sourceOf)).size > 1;
}

function sourceOf(read: Mention): string {
  const owner = ownerOf(read);
  return owner ? unwrap(owner).getText() : `variables at ${String(bindingOf(read.node)?.parent.pos)}`;
}

function isExtra(node: ts.Node): boolean {
  const { NewExpression, TrueKeyword, FalseKeyword, TemplateExpression } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) return /^[-+*/%]/.test(node.operatorToken.getText());
  const isWord = ts.isMemberName(node) || ts.isLiteralExpression(node);
  return isWord ? !isNullish(node) : [NewExpression, TrueKeyword, FalseKeyword, TemplateExpression].includes(node.kind);
}

function extrasOf(nodes: readonly ts.Node[], mentions: readonly Mention[]): string[] {
  const known = new Set<ts.Node>(mentions.map(({ node }) => node));
  const owners = mentions.flatMap((mention) => ownerOf(mention) ?? []);
  const ownerTexts = new Set(owners.map((owner) => owner.getText()));
  return nodes
    .filter((node) => isExtra(node) && !known.has(node) && !ownerTexts.has(node.getText()))
    .filter((node) => !owners.some((owner) => owner.pos <= node.pos && node.end <= owner.end))
    .map((node) => (ts.isMemberName(node) || ts.isLiteralExpression(node) ? node.text : node.getText()))
    .filter((text) => text !== 'undefined');
}

function shapeOf(nodes: readonly ts.Node[], mentions: readonly Mention[]): string {
  const parts = nodes.map((node) => {
    // Braces, brackets and quotes are layout.
    if (ts.isBlock(node) || ts.isParenthesizedExpression(node)) return '';
    if (ts.isShorthandPropertyAssignment(node)) return `${String(ts.SyntaxKind.PropertyAssignment)} <>`;
    if (ts.isElementAccessExpression(node)) return String(ts.SyntaxKind.PropertyAccessExpression);
    if (ts.isPrefixUnaryExpression(node)) return `prefix${String(node.operator)}`;
    if (!ts.isMemberName(node) && !ts.isLiteralExpression(node) && !ts.isTemplateLiteralToken(node))
      return String(node.kind);
    const own = mentions.filter((mention) => mention.node === node);
    return own.reduceRight((text, { from, to }) => `${text.slice(0, from)}<>${text.slice(to)}`, node.text) || '""';
  });
  return parts.filter((part) => part !== '').join(' ');
}

function hasComment(entry: ts.Node, nodes: readonly ts.Node[]): boolean {
  const strings = nodes.filter(ts.isStringLiteralLike).map((node) => node.getText());
  const text = entry.getSourceFile().text.slice(startOf(entry), entry.end);
  return /\/[/*]/.test(strings.reduce((rest, string) => rest.replace(string, ''), text));
}

/** Whether an entry can be copied: a comment inside it is about its own field, and one above may hide an error. */
export function isCopyable({ node }: Template): boolean {
  const above = node.getSourceFile().text.slice(node.pos, node.getStart());
  return !above.includes('@ts-') && !hasComment(node, nodesIn(node));
}

export function templateOf(node: ts.Node, names: readonly string[]): Template | undefined {
  const own = nodesIn(node);
  const mentions = mentionsIn(own, names);
  if (mentions.length === 0) return undefined;
  const reads = mentions.filter(isRead);
  // The default in `{ name = '' }` is as much a part of the entry as the fallback in `name ?? ''`.
  const defaults = reads.flatMap((read) => bindingOf(read.node)?.initializer ?? []).flatMap(nodesIn);
  const nodes = [...own, ...defaults];
  const fields = new Set(mentions.map(expressionOf));
  const isPlainRead = (read: Mention): boolean => {
    const expression = expressionOf(read) ?? read.node;
    if (expression === node) return true;
    return !isWrapper(expression.parent) || ts.isParenthesizedExpression(expression.parent)
      ? !isTruthTest(expression) && isUsedAsItIs(expression, fields)
      : false;
  };
  const [first] = reads;
  const isValueOfItsOwn = !first && mentions.some((mention) => mention.role === 'key' || isWrite(mention));
  return {
    node,
    mentions,
    shape: shapeOf(nodes, mentions),
    source: first && sourceOf(first),
    isGuarded: isGuarded(node, reads),
    dependsOnType: isValueOfItsOwn || defaults.length > 0 || !reads.every(isPlainRead),
    extras: extrasOf(nodes, mentions),
  };
}
