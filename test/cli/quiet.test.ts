// What the command says of the omissions that a reason keeps quiet.
import { expect, test } from 'vitest';
import type { Explanation } from '../../src/report/explain-model.js';
import { scratchFolder } from '../support/project.js';
import { check, command } from './support/command.js';
import { CLEAN, tsconfig } from './support/sources.js';

const source = (more = '', directive = '') => `
  interface Letter { to: string; body: string; stamp: string; ${more} }
  declare function post(mail: { to: string; body: string; stamp?: string; ${more.replace(':', '?:')} }): void;
  declare function charge(...items: string[]): void;
  ${directive}
  export function send(letter: Letter) {
    charge(letter.stamp${more && ', letter.seal'});
    post({ to: letter.to, body: letter.body });
  }`;

const projectOf = (text: string) => scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': text });

test.each([
  [source(), '1 omission is quiet'],
  [source('seal: string'), '2 omissions are quiet'],
])('the summary counts them in one line, and the run passes: %#', async (text, start) => {
  const { status, stdout } = await command(projectOf(text), '--max-warnings', '0');
  expect(status).toBe(0);
  expect(stdout.split('\n').filter((line) => line.includes('quiet'))).toEqual([
    `${start} because the code shows why. \`--explain\` gives the reasons.`,
  ]);
});

test.each([
  ['there are none', CLEAN],
  ['a directive answers them', source('', '// lost-fields-ignore stamp -- paid for apart')],
])('the summary has no such line when %s', async (_when, text) => {
  const { status, stdout } = await command(projectOf(text), '--max-warnings', '0');
  expect(status).toBe(0);
  expect(stdout).not.toContain('quiet');
});

test('`--preset strict` reports them', async () => {
  const folder = projectOf(source());
  expect(await check(folder, '--preset', 'strict')).toMatchObject({ status: 1, findings: ['src/a.ts: lost stamp'] });
  expect((await command(folder, '--preset', 'strict')).stdout).not.toContain('quiet');
});

test('`--explain` gives the reason, and the option that turns it off', async () => {
  const folder = projectOf(source());
  const excuse = 'the value goes to `charge`; `pedantic: true` reports it';
  expect((await command(folder, '--explain')).stdout).toContain(`    stamp  lost (not reported: ${excuse})\n`);
  const [explanation] = JSON.parse((await command(folder, '--explain', '-f', 'json')).stdout) as Explanation[];
  expect(explanation?.target.fields.at(-1)).toMatchObject({ name: 'stamp', status: 'lost', excuse });
});
