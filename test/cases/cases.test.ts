import { expect, test } from 'vitest';
import { findings } from '../support/lint.js';
import { ALL_CASES } from './tables.js';

for (const { name, sources, expected, options } of ALL_CASES) {
  test(name, () => {
    expect(findings(sources, options)).toEqual(expected);
  });
}
