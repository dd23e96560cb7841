import { isBuiltin } from 'node:module';
import path from 'node:path';
import { cached, once } from '../../core/cached.js';
import { ancestorsOf } from '../../core/paths.js';
import type { CodebaseFiles } from '../codebase.js';

type Json = Readonly<Record<string, unknown>>;

const STRING_OR_NOISE = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\/|^\uFEFF/g;
const STRING_OR_LAST_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g;
const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json'];
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;
/** Where a package's build goes, with the folder of one format or none. */
const BUILD_FOLDER = /^(?:\.\/)?(?:dist|build|lib|out|esm|cjs|types)(?:\/(?:esm|cjs|es|mjs|types|src))*\//;

function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

/** Every string in a value, however it is nested in conditions and fallbacks. */
function stringsIn(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(objectOf(value)).flatMap(stringsIn);
}

/** A broken file counts as empty: its imports are then guessed, and the compiler reports the fault. */
function parseWithComments(text: string): Json {
  try {
    return objectOf(JSON.parse(text.replace(STRING_OR_NOISE, '$1').replace(STRING_OR_LAST_COMMA, '$1')));
  } catch {
    return {};
  }
}

/** What a map with `*` in its keys, such as `paths` or `exports`, gives for a name. The longest prefix wins. */
function mapped(map: Json, name: string): string[] {
  if (Object.hasOwn(map, name)) return stringsIn(map[name]);
  const [best] = Object.keys(map)
    .map((key) => key.split('*'))
    .filter(
      ([start = '', end]) => end !== undefined && name.startsWith(start) && name.slice(start.length).endsWith(end),
    )
    .sort(([a = ''], [b = '']) => b.length - a.length);
  if (!best) return [];
  const middle = name.slice(best[0]?.length, name.length - (best[1]?.length ?? 0));
  return stringsIn(map[best.join('*')]).map((target) => target.replaceAll('*', () => middle));
}

/** `@scope/name` for `@scope/name/path`. */
export function packageNameOf(specifier: string): string {
  return PACKAGE_NAME.exec(specifier)?.[0] ?? '';
}

interface Aliases {
  readonly baseUrl?: string;
  readonly paths?: { readonly map: Json; readonly folder: string };
}

/** What the tsconfig and package.json files of a repository say about where an import leads. */
export class Manifests {
  private readonly parsed = new Map<string, Json | undefined>();
  private readonly aliasesByFolder = new Map<string, Aliases[]>();

  constructor(private readonly files: CodebaseFiles) {}

  /** The folders of the repository's own packages, by name. */
  readonly packages = once(() => {
    const folders = new Set<string>();
    for (const file of this.files.files)
      for (let folder = path.dirname(file); !folders.has(folder); folder = path.dirname(folder)) folders.add(folder);
    const byName = new Map<string, string[]>();
    for (const folder of folders) {
      const name = this.manifestIn(folder)?.name;
      if (typeof name === 'string') cached(byName, name, () => []).push(folder);
    }
    return byName;
  });

  /** The paths, with or without an extension, that `paths`, `baseUrl` and `imports` give for a specifier. */
  aliased(specifier: string, importer: string): string[] {
    const folder = path.dirname(importer);
    const byConfig = this.aliasesIn(folder).flatMap(({ baseUrl, paths }) => [
      ...(paths ? mapped(paths.map, specifier).map((target) => path.resolve(baseUrl ?? paths.folder, target)) : []),
      ...(baseUrl === undefined ? [] : [path.resolve(baseUrl, specifier)]),
    ]);
    const home = specifier.startsWith('#') ? ancestorsOf(folder).find((each) => this.manifestIn(each)) : undefined;
    if (home === undefined) return byConfig;
    return [...byConfig, ...this.sourcesOf(mapped(objectOf(this.manifestIn(home)?.imports), specifier), home)];
  }

