import { expect, test } from 'vitest';
import { findings } from '../support/lint.js';
import { LIBRARY_CASES } from './cases.js';

for (const { name, sources, expected, options } of LIBRARY_CASES) {
  test(name, () => {
    expect(findings(sources, options)).toEqual(expected);
  });
}
