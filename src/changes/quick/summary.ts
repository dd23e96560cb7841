import { cached, once } from '../../core/cached.js';
import { isSourcePath } from '../../core/paths.js';
import type ts from '../../core/typescript.cjs';
import { type Source, sourceOf } from '../../lists/source.js';
import { sketchesOf } from './conversions.js';
import { helpersOf } from './helpers.js';
import { typeGiversIn } from './declarations.js';

/** What syntax says of one version of a file. Each part is worked out on first use. */
export class Summary {
  constructor(readonly source: Source) {}

  readonly sketches = once(() => this.read(sketchesOf) ?? []);
  readonly givers = once(() => this.read(typeGiversIn) ?? []);
  readonly helpers = once(() => this.read(helpersOf));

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

const summaries = new WeakMap<Source, Summary>();

export function summaryOf(source: Source): Summary {
  return cached(summaries, source, () => new Summary(source));
}

/** Undefined for a file that is not there, or is no source. */
export function summaryAt(path: string, text: string | undefined): Summary | undefined {
  return text !== undefined && isSourcePath(path) ? summaryOf(sourceOf(path, text)) : undefined;
}
