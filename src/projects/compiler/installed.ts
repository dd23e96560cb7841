import { createRequire } from 'node:module';
import path from 'node:path';
import { isInstalled } from '../../core/paths.js';

/** A package as some folder sees it. */
export interface Installed {
  readonly version: string;
  /** Loads modules as that folder does. */
  readonly require: NodeJS.Require;
}

/** From here, the peers that the package manager gave this package are found. */
export const OWN_FOLDER = import.meta.dirname;

/** Where the rules look for a compiler. A linked plugin has one of its own beside it, which is not the project's. */
export function foldersForLinting(file: string | undefined): string[] {
  const project = [process.cwd(), ...(file === undefined ? [] : [path.dirname(path.resolve(file))])];
  return isInstalled(OWN_FOLDER) ? [OWN_FOLDER, ...project] : [...project, OWN_FOLDER];
}

/** The package that the first of the folders to see one sees. It is not loaded. */
export function findInstalled(name: string, folders: readonly string[]): Installed | undefined {
  for (const folder of folders) {
    const require = createRequire(path.join(folder, 'index.js'));
    try {
      return { version: (require(`${name}/package.json`) as { version: string }).version, require };
    } catch {
      // Yarn refuses an undeclared package with an error of its own.
    }
  }
  return undefined;
}

/** Compares the first two numbers of a version. */
export function isAtLeast(version: string, major: number, minor = 0): boolean {
  const [first = 0, second = 0] = version.split('.').map((part) => Number.parseInt(part, 10));
  return first > major || (first === major && second >= minor);
}
