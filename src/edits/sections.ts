import { unwrap } from '../flow/syntax.js';
import type { Span } from '../span.js';
import ts from '../typescript.cjs';
import { type Mention, mentionsIn } from './mentions.js';
import { nodesOutsideFunctions, outlineOf } from './outline.js';

/** A top-level declaration, which can come or go without effect while nothing else mentions its names. */
export interface Declared {
  readonly names: readonly string[];
  readonly isExported: boolean;
  /** A suggestion may call it. */
  readonly mayBeFunction: boolean;
}

/** One statement or class member with the comments before it, or the text that opens or closes a list of them. */
export interface Section extends Span {
  /** From the start of its first line. */
  readonly text: string;
  readonly parentKind?: ts.SyntaxKind;
  /** What the types of other code can depend on. */
  readonly outline: string;
  readonly mentions: ReadonlySet<Mention>;
  /** The mentions through which other code can get at the values that it makes. */
  readonly shares: readonly Mention[];
  /** Its variables that can be assigned again. */
  readonly variables: readonly Mention[];
  readonly declared: Declared | undefined;
  /** It has code outside any function. */
  readonly runsCode: boolean;
}

type Content = Omit<Section, keyof Span>;
type Binding = (ts.VariableDeclaration | ts.BindingElement) & { readonly name: ts.Identifier };

function isBinding(node: ts.Node): node is Binding {
  return (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) && ts.isIdentifier(node.name);
}

function isConstant(binding: Binding): boolean {
  return (ts.getCombinedNodeFlags(binding) & ts.NodeFlags.Const) !== 0;
}

function contentOfBinding(binding: Binding): 'literal' | 'function' | 'other' {
  const value = isConstant(binding) && ts.isVariableDeclaration(binding) ? binding.initializer : undefined;
  if (value && ts.isLiteralExpression(unwrap(value))) return 'literal';
  return value && ts.isFunctionLike(unwrap(value)) ? 'function' : 'other';
}

/** A call of a function is followed when it matters, so only its other uses count here. */
function sharesOf(node: ts.Node): Mention[] {
  if (ts.isFunctionDeclaration(node) && node.name) return [`value ${node.name.text}`];
  if (!isBinding(node)) return [];
  const content = contentOfBinding(node);
  return content === 'literal' ? [] : [`${content === 'function' ? 'value' : 'name'} ${node.name.text}`];
}

function declaredBy(node: ts.Node, bindings: readonly Binding[]): Declared | undefined {
  const isNamed = ts.isFunctionDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  if (!ts.isSourceFile(node.parent) || !(isNamed || ts.isVariableStatement(node))) return undefined;
  const has = (kind: ts.SyntaxKind): boolean => !!node.modifiers?.some((modifier) => modifier.kind === kind);
  if (has(ts.SyntaxKind.DefaultKeyword)) return undefined;
  return {
    names: (isNamed ? [node] : bindings).flatMap(({ name }) => name?.text ?? []),
    isExported: has(ts.SyntaxKind.ExportKeyword),
    mayBeFunction: ts.isFunctionDeclaration(node) || bindings.some((one) => contentOfBinding(one) !== 'literal'),
  };
}

function mayConvert(node: ts.Node): boolean {
  const isLiteral = ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node);
  return isLiteral || ts.isCallOrNewExpression(node) || ts.isBinaryExpression(node);
}

function contentOf(node: ts.Node, text: string, file: ts.SourceFile): Content {
  const inner = nodesOutsideFunctions(node);
  const bindings = inner.filter(isBinding);
  return {
    text,
    parentKind: node.parent.kind,
    // A copy, because a slice would keep this version's whole text alive.
    outline: structuredClone(outlineOf(node, inner, file.text)),
    mentions: mentionsIn([node]),
    shares: inner.flatMap(sharesOf),
    variables: bindings.filter((one) => !isConstant(one)).map(({ name }): Mention => `name ${name.text}`),
    declared: declaredBy(node, bindings),
    runsCode: inner.some(mayConvert),
  };
}

function listIn(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  if (ts.isClassDeclaration(node)) return node.members;
  if (ts.isModuleBlock(node)) return node.statements;
  return ts.isModuleDeclaration(node) && node.body ? listIn(node.body) : undefined;
}

/** A file, cut into sections without gaps. They hold no node, so they can outlive it. `earlier` ones save work. */
export function sectionsOf(file: ts.SourceFile, earlier: readonly Section[]): Section[] {
  const known = new Map(earlier.map((section) => [section.text, section]));
  const sections: Section[] = [];
  const add = (end: number, content: Content): void => {
    sections.push({ ...content, start: sections.at(-1)?.end ?? 0, end });
  };
  const addFrame = (end: number, outline: string, nodes: readonly ts.Node[]): void => {
    const text = file.text.slice(sections.at(-1)?.end ?? 0, end);
    add(end, {
      text,
      outline,
      mentions: mentionsIn(nodes),
      shares: [],
      variables: [],
      declared: undefined,
      runsCode: false,
    });
  };
  const addNode = (node: ts.Node): void => {
    const list = listIn(node);
    if (!list) {
      const lineStart = file.text.lastIndexOf('\n', node.getStart()) + 1;
      const text = file.text.slice(Math.min(node.pos, lineStart), node.end);
      // A constructor's outline also depends on the members beside it.
      const same = node.pos < lineStart && !ts.isConstructorDeclaration(node) ? known.get(text) : undefined;
      add(node.end, same?.parentKind === node.parent.kind ? { ...same, text } : contentOf(node, text, file));
      return;
    }
    const head: ts.Node[] = [];
    ts.forEachChild(node, (child) => {
      if (child.end <= list.pos) head.push(child);
    });
    addFrame(list.pos, file.text.slice(node.getStart(), list.pos), head);
    list.forEach(addNode);
    addFrame(node.end, '}', []);
  };
  file.statements.forEach(addNode);
  addFrame(file.text.length, '', []);
  return sections;
}

/** The section that holds a position. */
export function sectionAt(sections: readonly Section[], position: number): Section {
  let [low, high] = [0, sections.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sections[middle]?.end ?? 0) <= position) low = middle + 1;
    else high = middle;
  }
  return sections[low] as Section;
}
