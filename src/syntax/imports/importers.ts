import path from 'node:path';
import { cached, once } from '../../core/cached.js';
import { isComponent, isSourcePath } from '../../core/paths.js';
import type { FileRecord } from '../file-record.js';
import type { ModuleImport } from './read-imports.js';
import { importsOf, isRelative, type Resolver } from './resolver.js';

/** A file, and one of its imports. */
export interface Importer extends ModuleImport {
  readonly source: FileRecord;
}

/** A file's name without its extension, and for an index its folder's. */
function lastNameOf(file: string): string {
  const segments = file.replace(/(?:\.d)?\.(?:[cm]?[jt]sx?|json)$/, '').split(/[\\/]/);
  return segments.at(segments.at(-1) === 'index' ? -2 : -1) ?? '';
}

/** Answers which files import one. The first question reads the imports of all, and parses none. */
export class Importers {
  constructor(private readonly resolver: Resolver) {}

  private readonly byLastName = once(() => {
    const { resolver } = this;
    const byName = new Map<string, Importer[]>();
    const scripts = resolver.codebase.paths().filter((file) => isSourcePath(file) || isComponent(file));
    for (const source of scripts.flatMap((file) => resolver.codebase.sourceAt(file) ?? []))
      for (const each of importsOf(source).imports) {
        const { specifier } = each;
        // Most imports name their file, and are resolved only if it is asked about.
        const isPlain = isRelative(specifier) && !/(?:^|\/)(?:\.*|index[.\w]*)$/.test(specifier);
        const target = isPlain ? undefined : resolver.fileOf(specifier, source.path);
        cached(byName, lastNameOf(target ?? specifier), () => []).push({ ...each, source });
      }
    return byName;
  });

  /** With those that may import it: an import that leads nowhere counts if it ends in the file's name, and is no package's. */
  of(file: string): Importer[] {
    return (this.byLastName().get(lastNameOf(file)) ?? []).filter(({ specifier, source }) => {
      const target = this.resolver.fileOf(specifier, source.path);
      if (target !== undefined) return target === file;
      if (!isRelative(specifier)) return !this.resolver.manifests.isExternal(specifier, source.path);
      // A relative import that leads nowhere may be one of a build, or of a file that the codebase does not read.
      return file.startsWith(path.resolve(source.path, '..', specifier, '..'));
    });
  }

  /** The files, and all that import one of them, directly or not. */
  around(files: Iterable<string>): Set<string> {
    const found = new Set(files);
    for (const file of found) for (const { source } of this.of(file)) found.add(source.path);
    return found;
  }
}
