import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIBRARIES } from '../../src/conversions/libraries/libraries.js';
import { lintAndCompile, summarise } from '../support/lint.js';
import { fixturesOf, LIBRARY_CASES } from './cases.js';
import { MACHINERY } from './planted.js';

for (const { name, sources, expected, options } of LIBRARY_CASES) {
  test(name, () => {
    const { messages, errors } = lintAndCompile(sources, options);
    expect(errors).toEqual([]);
    expect(summarise(messages)).toEqual(expected);
    for (const { message } of messages) expect(message).not.toMatch(MACHINERY);
  });
}

/** Names that the engine finds in a library's own types, and that the code which uses the library never spells. */
const INSIDE_TYPES = ['storePackages', 'wrapperTypes', 'typeTagFields', 'frameworkPropTypes', 'schemaInputKeys'];

test.each(Object.entries(LIBRARIES))('each name of %s is in its fixtures', (library, conventions) => {
  const fixtures = fixturesOf(library).map((file) => readFileSync(file, 'utf8'));
  const names = Object.entries(conventions).flatMap(([kind, all]) =>
    INSIDE_TYPES.includes(kind) ? [] : (all as string[]),
  );
  expect(names.filter((name) => !fixtures.some((text) => text.includes(name)))).toEqual([]);
});
