import path from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../cli/support/command.js';
import { COLUMNS, CONVERTER, marina } from '../cli/support/marina.js';
import { inTerminal } from '../cli/support/pseudo-terminal.js';
import { scratchFolder } from '../support/project.js';

const END = /(?!)/;
const HEADING = '`Berth.shorePower` is missing from 2 of 2 places';

/** A checker that is slow enough for a progress line, and then never gets any further. */
const SLOW_DISK = `const fs = require('node:fs');
const { readFileSync } = fs;
const pauses = [1100, Infinity];
fs.readFileSync = (file, ...rest) => {
  if (/lib\\.[\\w.]+\\.d\\.ts$/.test(file)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauses.shift());
  return readFileSync(file, ...rest);
};`;

const withNewField = () => marina({ ...COLUMNS, ...CONVERTER }, 'shorePower').folder;

test('in a terminal the checklist comes first and once, and the checker adds what it proves', async () => {
  const run = await inTerminal(withNewField(), ['--changed'], {}, END);
  expect(run.first.split(HEADING)).toEqual(['', expect.stringMatching(/src\/copy\.ts:2[^]*`shorePower` is lost/)]);
  expect(run.first.match(/src\/columns\.ts|Other places/g)).toEqual(['src/columns.ts', 'Other places']);
  expect(run.first).toContain('1 error and 1 warning in 2 files');
  expect(run.status()).toBe(1);
});

test('Ctrl-C while the checker runs leaves the checklist, and ends as an interrupted command does', async () => {
  const preload = path.join(scratchFolder({ 'slow.cjs': SLOW_DISK }), 'slow.cjs');
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(preload)}`, TERM: 'xterm' };
  const run = await inTerminal(withNewField(), ['--changed'], env, /Checking tsconfig\.json/);
  expect(run.first).toMatch(new RegExp(`^${HEADING}[^]*Other places may need[^]*\nChecking tsconfig`));
  await run.press('\u0003');
  expect(run.status()).toBe(130);
  expect(run.transcript()).toContain('src/columns.ts:1');
  expect(run.transcript()).not.toMatch(/Checking|is lost|lost-fields:/);
});

test('a pipe, and another format in a terminal, get one report at the end', async () => {
  const folder = withNewField();
  expect((await command(folder, '--changed')).stdout).toMatch(new RegExp(`^error[^]*${HEADING}[^]*conversion`));
  const { first } = await inTerminal(folder, ['--changed', '-f', 'compact'], {}, END);
  expect(first).toMatch(/^src\/columns\.ts:1:/);
  expect(first).not.toContain(HEADING);
});
