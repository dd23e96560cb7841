import type { Linter } from 'eslint';
import { PRESET_RULES } from '../../core/presets.js';
import { NAMESPACE } from '../../core/package-info.js';
import { DEFAULT_SETTINGS, type Settings } from '../../core/settings/settings.js';
import type { Preset } from '../../core/options.js';

export interface RuleSetting {
  readonly severity: 0 | 1 | 2;
  readonly options: object | undefined;
}

/** All of a file's ESLint config that bears on this plugin's rules. */
export interface FileConfig {
  /** The name under which the config registers the plugin. */
  readonly namespace: string;
  /** By name, without the namespace. */
  readonly rules: ReadonlyMap<string, RuleSetting>;
  readonly settings: Settings;
  readonly noInlineConfig: boolean;
  /** Where the file's bulk suppressions may be, if an ESLint config governs it. */
  readonly configFolder: string | undefined;
}

const SEVERITIES = { off: 0, warn: 1, error: 2, 0: 0, 1: 1, 2: 2 } as const;

export function rulesIn(rules: Partial<Linter.RulesRecord>, namespace: string): Map<string, RuleSetting> {
  const own = new Map<string, RuleSetting>();
  for (const [id, entry] of Object.entries(rules)) {
    if (entry === undefined || !id.startsWith(`${namespace}/`)) continue;
    const [severity, options] = (Array.isArray(entry) ? entry : [entry]) as [Linter.RuleSeverity, object?];
    own.set(id.slice(namespace.length + 1), { severity: SEVERITIES[severity], options });
  }
  return own;
}

export function presetConfig(preset: Preset): FileConfig {
  return {
    namespace: NAMESPACE,
    rules: rulesIn(PRESET_RULES[preset], NAMESPACE),
    settings: DEFAULT_SETTINGS,
    noInlineConfig: false,
    configFolder: undefined,
  };
}
