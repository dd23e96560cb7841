import { expect, test } from 'vitest';
import { command } from './support/command.js';
import { CHAIN, checklistsIn, COLUMNS, FIELDS, LANGUAGES, marina, toldToAgent, typeOf } from './support/marina.js';

const QUICK = ['--changed', '--no-types'];

test('the places behind a type that lacks the field come under it, for a change and for --field', async () => {
  const { folder, git } = marina({ ...CHAIN, ...COLUMNS }, 'shorePower');
  const drawn = /lacks +src\/columns\.ts:1 .*\n.*lacks +src\/view\.ts:1 .*BerthView.*\n.*lacks +└ src\/card\.ts:3 /;
  expect((await command(folder, ...QUICK)).stdout).toMatch(drawn);
  expect((await command(folder, ...QUICK, '-f', 'markdown')).stdout).toMatch(
    /\n- \[ \] `src\/view\.ts:1`: type `BerthView`.*\n {2}- \[ \] `src\/card\.ts:3`/,
  );
  expect((await checklistsIn(folder, ...QUICK))[0]?.places.at(-1)).toBe('lacks src/card.ts < src/view.ts');
  expect(await toldToAgent(folder, QUICK)).toMatch(
    /\nsrc\/view\.ts:1:.*\nsrc\/card\.ts:3:.*`BerthView`, which lacks it/,
  );

  git('checkout', '.');
  expect((await command(folder, '--field', 'Berth.shorePower')).stdout).toMatch(drawn);
  expect((await command(folder, '--field', 'Berth.shorePower', '-f', 'compact')).stdout).toContain(
    'comparison in `isSameView`, behind src/view.ts:1.',
  );
});

test('a conversion keeps the place in the chain that its list has without types', async () => {
  const copies = FIELDS.map((field) => `${field}: berth.${field}`).join(', ');
  const files = {
    'src/dto.ts': typeOf('BerthDto', FIELDS),
    'src/to-dto.ts': `import type { Berth } from './berth';\nimport type { BerthDto } from './dto';
      export const toDto = (berth: Berth): BerthDto => ({ ${copies} });`,
  };
  const { folder } = marina(files, 'shorePower');
  expect((await command(folder, ...QUICK)).stdout).toMatch(/└ src\/to-dto\.ts:3 +object/);
  expect((await command(folder, '--changed')).stdout).toMatch(/└ src\/to-dto\.ts:3 +conversion/);
});

test.each(['pretty', 'compact', 'markdown', 'json', 'checklist', 'sarif', 'github', 'gitlab'])(
  'places in other languages are in the %s format',
  async (format) => {
    const { stdout } = await command(marina(LANGUAGES, 'shorePower').folder, ...QUICK, '-f', format);
    for (const name of ['berths.graphql', 'berths.sql']) expect(stdout).toContain(name);
  },
);

test('the directive is offered in the comments of each language that has a place', async () => {
  const { folder } = marina(LANGUAGES, 'shorePower');
  expect((await command(folder, ...QUICK, '-f', 'markdown')).stdout).toContain(
    'say so there: `# lost-fields-ignore shorePower` or `-- lost-fields-ignore shorePower`\n',
  );
  expect(await toldToAgent(folder, QUICK)).toMatch(/berths\.sql:1:[^]*`-- lost-fields-ignore FIELD -- the reason`/);
});
