import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../core/cached.js';
import { findInstalled, type Installed, isAtLeast, OWN_FOLDER } from '../compiler/installed.js';

const FLAT_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `eslint.config.${extension}`);
const LEGACY_NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((extension) => `.eslintrc${extension}`);

export interface ConfigFile {
  readonly path: string;
  readonly isFlat: boolean;
}

const installedByFolder = new Map<string, Installed | undefined>();

/** The ESLint that would read a config in this folder. */
export function eslintAt(folder: string): Installed | undefined {
  return cached(installedByFolder, folder, () => findInstalled('eslint', [folder, OWN_FOLDER]));
}

/** Where there is no ESLint, configs are looked for as the newest would. */
export function isEslintBefore(config: string, major: number, minor = 0): boolean {
  const version = eslintAt(path.dirname(config))?.version;
  return version !== undefined && !isAtLeast(version, major, minor);
}

function isLegacyConfig(file: string): boolean {
  return existsSync(file) && (!file.endsWith('package.json') || readFileSync(file, 'utf8').includes('"eslintConfig"'));
}

/** Finds ESLint's config files without loading ESLint, which a project without one never needs for that. */
export class ConfigFiles {
  private readonly flat = new Map<string, string | undefined>();
  private readonly legacy = new Map<string, string | undefined>();

  /** The config that the installed ESLint would use if it ran in this folder. */
  nearest(folder: string): ConfigFile | undefined {
    const choice = process.env.ESLINT_USE_FLAT_CONFIG;
    const flat = this.search(this.flat, folder, FLAT_NAMES, existsSync);
    if (flat !== undefined && !isEslintBefore(flat, 8, 21) && (choice !== 'false' || !isEslintBefore(flat, 10)))
      return { path: flat, isFlat: true };
    const legacy = this.search(this.legacy, folder, [...LEGACY_NAMES, 'package.json'], isLegacyConfig);
    // ESLint 9 reads eslintrc files only on request, but a project that has nothing else makes that request.
    return legacy !== undefined && isEslintBefore(legacy, 10) ? { path: legacy, isFlat: false } : undefined;
  }

  private search(
    known: Map<string, string | undefined>,
    folder: string,
    names: readonly string[],
    isConfig: (file: string) => boolean,
  ): string | undefined {
    return cached(known, folder, () => {
      const parent = path.dirname(folder);
      const here = names.map((name) => path.join(folder, name)).find(isConfig);
      return here ?? (parent === folder ? undefined : this.search(known, parent, names, isConfig));
    });
  }
}
