import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { run, runOrThrow } from '../e2e/support/run.js';
import { REPOSITORY, scratchFolder } from '../support/project.js';

test('the rule tables and headers are up to date (npm run docs)', async () => {
  const generator = path.join(REPOSITORY, 'node_modules/.bin/eslint-doc-generator');
  expect(await run(generator, ['--check'], { cwd: REPOSITORY })).toMatchObject({ status: 0 });
});

test('the picture is up to date (npm run picture)', async () => {
  const fresh = path.join(scratchFolder(), 'picture.svg');
  await runOrThrow(process.execPath, ['docs/example/picture.js', fresh], { cwd: REPOSITORY });
  const committed = readFileSync(path.join(REPOSITORY, 'docs/terminal-report.svg'), 'utf8');
  expect(committed.replaceAll('\r\n', '\n')).toBe(readFileSync(fresh, 'utf8'));
});
