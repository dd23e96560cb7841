import { readFileSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../core/cached.js';
import { NAMESPACE } from '../../core/package-info.js';
import { isJavaScript, isSourcePath, shown, SOURCE_EXTENSIONS } from '../../core/paths.js';
import { resolveSettings } from '../../core/settings/settings.js';
import { UsageError } from '../../core/usage-error.js';
import { matchFiles } from '../compiler-internals.js';
import type { Options } from '../../core/options.js';
import { PluginReach } from './reach.js';
import { Snapshot } from '../files/snapshot.js';
import { type ConfigFile, eslintAt } from './config-files.js';
import type { FileConfig } from './file-config.js';
import type { ConfigReader } from './reader.js';
import type { Answer, ConfigReading } from './reading.js';

const IGNORED: Answer = { lostFields: 'ignored' };
/** As Node says it, and as ESLint does of eslintrc files and of a config in TypeScript. */
const MISSING_PACKAGE =
  /Cannot find (?:package|module) '[@\w][^:]|Failed to load (?:config|plugin|parser) ["'][@\w]|'jiti' library/;

/** One of the project's ESLint configs, as ESLint itself reads it. */
export class EslintConfig {
  readonly folder: string;
  /** Why it was not used, where that does not stop the run. */
  failure: string | undefined;
  private readonly isWorthReading: boolean;
  private isBroken = false;
  private readonly answers = new Map<string, Answer>();
  private readonly reduced = new Map<string, FileConfig>();
  private readonly expanded = new Map<string, string[]>();

  constructor(
    readonly file: ConfigFile,
    /** Where ESLint would run. */
    private readonly home: string,
    private readonly run: Pick<Options, 'cwd' | 'usesTypes' | 'fields'>,
    private readonly reader: ConfigReader,
  ) {
    this.folder = path.dirname(file.path);
    const hasEslint = eslintAt(this.folder) !== undefined;
    const reach = hasEslint && file.isFlat ? new PluginReach(file.path) : undefined;
    this.isWorthReading = hasEslint && reach?.mayUsePlugin !== false;
    if (!hasEslint && this.mentionsPlugin())
      this.failure = `${shown(run.cwd, file.path)} was not used, because ESLint is not installed to read it.`;
    else if (reach?.missing !== undefined && !reach.mayUsePlugin) this.fail(`Cannot find package '${reach.missing}'`);
  }

  /**
   * Undefined for a file that ESLint ignores, or lints without the plugin. `isTypeChecked` says that the compiler checks
   * a JavaScript file, which then goes by the rules for TypeScript unless it has its own.
   */
  async forFile(file: string, isTypeChecked = false): Promise<FileConfig | undefined> {
    const answer = await this.answerFor(file);
    const reading = answer.lostFields === 'read' ? answer.reading : undefined;
    if (!isJavaScript(file)) return reading && this.reduce(reading);
    if (!isTypeChecked) return reading?.isTyped ? this.reduce(reading) : undefined;
    if (reading?.rules.length) return this.reduce(reading);
    // A flat config that has no entry for `.jsx` looks as if it ignored the file.
    if (answer.lostFields === 'ignored' && (await this.ignores(file.replace(/x$/, '')))) return undefined;
    return this.forFile(file.replace(/js(x?)$/, 'ts$1'));
  }

  /** Whether it turns a rule of the plugin on or off for any file. `likely` are tried before the folder is searched. */
  async usesPlugin(likely: readonly string[]): Promise<boolean> {
    const isUsedForAny = async (files: readonly string[]): Promise<boolean> => {
      for (const file of files) if ((await this.forFile(file))?.rules.size) return true;
      return false;
    };
    if (await isUsedForAny([...likely.filter(isSourcePath), path.join(this.folder, 'index.ts')])) return true;
    return (
      this.mentionsPlugin() && isUsedForAny(matchFiles(new Snapshot(), this.folder, SOURCE_EXTENSIONS, [], ['**/*']))
    );
  }

  /** The tsconfig files that `parserOptions.project` names for a file. */
  async projectsFor(file: string): Promise<string[]> {
    // A config that is broken fails again on the files that are to be checked.
    const answer = this.isBroken ? undefined : await this.answerFor(file).catch(() => undefined);
    this.isBroken = answer === undefined;
    if (answer?.lostFields !== 'read') return [];
    const { projects, projectRoot } = answer.reading;
    return cached(this.expanded, JSON.stringify([projectRoot, projects]), () =>
      projects
        .flatMap((glob) => matchFiles(new Snapshot(), projectRoot, ['.json'], [], [glob.replaceAll(path.sep, '/')]))
        .map((name) => path.resolve(name)),
    );
  }

  async ignores(file: string): Promise<boolean> {
    return (await this.answerFor(file)).lostFields === 'ignored' && this.isWorthReading && this.failure === undefined;
  }

  private mentionsPlugin(): boolean {
    return readFileSync(this.file.path, 'utf8').includes(NAMESPACE);
  }

  private async answerFor(file: string): Promise<Answer> {
    if (!this.isWorthReading || this.failure !== undefined) return IGNORED;
    const answer = this.answers.get(file) ?? (await this.reader.ask({ config: this.file, home: this.home, file }));
    this.answers.set(file, answer);
    if (answer.lostFields !== 'failed') return answer;
    this.fail(answer.message);
    return IGNORED;
  }

  /** A config that is meant for the plugin stops the run, unless it only lacks packages that the run does not need. */
  private fail(message: string): void {
    const { cwd, usesTypes, fields } = this.run;
    const problem = `ESLint cannot load ${shown(cwd, this.file.path)}`;
    const isExcused = (!usesTypes || fields.length > 0) && MISSING_PACKAGE.test(message);
    if (this.mentionsPlugin() && !isExcused) throw new UsageError(`${problem}. Fix the config:\n${message}`);
    this.failure = `${problem}, so it was not used: ${String(message.split('\n')[0])}`;
  }

  /** Equal configs are one object, so that caches can be keyed by it. */
  private reduce({ namespace, rules, settings, noInlineConfig }: ConfigReading): FileConfig {
    if (typeof settings === 'string') throw new UsageError(settings);
    return cached(this.reduced, JSON.stringify([namespace, rules, settings, noInlineConfig]), () => ({
      namespace,
      rules: new Map(rules),
      settings: resolveSettings(settings),
      noInlineConfig,
      configFolder: this.home,
    }));
  }
}
