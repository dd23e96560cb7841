import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type Case, quiet, reported } from '../cases/case.js';
import type { LintOptions } from '../support/lint.js';

const FOLDER = path.join(import.meta.dirname, 'fixtures');

/** Deleting a line that ends in this comment plants the finding that it names. */
const PLANTED = /\/\/ planted: (.+)$/;

const OPTIONS: LintOptions = { preset: 'recommended', settings: { ignoreTags: ['Exclude'] } };

function casesOf(file: string) {
  const lines = readFileSync(path.join(FOLDER, file), 'utf8').split('\n');
  const faulty = lines.flatMap((line, index) => {
    const finding = PLANTED.exec(line)?.[1];
    const sources = { [file]: lines.toSpliced(index, 1).join('\n') };
    return finding ? reported(`${file} without line ${String(index + 1)}`, [finding], sources, OPTIONS) : [];
  });
  return [...quiet(`${file} as it is`, { [file]: lines.join('\n') }, OPTIONS), ...faulty];
}

/** Conversions between the real types of libraries. */
export const LIBRARY_CASES: Case[] = readdirSync(FOLDER).flatMap(casesOf);
