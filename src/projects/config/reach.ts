import { existsSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { NAMESPACE } from '../../core/package-info.js';
import { ancestorsOf, canonical, isInstalled } from '../../core/paths.js';
import { statOf } from '../files/snapshot.js';

const IMPORTED = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\s]+)\1/g;
const QUOTED = /['"`](?:plugin:)?([\w@.][\w@./-]*)['"`]/g;
/** Code that may load what it does not name. */
const COMPUTED =
  /\b(?:import|require)\s*\((?!\s*(?:'[^']*'|"[^"]*")\s*\))|\b(?:read(?:File|dir)|glob|createRequire|jiti)(?:Sync)?\b/i;
/** Configs in the eslintrc form name packages without importing them. */
const ESLINTRC_FORM = /\bFlatCompat\b|\bextends['"]?\s*:/;
const COMMENT_LINE = /^[ \t]*(?:\/\/.*|\* [^*\n]*|\/\*+[^*\n]*\*\/)$/gm;
const LOADER_FLAG = /(?:^|\s)(?:-r|--(?:experimental-)?loader|--import|--require)\b/;
const ENDINGS = ['', '.js', '.cjs', '.json', '/index.js'];

interface Manifest {
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

function packageIn(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** `next/core` may mean `eslint-config-next/core`, and `@acme` may mean `@acme/eslint-config`. */
function longNamesOf(name: string): string[] {
  const [, scope = '', rest = ''] = /^(@[^/]+)?\/?(.*)$/.exec(name) ?? [];
  const long = ['eslint-config', 'eslint-plugin'].flatMap((prefix) => [
    [scope, `${prefix}-${rest}`].filter(Boolean).join('/'),
    ...(scope ? [path.posix.join(scope, prefix, rest)] : []),
  ]);
  return /eslint-config/.test(name) ? [name] : long;
}

/**
 * Follows the text of a flat config to the files and packages that it takes in. Running a config takes seconds, and one
 * that cannot reach the plugin has no say. Whatever is not understood counts as reaching it.
 */
export class PluginReach {
  readonly mayUsePlugin: boolean;
  /** A package that the config imports, and that is not installed. */
  missing: string | undefined;
  private readonly seen = new Set<string>();

  constructor(private readonly config: string) {
    const hasOwnResolver =
      'pnp' in process.versions || !!process.env.NODE_PATH || LOADER_FLAG.test(process.env.NODE_OPTIONS ?? '');
    try {
      this.mayUsePlugin = this.throughFile(config) || (this.missing !== undefined && hasOwnResolver);
    } catch {
      this.mayUsePlugin = true;
    }
  }

  private throughFile(file: string): boolean {
    if (this.seen.has(file)) return false;
    this.seen.add(file);
    const text = readFileSync(file, 'utf8');
    const code = text.replace(COMMENT_LINE, '');
    if (text.includes(NAMESPACE) || COMPUTED.test(code) || /\.ya?ml$|rc$/.test(file)) return true;
    if ([...code.matchAll(IMPORTED)].some(([, , specifier = '']) => this.throughImport(specifier, file))) return true;
    return ESLINTRC_FORM.test(code) && [...code.matchAll(QUOTED)].some(([, name = '']) => this.throughName(name, file));
  }

  private throughImport(specifier: string, from: string): boolean {
    if (isBuiltin(specifier)) return false;
    if (!/^@?\w[\w.-]*(?:\/|$)/.test(specifier)) {
      const file = this.fileAt(specifier, from);
      return file === undefined || this.throughFile(file);
    }
    const manifest = this.manifestOf(specifier, from);
    if (manifest !== undefined) return this.throughPackage(manifest, specifier, from);
    if (from === this.config) this.missing ??= packageIn(specifier);
    return from !== this.config;
  }

  private throughName(name: string, from: string): boolean {
    const file = name.startsWith('.') ? this.fileAt(name, from) : undefined;
    if (file !== undefined) return this.throughFile(file);
    return longNamesOf(name).some((long) => {
      const manifest = this.manifestOf(long, from);
      return manifest !== undefined && this.throughPackage(manifest, long, from);
    });
  }

  /** A shared config is read, since it may import the plugin without declaring it. Other packages are taken at their word. */
  private throughPackage(manifest: string, specifier: string, from: string): boolean {
    if (this.throughManifest(manifest)) return true;
    const isSharedConfig = !isInstalled(manifest) || /eslint-config|^@(?!eslint\/).*config/.test(packageIn(specifier));
    return isSharedConfig && this.throughFile(createRequire(from).resolve(specifier));
  }

  private throughManifest(manifest: string): boolean {
    if (this.seen.has(manifest)) return false;
    this.seen.add(manifest);
    const text = readFileSync(manifest, 'utf8');
    const { dependencies, peerDependencies } = JSON.parse(text) as Manifest;
    const linting = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => /lint-|config/.test(name));
    const manifests = linting.flatMap((name) => this.manifestOf(name, manifest) ?? []);
    return text.includes(NAMESPACE) || manifests.some((each) => this.throughManifest(each));
  }

  private fileAt(specifier: string, from: string): string | undefined {
    return ENDINGS.map((ending) => path.resolve(path.dirname(from), specifier + ending)).find((file) =>
      statOf(file)?.isFile(),
    );
  }

  private manifestOf(specifier: string, from: string): string | undefined {
    const found = ancestorsOf(path.dirname(canonical(from)))
      .map((folder) => path.join(folder, 'node_modules', packageIn(specifier), 'package.json'))
      .find(existsSync);
    return found && canonical(found);
  }
}
