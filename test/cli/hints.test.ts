import { describe, expect, test } from 'vitest';
import { check, command } from './support/command.js';
import { checklistsIn, COLUMNS, marina, samples, toldToAgent } from './support/marina.js';

const QUICK = ['--changed', '--no-types'];
const MAY_BE_MORE = 'Other places may need a change too';

describe('hints', () => {
  test.each([
    [QUICK, 5],
    [[...QUICK, '--hints', '2'], 2],
    [[...QUICK, '--hints', '0'], 0],
    [[...QUICK, '--hints', '99'], 7],
    [['--field', 'Berth.waterTap'], 5],
    [['--field', 'Berth.waterTap', '--hints', '6'], 6],
  ])('with %j are %i', async (flags, count) => {
    const [checklist] = await checklistsIn(marina({ ...COLUMNS, ...samples(7) }, 'shorePower').folder, ...flags);
    expect(checklist?.places).toEqual([expect.stringContaining('lacks src/columns.ts')]);
    expect(checklist?.maybe).toEqual(Array(count).fill(expect.stringMatching(/^hinted data\/berth-\d\.json/)));
  });

  test('are shown to a reader, never count, and are absent from the formats of findings', async () => {
    const { folder } = marina(samples(1), 'shorePower');
    const run = (format: string) => command(folder, ...QUICK, '--max-warnings', '0', '-f', format);
    for (const [format, line] of Object.entries({
      pretty: /\? maybe +data\/berth-0\.json:2/,
      compact: /^data\/berth-0\.json:2:\d+: hint: may need `Berth\.shorePower`/,
      markdown: /Less sure, and not counted:\n\n- `data\/berth-0\.json:2`/,
    }))
      expect(await run(format)).toMatchObject({ status: 0, stdout: expect.stringMatching(line) as string });
    for (const format of ['json', 'sarif', 'github', 'gitlab'])
      expect(await run(format)).toMatchObject({ status: 0, stdout: expect.not.stringContaining('berth-0') as string });
  });

  test('reach an agent with its findings, and send it back alone only with --hints, once', async () => {
    expect(await toldToAgent(marina({ ...COLUMNS, ...samples(1) }, 'shorePower').folder, QUICK)).toMatch(
      /^lost-fields has 1 finding and 1 hint.*\nsrc\/columns\.ts:.*\ndata\/berth-0\.json:.*hint/,
    );
    const { folder } = marina(samples(1), 'shorePower');
    expect(await toldToAgent(folder, QUICK)).toBeUndefined();
    const alone = await toldToAgent(folder, [...QUICK, '--hints', '5']);
    expect(alone).toContain('data/berth-0.json');
    expect(alone).not.toContain('lost-fields-ignore');
    expect(await toldToAgent(folder, [...QUICK, '--hints', '5'], { stop_hook_active: true })).toBeUndefined();
  });

  test('are not marked by --accept-all', async () => {
    const { folder, git } = marina(samples(1), 'shorePower');
    expect(await command(folder, '--accept-all', ...QUICK)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(
        /^There are no new findings to answer\.\nNew in this change: `Berth\.shorePower`/,
      ) as string,
    });
    expect(git('status', '--short')).toBe(' M src/berth.ts\n');
  });

  test('go quiet with the findings where a comment disables the rule', async () => {
    const list = "export const PUBLIC = ['pierName', 'depthMetres', 'maxLength', 'harbourCode', 'mooringKind'];\n";
    const shownFor = async (text: string) => {
      const [checklist] = await checklistsIn(marina({ 'src/public.ts': text }, 'passwordHash').folder, ...QUICK);
      return checklist?.maybe;
    };
    expect(await shownFor(list)).toEqual(['hinted src/public.ts']);
    expect(await shownFor(`/* eslint-disable */\n${list}`)).toEqual([]);
  });
});

describe('a new field without a place', () => {
  test.each(['pretty', 'compact', 'markdown', 'json', 'sarif', 'github', 'gitlab'])(
    'is named in the %s format, which does not call the work done',
    async (format) => {
      const { stdout, stderr, status } = await command(marina({}, 'shorePower').folder, ...QUICK, '-f', format);
      const isForReaders = format === 'pretty' || format === 'markdown';
      expect(isForReaders ? stdout : stderr).toMatch(new RegExp(`\`Berth\\.shorePower\`[^]*${MAY_BE_MORE}`));
      expect(status).toBe(0);
    },
  );

  test('has an empty checklist', async () => {
    expect(await checklistsIn(marina({}, 'shorePower').folder, ...QUICK)).toMatchObject([
      { owner: 'Berth', field: 'shorePower', change: 'added', declaration: { line: 7 }, places: [], maybe: [] },
    ]);
  });
});

test('a checklist whose places all have the field does not call the work done either', async () => {
  const { folder, write } = marina(COLUMNS, 'shorePower');
  write({ 'src/columns.ts': COLUMNS['src/columns.ts'].replace("']", "', 'shore_power']") });
  expect((await check(folder, ...QUICK)).findings).toEqual([]);
  const { stdout } = await command(folder, ...QUICK);
  expect(stdout).toMatch(new RegExp(`is in 1 of 1 place found[^]*${MAY_BE_MORE}`));
});
