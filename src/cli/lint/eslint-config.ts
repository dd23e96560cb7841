import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { cached } from '../../cached.js';
import { NAMESPACE, PACKAGE_NAME } from '../../package-info.js';
import { resolveSettings } from '../../settings/settings.js';
import { UsageError } from '../../usage-error.js';
import { messageOf } from '../errors.js';
import { shown, SOURCE_EXTENSIONS } from '../files/paths.js';
import { Snapshot } from '../files/snapshot.js';
import { matchFiles } from '../projects/compiler-internals.js';
import type { ConfigFile } from './config-files.js';
import { type FileConfig, rulesIn } from './file-config.js';

interface ParserOptions {
  readonly project?: boolean | string | readonly string[] | null;
  readonly projectService?: unknown;
  readonly programs?: unknown;
  readonly tsconfigRootDir?: string;
}

/** What ESLint works out for a file, from a flat config or from eslintrc files. */
interface Calculated {
  readonly plugins?: Readonly<Record<string, ESLint.Plugin | undefined>> | readonly string[];
  readonly rules?: Partial<Linter.RulesRecord>;
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly languageOptions?: { readonly parserOptions?: ParserOptions };
  readonly parserOptions?: ParserOptions;
  readonly linterOptions?: { readonly noInlineConfig?: boolean };
  readonly noInlineConfig?: boolean;
}

function namespaceIn({ plugins = {}, rules = {} }: Calculated): string | undefined {
  const names = Object.entries(plugins).flatMap(([name, plugin]: [string, string | ESLint.Plugin | undefined]) => {
    if (typeof plugin === 'string') return [NAMESPACE, PACKAGE_NAME].includes(plugin) ? NAMESPACE : [];
    return plugin?.meta?.name === PACKAGE_NAME ? name : [];
  });
  return names.find((name) => rulesIn(rules, name).size > 0) ?? names[0];
}

function parserOptionsIn(calculated: Calculated | undefined): ParserOptions {
  return calculated?.languageOptions?.parserOptions ?? calculated?.parserOptions ?? {};
}

/** One of the project's ESLint configs, as ESLint itself reads it. */
export class EslintConfig {
  readonly folder: string;
  /** Why a config that does not mention the plugin could not be loaded. */
  failure: string | undefined;
  private eslint: Promise<ESLint> | undefined;
  private readonly reduced = new WeakMap<Calculated, FileConfig | undefined>();

  constructor(
    readonly file: ConfigFile,
    /** Where ESLint would run. */
    private readonly home: string,
    private readonly cwd: string,
  ) {
    this.folder = path.dirname(file.path);
  }

  /** Undefined for a file that ESLint ignores, or lints without the plugin. */
  async forFile(file: string): Promise<FileConfig | undefined> {
    const calculated = await this.calculate(file);
    const { project, projectService, programs } = parserOptionsIn(calculated);
    // The rules pass over JavaScript that is parsed without type information.
    if (!calculated || (/\.[cm]?jsx?$/.test(file) && !project && !projectService && !programs)) return undefined;
    return cached(this.reduced, calculated, () => this.reduce(calculated));
  }

  /** Whether it turns a rule of the plugin on or off for any file. `likely` are tried before the folder is searched. */
  async usesPlugin(likely: readonly string[]): Promise<boolean> {
    const isUsedForAny = async (files: readonly string[]): Promise<boolean> => {
      for (const file of files) if ((await this.forFile(file))?.rules.size) return true;
      return false;
    };
    if (await isUsedForAny([...likely, path.join(this.folder, 'index.ts')])) return true;
    return (
      this.mentionsPlugin() && isUsedForAny(matchFiles(new Snapshot(), this.folder, SOURCE_EXTENSIONS, [], ['**/*']))
    );
  }

  /** The tsconfig files that `parserOptions.project` names for a file. */
  async projectsFor(file: string): Promise<string[]> {
    // The file is only a sample. A config that is broken for real files fails again on those.
    const calculated = await this.calculate(file).catch(() => undefined);
    if (!calculated || namespaceIn(calculated) === undefined) return [];
    const { project, projectService, tsconfigRootDir = '.' } = parserOptionsIn(calculated);
    if (projectService || !project || project === true) return [];
    const root = path.resolve(this.home, tsconfigRootDir);
    return [project]
      .flat()
      .flatMap((glob) => matchFiles(new Snapshot(), root, ['.json'], [], [glob.replaceAll(path.sep, '/')]))
      .map((name) => path.resolve(name));
  }

  async ignores(file: string): Promise<boolean> {
    return (await this.calculate(file)) === undefined && this.failure === undefined;
  }

  private mentionsPlugin(): boolean {
    return readFileSync(this.file.path, 'utf8').includes(NAMESPACE);
  }

  private async load(): Promise<ESLint> {
    const { loadESLint } = await import('eslint');
    // ESLint 10 has only flat configs, and its types no longer name the choice.
    const choose: (options: { useFlatConfig: boolean }) => Promise<typeof ESLint> = loadESLint;
    const Engine = await choose({ useFlatConfig: this.file.isFlat });
    return new Engine({ cwd: this.home, ...(this.file.isFlat && { overrideConfigFile: this.file.path }) });
  }

  private async calculate(file: string): Promise<Calculated | undefined> {
    if (this.failure !== undefined) return undefined;
    try {
      const eslint = await (this.eslint ??= this.load());
      if (!this.file.isFlat && (await eslint.isPathIgnored(file))) return undefined;
      const calculating: Promise<Calculated | undefined> = eslint.calculateConfigForFile(file);
      return await calculating;
    } catch (error) {
      const problem = `ESLint cannot load ${shown(this.cwd, this.file.path)}`;
      if (this.mentionsPlugin()) throw new UsageError(`${problem}. Fix the config:\n${messageOf(error)}`);
      this.failure = `${problem}, so it was not used: ${String(messageOf(error).split('\n')[0])}`;
      return undefined;
    }
  }

  private reduce(calculated: Calculated): FileConfig | undefined {
    const namespace = namespaceIn(calculated);
    if (namespace === undefined) return undefined;
    return {
      namespace,
      rules: rulesIn(calculated.rules ?? {}, namespace),
      settings: resolveSettings(calculated.settings?.[NAMESPACE]),
      noInlineConfig: (calculated.linterOptions ?? calculated).noInlineConfig === true,
      configFolder: this.home,
    };
  }
}
