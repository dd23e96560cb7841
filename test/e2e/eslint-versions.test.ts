import { expect, test } from 'vitest';
import { createConsumer, TSCONFIG } from './support/consumer.js';
import { GATE_IS_LOST, LOSSY_CONVERTER, LOSSY_PROJECT, runEslint } from './support/eslint.js';

test('ESLint 8.57 with an eslintrc file and an old parser of its own', async () => {
  const consumer = await createConsumer({
    dependencies: { eslint: '8.57.0', typescript: '5.5.4', '@typescript-eslint/parser': '8.0.0' },
    files: {
      '.eslintrc.json': JSON.stringify({
        root: true,
        parser: '@typescript-eslint/parser',
        parserOptions: { project: './tsconfig.json' },
        extends: ['plugin:lost-fields/recommended-legacy'],
      }),
      'tsconfig.json': TSCONFIG,
      'src/flight.ts': LOSSY_CONVERTER,
      'src/empty.ts': LOSSY_CONVERTER.replace('flight.seats', "flight.seats, gate: ''"),
    },
  });
  expect(await runEslint(consumer, ['src/*.ts'])).toEqual(GATE_IS_LOST);

  // This version passes rule options in its own way.
  const withOption = ['--rule', 'lost-fields/no-lost-fields: [error, { placeholders: true }]', 'src/empty.ts'];
  expect(await runEslint(consumer, withOption)).toEqual({ status: 1, findings: { 'src/empty.ts': ['lost gate'] } });
});

// `eslint/config` is younger than the oldest of these.
const PLAIN_CONFIG = `import lostFields from 'eslint-plugin-lost-fields';

export default [lostFields.configs.standalone];
`;

test.for(['8.57.0', '9.0.0', '10.0.0'])('ESLint %s', async (eslint) => {
  const consumer = await createConsumer({
    dependencies: { eslint },
    files: { ...LOSSY_PROJECT, 'eslint.config.js': PLAIN_CONFIG },
  });
  expect(await runEslint(consumer)).toEqual(GATE_IS_LOST);
});
