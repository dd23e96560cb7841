import { cached } from '../cached.js';
import { type Span, spanOf } from '../span.js';
import { outermostWrapperOf } from '../syntax.js';
import ts from '../typescript.cjs';
import { type Comment, commentAt, tokenAt } from './comments.js';
import { keywordsIn, type NamedField, startsCommentLine, type DirectiveWording, wordingOf } from './wording.js';

export { intendedKeyword, type NamedField } from './wording.js';

export interface Directive extends DirectiveWording {
  /** The code that it may be about, nearest first. It applies to the first that holds a conversion or a list. */
  readonly reaches: readonly Span[];
  /** For `check`: the function that it marks. */
  readonly marked: Span | undefined;
}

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

function parse(file: ts.SourceFile, keyword: NamedField, comment: Comment): Directive {
  const wording = wordingOf(file.text, keyword, comment);
  const nodes = nodesAround(file, comment);
  return {
    ...wording,
    reaches: reachesOf(nodes, comment),
    marked: wording.verb === 'check' ? markedBy(nodes, comment) : undefined,
  };
}

const directivesByFile = new WeakMap<ts.SourceFile, Directive[]>();

/** The directives of a file, misspelt ones too. */
export function directivesOf(file: ts.SourceFile): readonly Directive[] {
  return cached(directivesByFile, file, () =>
    keywordsIn(file.text).flatMap((keyword) => {
      const index = keyword.start;
      const startsLine = /(?:\/\/|\/\*|[\r\n])[\s*/]*$/.test(file.text.slice(Math.max(0, index - 200), index));
      const comment = startsLine ? commentAt(file, index) : undefined;
      return comment && startsCommentLine(file.text, keyword, comment) ? [parse(file, keyword, comment)] : [];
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
