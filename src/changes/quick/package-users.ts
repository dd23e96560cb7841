import type { FileRecord } from '../../syntax/file-record.js';
import { parsedFileOf } from './parsed-file.js';
import type { Search } from './search.js';

const IMPORTED = /\bfrom\s*['"]([@\w][^'"]*)/g;
const LOADED = /\b(?:import|require)\(\s*['"]([@\w][^'"]*)/g;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

/** `@scope/name` for `@types/scope__name`. */
function typedBy(name: string): string {
  return name.replace(/^@types\/(.*)__/, '@$1/').replace(/^@types\//, '');
}

/** The files with a conversion that may get the type of a side from one of the packages. */
export function usersOfPackages(packages: ReadonlySet<string>, search: Search): string[] {
  const names = new Set([...packages].map(typedBy));
  const isAmong = (module = ''): boolean => names.has(PACKAGE_NAME.exec(module)?.[0] ?? '');
  const isUser = (source: FileRecord): boolean => {
    const has = (pattern: RegExp): boolean => [...source.text.matchAll(pattern)].some(([, module]) => isAmong(module));
    // What `await import(…)` gives may be under any name.
    const isLoaded = has(LOADED);
    const conversions = isLoaded || has(IMPORTED) ? parsedFileOf(source).conversions() : [];
    return conversions.some(({ modules }) => isLoaded || modules.some(isAmong));
  };
  return (names.size > 0 ? search.all() : []).filter(isUser).map(({ path }) => path);
}
