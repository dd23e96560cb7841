import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyseFile } from '../../src/conversions/analyse.js';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.js';
import type { Case } from '../cases/case.js';
import { ALL_CASES } from '../cases/tables.js';
import { createProgram, lint } from '../support/lint.js';

const SEED = 6113;

const SCRAPS = [
  '',
  '.',
  '...',
  '?.',
  ',',
  '{',
  '}',
  '(',
  ')',
  '[]',
  '=>',
  '=',
  'this',
  'super',
  'new ',
  'any',
  'never',
  'missing',
  '0',
  '\n',
];
const DIRECTIVE_SCRAPS = [
  '-ignore',
  '-check',
  '-skip',
  '-',
  ' ',
  ' -- ',
  ',',
  '.',
  '*',
  '**',
  '[',
  '[]',
  '{',
  '{a,b}',
  '(',
  '!',
  '\\',
  '"',
  'gate',
  'é',
  '__proto__',
  '\r\n',
];

type Edit = (tokens: string[]) => string[];

const position = fc.nat(10_000);

/** What a hand at the keyboard leaves behind. A swap of two names mostly still parses, but breaks the types. */
const edit: fc.Arbitrary<Edit> = fc.oneof(
  position.map(
    (at): Edit =>
      (tokens) =>
        tokens.slice(0, at % (tokens.length + 1)),
  ),
  fc.tuple(position, fc.nat(6), fc.constantFrom(...SCRAPS)).map(
    ([at, count, scrap]): Edit =>
      (tokens) =>
        tokens.toSpliced(at % (tokens.length + 1), count, scrap),
  ),
  {
    weight: 4,
    arbitrary: fc.tuple(position, position).map(([from, to]): Edit => (tokens) => {
      const names = [...tokens.keys()].filter((index) => /^\w/.test(tokens[index] ?? ''));
      return tokens.toSpliced(names[to % names.length] ?? 0, 1, tokens[names[from % names.length] ?? 0] ?? '');
    }),
  },
);

const directive = fc
  .tuple(position, fc.boolean(), fc.array(fc.constantFrom(...DIRECTIVE_SCRAPS), { maxLength: 8 }))
  .map(([at, isBlock, scraps]): Edit => (tokens) => {
    const text = `lost-fields-ignore ${scraps.join('')}`.replace(/^lost-fields-ignore (?=-)/, 'lost-fields');
    return tokens.toSpliced(at % (tokens.length + 1), 0, isBlock ? `/* ${text} */` : `// ${text}\n`);
  });

function garble({ sources }: Case, edits: Edit[]) {
  const files = Object.entries(typeof sources === 'string' ? { 'file.ts': sources } : sources);
  const apply = (text: string) => edits.reduce((tokens, next) => next(tokens), text.split(/\b/)).join('');
  return Object.fromEntries(files.map(([name, text]) => [name, apply(text)]));
}

const garbled = (edits: fc.Arbitrary<Edit>) =>
  fc
    .tuple(fc.constantFrom(...ALL_CASES), fc.array(edits, { minLength: 1, maxLength: 3 }))
    .map(([one, list]) => garble(one, list));

/** Declares the tests, over the given share of the garbled inputs. */
export function garblingTests(share: number) {
  test.for([
    ['code', edit],
    ['directives', directive],
  ] as const)('no rule throws on garbled %s', ([, edits]) => {
    let parsed = 0;
    fc.assert(
      fc.property(garbled(edits), (sources) => {
        if (!lint(sources).some(({ fatal }) => fatal)) parsed++;
      }),
      { seed: SEED, numRuns: 400 * share, endOnFailure: true },
    );
    // Rules never see what the parser refuses.
    expect(parsed).toBeGreaterThan(60 * share);
  });

  // The command, and a helper followed into another file, meet trees that ESLint's parser would refuse.
  test('the analysis of half-typed code ends, and places its findings inside the file', () => {
    fc.assert(
      fc.property(garbled(edit), (sources) => {
        const program = createProgram(sources);
        for (const file of program.getRootFileNames().flatMap((name) => program.getSourceFile(name) ?? [])) {
          const { mismatches } = analyseFile(program, file, DEFAULT_SETTINGS, 'all');
          expect(
            mismatches.filter(({ span }) => span.start < 0 || span.start > span.end || span.end > file.end),
          ).toEqual([]);
        }
      }),
      { seed: SEED, numRuns: 1000 * share, endOnFailure: true },
    );
  });
}
