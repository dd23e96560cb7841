import type { Linter } from 'eslint';

/** The rule settings of each preset. This module loads neither the compiler nor ESLint. */
export const PRESET_RULES = {
  recommended: {
    'lost-fields/no-lost-fields': 'error',
    'lost-fields/no-unused-source-fields': 'warn',
    'lost-fields/no-unset-target-fields': 'warn',
    'lost-fields/no-crossed-fields': 'error',
    'lost-fields/no-leaked-fields': 'warn',
    'lost-fields/no-forgotten-fields': 'warn',
    'lost-fields/no-stale-fields': 'warn',
    'lost-fields/no-incomplete-lists': 'error',
    'lost-fields/valid-directives': 'warn',
  },
  strict: {
    'lost-fields/no-lost-fields': ['error', { placeholders: true, pedantic: true }],
    'lost-fields/no-unused-source-fields': ['error', { scope: 'all', pedantic: true }],
    'lost-fields/no-unset-target-fields': ['error', { scope: 'all', pedantic: true }],
    'lost-fields/no-crossed-fields': ['error', { pedantic: true }],
    'lost-fields/no-leaked-fields': ['error', { scope: 'all', pedantic: true }],
    // An error would block the commit, and committing is how an author accepts that a list lacks the new field.
    'lost-fields/no-forgotten-fields': 'warn',
    'lost-fields/no-stale-fields': 'warn',
    'lost-fields/no-incomplete-lists': 'error',
    'lost-fields/valid-directives': 'error',
  },
  errors: {
    'lost-fields/no-lost-fields': 'error',
    'lost-fields/no-crossed-fields': 'error',
    'lost-fields/no-incomplete-lists': 'error',
  },
} satisfies Record<string, Linter.RulesRecord>;

/** The rules that need no types, and so run under any parser or linter. */
export const SYNTAX_RULES = {
  'lost-fields/no-forgotten-fields': 'warn',
  'lost-fields/no-stale-fields': 'warn',
} satisfies Linter.RulesRecord;

export const TYPESCRIPT_FILES = ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'];

/**
 * What `standalone` sets in place of `projectService`. A later config may replace our parser, and would inherit that
 * option: typescript-eslint's parser then refuses every file that no tsconfig includes.
 */
export const STANDALONE_OPTIONS = { lostFieldsStandalone: true };

/** Whether `standalone` applies to a file, and the config does not set up types itself. */
export function leavesTypesToUs(parserOptions: object): boolean {
  const { lostFieldsStandalone, projectService, project, programs } = parserOptions as Record<string, unknown>;
  return lostFieldsStandalone === true && projectService === undefined && !project && !programs;
}
