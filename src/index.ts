import type { ESLint, Linter, Rule } from 'eslint';
import { RULES } from '../rules/index.js';
import { NAMESPACE, PACKAGE_NAME, PACKAGE_VERSION } from './core/package-info.js';
import { PRESET_RULES, STANDALONE_OPTIONS, SYNTAX_RULES, TYPESCRIPT_FILES } from './core/presets.js';
import { FOREIGN_COMMENTS_PROCESSOR } from './eslint/foreign-comments.js';
import { STANDALONE_PARSER } from './eslint/standalone-parser.js';
import { BLANK_PARSER, textProcessor } from './eslint/text-files.js';

export type { LostFieldsSettings } from './core/settings/settings.js';

// The public types use ESLint's own, because those of typescript-eslint do not fit `defineConfig`.
type RuleName =
  | 'no-lost-fields'
  | 'no-unused-source-fields'
  | 'no-unset-target-fields'
  | 'no-crossed-fields'
  | 'no-leaked-fields'
  | 'no-forgotten-fields'
  | 'no-stale-fields'
  | 'no-incomplete-lists'
  | 'valid-directives';

type Configs = {
  recommended: Linter.Config;
  strict: Linter.Config;
  errors: Linter.Config;
  syntax: Linter.Config;
  standalone: Linter.Config;
  prisma: Linter.Config;
  only: Linter.Config[];
  'recommended-legacy': Linter.LegacyConfig;
};

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: Configs;
}

export const meta: Plugin['meta'] = { name: PACKAGE_NAME, version: PACKAGE_VERSION, namespace: NAMESPACE };
export const rules = RULES satisfies Record<RuleName, unknown> as unknown as Plugin['rules'];

const plugins: Record<string, ESLint.Plugin> = {};

function preset(name: string, presetRules: Linter.RulesRecord): Linter.Config {
  return { name: `${NAMESPACE}/${name}`, plugins, rules: presetRules };
}

const standalone: Linter.Config = {
  ...preset('standalone', PRESET_RULES.recommended),
  files: TYPESCRIPT_FILES,
  languageOptions: { parser: STANDALONE_PARSER, parserOptions: STANDALONE_OPTIONS },
};

const asBlanks: Linter.Config = { ...preset('prisma', SYNTAX_RULES), languageOptions: { parser: BLANK_PARSER } };
const prisma: Linter.Config = { ...asBlanks, files: ['**/*.prisma'], processor: textProcessor(asBlanks) };

/** It is no part of `standalone`, because a file has one processor, and this would replace another plugin's. */
const withoutOtherRules: Linter.Config = {
  ...preset('only', PRESET_RULES.recommended),
  files: [...TYPESCRIPT_FILES, '**/*.js', '**/*.jsx', '**/*.mjs', '**/*.cjs'],
  languageOptions: { parser: STANDALONE_PARSER },
  processor: FOREIGN_COMMENTS_PROCESSOR,
  // `--fix` would delete the comments that another linter needs.
  linterOptions: { reportUnusedDisableDirectives: 'off' },
};

export const configs: Configs = {
  recommended: preset('recommended', PRESET_RULES.recommended),
  strict: preset('strict', PRESET_RULES.strict),
  errors: preset('errors', PRESET_RULES.errors),
  syntax: preset('syntax', SYNTAX_RULES),
  standalone,
  prisma,
  only: [standalone, withoutOtherRules, prisma],
  'recommended-legacy': { plugins: [NAMESPACE], rules: PRESET_RULES.recommended },
};

const plugin: Plugin = { meta, rules, configs };
plugins[NAMESPACE] = plugin;

export default plugin;
