import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { cached } from '../core/cached.js';
import type { Finding, Remedy } from '../core/finding.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** A span of the compiler's text that ESLint's text has too, `shift` characters further on. */
interface Stretch extends Span {
  readonly shift: number;
}

/** For a component, the compiler sees a text that the framework's parser has made: moved about, and added to. */
interface Alignment {
  readonly file: ts.SourceFile | undefined;
  readonly stretches: readonly Stretch[];
}

const alignments = new WeakMap<SourceCode, Alignment>();

export function childrenOf(node: TSESTree.Node, { visitorKeys }: SourceCode): TSESTree.Node[] {
  const values = (visitorKeys[node.type] ?? []).flatMap((key) => Reflect.get(node, key) as TSESTree.Node | null);
  return values.filter((child) => !!child);
}

function align(sourceCode: SourceCode): Alignment {
  const { ast, text, parserServices } = sourceCode;
  const nodes = parserServices?.esTreeNodeToTSNodeMap;
  let file: ts.SourceFile | undefined = nodes?.get(ast);
  // ESLint turns the `#!` of a first line into `//` for the parser.
  if (file?.text.slice(2) === text.slice(2)) return { file, stretches: [{ start: 0, end: text.length, shift: 0 }] };
  const stretches: Stretch[] = [];
  const pending = childrenOf(ast, sourceCode);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const twin = nodes?.get(node) as ts.Node | undefined;
    file ??= twin?.getSourceFile();
    if (twin && twin.getText() === text.slice(...node.range))
      stretches.push({ start: twin.getStart(), end: twin.end, shift: node.range[1] - twin.end });
    else pending.push(...childrenOf(node, sourceCode));
  }
  return { file, stretches: stretches.sort((a, b) => a.start - b.start) };
}

function alignmentOf(sourceCode: SourceCode): Alignment {
  return cached(alignments, sourceCode, () => align(sourceCode));
}

/** The compiler's version of the file. A component without any code has none. */
export function sourceFileOf(sourceCode: SourceCode): ts.SourceFile | undefined {
  return alignmentOf(sourceCode).file;
}

/** Undefined for code that a framework's parser has made up. */
export function rangeOf(sourceCode: SourceCode, { start, end }: Span): TSESTree.Range | undefined {
  const { file, stretches } = alignmentOf(sourceCode);
  const around = stretches.find((stretch) => stretch.start <= start && end <= stretch.end);
  if (around) return [start + around.shift, end + around.shift];
  // Comments and punctuation go with the code beside them, if both texts agree all the way there.
  const beside = [stretches.find((each) => each.start >= start), stretches.findLast((each) => each.start < start)];
  for (const { start: from, end: to, shift } of beside.filter((stretch) => !!stretch)) {
    const [low, high] = [Math.min(start, from), Math.max(end, to)];
    if (file?.text.slice(low, high) === sourceCode.text.slice(low + shift, high + shift))
      return [start + shift, end + shift];
  }
  return undefined;
}

/** `toRange` says where a span is in ESLint's text. By default, spans count in the compiler's version of the file. */
export function reportAll(
  context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  findings: readonly Finding[],
  toRange = (span: Span): TSESTree.Range | undefined => rangeOf(context.sourceCode, span),
): void {
  const { sourceCode } = context;
  const toDescriptor = ({ messageId, data, edit }: Remedy): TSESLint.SuggestionReportDescriptor<string> => {
    const range = toRange(edit);
    // ESLint drops a suggestion that has no fix.
    return { messageId, data, fix: (fixer) => (range ? fixer.replaceTextRange(range, edit.text) : null) };
  };
  for (const { messageId, data, span, suggestions } of findings) {
    const range = toRange(span);
    // The user did not write that code.
    if (!range) continue;
    const loc = { start: sourceCode.getLocFromIndex(range[0]), end: sourceCode.getLocFromIndex(range[1]) };
    context.report({ messageId, data, loc, suggest: suggestions.map(toDescriptor) });
  }
}
