import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type Case, quiet, reported } from '../cases/case.js';
import type { LintOptions } from '../support/lint.js';
import { faultsOf } from './planted.js';

const FOLDER = path.join(import.meta.dirname, 'fixtures');

const OPTIONS: LintOptions = { preset: 'recommended', settings: { ignoreTags: ['Exclude'] } };

function casesOf(file: string) {
  const clean = readFileSync(path.join(FOLDER, file), 'utf8');
  const faulty = faultsOf(clean).flatMap(({ line, finding, text }) =>
    reported(`${file} without line ${String(line)}`, [finding], { [file]: text }, OPTIONS),
  );
  return [...quiet(`${file} as it is`, { [file]: clean }, OPTIONS), ...faulty];
}

/** Conversions between the real types of libraries. */
export const LIBRARY_CASES: Case[] = readdirSync(FOLDER).flatMap(casesOf);
