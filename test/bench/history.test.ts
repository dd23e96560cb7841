import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fingerprint, repository, repositoryAt } from '../cli/support/repository.js';
import { run } from '../e2e/support/run.js';
import { scratchFolder } from '../support/project.js';

const BENCHMARK = path.join(import.meta.dirname, 'history.js');
const OLD = ['glaze', 'peakTemp', 'soakMinutes', 'fuelKind'];

function filesWith(names: readonly string[]) {
  const each = (line: string) => names.map((name) => `  ${line.replaceAll('$', name)}\n`).join('');
  return {
    'src/kiln.ts': `export interface Kiln {\n  id: string;\n${each('$: string;')}}\n`,
    'src/columns.ts': `export const KILN_COLUMNS = [\n${each("'$',")}];\n`,
    'src/kiln row.ts': `export const toRow = (kiln: any) => ({\n${each('$: kiln.$,')}});\n`,
    'src/report.py': `KILN = [\n${each("'$',")}]\n`,
    'src/kiln.test.ts': `export const SAMPLE = [\n${each("'$',")}];\n`,
  };
}

/** Its last commit but one adds `ventMode` to a type and three places, and forgets a fourth. */
function pottery() {
  const clone = repository({ 'logo.bin': 'large', 'package.json': '{}' });
  clone.commit({ ...filesWith(OLD), 'src/export.ts': filesWith(OLD)['src/columns.ts'] });
  clone.commit(filesWith([...OLD, 'ventMode']));
  clone.commit({ 'notes.txt': 'Later work' });
  return clone;
}

async function benchmark(...args: string[]) {
  const temporary = scratchFolder();
  const result = await run(process.execPath, [BENCHMARK, ...args], { cwd: temporary, env: { TMPDIR: temporary } });
  expect(readdirSync(temporary).filter((name) => name.startsWith('lost-fields-history'))).toEqual([]);
  return {
    ...result,
    lines: result.stdout.split('\n').map((line) => line.replace(/^\w{10}\t/, '').replace(/\s+/g, ' ')),
  };
}

/** A stand-in for the command, where a test needs a certain answer. */
function commandThatRuns(code: string) {
  return path.join(scratchFolder({ 'command.cjs': `const fs = require('node:fs');\n${code}` }), 'command.cjs');
}

/** Git renews the time of a borrowed object that it would have written, so only contents are compared. */
function contentsOf(folder: string) {
  return fingerprint(folder).map((line) => line.replace(/ [\d.]+ (?=\w+$)/, ' '));
}

test('measures the real command, and leaves a clone with uncommitted work as it was', async () => {
  const clone = pottery();
  clone.stage({ 'staged.txt': 'Staged' });
  clone.write({ 'src/kiln.ts': 'Edited' });
  const before = contentsOf(clone.folder);
  const { status, lines } = await benchmark(clone.folder);
  expect(lines).toEqual(
    expect.arrayContaining([
      'first edit Kiln ventMode src/kiln.ts',
      'reported in round 1 keys ventMode src/columns.ts:5',
      'reported in round 1 copy ventMode src/kiln row.ts:5',
      'missed py file ventMode src/report.py:5',
      'unwanted - ventMode src/export.ts:1',
      'All 3 2 2',
      'Places reported 2 of 3 67%',
      'Findings wanted 2 of 3 67%',
    ]),
  );
  expect(status).toBe(0);
  expect(contentsOf(clone.folder)).toEqual(before);
});

test('follows a hint, and counts what the next round shows', async () => {
  const command = commandThatRuns(`
    const isEdited = fs.readFileSync('src/columns.ts', 'utf8').includes('ventMode');
    const places = isEdited ? [{ filePath: 'src/report.py', line: 1, state: 'lacks' }] : [];
    const maybe = ['src/columns.ts', 'src/export.ts'].map((filePath) => ({ filePath, line: 1 }));
    console.log(JSON.stringify([{ field: 'vent_mode', places, maybe }]));`);
  const { lines } = await benchmark(pottery().folder, '--command', command);
  expect(lines).toEqual(
    expect.arrayContaining([
      'hinted in round 1 keys ventMode src/columns.ts:5',
      'reported in round 2 py file ventMode src/report.py:5',
      'Places shown 2 of 3 67%',
      'Hints wanted 1 of 2 50%',
    ]),
  );
});

