import { flowOf } from '../../conversions/flow/file-flow.js';
import { cached, once } from '../../core/cached.js';
import { isSourcePath } from '../../core/paths.js';
import type ts from '../../core/typescript.cjs';
import { type FileRecord, recordOf } from '../../syntax/file-record.js';
import { type PossibleConversion, possibleConversionsIn, spreadsIn } from './conversions.js';
import { type Definition, definitionsIn } from './definitions.js';
import { helpersIn } from './helpers.js';

function indexBy<Item>(items: readonly Item[], keysOf: (item: Item) => Iterable<string>): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) cached(index, key, () => []).push(item);
  return index;
}

/** What syntax says of one version of a file. Each part is worked out on first use. */
export class ParsedFile {
  constructor(readonly source: FileRecord) {}

  readonly conversions = once(() => this.read(possibleConversionsIn) ?? []);
  readonly spreads = once(() => this.read(spreadsIn) ?? []);
  readonly spreadNames = once(() => new Set(this.spreads().flatMap(({ names }) => [...names])));
  readonly definitions = once(() => this.read(definitionsIn) ?? []);
  readonly helpers = once(() => this.read(helpersIn));
  private readonly conversionsByWord = once(() =>
    indexBy(this.conversions(), ({ sides, pathKeys, names }) => [...sides.flat(), ...pathKeys, ...names]),
  );
  private readonly definitionsByBase = once(() => indexBy(this.definitions(), ({ bases }) => bases));

  /** The conversions that have any of these names or keys. */
  conversionsWith(words: readonly string[]): PossibleConversion[] {
    return [...new Set(words.flatMap((word) => this.conversionsByWord().get(word) ?? []))];
  }

  definitionsMadeFrom(name: string): readonly Definition[] {
    return this.definitionsByBase().get(name) ?? [];
  }

  /** Whether a function of it makes an object or an element. */
  get hasObjects(): boolean {
    return this.read((file) => flowOf(file).objects.some(({ scope }) => scope)) ?? false;
  }

  /** Code that nests too deeply to be parsed here counts too, so that the full check gets to say so. */
  get hasSyntaxError(): boolean {
    const file = this.source.syntax() as { parseDiagnostics?: readonly unknown[] } | undefined;
    return file?.parseDiagnostics?.length !== 0;
  }

  private read<Result>(reader: (file: ts.SourceFile) => Result): Result | undefined {
    const file = this.source.syntax();
    return file && reader(file);
  }
}

const parsedFiles = new WeakMap<FileRecord, ParsedFile>();

export function parsedFileOf(source: FileRecord): ParsedFile {
  return cached(parsedFiles, source, () => new ParsedFile(source));
}

/** Undefined for a file that is not there, or is no source. */
export function parsedFileAt(path: string, text: string | undefined): ParsedFile | undefined {
  return text !== undefined && isSourcePath(path) ? parsedFileOf(recordOf(path, text)) : undefined;
}
