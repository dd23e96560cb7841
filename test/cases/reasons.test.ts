// A case that is quiet for some other reason than its table's would test nothing.
import { expect, test } from 'vitest';
import { analyseFile } from '../../src/conversions/analyse.js';
import { isCovered } from '../../src/conversions/judge/rule-options.js';
import { resolveSettings } from '../../src/core/settings/settings.js';
import { createProgram } from '../support/lint.js';
import { TABLES } from './tables.js';

const cases = Object.entries(TABLES)
  .filter(([table]) => table.startsWith('reasons/'))
  .flatMap(([table, all]) => all.map((one) => ({ ...one, reason: table.replace('reasons/', '') })))
  .filter(({ name }) => name.endsWith('(pedantic)'));

test.each(cases)('$reason: $name', ({ sources, reason }) => {
  const program = createProgram(sources);
  const file = program.getSourceFile(program.getRootFileNames()[0] ?? '');
  if (!file) throw new Error('The case has no file.');
  const { mismatches: findings } = analyseFile(program, file, resolveSettings(undefined), 'converters');
  const names = findings.filter((finding) => isCovered(finding, {})).map((finding) => finding.reason?.()?.name);
  expect(new Set(names)).toEqual(new Set([reason]));
});
