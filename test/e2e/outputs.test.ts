import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import { repository } from '../cli/support/repository.js';
import { shop } from '../cli/support/shop.js';
import { link, tsconfig } from '../cli/support/sources.js';
import { REPOSITORY, scratchFolder } from '../support/project.js';
import { type Consumer, createConsumer } from './support/consumer.js';
import { run, userEnvironment } from './support/run.js';

let consumer: Consumer;
let bin: string;

beforeAll(async () => {
  consumer = await createConsumer({ dependencies: { eslint: undefined } });
  bin = path.join(consumer.folder, 'node_modules', '.bin', 'lost-fields');
});

/** A repository with the package installed, in which `Order` has just gained `coupon`. */
function withNewField() {
  const created = repository({
    ...shop(),
    'tsconfig.json': tsconfig(),
    'package.json': '{}',
    '.gitignore': 'node_modules',
  });
  link(created.folder, 'node_modules', path.join(consumer.folder, 'node_modules'));
  created.write({ 'src/order.ts': shop('coupon')['src/order.ts'] });
  return created;
}

test('a pull request gets the checklist in each format', async () => {
  const { folder: cwd, git, commit } = withNewField();
  git('switch', '--create', 'coupons');
  commit();
  const report = async (format: string) => (await run(bin, ['--since', 'main', '-f', format], { cwd })).stdout;

  const annotation = /^::warning file=src\/order\.ts,line=6,.*src\/columns\.ts:1.*src\/same\.ts:2/gm;
  expect((await report('github')).match(annotation)).toHaveLength(1);

  const at = (uri: string, startLine: number) => ({
    physicalLocation: { artifactLocation: { uri }, region: { startLine } },
  });
  const declaration = {
    locations: [at('src/order.ts', 6)],
    relatedLocations: [at('src/columns.ts', 1), at('src/same.ts', 2)],
  };
  expect(JSON.parse(await report('sarif'))).toMatchObject({ runs: [{ results: [{}, {}, declaration] }] });

  expect(await report('markdown')).toMatch(
    /`Order\.coupon`[^]*\n- \[ \] `src\/columns\.ts:1`.*\n- \[ \] `src\/same\.ts:2`/,
  );
  expect(JSON.parse(await report('gitlab'))).toMatchObject([
    { check_name: 'lost-fields/no-forgotten-fields', location: { path: 'src/columns.ts', lines: { begin: 1 } } },
    { severity: 'minor' },
  ]);
  expect(await report('compact')).toMatch(/^src\/columns\.ts:1:\d+: warning: `coupon`.* Suggested: 'coupon'\n.+\n$/);
});

test('--field shows where a field would have to go, and exits 0', async () => {
  const cwd = scratchFolder({ ...shop(), 'src/few.ts': "export const SORTABLE = ['grandTotal', 'rank'];" });
  const alone = await run(bin, ['--field', 'Order.tax'], { cwd });
  expect(alone).toMatchObject({ status: 0, stdout: expect.stringContaining('missing from 2 of 2 places') as string });
  expect((await run(bin, ['--field', 'Order.tax', '--like', 'grandTotal'], { cwd })).stdout).toContain('few.ts:1');
  const unknown = await run(bin, ['--field', 'Ordr.tax'], { cwd });
  expect(unknown).toMatchObject({ status: 2, stderr: expect.stringContaining('`Order`') as string });
});

