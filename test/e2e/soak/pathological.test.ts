import { expect, test } from 'vitest';
import { TSCONFIG } from '../support/consumer.js';
import { LOSSY_CONVERTER } from '../support/eslint.js';
import { summarise } from '../../support/lint.js';
import { scratchFolder } from '../../support/project.js';
import { BUILT_CONFIG, eslintMessages } from './built-plugin.js';
import { PATHOLOGICAL_SOURCES } from './pathological-sources.js';

for (const [name, source] of Object.entries(PATHOLOGICAL_SOURCES)) {
  test(`${name}: no false finding, and the rest of the file is still checked`, async () => {
    const folder = scratchFolder({
      'eslint.config.mjs': BUILT_CONFIG,
      'tsconfig.json': TSCONFIG,
      'src/file.ts': `${source}\n${LOSSY_CONVERTER}`,
    });
    expect(summarise(await eslintMessages(folder))).toEqual(['lost gate']);
  });
}
