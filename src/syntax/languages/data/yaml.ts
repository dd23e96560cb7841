import type { Span } from '../../../core/span.js';
import type { Passage } from '../reading.js';
import { MAX_DEPTH, QUOTED, scannerOf } from '../scan/scanner.js';
import { bracketedValue, type DataValue } from './values.js';

const scanFlow = scannerOf({
  comments: [/(?<!\S)#.*/],
  strings: [QUOTED],
  name: /[^\s,:[\]{}"'][^\s,:[\]{}]*(?::[^\s,:[\]{}"']+)*/,
});

const LINE = /(?<=^\uFEFF?)([ \t]*)(\S.*)/gm;
const DASH = /-(?:[ \t]+|$)/y;
const KEY = /(?:"([^"]*)"|'([^']*)'|([^\s"'#[{].*?))(?<![ \t])[ \t]*:(?:[ \t]+|$)/y;
/** An anchor or a tag. */
const PROPERTIES = /(?:[&!]\S*[ \t]*)*/y;
const SCALAR = /"([^"]*)"|'([^']*)'|(\S+(?:[ \t]+[^\s#]\S*)*)/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function namedIn(match: RegExpExecArray, lineStart: number): NonNullable<DataValue['scalar']> {
  const name = match[1] ?? match[2] ?? match[3] ?? '';
  const start = lineStart + match.index + (match[3] === undefined ? 1 : 0);
  return { name, span: { start, end: start + name.length } };
}

/** Reads YAML by its indentation. It knows no more of the language than is needed to tell keys from text. */
export class YamlReader {
  readonly documents: DataValue[] = [];
  readonly comments: Span[] = [];
  isBroken = false;
  /** The mappings and sequences that the next line may go on with, outermost first. */
  private readonly open: { indent: number; value: DataValue }[] = [];
  /** The lines further in than `indent` belong to a scalar, or to the brackets that opened at `flowStart`. */
  private unfinished: { indent: number; isBlock: boolean; flowStart?: number } | undefined;
  private lastEnd = 0;

  constructor(private readonly passage: Passage) {
    for (const { 1: indent = '', 2: line = '', index } of passage.text.matchAll(LINE)) {
      if (this.open.length > MAX_DEPTH) this.isBroken = true;
      if (this.isBroken) return;
      const start = passage.offset + index + indent.length;
      this.readLine(line, start, indent.length);
    }
    this.finishValue();
    this.closeFrom(0);
  }

  private readLine(line: string, start: number, indent: number): void {
    const { unfinished } = this;
    const goesOn =
      unfinished && (indent > unfinished.indent || (unfinished.flowStart !== undefined && /^[\]}]/.test(line)));
    if (line.startsWith('#') && !(goesOn && unfinished.isBlock)) {
      this.comments.push({ start, end: start + line.length });
      return;
    }
    // A stray word at the top would take the whole file for its own text.
    if (goesOn && this.open.length === 0 && !unfinished.isBlock && unfinished.flowStart === undefined)
      this.isBroken ||= matchAt(KEY, line, 0) !== null;
    if (!goesOn) {
      this.finishValue();
      if (indent === 0 && /^(?:---|\.\.\.|%)/.test(line)) this.closeFrom(0);
      // A line of a template, as Helm has them, is no YAML yet.
      else if (!line.startsWith('{{')) this.readEntries(line, start, indent);
    }
    this.lastEnd = start + line.trimEnd().length;
  }

  private readEntries(line: string, start: number, indent: number): void {
    let at = 0;
    for (let dash; this.open.length <= MAX_DEPTH && (dash = matchAt(DASH, line, at)); at += dash[0].length)
      this.enter('items', indent + at, start + at);
    const key = matchAt(KEY, line, at);
    if (key && !/\s#/.test(key[3] ?? '')) {
      this.enter('pairs', indent + at, start + at).pairs?.push({ key: namedIn(key, start), value: undefined });
      at += key[0].length;
    }
    at += matchAt(PROPERTIES, line, at)?.[0].length ?? 0;
    const isFlow = /[[{]/.test(line.charAt(at));
    const scalar = isFlow || line.charAt(at) === '#' ? null : matchAt(SCALAR, line, at);
    const comment = isFlow ? -1 : line.indexOf('#', at + (scalar?.[0].length ?? 0));
    if (comment >= 0) this.comments.push({ start: start + comment, end: start + line.length });
    if (!isFlow && !scalar) return;
    const owner = this.open.at(-1)?.indent ?? -1;
    this.unfinished = {
      indent: owner,
      isBlock: /[|>]/.test(line.charAt(at)),
      ...(isFlow && { flowStart: start + at }),
    };
    if (scalar)
      this.attach({ span: { start: start + at, end: start + at + scalar[0].length }, scalar: namedIn(scalar, start) });
  }

  /** The mapping or the sequence at an indentation, which is opened if it is new. */
  private enter(kind: 'pairs' | 'items', indent: number, start: number): DataValue {
    // A sequence may be indented as far as its key, so the next key ends it.
    this.closeFrom(
      this.open.findLastIndex(
        (each) => each.indent < indent || (each.indent === indent && (kind === 'items' || each.value.pairs)),
      ) + 1,
    );
    const top = this.open.at(-1);
    if (top?.indent === indent && top.value[kind]) return top.value;
    const value: DataValue = { span: { start, end: start }, [kind]: [] };
    this.attach(value);
    this.open.push({ indent, value });
    return value;
  }

  private attach(value: DataValue): void {
    const parent = this.open.at(-1)?.value;
    const pair = parent?.pairs?.at(-1);
    if (!pair) (parent?.items ?? this.documents).push(value);
    else if (pair.value) this.isBroken = true;
    else pair.value = value;
  }

  private closeFrom(depth: number): void {
    for (const { value } of this.open.splice(depth)) value.span = { start: value.span.start, end: this.lastEnd };
  }

  private finishValue(): void {
    const offset = this.unfinished?.flowStart;
    this.unfinished = undefined;
    if (offset === undefined) return;
    const text = this.passage.text.slice(offset - this.passage.offset, this.lastEnd - this.passage.offset);
    const { tokens, comments, isBroken } = scanFlow({ ...this.passage, text, offset });
    for (const comment of comments) this.comments.push(comment);
    const value = isBroken ? undefined : bracketedValue(tokens);
    if (value) this.attach(value);
  }
}
