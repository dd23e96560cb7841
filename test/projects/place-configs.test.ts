import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Configs } from '../../src/projects/config/configs.js';
import { eslintConfig } from '../cli/support/sources.js';
import { scratchFolder } from '../support/project.js';

test('a place in another language goes by the rules for scripts, and only `ignores` hides it', async () => {
  const config = eslintConfig(
    "{ ignores: ['old', '**/*.yaml'] }",
    "{ ...standalone, files: ['src/**/*.ts'] }",
    "{ files: ['src/loud/*.ts'], rules: { 'lost-fields/no-forgotten-fields': 'error' } }",
    "{ files: ['src/quiet/*.ts'], rules: { 'lost-fields/no-forgotten-fields': 'off' } }",
    "{ files: ['**/*.graphql'], rules: { 'absent/rule': 'error' } }",
  );
  const cwd = scratchFolder({ 'eslint.config.mjs': config, 'src/loud/a.ts': '' });
  const configs = new Configs({ cwd, preset: undefined, paths: [], projects: [], usesTypes: false, fields: [] });
  onTestFinished(() => {
    configs.close();
  });
  const expected = {
    'src/a.sql': 1,
    'src/a.graphql': 1,
    'src/quiet/a.vue': 0,
    'db/a.sql': 2,
    'old/a.sql': undefined,
    'src/a.yaml': undefined,
  };
  for (const [file, severity] of Object.entries(expected)) {
    const found = await configs.forPlace(path.join(cwd, file), path.join(cwd, 'src/loud/a.ts'));
    expect(found?.rules.get('no-forgotten-fields')?.severity, file).toBe(severity);
  }
});
