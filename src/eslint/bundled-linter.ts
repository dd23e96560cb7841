import { createRequire } from 'node:module';
import type { Linter } from 'eslint';

/** The project may have no ESLint, an old one, or one that its config has patched. */
export function bundledLinter(cwd?: string): Linter {
  const bundle = createRequire(import.meta.url)('#vendor/linter.cjs') as typeof import('eslint');
  return new bundle.Linter({ cwd });
}
