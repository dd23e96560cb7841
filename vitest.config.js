import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The bundler cannot compile `import = require`, and the plain import is the same module.
  resolve: { alias: [{ find: /^.*\/typescript\.cjs$/, replacement: 'typescript' }] },
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'] } },
      { extends: true, test: { name: 'e2e', include: ['test/e2e/**/*.test.ts'] } },
    ],
    globalSetup: 'test/e2e/support/global-setup.ts',
    // The default leaves a core idle, which on a small machine is half of it.
    maxWorkers: Math.min(4, availableParallelism()),
    // Only guards against a hang: some tests install packages.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
