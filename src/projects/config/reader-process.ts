// A process of its own, because a config is code: it may patch ESLint, print, exit, or never let Node finish.
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { cached } from '../../core/cached.js';
import { messageOf } from '../../core/errors.js';
import { NAMESPACE, PACKAGE_NAME } from '../../core/package-info.js';
import { isSourcePath, SOURCE_EXTENSIONS } from '../../core/paths.js';
import { leavesTypesToUs } from '../../core/presets.js';
import { resolveSettings, type Settings } from '../../core/settings/settings.js';
import { useCompileCache } from '../code-cache/compile-cache.js';
import { eslintAt } from './config-files.js';
import { rulesIn } from './file-config.js';
import { type Answer, type ConfigQuery, FOLDER_PROBE } from './reading.js';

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

/** The entry points of ESLint 7 to 10. */
interface Entry {
  readonly loadESLint?: (options: { useFlatConfig: boolean }) => Promise<typeof ESLint>;
  readonly ESLint: typeof ESLint;
  readonly FlatESLint: typeof ESLint;
}

/** Gives an entry to every file that is no script, so that ESLint calls one ignored only if `ignores` covers it. */
const PROBE_CONFIG = [
  { files: ['**/*.?*'], ignores: SOURCE_EXTENSIONS.map((extension) => `**/*${extension}`) },
  { ignores: [`!**/${FOLDER_PROBE}`] },
];

const saveCode = useCompileCache('config');
const engines = new Map<string, Promise<ESLint>>();

async function load({ config, home }: ConfigQuery): Promise<ESLint> {
  const installed = eslintAt(path.dirname(config.path));
  if (!installed) throw new Error('ESLint is not installed.');
  const entry = installed.require('eslint') as Entry;
  const Engine =
    (await entry.loadESLint?.({ useFlatConfig: config.isFlat })) ??
    (config.isFlat ? (installed.require('eslint/use-at-your-own-risk') as Entry).FlatESLint : entry.ESLint);
  return new Engine({
    cwd: home,
    ...(config.isFlat && { overrideConfigFile: config.path, overrideConfig: PROBE_CONFIG }),
  });
}

function namespaceIn({ plugins = {}, rules = {} }: Calculated): string | undefined {
  const names = Object.entries(plugins).flatMap(([name, plugin]: [string, string | ESLint.Plugin | undefined]) => {
    if (typeof plugin === 'string') return [NAMESPACE, PACKAGE_NAME].includes(plugin) ? NAMESPACE : [];
    return plugin?.meta?.name === PACKAGE_NAME ? name : [];
  });
  return names.find((name) => rulesIn(rules, name).size > 0) ?? names[0];
}

function settingsIn(calculated: Calculated): Settings | string {
  try {
    return resolveSettings(calculated.settings?.[NAMESPACE]);
  } catch (error) {
    return messageOf(error);
  }
}

async function answer(question: ConfigQuery): Promise<Answer> {
  const { config, home, file } = question;
  const eslint = await cached(engines, config.path, () => load(question));
  if (!config.isFlat && (await eslint.isPathIgnored(file))) return { lostFields: 'ignored' };
  const calculating: Promise<Calculated | undefined> = eslint.calculateConfigForFile(file);
  const calculated = await calculating.catch((error: unknown): Calculated => {
    // Rules that are set for all files may need a plugin that is registered for scripts alone.
    if (isSourcePath(file)) throw error;
    return {};
  });
  if (!calculated) return { lostFields: 'ignored' };
  const namespace = namespaceIn(calculated);
  if (namespace === undefined) return { lostFields: 'unregistered' };
  const parserOptions = calculated.languageOptions?.parserOptions ?? calculated.parserOptions ?? {};
  const { project, projectService, programs, tsconfigRootDir = '.' } = parserOptions;
  const reading = {
    namespace,
    rules: [...rulesIn(calculated.rules ?? {}, namespace)],
    settings: settingsIn(calculated),
    noInlineConfig: (calculated.linterOptions ?? calculated).noInlineConfig === true,
    isTyped: [project, projectService, programs].some(Boolean) || leavesTypesToUs(parserOptions),
    projects: projectService || !project || project === true ? [] : [project].flat(),
    projectRoot: path.resolve(home, tsconfigRootDir),
  };
  return { lostFields: 'read', reading };
}

process.on('message', (question: ConfigQuery) => {
  void answer(question)
    .catch((error: unknown): Answer => ({ lostFields: 'failed', message: messageOf(error) }))
    .then((reply) => {
      // This process is killed once the command has its answers.
      saveCode();
      process.send?.(reply);
    });
});
process.on('disconnect', () => process.exit());
