import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { LIBRARIES } from '../../src/conversions/libraries/libraries.js';
import { type Case, quiet, reported } from '../cases/case.js';
import type { LintOptions } from '../support/lint.js';
import { faultsOf } from './planted.js';

const FOLDER = path.join(import.meta.dirname, '../../src/conversions/libraries');

/** The paths of the fixtures that lie beside a library's conventions. */
export function fixturesOf(library: string) {
  const folder = path.join(FOLDER, library, 'fixtures');
  return readdirSync(folder).map((file) => path.join(folder, file));
}

const OPTIONS: LintOptions = { preset: 'recommended', settings: { ignoreTags: ['Exclude'] } };

function casesOf(fixture: string) {
  const file = path.basename(fixture);
  const clean = readFileSync(fixture, 'utf8');
  const faulty = faultsOf(clean).flatMap(({ line, finding, text }) =>
    reported(`${file} without line ${String(line)}`, [finding], { [file]: text }, OPTIONS),
  );
  return [...quiet(`${file} as it is`, { [file]: clean }, OPTIONS), ...faulty];
}

/** Conversions between the real types of libraries. */
export const LIBRARY_CASES: Case[] = Object.keys(LIBRARIES).flatMap(fixturesOf).flatMap(casesOf);
