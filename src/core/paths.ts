import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { cached, remembered } from './cached.js';

export const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

/** Files with a script inside, which only a framework's own parser can read. */
export const COMPONENT_EXTENSIONS = ['.vue', '.svelte', '.astro', '.gts'];

export function isComponent(file: string): boolean {
  return COMPONENT_EXTENSIONS.includes(path.extname(file));
}

export function isJavaScript(file: string): boolean {
  return /\.[cm]?jsx?$/.test(file);
}

/** `vite.config.ts` and its like, which nobody expects to be checked. */
export function isToolConfig(file: string): boolean {
  return /(?:\.conf(?:ig)?(?:\.[\w-]+)?|[\\/]\.\w+rc)\.[cm]?[jt]s$/.test(file);
}

export function isSourcePath(file: string): boolean {
  return SOURCE_EXTENSIONS.includes(path.extname(file));
}

/** Whether `file` is `folder` or lies below it. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** The folder itself, then each of its parents. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** The top of the repository that a folder is in, or the folder itself. */
export function repositoryRootOf(cwd: string): string {
  return ancestorsOf(cwd).find((folder) => existsSync(path.join(folder, '.git'))) ?? cwd;
}

/** The nearest folder, from this one up, that holds `entry`. Empty if none does. */
function finderOf(entry: string): (folder: string) => string {
  const find = remembered((folder): string => {
    if (existsSync(path.join(folder, entry))) return folder;
    return path.dirname(folder) === folder ? '' : find(path.dirname(folder));
  });
  return find;
}

const repositoryAround = finderOf('.git');
const packageAround = finderOf('package.json');

/**
 * A file's path from the top of its repository, or else of its package, with a slash before each part. The folders
 * that a project was cloned into say nothing about its files.
 */
export const pathInProject = remembered((file) => {
  const folder = path.dirname(file);
  const top = path.isAbsolute(file) ? repositoryAround(folder) || packageAround(folder) : '';
  return `/${file.slice(top.length)}`.replace(/[\\/]+/g, '/');
});

const TEST = /\.(?:test|spec|stories)\.[cm]?[jt]sx?$|\/__(?:tests|mocks)__\//;
const TEST_FOLDER = /\/(?:__)?(?:tests?|e2e|cypress|(?:test-?)?fixtures?|mocks?|snapshots(?=__)|test-?data)(?:__)?\//i;
const TEST_SUFFIX = /[.-](?:test|spec)\.(?:[cm]?[jt]sx?|vue|svelte)$|\.(?:e2e|cy|story|stories|fixtures?|mocks?)\.\w+$/;

const MIGRATIONS = [
  /\/(?:[\w-]+[-_])?migrations?\/|\/db\/migrate\//i,
  // What drizzle-kit writes.
  /\/drizzle\/.*\.sql$|\/meta\/_journal\.json$/,
  // 0001_users.sql, V2__users.sql, 2024-05-01/up.sql
  /\/v?\d+[_.-][^/]*\.sql$|[/.](?:up|down|migration)\.sql$/i,
  // Dumps and snapshots of a schema.
  /[/._-](?:dump|structure|backup)\.sql$|[/._]snapshot(?:-[^/]*)?\.(?:json|ya?ml|sql)$/,
];

export function isTestPath(file: string): boolean {
  return TEST.test(pathInProject(file));
}

/** A test, or anything that serves one: a helper in `test/`, a fixture, a mock, a story. */
export function isTestSupportPath(file: string): boolean {
  return [TEST, TEST_FOLDER, TEST_SUFFIX].some((pattern) => pattern.test(pathInProject(file)));
}

/** A migration or a dump records the past, and must not follow a type. */
export function isMigrationPath(file: string): boolean {
  return MIGRATIONS.some((pattern) => pattern.test(pathInProject(file)));
}

const LOCK_FILE = /^(?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

export function isLockFile(file: string): boolean {
  return LOCK_FILE.test(path.basename(file));
}

/** A path as messages show it. */
export function shown(cwd: string, file: string): string {
  return path.relative(cwd, file) || '.';
}

function realPathOf(file: string): string | undefined {
  try {
    // Most paths that the compiler tries do not exist, and an exception costs more than the question.
    return existsSync(file) ? realpathSync.native(file) : undefined;
  } catch {
    return undefined;
  }
}

const canonicalPaths = new Map<string, string>();

/**
 * The one spelling of a path that git, the compiler and the user may each write differently: links are resolved, and
 * separators and case are the system's. The file need not exist.
 */
export function canonical(file: string): string {
  return cached(canonicalPaths, file, () => {
    const absolute = path.resolve(file);
    const parent = path.dirname(absolute);
    return (
      realPathOf(absolute) ?? (parent === absolute ? absolute : path.join(canonical(parent), path.basename(absolute)))
    );
  });
}
