import { expect, test } from 'vitest';
import { lintAndCompile, summarise } from '../support/lint.js';
import { LIBRARY_CASES } from './cases.js';
import { MACHINERY } from './planted.js';

for (const { name, sources, expected, options } of LIBRARY_CASES) {
  test(name, () => {
    const { messages, errors } = lintAndCompile(sources, options);
    expect(errors).toEqual([]);
    expect(summarise(messages)).toEqual(expected);
    for (const { message } of messages) expect(message).not.toMatch(MACHINERY);
  });
}
