import { outermostWrapperOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isLogical, nodesOfEntry, startOf } from './extent.js';
import { expressionOf, isRead, isWrite, type Mention, mentionsIn, ownerOf } from './mentions.js';
import { isNullish, useOf } from './uses.js';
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
  /** That condition is about the field's value being there. */
  readonly keepsIfAbsent: boolean;
  /** It does something to the value that suits some types only: a call, a cast, a test of truth. */
  readonly dependsOnType: boolean;
  /** It takes `0`, `''` and `false` for absent. */
  readonly testsTruth: boolean;
  /** What it puts in the place of an absent value, other than `null`, `undefined` and the old value. */
  readonly fallbacks: readonly string[];
  /** Its names and literals, other than the field and the objects that have it. */
  readonly extras: readonly string[];
}

export function sourceOf(read: Mention): string {
  const owner = ownerOf(read);
  return owner ? unwrap(owner).getText() : `variables at ${String(bindingOf(read.node)?.parent.pos)}`;
}

function isGuarded(entry: ts.Node, reads: readonly Mention[]): boolean {
  if (ts.isIfStatement(entry) || ts.isSpreadAssignment(entry) || ts.isJsxSpreadAttribute(entry)) return true;
  if (ts.isExpressionStatement(entry) && isLogical(unwrap(entry.expression))) return true;
  // It falls back on the same field of another object.
  return !isLogical(entry.parent) && new Set(reads.map(sourceOf)).size > 1;
}

function isExtra(node: ts.Node): boolean {
  const { NewExpression, TrueKeyword, FalseKeyword, TemplateExpression } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) return /^[-+*/%]/.test(node.operatorToken.getText());
  const isWord = ts.isMemberName(node) || ts.isLiteralExpression(node);
  return isWord || [NewExpression, TrueKeyword, FalseKeyword, TemplateExpression].includes(node.kind);
}

/** A name's or a string's text, with `<>` for the field. */
function gapped(node: ts.Node & { text: string }, mentions: readonly Mention[]): string {
  const own = mentions.filter((mention) => mention.node === node);
  return own.reduceRight((text, { from, to }) => `${text.slice(0, from)}<>${text.slice(to)}`, node.text);
}

/** The words of a string beside the field's name, its table and its alias: `id` in `'users.id as ownerId'`. */
function wordsAround(mentions: readonly Mention[]): string[] {
  return [...new Set(mentions.map(({ node }) => node))].filter(ts.isStringLiteralLike).flatMap((node) => {
    const rest = gapped(node, mentions).replace(/\w+\.|\w*<>|\bas\b/gi, '');
    return (rest.match(/\p{L}+/gu) ?? []).map((word) => `'${word}'`);
  });
}

function extrasOf(nodes: readonly ts.Node[], mentions: readonly Mention[]): string[] {
  const owners = mentions.flatMap((mention) => ownerOf(mention) ?? []);
  const known = new Set<ts.Node>([...mentions.map(({ node }) => node), ...owners.flatMap(nodesOfEntry)]);
  const ownerTexts = new Set(['undefined', "'undefined'", ...owners.map((owner) => owner.getText())]);
  return nodes
    .filter((node) => isExtra(node) && !known.has(node))
    .map((node) => (ts.isStringLiteralLike(node) ? `'${node.text}'` : node.getText()))
    .filter((text) => !ownerTexts.has(text))
    .concat(wordsAround(mentions));
}

function fallbacksOf(nodes: readonly ts.Node[], mentions: readonly Mention[]): ts.Node[] {
  const alternatives = nodes.flatMap((node) => {
    if (ts.isConditionalExpression(node))
      return ts.isSpreadAssignment(outermostWrapperOf(node).parent) ? [] : [node.whenTrue, node.whenFalse];
    const isDefault = ts.isBinaryExpression(node) && /^(?:\?\?|\|\|)$/.test(node.operatorToken.getText());
    return isDefault ? [node.right] : [];
  });
  return alternatives.filter(
    (node) => !isNullish(node) && !mentions.some(({ node: { pos, end } }) => node.pos <= pos && end <= node.end),
  );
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
    return gapped(node, mentions) || '""';
  });
  return parts.filter((part) => part !== '').join(' ');
}

/** Whether an entry can be copied: a comment inside it is about its own field, and one above may hide an error. */
export function isCopyable({ node }: Template): boolean {
  const { text } = node.getSourceFile();
  const strings = nodesOfEntry(node).filter(ts.isStringLiteralLike);
  const code = strings.reduce(
    (rest, string) => rest.replace(string.getText(), ''),
    text.slice(startOf(node), node.end),
  );
  return !text.slice(node.pos, node.getStart()).includes('@ts-') && !/\/[/*]/.test(code);
}

export function templateOf(node: ts.Node, names: readonly string[]): Template | undefined {
  const own = nodesOfEntry(node);
  const mentions = mentionsIn(own, names);
  if (mentions.length === 0) return undefined;
  const reads = mentions.filter(isRead);
  // The default in `{ name = '' }` is as much a part of the entry as the fallback in `name ?? ''`.
  const defaults = reads.flatMap((read) => bindingOf(read.node)?.initializer ?? []);
  const nodes = [...own, ...defaults.flatMap(nodesOfEntry)];
  const fields = new Set(mentions.map(expressionOf));
  const uses = new Set(reads.map((read) => useOf(expressionOf(read) ?? read.node, node, fields)));
  const [first] = reads;
  const hasValueOfItsOwn = !first && mentions.some((mention) => mention.role === 'key' || isWrite(mention));
  const guarded = isGuarded(node, reads);
  const isAskedFor = mentions.some(
    ({ node: { parent } }) => ts.isBinaryExpression(parent) && parent.operatorToken.getText() === 'in',
  );
  return {
    node,
    mentions,
    shape: shapeOf(nodes, mentions),
    source: first && sourceOf(first),
    isGuarded: guarded,
    keepsIfAbsent: guarded && (isAskedFor || uses.has('presence') || uses.has('truth')),
    dependsOnType: hasValueOfItsOwn || defaults.length > 0 || uses.has('truth') || uses.has('other'),
    testsTruth: uses.has('truth'),
    fallbacks: [...fallbacksOf(own, mentions), ...defaults].map((fallback) => fallback.getText()),
    extras: extrasOf(nodes, mentions),
  };
}
