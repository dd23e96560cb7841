import { expect, test } from 'vitest';
import { createConsumer, STANDALONE_CONFIG, TSCONFIG } from './support/consumer.js';
import { LOSSY_CONVERTER, runEslint } from './support/eslint.js';

test('with only eslint and typescript beside it, the standalone preset reports a lost field', async () => {
  const consumer = await createConsumer({
    files: { 'eslint.config.js': STANDALONE_CONFIG, 'tsconfig.json': TSCONFIG, 'src/flight.ts': LOSSY_CONVERTER },
  });
  expect(await runEslint(consumer)).toEqual({ status: 1, findings: { 'src/flight.ts': ['lost gate'] } });
});
