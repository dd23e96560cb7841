import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { cached } from './cached.js';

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
