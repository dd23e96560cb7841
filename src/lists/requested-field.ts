import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import { nearest } from '../core/nearest.js';
import { isSourcePath, shown } from '../core/paths.js';
import { UsageError } from '../core/usage-error.js';
import { listed } from '../core/words.js';
import type { Codebase } from '../syntax/codebase.js';
import type { FileRecord } from '../syntax/file-record.js';
import type { Declaration, DeclaredField } from '../syntax/group.js';
import { bindingsOf } from '../syntax/languages/typescript/bindings.js';
import { looseName } from '../syntax/names.js';
import { RoughTypes } from '../syntax/types/rough-types.js';
import { fileExclusion } from './matching/matcher.js';
import type { SoughtField } from './new-fields.js';

const REQUEST = /^(?:(.+):)?([^:]+)\.([^.:]+)$/;
const MAX_CANDIDATES = 10;
/** A name such as `Dto` is a part of hundreds, and each file has to be parsed. */
const MAX_FILES_FOR_CANDIDATES = 100;
const SPELLING_TOLERANCE = 0.4;

interface Found {
  readonly declaration: Declaration;
  readonly source: FileRecord;
}

/** The declarations of that name, or else those that an alias such as `z.infer<typeof order>` stands for. */
function declarationsNamed(
  name: string,
  sources: readonly FileRecord[],
  project: Codebase,
  types: RoughTypes,
): Found[] {
  const own = sources.flatMap((source) => source.declarations().filter((each) => each.name === name));
  const aliased = (): Declaration[] =>
    sources.flatMap((source) => {
      const file = source.syntax();
      return file ? bindingsOf(name, file).flatMap((node) => types.of(node).declarations.slice(-1)) : [];
    });
  return [...new Set(own.length > 0 ? own : aliased())].flatMap((declaration) => {
    const source = project.sourceAt(declaration.filePath);
    return source ? { declaration, source } : [];
  });
}

/** A schema in YAML, SQL or GraphQL mostly mirrors a type or a model of its name, so that one is meant. */
function originalsAmong(found: Found[]): Found[] {
  const originals = found.filter(
    ({ declaration: { kind, node, filePath } }) =>
      kind === 'model' || (node && kind !== 'members' && isSourcePath(filePath)),
  );
  return originals.length > 0 ? originals : found;
}

function didYouMean(guesses: readonly string[]): string {
  const quoted = guesses.map((name) => `\`${name}\``);
  return quoted.length > 0 ? ` Did you mean ${listed(quoted, MAX_CANDIDATES)}?` : '';
}

/** The declarations whose names are spelt nearly like a wrong one, or hold it. */
function namesLike(owner: string, project: Codebase): string[] {
  const isAlike = (name: string): boolean =>
    looseName(name).includes(looseName(owner)) || nearest(owner, [name], SPELLING_TOLERANCE) !== undefined;
  const head = owner.split('.')[0] ?? '';
  const sources = project
    .all()
    .filter(
      (source) =>
        [...source.declaredNames()].some((name) => name === head || isAlike(name)) &&
        fileExclusion(source) === undefined,
    )
    .slice(0, MAX_FILES_FOR_CANDIDATES);
  const names = new Set(sources.flatMap((source) => source.declarations().map(({ name }) => name)));
  return [...names].filter(isAlike).sort((a, b) => distance(a, owner) - distance(b, owner));
}

function fieldNamed({ entries: fields }: Declaration, name = ''): DeclaredField | undefined {
  return fields.find((field) => looseName(field.name) === looseName(name));
}

/** The field that `Order.coupon` or `src/order.ts:Order.coupon` names. It need not exist. */
export function requestedField(request: string, like: string | undefined, project: Codebase, cwd: string): SoughtField {
  const [, file, owner, name] = REQUEST.exec(request) ?? [];
  if (owner === undefined || name === undefined)
    throw new UsageError(`\`--field\` takes a type and a field, as in \`Order.coupon\`, but is \`${request}\`.`);
  const types = new RoughTypes(project);
  const isMeant = (source: FileRecord): boolean =>
    file === undefined ? fileExclusion(source) === undefined : source.path === path.resolve(cwd, file);
  const sources = project.declaring(owner.split('.')[0] ?? '').filter(isMeant);
  const found = originalsAmong(declarationsNamed(owner, sources, project, types));
  // The parts of an intersection or a union share their name, and the one with the field or its sibling is meant.
  const having = (wanted?: string): Found | undefined =>
    found.find(({ declaration }) => fieldNamed(declaration, wanted));
  const chosen = having(name) ?? having(like) ?? found[0];
  if (!chosen) {
    const where = file === undefined ? '' : ` in ${file}`;
    throw new UsageError(
      `no type, schema, table or model${where} is named \`${owner}\`.${didYouMean(namesLike(owner, project))}`,
    );
  }
  const paths = new Set(found.map(({ source }) => source.path));
  if (paths.size > 1) {
    const choices = [...paths].sort().map((each) => `\n  --field ${shown(cwd, each)}:${owner}.${name}`);
    throw new UsageError(`${String(paths.size)} files declare \`${owner}\`. Choose one:${choices.join('')}`);
  }
  const { fields } = types.ofDeclaration(chosen.declaration);
  if (like !== undefined && !fields.has(looseName(like))) {
    const names = [...fields.values()].map((field) => field.name);
    throw new UsageError(`\`${owner}\` has no field \`${like}\`.${didYouMean([nearest(like, names, 1) ?? []].flat())}`);
  }
  return { ...chosen, name, change: 'added', declared: fieldNamed(chosen.declaration, name), isRequested: true, like };
}
