import path from 'node:path';
import { once } from '../../core/cached.js';
import { Project, type ProjectFiles } from '../../lists/project.js';
import type { SoughtField } from '../../lists/new-fields.js';
import type { FieldMatches } from '../../lists/find-matches.js';
import type { Form } from '../../lists/forms/list.js';
import { looseName } from '../../lists/names.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import { altersImports } from '../compare/affected-projects.js';
import { upgradedPackages } from '../compare/upgrades.js';
import type { Base } from '../git/change.js';
import { type ChangedDeclaration, differencesSince, isTest } from './differences.js';
import { Reach } from './reach.js';
import { summaryAt, summaryOf } from './summary.js';

const TSCONFIG_KEY = /"(?:compilerOptions|extends|references|include|exclude)"\s*:/;
const IMPORTED = /\bfrom\s*['"]([@\w][^'"]*)/g;
const CONVERTING_FORMS: readonly Form[] = ['object', 'props', 'statements'];
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

/** The files whose conversions the quick path analyses. */
export interface Selection {
  /** Those that are analysed in any case. */
  readonly files: ReadonlySet<string>;
  /** Those that seem to use a declaration of certain changed files. They do only if their imports lead there. */
  readonly users: ReadonlyMap<string, ReadonlySet<string>>;
  /** Those that are analysed only under a config that reports findings in tests. */
  readonly tests: readonly string[];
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

/** The files with a conversion that names something from one of the packages. */
function usersOfPackages(packages: ReadonlySet<string>, { files, readFile }: ProjectFiles): string[] {
  const names = new Set([...packages].map((name) => name.replace(/^@types\/(.*)__/, '@$1/').replace(/^@types\//, '')));
  const isUpgraded = (module: string): boolean => names.has(PACKAGE_NAME.exec(module)?.[0] ?? '');
  return files.filter((file) => {
    const text = readFile(file) ?? '';
    const isImporter = [...text.matchAll(IMPORTED)].some(([, module = '']) => isUpgraded(module));
    return (
      isImporter &&
      summaryAt(file, text)
        ?.sketches()
        .some(({ modules }) => modules.some(isUpgraded))
    );
  });
}

/** A model of a `.prisma` file gives its fields to the generated types. */
function modelsOf(added: readonly SoughtField[]): ChangedDeclaration[] {
  return added
    .filter(({ declaration }) => declaration.kind === 'model')
    .map(({ declaration: { name, fields }, source }) => ({
      name,
      home: summaryOf(source),
      fields: new Set(fields.map((field) => looseName(field.name))),
      isShared: true,
      isLocal: false,
    }));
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
  const packages = upgradedPackages(base, snapshot);
  const reach = new Reach(once(() => new Project(files())));
  const others = [
    ...reach.ofHelpers(differences.helpers),
    // No import leads to a `.prisma` file.
    ...reach.ofDeclarations(modelsOf(added)).keys(),
    ...(packages.size > 0 ? usersOfPackages(packages, files()) : []),
  ];
  const users = reach.ofDeclarations(differences.declarations);
  return {
    files: new Set([...differences.files, ...others.filter((file) => !isTest(file))]),
    users: new Map([...users].filter(([file]) => !isTest(file))),
    tests: [...new Set([...differences.tests, ...others, ...users.keys()])].filter(isTest),
    hasConfigs: [...base.changed].some((file) => mayBeConfig(file, base, snapshot)),
  };
}

/** Adds the files with a list that lacks a new field. If that list is a conversion too, the conversion speaks for it. */
export function withLackingLists(selection: Selection, found: readonly FieldMatches[]): Selection {
  const files = new Set(selection.files);
  const users = new Map(selection.users);
  for (const { subject, matches } of found) {
    const { kind, filePath: home } = subject.field.declaration;
    for (const { source, clues, list } of matches) {
      if (clues.hasField || !CONVERTING_FORMS.includes(list.form) || summaryOf(source).sketches().length === 0)
        continue;
      if (kind === 'model') files.add(source.path);
      else users.set(source.path, new Set([...(users.get(source.path) ?? []), home]));
    }
  }
  return { ...selection, files, users };
}

export function filesIn({ files, users }: Selection): string[] {
  return [...files, ...users.keys()];
}
