import type { Linter } from 'eslint';

/** The rule settings of each preset. This module loads neither the compiler nor ESLint. */
export const PRESET_RULES = {
  recommended: {
    'lost-fields/no-lost-fields': 'error',
    'lost-fields/no-unused-source-fields': 'warn',
    'lost-fields/no-unset-target-fields': 'warn',
    'lost-fields/no-crossed-fields': 'error',
    'lost-fields/no-leaked-fields': 'warn',
    'lost-fields/valid-directives': 'warn',
  },
  strict: {
    'lost-fields/no-lost-fields': ['error', { placeholders: true, pedantic: true }],
    'lost-fields/no-unused-source-fields': ['error', { scope: 'all', pedantic: true }],
    'lost-fields/no-unset-target-fields': ['error', { scope: 'all', pedantic: true }],
    'lost-fields/no-crossed-fields': ['error', { pedantic: true }],
    'lost-fields/no-leaked-fields': ['error', { scope: 'all', pedantic: true }],
    'lost-fields/valid-directives': 'error',
  },
  errors: {
    'lost-fields/no-lost-fields': 'error',
    'lost-fields/no-crossed-fields': 'error',
  },
} satisfies Record<string, Linter.RulesRecord>;

export const TYPESCRIPT_FILES = ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'];
