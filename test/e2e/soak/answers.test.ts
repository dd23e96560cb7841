import { expect, test } from 'vitest';
import { carrying, marking } from '../../../src/review/answers.js';
import { ALL_CASES } from '../../cases/tables.js';
import { emitted, questionsIn } from '../../cli/support/questions.js';
import { compileErrors, findings, type LintOptions, type Sources } from '../../support/lint.js';

const MOST_ROUNDS = 100;

function hasDefaults({ rules, settings, compilerOptions }: LintOptions = {}) {
  return !rules && !settings && !compilerOptions;
}

function filesOf(sources: Sources) {
  const files = typeof sources === 'string' ? { 'file.ts': sources } : sources;
  const [name = '', text = ''] = Object.entries(files)[0] ?? [];
  return { name, text, withText: (other: string) => ({ ...files, [name]: other }) };
}

const CASES = ALL_CASES.filter(
  ({ expected, options }) =>
    expected.length > 0 && expected.every((line) => /^(?:lost|un|crossed|leaked)/.test(line)) && hasDefaults(options),
);

test.each(CASES)(
  '$name is silent once accepted, and still compiles after each answer',
  async ({ sources, options }) => {
    const preset = options?.preset ?? 'strict';
    const { name, text, withText } = filesOf(sources);
    let current = text;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const rewrite = marking(await questionsIn(withText(current), preset, false), 'unreviewed');
      if (!rewrite) break;
      current = rewrite.after;
    }
    expect(findings(withText(current), { preset })).toEqual([]);
    expect(emitted(current, name)).toBe(emitted(text, name));

    for (let round = 0; round < MOST_ROUNDS; round++) {
      const [question] = await questionsIn(withText(current), preset);
      const rewrite = question && (carrying(question) ?? marking([question], 'on purpose'));
      if (!rewrite) break;
      current = rewrite.after;
      expect(compileErrors(withText(current))).toEqual([]);
    }
    expect(current).not.toContain('-- unreviewed');
    expect(findings(withText(current), { preset })).toEqual([]);
  },
);
