/**
 * Lints every `ts` and `tsx` code block in README.md and under docs/, each as a file of its own, under `recommended`.
 *
 * - A line `// ✖ text` expects one message that starts with that text. Any other message fails the test.
 * - A comment `// Quiet: field` expects that a reason keeps the field quiet, so that `pedantic` reports it as lost.
 * - A block sets rule options as any file can, with an `eslint` comment.
 * - A block has to compile, unless its fence says `ts fragment`.
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compileErrors, findings, lint, type LintOptions } from '../support/lint.js';
import { REPOSITORY } from '../support/project.js';

const BLOCK = /^( *)```(tsx?|typescript)\b(.*)\r?\n([^]*?)^\1```/gm;
const EXPECTATION = /\/\/ ✖ (.*)/g;
const QUIET = /\/\/ Quiet: (.*)/g;

const pages = readdirSync(path.join(REPOSITORY, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => path.join('docs', name));

const examples = ['README.md', ...pages].flatMap((page) => {
  const text = readFileSync(path.join(REPOSITORY, page), 'utf8');
  return [...text.matchAll(BLOCK)].map(({ 2: language, 3: info = '', 4: code = '', index }) => ({
    place: `${page}:${String(text.slice(0, index).split('\n').length)}`,
    sources: { [language === 'tsx' ? 'example.tsx' : 'example.ts']: code },
    expected: [...code.matchAll(EXPECTATION)].map(([, start = '']) => start.trim()),
    quiet: [...code.matchAll(QUIET)].map(([, field = '']) => `lost ${field.trim()}`),
    isFragment: info.includes('fragment'),
  }));
});

test('the pages have examples with findings and without', () => {
  expect(new Set(examples.map(({ expected }) => expected.length > 0))).toEqual(new Set([true, false]));
});

test.each(examples)('$place', ({ sources, expected, isFragment }) => {
  if (!isFragment) expect(compileErrors(sources)).toEqual([]);
  const unexpected = lint(sources, { preset: 'recommended' }).map(({ message }) => message);
  const missing = expected
    .toSorted((a, b) => b.length - a.length)
    .filter((start) => {
      const index = unexpected.findIndex((message) => message.startsWith(start));
      return index < 0 || unexpected.splice(index, 1).length === 0;
    });
  expect({ missing, unexpected }).toEqual({ missing: [], unexpected: [] });
});

test.each(examples.filter(({ quiet }) => quiet.length > 0))('$place under pedantic', ({ sources, quiet }) => {
  const rules = { 'lost-fields/no-lost-fields': ['error', { pedantic: true }] } satisfies LintOptions['rules'];
  expect(findings(sources, { preset: 'recommended', rules })).toEqual(quiet);
});
