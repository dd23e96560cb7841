import { expect, test } from 'vitest';
import { ALL_CASES } from '../../cases/tables.js';
import { brokenSuggestions } from '../support/suggestions.js';

for (const { name, sources, options } of ALL_CASES.filter(({ expected }) => expected.length > 0)) {
  test(`each suggestion compiles and clears its finding: ${name}`, () => {
    expect(brokenSuggestions(sources, options)).toEqual([]);
  });
}
