import type { Search } from './search.js';
import { summaryOf } from './summary.js';

const IMPORTED = /\bfrom\s*['"]([@\w][^'"]*)/g;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

/** `@scope/name` for `@types/scope__name`. */
function typedBy(name: string): string {
  return name.replace(/^@types\/(.*)__/, '@$1/').replace(/^@types\//, '');
}

/** The files with a conversion that may get the type of a side from one of the packages. */
export function usersOfPackages(packages: ReadonlySet<string>, search: Search): string[] {
  const names = new Set([...packages].map(typedBy));
  const isAmong = (module = ''): boolean => names.has(PACKAGE_NAME.exec(module)?.[0] ?? '');
  return (names.size > 0 ? search.all() : [])
    .filter(({ text }) => [...text.matchAll(IMPORTED)].some(([, module]) => isAmong(module)))
    .filter((source) =>
      summaryOf(source)
        .sketches()
        .some(({ modules }) => modules.some(isAmong)),
    )
    .map(({ path }) => path);
}
