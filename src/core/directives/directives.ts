import { cached } from '../cached.js';
import { outermostWrapperOf } from '../syntax.js';
import { nearest } from '../nearest.js';
import { type Span, spanOf } from '../span.js';
import ts from '../typescript.cjs';
import { type Comment, commentAt, tokenAt } from './comments.js';

const VERBS = ['ignore', 'check', 'skip', 'all'] as const;
export type Verb = (typeof VERBS)[number];

export interface NamedField extends Span {
  readonly text: string;
}

export interface Directive {
  /** Undefined when the keyword is misspelt. */
  readonly verb: Verb | undefined;
  readonly keyword: NamedField;
  readonly fields: readonly NamedField[];
  /** For `all`: the type, as it is written. */
  readonly type: NamedField | undefined;
  readonly reason: string | undefined;
  /** From the keyword to the end of the reason. */
  readonly span: Span;
  readonly comment: Span;
  /** The code that it may be about, nearest first. It applies to the first that holds a conversion or a list. */
  readonly reaches: readonly Span[];
  /** For `check`: the function that it marks. */
  readonly marked: Span | undefined;
}

/** The prefix as people mistype it. Prose that starts with "lost fields" has a space, and does not match. */
const KEYWORD = /\blost[-_]?f(?:ie|ei|i|e)lds?(?:[-_]|:[ \t]?|[ \t](?=(?:ignore|check|skip|all)\b))[\w-]+/gi;
const FIELD = /"(?:[^"\\]|\\.)*"|'[^']*'|(?:\{[^}]*\}|[^\s,])+/g;

function isUnit(node: ts.Node): boolean {
  return (
    ts.isStatement(node) ||
    ts.isClassElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isFunctionLike(node) ||
    ts.isJsxElement(node) ||
    ts.isJsxSelfClosingElement(node)
  );
}

/** The nodes around the token that a comment belongs to, from the inside out. */
function nodesAround(file: ts.SourceFile, comment: Comment): ts.Node[] {
  const nodes: ts.Node[] = [];
  let start = comment.isTrailing ? tokenAt(file, comment.next.pos - 1) : comment.next;
  // After `a: b, // …` the comma belongs to the list, but the comment is about the item before it.
  if (comment.isTrailing && start.kind === ts.SyntaxKind.CommaToken) start = tokenAt(file, start.pos - 1);
  for (let node = start; !ts.isSourceFile(node); node = node.parent) nodes.push(node);
  return nodes;
}

function isNamedFunction(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && !ts.isCallOrNewExpression(outermostWrapperOf(node).parent);
}

function reachesOf(nodes: readonly ts.Node[], comment: Comment): Span[] {
  const reaches: Span[] = [];
  for (const node of nodes) {
    const isAround = node.getStart() < comment.start && comment.end <= node.end;
    if (isAround && (ts.isClassLike(node) || ts.isModuleBlock(node))) break;
    if (isUnit(node) && !ts.isBlock(node))
      reaches.push(spanOf((ts.isFunctionLike(node) ? overloadWithBody(node) : undefined) ?? node));
    if (isAround && isNamedFunction(node)) break;
  }
  return reaches;
}

function firstFunctionIn(node: ts.Node): ts.Node | undefined {
  if (ts.isFunctionLike(node)) return node;
  return ts.isClassLike(node) || ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)
    ? undefined
    : ts.forEachChild(node, firstFunctionIn);
}

export function overloadWithBody(node: ts.Node): ts.Node | undefined {
  if ((node as ts.FunctionLikeDeclaration).body) return node;
  return ts.forEachChild(node.parent, (sibling) =>
    sibling.pos >= node.end && sibling.kind === node.kind && (sibling as ts.FunctionLikeDeclaration).body
      ? sibling
      : undefined,
  );
}

/** The function that the comment stands before, or else the one that it stands in. */
function markedBy(nodes: readonly ts.Node[], comment: Comment): Span | undefined {
  const following = nodes.findLast((node) => node.getStart() >= comment.end);
  const around = nodes.find(ts.isFunctionLike);
  const isDeclaration =
    !!following &&
    (ts.isFunctionLike(following) || ts.isVariableStatement(following) || !around || !ts.isStatement(following));
  const held = isDeclaration ? firstFunctionIn(following) : undefined;
  const found = held && (!around || isNamedFunction(held) || held === following) ? held : around;
  const marked = found && overloadWithBody(found);
  return marked && spanOf(marked);
}

function unquote(text: string): string {
  return /^(["']).*\1$/.test(text) ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
}

function parse(file: ts.SourceFile, keyword: NamedField, comment: Comment): Directive {
  const isBlock = file.text.startsWith('/*', comment.start);
  const line = /^.*/.exec(file.text.slice(keyword.end, comment.end - (isBlock ? 2 : 0)))?.[0].trimEnd() ?? '';
  const separator = /\s-{2,}(?:\s|$)/.exec(line);
  const subject = line.slice(0, separator?.index).trimEnd();
  const typeText = subject.trimStart();
  const subjectEnd = keyword.end + subject.length;
  const fields = [...subject.matchAll(FIELD)].map(({ 0: text, index }) => ({
    text: unquote(text),
    start: keyword.end + index,
    end: keyword.end + index + text.length,
  }));
  const reason = separator ? line.slice(separator.index + separator[0].length).trim() : '';
  const verb = VERBS.find((name) => keyword.text === `lost-fields-${name}`);
  const nodes = nodesAround(file, comment);
  return {
    verb,
    keyword,
    fields: verb === 'ignore' ? fields : [],
    type:
      verb === 'all' && typeText !== ''
        ? { text: typeText, start: subjectEnd - typeText.length, end: subjectEnd }
        : undefined,
    reason: reason === '' ? undefined : reason,
    span: { start: keyword.start, end: keyword.end + line.length },
    comment: { start: comment.start, end: comment.end },
    reaches: reachesOf(nodes, comment),
    marked: verb === 'check' ? markedBy(nodes, comment) : undefined,
  };
}

const directivesByFile = new WeakMap<ts.SourceFile, Directive[]>();

/** The directives of a file, misspelt ones too. A directive starts a line of its comment. */
export function directivesOf(file: ts.SourceFile): readonly Directive[] {
  return cached(directivesByFile, file, () =>
    [...file.text.matchAll(KEYWORD)].flatMap(({ 0: text, index }) => {
      const startsLine = /(?:\/\/|\/\*|[\r\n])[\s*/]*$/.test(file.text.slice(Math.max(0, index - 200), index));
      const comment = startsLine ? commentAt(file, index) : undefined;
      const isFirst = comment && /(?:^|[\r\n])[\s*/]*$/.test(file.text.slice(comment.start, index));
      return isFirst ? [parse(file, { text, start: index, end: index + text.length }, comment)] : [];
    }),
  );
}

const markedByFile = new WeakMap<ts.SourceFile, Set<number>>();

export function isMarkedConverter(node: ts.Node): boolean {
  const file = node.getSourceFile();
  const starts = cached(
    markedByFile,
    file,
    () => new Set(directivesOf(file).flatMap(({ marked }) => marked?.start ?? [])),
  );
  return starts.size > 0 && starts.has(node.getStart());
}

/** The directive that a misspelt keyword was meant to be. */
export function intendedKeyword(text: string): string {
  const verb = text.replace(/^lost[-_]?f[a-z]*[-_: \t]+/i, '');
  // `allow` looks like `all`, and means `ignore`.
  const candidates = VERBS.filter((name) => name !== 'all' || verb.length <= name.length + 1);
  return `lost-fields-${nearest(verb, candidates, 0.6) ?? 'ignore'}`;
}
