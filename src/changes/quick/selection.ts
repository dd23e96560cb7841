import path from 'node:path';
import { once } from '../../core/cached.js';
import { Project, type ProjectFiles } from '../../lists/project.js';
import type { SoughtField } from '../../lists/new-fields.js';
import { looseName } from '../../lists/names.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import { altersImports } from '../compare/affected-projects.js';
import { upgradedPackages } from '../compare/upgrades.js';
import type { Base } from '../git/change.js';
import { type Differences, differencesSince } from './differences.js';
import { Reach } from './reach.js';
import { summaryAt, summaryOf } from './summary.js';

const TSCONFIG_KEY = /"(?:compilerOptions|extends|references|include|exclude)"\s*:/;
const IMPORTED_PACKAGE = /\b(?:from|import|require)\s*\(?\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)/g;

/** The files whose conversions the quick path analyses. */
export interface Selection {
  /** Those that are analysed in any case. */
  readonly files: ReadonlySet<string>;
  /** Those that only seem to use a changed declaration. They do not, unless their imports lead to a changed file. */
  readonly users: ReadonlySet<string>;
  /** A tsconfig or a manifest may have changed, and with it the meaning of any file. */
  readonly hasConfigs: boolean;
}

export function isEmpty({ files, users, hasConfigs }: Selection): boolean {
  return files.size + users.size === 0 && !hasConfigs;
}

function mayBeConfig(file: string, { snapshot }: Base, now: Snapshot): boolean {
  if (path.basename(file) === 'package.json') return altersImports(file, snapshot, now);
  if (!/\.jsonc?$/.test(file)) return false;
  return (
    /^[jt]sconfig/.test(path.basename(file)) ||
    [snapshot, now].some((each) => TSCONFIG_KEY.test(each.readFile(file) ?? ''))
  );
}

function importersOf(packages: ReadonlySet<string>, project: Project): string[] {
  const isUpgraded = ([, name = '']: RegExpExecArray): boolean =>
    packages.has(name) || packages.has(`@types/${name.replace(/^@(.*)\//, '$1__')}`);
  return project
    .all()
    .filter((source) => [...source.text.matchAll(IMPORTED_PACKAGE)].some(isUpgraded))
    .filter((source) => summaryOf(source).sketches().length > 0)
    .map((source) => source.path);
}

/** A model of a `.prisma` file gives its fields to the generated types. */
function modelsOf(fields: readonly SoughtField[]): Differences['givers'] {
  return fields
    .filter(({ declaration }) => declaration.kind === 'model')
    .map(({ declaration: { name, fields }, source }) => [
      { name, key: name, code: '', fields: new Set(fields.map((field) => looseName(field.name))), bases: new Set() },
      summaryOf(source),
    ]);
}

/** Parses the changed files, and reads no others unless those show a difference that can reach them. */
export function select(
  bases: readonly Base[],
  snapshot: Snapshot,
  added: readonly SoughtField[],
  files: () => ProjectFiles,
): Selection {
  // A finding of a merge is new to every parent, so the differences from any one of them will do.
  const base = bases.reduce((least, each) => (each.changed.size < least.changed.size ? each : least));
  const differences = differencesSince(base, snapshot);
  const { givers } = differences;
  const models = modelsOf(added);
  const packages = upgradedPackages(base, snapshot);
  const project = once(() => new Project(files()));
  const reach = once(() => new Reach(project()));
  return {
    files: new Set([
      ...differences.files,
      ...(differences.helpers.length > 0 ? reach().ofHelpers(differences) : []),
      // No import leads to a `.prisma` file.
      ...(models.length > 0 ? reach().ofDeclarations(models) : []),
      ...(packages.size > 0 ? importersOf(packages, project()) : []),
    ]),
    users: givers.length > 0 ? reach().ofDeclarations(givers) : new Set(),
    hasConfigs: [...base.changed].some((file) => mayBeConfig(file, base, snapshot)),
  };
}

/** Adds those of the files that have any conversion. */
export function withUsers(selection: Selection, files: readonly string[], snapshot: Snapshot): Selection {
  const converting = files.filter((file) => summaryAt(file, snapshot.readFile(file))?.sketches().length);
  return { ...selection, users: new Set([...selection.users, ...converting]) };
}
