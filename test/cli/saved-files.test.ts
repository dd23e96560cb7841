import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { check } from './support/command.js';
import { repository } from './support/repository.js';
import { link, LOSSY, orderProject, orderTypes, tsconfig } from './support/sources.js';

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

const SAVED_AS: [string, (text: string) => string | Uint8Array][] = [
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16 LE', utf16],
  ['UTF-16 BE', (text) => utf16(text).swap16()],
  ['a Latin-1 comment', (text) => Buffer.from(`${text}\n// café\n`, 'latin1')],
];

test.each(SAVED_AS)('sources and a tsconfig with %s, on disk and in the index', async (_name, save) => {
  const saved = Object.entries(orderProject()).map(([name, text]) => [name, save(text)] as const);
  const { folder, stage, write } = repository(Object.fromEntries(saved));
  stage({ 'src/types.ts': save(orderTypes('coupon')) });
  const whole = await check(folder);
  expect(whole.findings).toEqual(['src/convert.ts: lost coupon']);
  expect(whole.results[0]?.messages).toMatchObject([{ line: 2, column: 17, endColumn: 27 }]);
  write({ 'src/types.ts': orderTypes() });
  expect(await check(folder, '--staged')).toMatchObject({
    findings: whole.findings,
    causes: ['Caused by adding `OrderDto.coupon` at src/types.ts:9'],
  });
});

test('a name in a legacy code page is an error, and the encoding is named as its cause', async () => {
  const source = Buffer.from(LOSSY.replaceAll('coupon', 'größe'), 'latin1');
  const { status, stderr } = await check(scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': source }));
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Not valid UTF-8: src.a\.ts\. Save as UTF-8/);
});

test('a tsconfig with comments and trailing commas', async () => {
  const commented = `// ours\n${tsconfig().replace('["src"]}', '["src",], /* no more */ }')}`;
  const folder = scratchFolder({ ...orderProject('coupon'), 'tsconfig.json': commented });
  expect((await check(folder)).findings).toEqual(['src/convert.ts: lost coupon']);
});

test('spaces, accents and glob characters in paths, and names that are not ASCII', async () => {
  const home = 'Área de trabajo [2] (nuevo)';
  const { folder, stage } = repository({ [`${home}/tsconfig.json`]: tsconfig() });
  stage({ [`${home}/src/[id] größe.ts`]: LOSSY.replaceAll('coupon', '优惠券') });
  for (const args of [[], [home], ['--staged']])
    expect((await check(folder, ...args)).findings).toEqual([`${home}/src/[id] größe.ts: lost 优惠券`]);
});

test('a project reached through a link', async () => {
  const { folder, stage, write } = repository(orderProject());
  stage({ 'src/types.ts': orderTypes('coupon') });
  const outer = scratchFolder();
  link(outer, 'linked', folder);
  expect((await check(outer, 'linked/src')).findings).toEqual(['linked/src/convert.ts: lost coupon']);
  write({ 'src/types.ts': orderTypes() });
  expect((await check(path.join(outer, 'linked'), '--staged')).findings).toEqual(['src/convert.ts: lost coupon']);
});

test('a linked folder inside a project is checked once, even when it loops', async () => {
  const folder = scratchFolder({ 'tsconfig.json': tsconfig(), 'src/index.ts': '', 'common/a.ts': LOSSY });
  link(folder, 'src/common', 'common');
  link(folder, 'src/loop', 'src');
  for (const paths of [[], ['common'], ['src/common/a.ts']])
    expect((await check(folder, ...paths)).findings).toEqual(['src/common/a.ts: lost coupon']);
});
