import type { FileRecord } from '../../syntax/file-record.js';
import { packageNameOf } from '../../syntax/imports/manifests.js';
import { importsOf } from '../../syntax/imports/resolver.js';
import { parsedFileOf } from './parsed-file.js';
import type { Search } from './search.js';

/** `@scope/name` for `@types/scope__name`. */
function typedBy(name: string): string {
  return name.replace(/^@types\/(.*)__/, '@$1/').replace(/^@types\//, '');
}

/** The files with a conversion that may get the type of a side from one of the packages. */
export function usersOfPackages(packages: ReadonlySet<string>, search: Search): string[] {
  const names = new Set([...packages].map(typedBy));
  const isAmong = (specifier: string): boolean => names.has(packageNameOf(specifier));
  const isUser = (source: FileRecord): boolean => {
    const imports = importsOf(source).imports.filter(({ specifier }) => isAmong(specifier));
    // What `await import(…)` gives may be under any name.
    const isLoaded = imports.some(({ kind }) => kind === 'dynamic' || kind.endsWith('require'));
    const conversions = (imports.length > 0 && parsedFileOf(source)?.conversions()) || [];
    return conversions.some(({ modules }) => isLoaded || modules.some(isAmong));
  };
  return (names.size > 0 ? search.codebase().all() : []).filter(isUser).map(({ path }) => path);
}