describe('a stop hook', () => {
  /** The command in an agent's config in docs/agents.md. */
  function commandFor(agent: string, event: string) {
    const page = readFileSync(path.join(REPOSITORY, 'docs', 'agents.md'), 'utf8');
    const config = /```json([^]*?)```/.exec(page.split(`# ${agent}`)[1] ?? '')?.[1] ?? '';
    const { hooks } = JSON.parse(config) as {
      hooks: Record<string, [{ command: string; hooks?: [{ command: string }] }]>;
    };
    return (hooks[event]?.[0].hooks ?? hooks[event])?.[0].command ?? '';
  }

  /** Without input, the pipe stays open and silent. */
  async function hook(command: string, cwd: string, input?: object, env: NodeJS.ProcessEnv = {}) {
    const environment = { ...userEnvironment(), npm_config_update_notifier: 'false', ...env };
    const child = spawn(command, { cwd, shell: true, env: environment });
    if (input) child.stdin.end(JSON.stringify(input));
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    return { status: child.exitCode, stdout, stderr };
  }

  const SILENT = { status: 0, stdout: '', stderr: '' };
  const PLACES = expect.stringMatching(/\nsrc\/columns\.ts:1:.*\nsrc\/same\.ts:2:[^]*lost-fields-ignore/) as string;
  const BLOCK = { decision: 'block', reason: PLACES };
  const session = (cwd: string) => ({ session_id: 's', transcript_path: '/t.jsonl', cwd, stop_hook_active: false });

  test.each([
    {
      agent: 'Claude Code',
      event: 'Stop',
      inputFor: (cwd: string) => ({ ...session(cwd), permission_mode: 'default', last_assistant_message: 'Done.' }),
      answer: BLOCK,
    },
    {
      agent: 'Codex',
      event: 'Stop',
      inputFor: (cwd: string) => ({ ...session(cwd), transcript_path: null, turn_id: 't', model: 'm' }),
      answer: BLOCK,
    },
    {
      agent: 'Gemini CLI',
      event: 'AfterAgent',
      inputFor: (cwd: string) => ({ ...session(cwd), timestamp: '', prompt: 'Add it.', prompt_response: 'Done.' }),
      answer: BLOCK,
    },
    {
      agent: 'Cursor',
      event: 'stop',
      inputFor: (cwd: string) => ({ conversation_id: 'c', workspace_roots: [cwd], status: 'completed', loop_count: 0 }),
      answer: { followup_message: PLACES },
      again: { loop_count: 1 },
    },
  ])('sends $agent back once', async ({ agent, event, inputFor, answer, again = { stop_hook_active: true } }) => {
    const { folder } = withNewField();
    const input = { ...inputFor(folder), hook_event_name: event };
    const first = await hook(commandFor(agent, event), folder, input);
    expect({ ...first, stdout: JSON.parse(first.stdout) as unknown }).toEqual({ ...SILENT, stdout: answer });
    expect(await hook(`"${bin}" --changed -f agent`, folder, { ...input, ...again })).toEqual(SILENT);
  });

  test("that starts elsewhere checks the agent's folder, and is silent when all is well", async () => {
    const { folder, commit } = withNewField();
    const ask = () => hook(`"${bin}" --changed -f agent`, scratchFolder(), session(folder));
    expect(JSON.parse((await ask()).stdout)).toEqual(BLOCK);
    commit();
    expect(await ask()).toEqual(SILENT);
  });

  test('does not wait for input that never comes, and then stops nobody', async () => {
    const { status, stdout } = await hook(`"${bin}" --changed -f agent`, withNewField().folder);
    expect({ status, answer: JSON.parse(stdout) as unknown }).toEqual({ status: 0, answer: { systemMessage: PLACES } });
  });

  test.each([
    ['a wrong flag', '--chnged', {}, 'Did you mean `--changed`?'],
    ['no repository', '--changed', { GIT_DIR: 'nowhere' }, 'git repository'],
    ['a crash', '--changed', { NODE_OPTIONS: '--max-old-space-size=16' }, 'ran out of memory'],
  ])('tells %s on standard error, and lets the agent stop', async (_, flag, env, cause) => {
    const { folder } = withNewField();
    const result = await hook(`"${bin}" ${flag} -f agent`, folder, session(folder), env);
    expect(result).toEqual({ ...SILENT, stderr: expect.stringContaining(cause) as string });
  });
});
