import type { DefinitionVersions } from '../../syntax/diff/definitions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { WHOLE_MODULE } from '../../syntax/imports/read-imports.js';
import { importsOf } from '../../syntax/imports/resolver.js';
import type { FileVersions } from './changed-files.js';
import { type ChangedName, exportedAs } from './changed-names.js';
import type { Search } from './search.js';

/** For each name that a file exports, what it stands for. `export * from './a'` is under `*./a`. */
function meaningsIn(source: FileRecord | undefined): Map<string, string> {
  const meanings = new Map<string, string>();
  if (!source) return meanings;
  const { imports, exports } = importsOf(source);
  const imported = new Map<string, string>();
  for (const { kind, names, specifier } of imports)
    for (const { name, alias } of names)
      (kind === 'export' ? meanings : imported).set(
        alias === WHOLE_MODULE ? alias + specifier : alias,
        `${name}@${specifier}`,
      );
  for (const [outer, local] of exports) meanings.set(outer, imported.get(local) ?? local);
  return meanings;
}

/** With those of the modules that it passes on. */
function namesExportedBy(file: string | undefined, search: Search, seen = new Set<string>()): string[] {
  if (file === undefined || seen.has(file)) return [];
  seen.add(file);
  return [...meaningsIn(search.codebase().sourceAt(file)).keys()].flatMap((name) =>
    name.startsWith(WHOLE_MODULE) ? namesExportedBy(search.resolver().fileOf(name.slice(1), file), search, seen) : name,
  );
}

function redirectedIn({ path, before, after }: FileVersions, search: Search): string[] {
  const [olds, news] = [meaningsIn(before?.source), meaningsIn(after?.source)];
  const stars = [...news.keys()].filter((name) => name.startsWith(WHOLE_MODULE));
  const lost = [...olds.keys()].filter((name) => news.get(name) !== olds.get(name));
  // A name may have come from a star so far, or come from one from here on.
  const hiding = stars.length > 0 ? [...news.keys()].filter((name) => !olds.has(name)) : [];
  const passedOnBy = (names: readonly string[]): string[] =>
    names.flatMap((star) => namesExportedBy(search.resolver().fileOf(star.slice(1), path), search));
  const isStar = (name: string): boolean => name.startsWith(WHOLE_MODULE);
  const unsure = [...lost.filter((name) => !news.has(name)), ...hiding].filter((name) => !isStar(name));
  const behindStars = new Set(unsure.length > 0 ? passedOnBy(stars) : []);
  return [
    ...lost.filter((name) => news.has(name)),
    ...unsure.filter((name) => behindStars.has(name)),
    ...(lost.some(isStar) ? [...passedOnBy(hiding.filter(isStar)), ...hiding.filter((name) => !isStar(name))] : []),
  ];
}

/** `order.ts` hides `order/index.ts`, so the same import leads elsewhere when one of them comes or goes. */
function rivalOf({ path, before, after }: FileVersions, search: Search): string | undefined {
  if (before && after) return undefined;
  const files = search.resolver().rivalsOf(path);
  return files.some((file) => file !== path) ? files[0] : undefined;
}

/** The exported names that lead to another definition than they did. */
export function redirectedNames(
  files: readonly FileVersions[],
  definitions: readonly DefinitionVersions[],
  search: Search,
): ChangedName[] {
  // One that has moved is compared with its earlier version in any case.
  const moved = new Set(
    definitions.flatMap(({ before: [old], after: [present] }) =>
      old && present && old.source.path !== present.source.path ? `${present.source.path}:${present.name}` : [],
    ),
  );
  const unknown = (name: string, home: FileRecord): ChangedName[] => {
    const origin = search.resolver().originIn(home, name);
    const isMoved = origin?.name === name && moved.has(`${origin.source.path}:${name}`);
    return isMoved ? [] : [{ ...exportedAs(name, home), what: 'unknown' }];
  };
  return files.flatMap((file) => {
    const rival = rivalOf(file, search);
    const home = rival === undefined ? file.after?.source : search.codebase().sourceAt(rival);
    const names =
      rival === undefined ? (file.before ? redirectedIn(file, search) : []) : namesExportedBy(rival, search);
    return home ? [...new Set(names)].flatMap((name) => unknown(name, home)) : [];
  });
}