test('works on a sparse, shallow clone of a clone, which lacks a blob', async () => {
  const origin = pottery();
  const folder = scratchFolder();
  origin.git('clone', '--depth', '3', '--no-checkout', pathToFileURL(origin.folder).href, path.join(folder, 'shallow'));
  const shallow = repositoryAt(path.join(folder, 'shallow'));
  rmSync(path.join(shallow.folder, '.git/objects/pack'), { recursive: true });
  shallow.write({ '.git/objects/info/alternates': path.join(origin.folder, '.git/objects') });
  shallow.git('sparse-checkout', 'set', '--no-cone', '/package.json');
  shallow.git('checkout');
  const blob = origin.git('rev-parse', 'HEAD:logo.bin').trim();
  rmSync(path.join(origin.folder, '.git/objects', blob.slice(0, 2), blob.slice(2)));
  const command = commandThatRuns("fs.statSync('src/export.ts'); console.log('[]');");
  const { status, lines, stderr } = await benchmark(shallow.folder, '--under', 'src/', '--command', command);
  expect(lines).toContain('All 3 0 0');
  expect(stderr).toContain('lacks the content of 1 of its files');
  expect(status).toBe(0);
});

test('--types lends the installed packages, and a failure of the command is shown', async () => {
  const clone = pottery();
  clone.write({ 'node_modules/@pottery/clay/name.txt': 'clay' });
  const command = commandThatRuns(`
    console.error(fs.readFileSync('node_modules/@pottery/clay/name.txt', 'utf8'), ...process.argv.slice(2));
    process.exit(2);`);
  const { status, lines } = await benchmark(clone.folder, '--types', '--command', command);
  expect(lines).toContain('failed clay --staged --format checklist');
  expect(lines).toContain('Commits: 1, with types. Failed: 1.');
  expect(status).toBe(1);
});

test.skipIf(process.platform === 'win32')('Ctrl-C removes the copy', async () => {
  const temporary = scratchFolder();
  const started = path.join(scratchFolder(), 'started');
  const command = commandThatRuns(`fs.writeFileSync(${JSON.stringify(started)}, ''); setTimeout(() => {}, 60000);`);
  const env = { ...process.env, TMPDIR: temporary };
  const child = spawn(process.execPath, [BENCHMARK, pottery().folder, '--command', command], { env });
  const ended = once(child, 'close');
  while (!existsSync(started) && child.exitCode === null) await pause(20);
  expect(readdirSync(temporary)).toHaveLength(1);
  child.kill('SIGINT');
  expect(await ended).toEqual([130, null]);
  expect(readdirSync(temporary)).toEqual([]);
});

test('bad input gets its cause', async () => {
  const { folder } = pottery();
  const causes: [string[], string][] = [
    [[], 'Name one clone.'],
    [[folder, '--fast'], "Unknown option '--fast'"],
    [[path.join(folder, 'nowhere')], 'is no folder.'],
    [[scratchFolder()], 'as a repository'],
    [[folder, '--commits', '0'], '--commits takes a whole number'],
    [[folder, '--from', 'nothing'], 'has no commit "nothing".'],
    [[folder, '--under', 'lib'], 'has no "lib".'],
    [[folder, '--types'], "--types needs the clone's packages."],
    [[folder, '--from', 'HEAD~2'], 'No commit up to HEAD~2 adds a field'],
  ];
  for (const [args, cause] of causes) {
    const { status, stderr } = await benchmark(...args);
    expect(stderr).toContain(cause);
    expect(status).toBe(2);
  }
});
