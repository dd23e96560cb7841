import { availableParallelism } from 'node:os';
import path from 'node:path';
import { defineConfig } from 'vitest/config';

const COMPILER = path.join(import.meta.dirname, 'test', 'support', 'compiler.ts');

export default defineConfig({
  // The bundler cannot compile `import = require`.
  resolve: { alias: [{ find: /^.*\/typescript\.cjs$/, replacement: COMPILER }] },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**'],
          // Loading and warming up the compiler and ESLint takes longer than the tests of most files.
          isolate: false,
          restoreMocks: true,
          unstubEnvs: true,
        },
      },
      {
        extends: true,
        test: { name: 'e2e', include: ['test/e2e/**/*.test.ts'], globalSetup: 'test/support/remove-on-exit.ts' },
      },
    ],
    // The default leaves a core idle, which on a small machine is half of it.
    maxWorkers: Math.min(4, availableParallelism()),
    // Only guards against a hang: some tests install packages.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
