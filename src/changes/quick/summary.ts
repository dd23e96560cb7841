import { flowOf } from '../../conversions/flow/file-flow.js';
import { cached, once } from '../../core/cached.js';
import { isSourcePath } from '../../core/paths.js';
import type ts from '../../core/typescript.cjs';
import { type FileRecord, recordOf } from '../../syntax/file-record.js';
import { type Sketch, sketchesOf, spreadSketchesOf } from './conversions.js';
import { type TypeGiver, typeGiversIn } from './declarations.js';
import { helpersIn } from './helpers.js';

function indexBy<Item>(items: readonly Item[], keysOf: (item: Item) => Iterable<string>): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) cached(index, key, () => []).push(item);
  return index;
}

/** What syntax says of one version of a file. Each part is worked out on first use. */
export class Summary {
  constructor(readonly source: FileRecord) {}

  readonly sketches = once(() => this.read(sketchesOf) ?? []);
  readonly spreads = once(() => this.read(spreadSketchesOf) ?? []);
  readonly spreadNames = once(() => new Set(this.spreads().flatMap(({ names }) => [...names])));
  readonly givers = once(() => this.read(typeGiversIn) ?? []);
  readonly helpers = once(() => this.read(helpersIn));
  private readonly sketchesByWord = once(() =>
    indexBy(this.sketches(), ({ sides, pathKeys, names }) => [...sides.flat(), ...pathKeys, ...names]),
  );
  private readonly giversByBase = once(() => indexBy(this.givers(), ({ bases }) => bases));

  /** The conversions that have any of these names or keys. */
  sketchesWith(words: readonly string[]): Sketch[] {
    return [...new Set(words.flatMap((word) => this.sketchesByWord().get(word) ?? []))];
  }

  giversMadeFrom(name: string): readonly TypeGiver[] {
    return this.giversByBase().get(name) ?? [];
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

const summaries = new WeakMap<FileRecord, Summary>();

export function summaryOf(source: FileRecord): Summary {
  return cached(summaries, source, () => new Summary(source));
}

/** Undefined for a file that is not there, or is no source. */
export function summaryAt(path: string, text: string | undefined): Summary | undefined {
  return text !== undefined && isSourcePath(path) ? summaryOf(recordOf(path, text)) : undefined;
}
