import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The bundler cannot compile `import = require`, and the plain import is the same module.
  resolve: { alias: [{ find: /^.*\/typescript\.cjs$/, replacement: 'typescript' }] },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 600_000 },
});
