import { cached, once } from '../../core/cached.js';
import { isJavaScript, isSourcePath } from '../../core/paths.js';
import type ts from '../../core/typescript.cjs';
import { type Definition, definitionsIn } from '../../syntax/definitions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { type PossibleConversion, possibleConversionsIn, spreadsIn } from './conversions.js';
import { parameterCodeOf, resultCodeOf } from './definition-types.js';
import { helpersIn } from './helpers.js';

/** Nobody writes a JavaScript file of this many characters. */
const BUNDLE_LENGTH = 1_000_000;

function indexBy<Item>(items: readonly Item[], keysOf: (item: Item) => Iterable<string>): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) cached(index, key, () => []).push(item);
  return index;
}

function isBundle(source: FileRecord): boolean {
  return isJavaScript(source.path) && (source.text.length > BUNDLE_LENGTH || source.isMinified());
}

/** What syntax says of one version of a source file. Each part is worked out on first use. */
export class ParsedFile {
  constructor(readonly source: FileRecord) {}

  readonly conversions = once(() => this.read(possibleConversionsIn) ?? []);
  readonly spreads = once(() => this.read(spreadsIn) ?? []);
  readonly helpers = once(() => this.read(helpersIn));
  private readonly conversionsByWord = once(() =>
    indexBy(this.conversions(), ({ sides, pathKeys, code }) => [...sides.flat(), ...pathKeys, ...code.names.keys()]),
  );
  private readonly definitionsByName = once(() =>
    indexBy(definitionsIn(this.source), (each) => [
      ...resultCodeOf(each).names.keys(),
      ...parameterCodeOf(each).names.keys(),
    ]),
  );

  /** The conversions that have any of these names or keys. */
  conversionsWith(words: readonly string[]): PossibleConversion[] {
    return [...new Set(words.flatMap((word) => this.conversionsByWord().get(word) ?? []))];
  }

  definitionsUsing(name: string): readonly Definition[] {
    return this.definitionsByName().get(name) ?? [];
  }

  /** Code that nests too deeply to be parsed here counts too, so that the full check gets to say so. */
  get hasSyntaxError(): boolean {
    const file = this.source.syntax() as { parseDiagnostics?: readonly unknown[] } | undefined;
    return file?.parseDiagnostics?.length !== 0;
  }

  private read<Result>(reader: (file: ts.SourceFile, source: FileRecord) => Result): Result | undefined {
    const file = this.source.syntax();
    return file && reader(file, this.source);
  }
}

const parsedFiles = new WeakMap<FileRecord, ParsedFile>();

/** Undefined for a file that the checker is not given: one in another language, or a bundle. */
export function parsedFileOf(source: FileRecord | undefined): ParsedFile | undefined {
  if (!source || !isSourcePath(source.path) || isBundle(source)) return undefined;
  return cached(parsedFiles, source, () => new ParsedFile(source));
}