  /** The same for a specifier that names one of the repository's packages. */
  inPackage(specifier: string): string[] {
    const name = packageNameOf(specifier);
    const inside = `.${specifier.slice(name.length)}`;
    return (this.packages().get(name) ?? []).flatMap((folder) => {
      const { exports, source, types, typings, module, main } = this.manifestIn(folder) ?? {};
      const hasSubpaths = Object.keys(objectOf(exports)).some((key) => key.startsWith('.'));
      const exported = mapped(hasSubpaths ? objectOf(exports) : { '.': exports }, inside);
      const plain = inside === '.' ? [...stringsIn([source, types, typings, module, main]), 'index'] : [inside];
      return this.sourcesOf([...exported, ...plain], folder);
    });
  }

  /** Whether a specifier names a module of Node, or a package from elsewhere that a manifest above the importer lists. */
  isExternal(specifier: string, importer: string): boolean {
    const name = packageNameOf(specifier);
    const listsIt = (folder: string): boolean => {
      const { dependencies, devDependencies, peerDependencies } = this.manifestIn(folder) ?? {};
      return [dependencies, devDependencies, peerDependencies].some((each) => Object.hasOwn(objectOf(each), name));
    };
    return isBuiltin(specifier) || (!this.packages().has(name) && ancestorsOf(path.dirname(importer)).some(listsIt));
  }

  /** Each target as it is written, then the sources that it may be built from. */
  private sourcesOf(targets: readonly string[], folder: string): string[] {
    const { outDir, rootDir } = objectOf(this.read(path.join(folder, 'tsconfig.json'))?.compilerOptions);
    const roots = [...stringsIn(rootDir), 'src', 'lib', '.'];
    return targets.flatMap((target) => {
      const built = stringsIn(outDir).map((out) =>
        path.relative(path.resolve(folder, out), path.resolve(folder, target)),
      );
      const rests = [...built.filter((rest) => !rest.startsWith('..')), target.replace(BUILD_FOLDER, '')];
      return [target, ...rests.flatMap((rest) => roots.map((root) => path.join(root, rest)))].map((each) =>
        path.resolve(folder, each),
      );
    });
  }

  private read(file: string): Json | undefined {
    return cached(this.parsed, file, () => {
      const text = this.files.readFile(file);
      return text === undefined ? undefined : parseWithComments(text);
    });
  }

  private manifestIn(folder: string): Json | undefined {
    return this.read(path.join(folder, 'package.json'));
  }

  /** Those of the nearest config, and of the configs beside it that it refers to, as Vite's templates do. */
  private aliasesIn(folder: string): Aliases[] {
    return cached(this.aliasesByFolder, folder, () => {
      const config = CONFIG_NAMES.map((name) => path.join(folder, name)).find((file) => this.read(file));
      if (config === undefined) return path.dirname(folder) === folder ? [] : this.aliasesIn(path.dirname(folder));
      const referred = stringsIn(this.read(config)?.references).map((each) => path.resolve(folder, each));
      const beside = referred.filter((file) => path.dirname(file) === folder && file.endsWith('.json'));
      return [config, ...beside].map((file) => this.aliasesOf(file, [], folder));
    });
  }

  private aliasesOf(config: string, extending: readonly string[], home: string): Aliases {
    const folder = path.dirname(config);
    const json = extending.includes(config) ? undefined : this.read(config);
    let aliases: Aliases = {};
    for (const name of stringsIn(json?.extends)) {
      const base = this.extended(name, folder);
      if (base !== undefined) aliases = { ...aliases, ...this.aliasesOf(base, [...extending, config], home) };
    }
    const { baseUrl, paths } = objectOf(json?.compilerOptions);
    const expand = (text: string): string => text.replace('${configDir}', () => home);
    const targets = Object.entries(objectOf(paths)).map(([key, value]) => [key, stringsIn(value).map(expand)] as const);
    return {
      ...aliases,
      ...(typeof baseUrl === 'string' && { baseUrl: path.resolve(folder, expand(baseUrl)) }),
      ...(paths !== undefined && { paths: { map: Object.fromEntries(targets), folder } }),
    };
  }

  private extended(name: string, folder: string): string | undefined {
    const places = /^[./]/.test(name)
      ? [path.resolve(folder, name)]
      : [...this.inPackage(name), ...ancestorsOf(folder).map((each) => path.join(each, 'node_modules', name))];
    return places
      .flatMap((place) => [place, `${place}.json`, path.join(place, 'tsconfig.json')])
      .find((file) => file.endsWith('.json') && this.read(file));
  }
}
