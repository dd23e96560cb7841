import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { check, command } from './support/command.js';
import { repository } from './support/repository.js';
import { CLEAN, converter, importTypes, LOSSY, orderProject, tsconfig } from './support/sources.js';

const COMPONENT = `<script lang="ts">\n${LOSSY}</script>\n`;
const DTO = 'interface OrderDto { id: string; total: number; coupon?: string }\n';

async function noticesOf(files: Record<string, string>, ...args: string[]) {
  const { stderr } = await check(scratchFolder({ 'tsconfig.json': tsconfig(), ...files }), ...args);
  return stderr.replaceAll('\\', '/').split('\n').filter(Boolean);
}

function converting(from: string) {
  return { 'src/a.ts': `import type { Order } from '${from}';\n${DTO}${converter()}` };
}

describe('a conversion whose types do not resolve is counted, with its cause', () => {
  const unbuilt = { 'node_modules/@shop/types/package.json': '{ "types": "dist/index.d.ts" }' };
  test.each<[string, Record<string, string>, RegExp]>([
    ['a package that is not installed', converting('@shop/types/order'), /`@shop\/types`\. Install/],
    ['a package that is not built', { ...converting('@shop/types'), ...unbuilt }, /`@shop\/types`\. .*build it/],
    [
      'the same behind two barrels',
      {
        ...converting('./outer'),
        ...unbuilt,
        'src/outer.ts': "export type { Order } from './inner';",
        'src/inner.ts': "export * from '@shop/types';",
      },
      /`@shop\/types`\. .*build it/,
    ],
    [
      'the same behind an alias and a base type',
      {
        ...converting('./types'),
        ...unbuilt,
        'src/types.ts': `import type * as shop from '@shop/types';
          interface Base extends shop.Row {}
          export type Order = Readonly<Base>;`,
      },
      /`@shop\/types`\. .*build it/,
    ],
    [
      'a Prisma client that is not generated',
      {
        ...converting('@prisma/client'),
        'node_modules/@prisma/client/index.d.ts': "export * from '.prisma/client/default';",
      },
      /run `prisma generate`/,
    ],
    ['other generated code', converting('./__generated__/graphql'), /Run the tool that generates/],
    ['a file that is not there', converting('./gone'), /`\.\/gone`\. No such file/],
    [
      'an alias that leads nowhere',
      { ...converting('lib/order'), 'tsconfig.json': tsconfig(undefined, { paths: { 'lib/*': ['./src/*'] } }) },
      /`lib\/order`\. No such file/,
    ],
    [
      'an ES module that gives no extension',
      {
        ...converting('./types'),
        'src/types.ts': CLEAN,
        'package.json': '{ "type": "module" }',
        'tsconfig.json': tsconfig(undefined, { module: 'nodenext' }),
      },
      /correct the path/,
    ],
    ['an export that is gone', { ...converting('./types'), 'src/types.ts': 'export {};' }, /no such export/],
    ['a type from a component', converting('./Order.vue'), /declare the types in a `\.ts` file/],
    ['a global that nothing declares', { 'src/a.ts': DTO + converter() }, /1 name: `Order`/],
  ])('%s', async (_name, files, cause) => {
    expect(await noticesOf(files)).toEqual([
      'Not checked: 1 conversion whose types do not resolve (src/a.ts).',
      expect.stringMatching(cause),
    ]);
  });

  test('a field without a type leaves its conversion checked', async () => {
    const source = `import type { Code } from './gone';\n${LOSSY.replace('total: number', 'total: Code')}`;
    const { findings, stderr } = await check(scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': source }));
    expect(findings).toEqual(['src/a.ts: lost coupon']);
    expect(stderr).not.toContain('Not checked');
  });

  test('nobody is told to install a built-in, a component or an asset', async () => {
    const imports = ['crypto', 'node:fs', './App.vue', './logo.svg', './worker?raw']
      .map((name, index) => `import m${String(index)} from '${name}';\n`)
      .join('');
    expect(await noticesOf({ 'src/a.ts': imports + CLEAN })).toEqual([]);
  });
});

describe('files that are left out are counted, with the way to check them', () => {
  test.each<[string, Record<string, string>, RegExp]>([
    [
      'components',
      { 'src/A.vue': COMPONENT, 'src/B.svelte': COMPONENT },
      /^Not checked: the conversions in 2 \.svelte or \.vue files \(src\/A\.vue, src\/B\.svelte\)\. .*in ESLint/,
    ],
    ['sources in no project', { 'scripts/b.ts': LOSSY }, /^Not checked: 1 file in no project \(scripts\/b\.ts\)/],
    [
      'JavaScript that the compiler does not check',
      { 'tsconfig.json': tsconfig(undefined, { allowJs: true }), 'src/b.js': 'export {};' },
      /^Not checked: 1 JavaScript file \(src\/b\.js\)\. Set `checkJs`/,
    ],
    ['generated code', { 'src/b.ts': `// @generated\n${LOSSY}` }, /^Not checked: 1 generated file.*includeGenerated/],
  ])('%s', async (_name, files, notice) => {
    expect(await noticesOf({ 'src/a.ts': CLEAN, ...files })).toEqual([expect.stringMatching(notice)]);
  });

  test('the configs of tools, build output and what git ignores are not worth a word', async () => {
    const { folder } = repository({
      ...orderProject(),
      'tsconfig.json': tsconfig(undefined, { outDir: 'out' }),
      '.gitignore': 'scratch\n',
      'vite.config.ts': 'export default {};',
      'out/a.ts': LOSSY,
      'scratch/a.ts': LOSSY,
      'types/a.d.ts': 'export {};',
    });
    expect((await check(folder)).stderr).toBe('');
  });

  test('a component that is named, or is all that a commit changes', async () => {
    const { folder, stage } = repository(orderProject());
    stage({ 'src/A.vue': COMPONENT });
    const notice = expect.stringContaining('the conversions in 1 .vue file') as string;
    expect(await command(folder, 'src/A.vue')).toMatchObject({ status: 2, stderr: notice });
    expect(await command(folder, '--staged')).toMatchObject({ status: 0, stdout: notice });
  });
});

describe('a file that no tsconfig lists is checked by a project that imports it', () => {
  test('in a shared folder, once', async () => {
    const user = "export { toOrderDto } from '../../shared/convert';";
    const folder = scratchFolder({
      'client/tsconfig.json': tsconfig(),
      'client/src/a.ts': user,
      'server/tsconfig.json': tsconfig(),
      'server/src/a.ts': user,
      'shared/convert.ts': LOSSY,
    });
    for (const paths of [[], ['shared']])
      expect((await check(folder, ...paths)).findings).toEqual(['shared/convert.ts: lost coupon']);
  });

  test('where the configs lie in a hidden folder', async () => {
    const folder = scratchFolder({
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: '.nuxt/tsconfig.server.json' }] }),
      '.nuxt/tsconfig.server.json': tsconfig({ include: ['../server'] }),
      'server/a.ts': "import '../lib/convert';",
      'lib/convert.ts': LOSSY,
    });
    expect((await check(folder)).findings).toEqual(['lib/convert.ts: lost coupon']);
  });

  test('under --staged', async () => {
    const { folder, stage } = repository({
      'app/tsconfig.json': tsconfig(),
      'app/src/a.ts': "import '../../shared/convert';",
      'shared/convert.ts': CLEAN,
    });
    stage({ 'shared/convert.ts': LOSSY });
    expect((await check(folder, '--staged')).findings).toEqual(['shared/convert.ts: lost coupon']);
  });

  test('but not when it is part of an installed package', async () => {
    const folder = scratchFolder({
      'tsconfig.json': tsconfig(),
      'src/a.ts': importTypes('shop'),
      'node_modules/shop/index.ts': LOSSY,
    });
    expect((await check(folder)).files).toEqual(['src/a.ts']);
  });
});
