import { cached } from '../../core/cached.js';
import { stemsOf } from '../../syntax/names.js';
import type { PossibleConversion } from './conversions.js';
import type { Definition } from './definitions.js';
import type { ChangedDeclaration } from './differences.js';
import type { ParsedFile } from './parsed-file.js';
import { MAX_STEPS, type Search } from './search.js';

/** A conversion that names this many fields of a declaration may be about it. One fewer will do if one is rare. */
const TELLING_FIELDS = 3;
/** They must also be this share of what it writes, or of what it reads from one object. */
const TELLING_SHARE = 0.5;

/** For each file, the changed files whose declarations it seems to use. */
export type Users = Map<string, Set<string>>;

export function addUser(users: Users, file: string, changedFile: string): void {
  cached(users, file, () => new Set()).add(changedFile);
}

/** The other files that have a declaration's name. */
function filesNaming({ name, isShared, isLocal, fields }: ChangedDeclaration, search: Search): ParsedFile[] {
  if (isLocal) return [];
  return isShared && fields.size >= TELLING_FIELDS ? search.withName(name) : search.withRareName(name);
}

/** The declaration and those made from it: in its file or, if its own fields say too little, anywhere. */
function withDerived(changed: ChangedDeclaration, search: Search): ChangedDeclaration[] {
  const steps = new Map([[changed, 0]]);
  const seen = new Set<Definition>();
  for (const [declaration, step] of steps) {
    if (step >= MAX_STEPS) continue;
    const elsewhere = declaration.fields.size < TELLING_FIELDS ? filesNaming(declaration, search) : [];
    for (const home of new Set([declaration.home, ...elsewhere])) {
      for (const definition of home.definitionsMadeFrom(declaration.name).filter((each) => !seen.has(each))) {
        seen.add(definition);
        const { name, isShared, isLocal } = definition;
        const fields = new Set([...declaration.fields, ...definition.fields.keys()]);
        steps.set({ name, isShared, isLocal, home, fields, retyped: declaration.retyped }, step + 1);
      }
    }
  }
  return [...steps.keys()];
}

/** Whether a file that has these fields of a declaration may be about it. Many types have the same few. */
function areTelling(
  found: readonly string[],
  { name, fields }: ChangedDeclaration,
  file: ParsedFile,
  search: Search,
): boolean {
  if (found.length < TELLING_FIELDS - 1) return false;
  if (found.some((field) => search.isRareField(field))) return true;
  if (found.length < TELLING_FIELDS) return false;
  return found.length > fields.size * TELLING_SHARE || new RegExp(stemsOf(name).join('|'), 'i').test(file.source.text);
}

function isAbout(
  conversion: PossibleConversion,
  declaration: ChangedDeclaration,
  file: ParsedFile,
  search: Search,
): boolean {
  const { sides, pathKeys, names, isOpen } = conversion;
  const { name, fields, retyped, home } = declaration;
  const isNamed = names.has(name);
  if (retyped && (isNamed || file === home) && pathKeys.some((key) => retyped.has(key))) return true;
  if (retyped && !isOpen && !sides.flat().some((key) => retyped.has(key))) return false;
  const shared = sides.map((keys) => keys.filter((key) => fields.has(key)));
  if (isNamed && (isOpen || fields.size < TELLING_FIELDS || shared.flat().length > 0)) return true;
  return shared.some(
    (keys, side) =>
      keys.length >= (sides[side]?.length ?? 0) * TELLING_SHARE && areTelling(keys, declaration, file, search),
  );
}

/** The files with a conversion that names the fields of a changed declaration, or the declaration itself. */
export function usersOfDeclarations(changed: readonly ChangedDeclaration[], search: Search): Users {
  const users: Users = new Map();
  const searched = new Set<string>();
  for (const root of changed) {
    const origin = root.home.source.path;
    for (const declaration of withDerived(root, search)) {
      const { name, fields, isShared, retyped, home } = declaration;
      // Thousands of declarations with the same fields, as in generated code, lead to the same files.
      const query = [origin, ...fields].join();
      const byFields = [...(isShared && !searched.has(query) ? search.withFields(fields) : [])].flatMap(
        ([file, found]) => (areTelling(found, declaration, file, search) ? file : []),
      );
      if (isShared && !retyped) searched.add(query);
      for (const file of new Set([home, ...filesNaming(declaration, search), ...byFields])) {
        const { path } = file.source;
        if (users.get(path)?.has(origin)) continue;
        if (
          file.conversionsWith([name, ...fields]).some((conversion) => isAbout(conversion, declaration, file, search))
        )
          addUser(users, path, origin);
      }
    }
  }
  return users;
}

/** The files that spread a value which is declared to be of a changed type. */
export function filesSpreading(changed: readonly ChangedDeclaration[], search: Search): string[] {
  return changed.flatMap((declaration) =>
    [declaration.home, ...filesNaming(declaration, search)]
      .filter((file) => file.spreadNames().has(declaration.name))
      .map(({ source }) => source.path),
  );
}

/** A `lost-fields-all` may name any type of its project, even one that its file does not import. */
export function filesAskingForAll(changed: readonly ChangedDeclaration[], search: Search): string[] {
  if (!changed.some(({ fields }) => fields.size > 0)) return [];
  return search.all().flatMap(({ path, text }) => (text.includes('lost-fields-all') ? path : []));
}
