import { describe, expect, test } from 'vitest';
import { check, command } from './support/command.js';
import { checklistsIn, COLUMNS, CONVERTER, marina, toldToAgent, typeOf } from './support/marina.js';

const SYNTAX_ALONE = 'Not checked: the conversions. With `--no-types`, this answer comes from syntax alone.';

describe('--no-types', () => {
  test.each([['--changed'], ['--staged'], ['--since', 'main']])(
    'with %s names the same places as the checker, proves no loss, and says so',
    async (...flags) => {
      const { folder, stage } = marina({ ...COLUMNS, ...CONVERTER }, 'shorePower');
      stage();
      const [typed, quick] = [await check(folder, ...flags), await check(folder, ...flags, '--no-types')];
      expect(quick.files).toEqual(['src/columns.ts', 'src/copy.ts']);
      expect(typed.findings).toContain('src/copy.ts: lost shorePower');
      expect([typed.status, quick.status, quick.stderr]).toEqual([1, 0, `${SYNTAX_ALONE}\n`]);
      expect(await checklistsIn(folder, ...flags, '--no-types')).toMatchObject([
        { places: ["lacks src/columns.ts + 'shore_power'", 'lacks src/copy.ts + shorePower: berth.shorePower'] },
      ]);
    },
  );

  test('loads no tsconfig', async () => {
    const { folder } = marina({ ...CONVERTER, 'tsconfig.json': '{ "include": 7 ' }, 'shorePower');
    expect((await command(folder, '--changed')).stdout + (await command(folder, '--changed')).stderr).toContain(
      'tsconfig',
    );
    const { status, stdout, stderr } = await command(folder, '--changed', '--no-types');
    expect([status, stdout + stderr]).toEqual([0, expect.not.stringContaining('tsconfig')]);
    expect(stdout).toContain(SYNTAX_ALONE);
  });

  test('tells an agent too', async () => {
    expect(await toldToAgent(marina(COLUMNS, 'shorePower').folder, ['--no-types'])).toContain(SYNTAX_ALONE);
  });
});

describe('the closing lines', () => {
  test('count only the files that were checked with types', async () => {
    const { folder } = marina({ ...CONVERTER, 'scripts/columns.ts': COLUMNS['src/columns.ts'] }, 'shorePower');
    const { stdout } = await command(folder, '--changed', '--exact');
    expect(stdout).toContain('scripts/columns.ts:1');
    expect(stdout).toContain('Checked 2 files in 1 project with types; only new findings are shown.');
  });

  test('name the files that the paths leave out, as when lint-staged passes the staged ones', async () => {
    const { folder, stage } = marina(CONVERTER, 'shorePower');
    stage();
    const { status, stdout } = await command(folder, '--staged', 'src/berth.ts');
    expect([status, stdout]).toEqual([0, expect.stringContaining('Not checked: the files outside src/berth.ts.')]);
    expect((await command(folder, '--staged', '.')).stdout).not.toContain('Not checked');
  });

  test('name a file that might have had a place, but cannot be read as its language', async () => {
    const broken = '{ "pierName": 1, "depthMetres": 2, "maxLength": 3, "harbourCode": 4, "mooringKind": [[ }';
    const { folder } = marina({ ...COLUMNS, 'data/berth.json': broken, 'data/other.json': '{ [' }, 'shorePower');
    for (const flags of [
      ['--changed', '--no-types'],
      ['--field', 'Berth.shorePower'],
    ]) {
      const { status, stdout } = await command(folder, ...flags);
      expect([status, stdout]).toEqual([0, expect.stringContaining('src/columns.ts:1')]);
      expect(stdout).toContain('Not searched: 1 file that could not be read as its language (data/berth.json).');
    }
  });

  test('name a changed file that cannot be read, since it may hide a new field', async () => {
    const { folder, write } = marina({ 'api/berth.graphql': 'type Berth {\n  pierName: String\n}\n' });
    write({ 'api/berth.graphql': 'type Berth {\n  pierName: String\n  shorePower: [[String\n' });
    expect((await command(folder, '--changed')).stdout).toContain(
      'could not be read as its language (api/berth.graphql)',
    );
  });

  test('do not say that no field was seen when there are too many to search for', async () => {
    const { folder, write, commit } = marina({});
    commit({ 'src/wide.ts': typeOf('Wide', ['first']) });
    write({ 'src/wide.ts': typeOf('Wide', ['first', ...Array.from({ length: 201 }, (_, n) => `field${String(n)}`)]) });
    const { stdout } = await command(folder, '--changed', '--no-types');
    expect(stdout).toContain('201 fields');
    expect(stdout).not.toContain('No new field was seen');
  });
});
