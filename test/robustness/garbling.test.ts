import { expect, test } from 'vitest';
import { analyseFile } from '../../src/conversions/analyse.js';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.js';
import { createProgram } from '../support/lint.js';
import { garblingTests } from './garbling.js';

// The whole run is in test/e2e/soak.
garblingTests(1 / 5);

test('a literal that is returned outside any function is passed over', () => {
  const program = createProgram(
    'declare const flight: { code: string; seats: number }; return { code: flight.code, seats: flight.seats };',
  );
  const files = program.getRootFileNames().flatMap((name) => program.getSourceFile(name) ?? []);
  expect(files.map((file) => analyseFile(program, file, DEFAULT_SETTINGS, 'converters').mismatches)).toEqual([[]]);
});
