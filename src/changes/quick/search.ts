import { cached, once } from '../../core/cached.js';
import { isSourcePath } from '../../core/paths.js';
import { mayDeclareGlobals } from '../../projects/deferred-files.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { Importers } from '../../syntax/imports/importers.js';
import type { ModuleImport } from '../../syntax/imports/read-imports.js';
import { importsOf, resolverOf } from '../../syntax/imports/resolver.js';
import { looseName } from '../../syntax/names.js';
import { type ParsedFile, parsedFileOf } from './parsed-file.js';

/** A word is rare if no more files than this have it. A field is also rare in this share of a large repository's files. */
const RARE_FILES = 30;
const RARE_SHARE = 0.05;

export function isSeenEverywhere(source: FileRecord): boolean {
  return !isSourcePath(source.path)
    ? !source.path.endsWith('.json')
    : mayDeclareGlobals(source.path, source.text, importsOf(source));
}

/** Finds source files by their words and their imports. The repository is read only once something is asked. */
export class Search {
  private readonly seers = new Map<string, ReadonlySet<string> | 'all'>();
  private readonly counts = new Map<string, number>();
  private readonly sourceCount = once(() => this.codebase().paths().filter(isSourcePath).length);

  constructor(readonly codebase: () => Codebase) {}

  readonly resolver = once(() => resolverOf(this.codebase()));
  readonly importers = once(() => new Importers(this.resolver()));

  isRareField(field: string): boolean {
    return this.countOf(field) <= Math.max(RARE_FILES, this.sourceCount() * RARE_SHARE);
  }

  /** A name that stands everywhere, such as `create`, says nothing about where a change leads. */
  isRareName(name: string): boolean {
    return this.countOf(looseName(name)) <= RARE_FILES || this.withName(name).length <= RARE_FILES;
  }

  withName(name: string): ParsedFile[] {
    const found = this.codebase().mentioning(looseName(name));
    return found.flatMap((source) => (source.text.includes(name) ? (parsedFileOf(source) ?? []) : []));
  }

  withRareName(name: string): ParsedFile[] {
    return this.isRareName(name) ? this.withName(name) : [];
  }

  /** Whether what one file declares can reach the types of another: by imports, however indirect, or as a global. */
  canSee(viewer: FileRecord, home: FileRecord): boolean {
    if (viewer.path === home.path || isSeenEverywhere(home)) return true;
    const leadsHome = ({ specifier }: ModuleImport): boolean =>
      this.resolver().fileOf(specifier, viewer.path) === home.path;
    if (importsOf(viewer).imports.some(leadsHome)) return true;
    const seers = cached(this.seers, home.path, () => {
      const around = this.importers().around([home.path]);
      const declarations = [...around].flatMap(
        (file) => (/\.d\.[cm]?ts$/.test(file) && this.codebase().sourceAt(file)) || [],
      );
      // A global declaration passes on what it imports to every file.
      return declarations.some(isSeenEverywhere) ? 'all' : around;
    });
    return seers === 'all' || seers.has(viewer.path);
  }

  private countOf(word: string): number {
    return cached(this.counts, word, () => [...this.codebase().pathsMentioning(word)].filter(isSourcePath).length);
  }
}
