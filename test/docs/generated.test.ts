import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { run, runOrThrow } from '../e2e/support/run.js';
import { REPOSITORY, scratchFolder } from '../support/project.js';

test('the rule tables and headers are up to date (npm run docs)', async () => {
  const generator = path.join(REPOSITORY, 'node_modules/.bin/eslint-doc-generator');
  expect(await run(generator, ['--check'], { cwd: REPOSITORY })).toMatchObject({ status: 0 });
});

test('the pictures are up to date (npm run picture)', async () => {
  const fresh = scratchFolder();
  await runOrThrow(process.execPath, ['docs/example/picture.js', fresh], { cwd: REPOSITORY });
  for (const name of ['checklist.svg', 'terminal-report.svg', 'review.svg']) {
    const committed = readFileSync(path.join(REPOSITORY, 'docs', name), 'utf8');
    expect(committed.replaceAll('\r\n', '\n')).toBe(readFileSync(path.join(fresh, name), 'utf8'));
  }
});
