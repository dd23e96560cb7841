import path from 'node:path';
import { cached } from '../../core/cached.js';
import type { Options } from '../../core/options.js';
import { isInside, isJavaScript, isSourcePath } from '../../core/paths.js';
import { type ConfigFile, ConfigFiles, isEslintBefore } from './config-files.js';
import { EslintConfig } from './eslint-config.js';
import { type FileConfig, presetConfig } from './file-config.js';
import { ConfigReader } from './reader.js';
import { FOLDER_PROBE } from './reading.js';

/** Gives each file the rules of its ESLint config where that uses the plugin, and a preset's elsewhere. */
export class Configs {
  /** Files of the projects, on which a config is tried to see whether it uses the plugin. */
  knownFiles: readonly string[] = [];
  /** Whether an ESLint config has kept any file from being checked. */
  hasLeftOutFiles = false;
  private readonly configFiles = new ConfigFiles();
  private readonly loaded = new Map<string, EslintConfig>();
  private readonly usage = new Map<EslintConfig, Promise<boolean>>();
  private readonly withPreset = new Map<FileConfig, FileConfig>();
  private readonly fallback: FileConfig;
  private readonly reader: ConfigReader;

  constructor(
    private readonly options: Pick<Options, 'cwd' | 'preset' | 'paths' | 'projects' | 'usesTypes' | 'fields'>,
  ) {
    this.fallback = presetConfig(options.preset ?? 'recommended');
    this.reader = new ConfigReader(options.cwd);
  }

  close(): void {
    this.reader.close();
  }

  get notices(): string[] {
    return [...this.loaded.values()].flatMap(({ failure }) => failure ?? []);
  }

  /** Undefined for a file that is not to be checked. `isTypeChecked` says that the compiler checks its JavaScript. */
  async forFile(file: string, isTypeChecked: boolean): Promise<FileConfig | undefined> {
    if (await this.isIgnoredFromAbove(path.dirname(file))) {
      this.hasLeftOutFiles = true;
      return undefined;
    }
    const governing = await this.governing(path.dirname(file));
    if (!governing) return isTypeChecked || !isJavaScript(file) ? this.fallback : undefined;
    const own = await governing.forFile(file, isTypeChecked);
    const config = own && this.underPreset(own);
    this.hasLeftOutFiles ||= !config || ![...config.rules.values()].some(({ severity }) => severity > 0);
    return config;
  }

  /**
   * The config for a list in any language. ESLint lints few of them, so a file without rules of its own goes by those
   * of a script beside it, or else of the field's declaration. Undefined for a file that is ignored.
   */
  async forPlace(file: string, declaredIn: string): Promise<FileConfig | undefined> {
    if (isSourcePath(file) || (await this.isIgnoredFromAbove(path.dirname(file)))) return this.forFile(file, true);
    const governing = await this.governing(path.dirname(file));
    if (!governing || (await governing.ignores(file))) return this.forFile(file, true);
    const scripts = [`${file}.ts`, `${file}.js`, declaredIn, `${declaredIn}.ts`, ...this.knownFiles];
    for (const model of [file, ...scripts.filter((script) => isInside(governing.folder, script))]) {
      const config = await governing.forFile(model, true);
      if (config?.rules.size) return this.underPreset(config);
    }
    return this.fallback;
  }

  /** The tsconfig files that `parserOptions.project` names for any of the files. */
  async projectsNamedFor(files: readonly string[]): Promise<string[]> {
    const named = new Set<string>();
    for (const file of files) {
      if (await this.isIgnoredFromAbove(path.dirname(file))) continue;
      for (const config of this.candidatesFor(path.dirname(file)))
        for (const project of await config.projectsFor(file)) named.add(project);
    }
    return [...named];
  }

  async ignoresFolder(folder: string): Promise<boolean> {
    if (await this.isIgnoredFromAbove(folder)) return true;
    const [config] = this.candidatesFor(folder);
    if (!config || !(await config.usesPlugin([]))) return false;
    return (await config.ignores(path.join(folder, 'index.ts'))) && config.ignores(path.join(folder, 'src/index.ts'));
  }

  /** The config that decides about the files of a folder, if one that uses the plugin does. */
  private async governing(folder: string): Promise<EslintConfig | undefined> {
    for (const candidate of this.candidatesFor(folder)) if (await this.usesPlugin(candidate)) return candidate;
    return undefined;
  }

  private underPreset(config: FileConfig): FileConfig {
    if (!this.options.preset) return config;
    return cached(this.withPreset, config, () => ({ ...config, rules: this.fallback.rules }));
  }

  /** On its way down from where it starts, ESLint enters no ignored folder, so it never sees a config inside one. */
  private async isIgnoredFromAbove(folder: string): Promise<boolean> {
    const { cwd, paths, projects } = this.options;
    const nearest = this.configFiles.nearest(folder);
    if (!nearest?.isFlat) return false;
    const home = path.dirname(nearest.path);
    const starts = [cwd, ...paths, ...projects].map((start) => path.resolve(cwd, start));
    if (!isInside(cwd, home) || starts.some((start) => isInside(home, start))) return false;
    if (await this.isIgnoredFromAbove(path.dirname(home))) return true;
    const [outer] = this.candidatesFor(path.dirname(home));
    return !!outer?.file.isFlat && (await this.usesPlugin(outer)) && outer.ignores(path.join(home, FOLDER_PROBE));
  }

  /** ESLint 10 takes the flat config nearest to a file; earlier versions take the one nearest to where they run. */
  private candidatesFor(folder: string): EslintConfig[] {
    const nearest = this.configFiles.nearest(folder);
    if (!nearest) return [];
    const current =
      nearest.isFlat && isEslintBefore(nearest.path, 10) ? this.configFiles.nearest(this.options.cwd) : undefined;
    const governs = current?.isFlat && isInside(path.dirname(current.path), folder);
    return (governs ? [current, nearest] : [nearest]).map((file) => this.open(file));
  }

  private open(file: ConfigFile): EslintConfig {
    const { cwd } = this.options;
    const folder = path.dirname(file.path);
    // Eslintrc files cascade, and `.eslintignore` is read from where ESLint runs.
    const home = !file.isFlat && isInside(cwd, folder) ? cwd : folder;
    return cached(this.loaded, file.path, () => new EslintConfig(file, home, this.options, this.reader));
  }

  private usesPlugin(config: EslintConfig): Promise<boolean> {
    return cached(this.usage, config, () =>
      config.usesPlugin(this.knownFiles.filter((file) => isInside(config.folder, file))),
    );
  }
}
