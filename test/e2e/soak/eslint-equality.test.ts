import { test } from 'vitest';
import { ALL_CASES } from '../../cases/tables.js';
import { expectCasesSameAsEslint } from '../../cli/support/case-equality.js';
import { LIBRARY_CASES } from '../../libraries/cases.js';

test.each(['recommended', 'strict'])('every case gives the messages of ESLint under %s', async (preset) => {
  await expectCasesSameAsEslint([...ALL_CASES, ...LIBRARY_CASES], preset);
});
