import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/project.js';
import { type Files, newFindings } from './new-findings.js';
import { CHOICES, projectWith } from './project.js';

/** The quick path invents nothing, and what it reports, it words as the exact path does. */
async function bothWays(folder: string, before: Files, after: Files, preset = 'recommended') {
  const quick = await newFindings(folder, before, after, ['--preset', preset]);
  const exact = await newFindings(folder, before, after, ['--preset', preset, '--exact']);
  expect(exact.findings).toEqual(expect.arrayContaining(quick.findings));
  return {
    findings: exact.findings,
    missed: exact.findings.filter((finding) => !quick.findings.includes(finding)),
    share: quick.fileCount / exact.fileCount,
  };
}

const START = projectWith(new Set());

test.each(CHOICES.map((choice, index) => ({ ...choice, index })))(
  'a change in $file is followed to its finding, and not much further: $choice',
  async ({ index, isFarAway }) => {
    const [folder, other] = [scratchFolder(START), projectWith(new Set([index]))];
    const results = [await bothWays(folder, START, other), await bothWays(folder, other, START)];
    if (!isFarAway) expect(results.flatMap(({ missed }) => missed)).toEqual([]);
    expect(results.flatMap(({ findings }) => findings)).not.toEqual([]);
    for (const { share } of results) expect(share).toBeLessThanOrEqual(1 / 3);
  },
);

/** Leaves out lines, which may well break the code. */
function without(files: Files, picks: readonly number[]): Files {
  const sources = Object.entries(files).filter(([name]) => name.startsWith('src/'));
  const lines = sources.flatMap(([name, text]) => text.split('\n').map((_, index) => `${name}:${String(index)}`));
  const gone = new Set(picks.map((pick) => lines[pick % lines.length]));
  const kept = (name: string, text: string) =>
    text.split('\n').filter((_, index) => !gone.has(`${name}:${String(index)}`));
  return { ...files, ...Object.fromEntries(sources.map(([name, text]) => [name, kept(name, text).join('\n')])) };
}

test('random changes get no finding on the quick path that the exact one does not give', async () => {
  const folder = scratchFolder(START);
  const choices = (maxLength: number) => fc.uniqueArray(fc.nat(CHOICES.length - 1), { maxLength, size: 'max' });
  const lines = fc.array(fc.noBias(fc.nat()), { maxLength: 2 });
  const presets = fc.constantFrom('recommended', 'recommended', 'strict');
  await fc.assert(
    fc.asyncProperty(
      choices(8),
      choices(3),
      lines,
      fc.boolean(),
      presets,
      async (start, flips, gone, isUndone, preset) => {
        const end = [...start, ...flips].filter((index) => start.includes(index) !== flips.includes(index));
        const [one, other] = [projectWith(new Set(start)), without(projectWith(new Set(end)), gone)];
        await bothWays(folder, isUndone ? other : one, isUndone ? one : other, preset);
      },
    ),
    { seed: 31_877, numRuns: 60 },
  );
});
