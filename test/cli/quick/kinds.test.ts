import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/project.js';
import { KINDS, projectOfKinds } from './kinds.js';
import { type Files, newFindings } from './new-findings.js';

/** The findings of the exact path, once those of the quick one are seen to be the same. */
async function agreedFindings(before: Files, after: Files) {
  const folder = scratchFolder();
  const { findings } = await newFindings(folder, before, after, ['--exact']);
  expect((await newFindings(folder, before, after)).findings).toEqual(findings);
  return findings;
}

test.each(Object.keys(KINDS))('the quick path finds what the exact one does: %s', async (kind) => {
  const findings = await agreedFindings(projectOfKinds([kind], []), projectOfKinds([kind], [kind]));
  expect(findings.filter((finding) => !finding.includes('/no-forgotten-fields:'))).not.toEqual([]);
});

test('so it does when several kinds are changed or undone at once, beside old findings', async () => {
  const option = fc.record({ kind: fc.constantFrom(...Object.keys(KINDS)), before: fc.boolean(), after: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(option, { selector: ({ kind }) => kind, minLength: 4, maxLength: 8 }),
      async (options) => {
        const kindsAmong = (some: typeof options) => some.map(({ kind }) => kind);
        const projectAt = (time: 'before' | 'after') =>
          projectOfKinds(kindsAmong(options), kindsAmong(options.filter((each) => each[time])));
        await agreedFindings(projectAt('before'), projectAt('after'));
      },
    ),
    { seed: 52_019, numRuns: 25 },
  );
});
