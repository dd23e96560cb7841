import path from 'node:path';
import { PassThrough } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { asksForAgentFormat } from '../../src/cli/flags.js';
import { readAgentCall } from '../../src/cli/agent-input.js';
import { scratchFolder } from '../support/project.js';

function callWith(input: unknown, cwd = process.cwd()) {
  return readAgentCall(new PassThrough().end(typeof input === 'string' ? input : JSON.stringify(input)), cwd);
}

afterEach(() => vi.useRealTimers());

test.each([
  ['--changed --format agent', true],
  ['--format=agent', true],
  ['-f agent', true],
  ['-fagent', true],
  ['--since --format agent', true],
  ['--fromat agent', true],
  ['--staged agent', false],
  ['--project agent', false],
  ['agent --format json', false],
])('`%s` asks for the agent format: %s', (args, expected) => {
  expect(asksForAgentFormat(args.split(' '))).toBe(expected);
});

test.each([
  [{ hook_event_name: 'Stop', stop_hook_active: false }, 'decision', false],
  [{ hook_event_name: 'AfterAgent', stop_hook_active: true }, 'decision', true],
  [{ hook_event_name: 'AfterAgent', timestamp: '2026-01-01T00:00:00Z' }, 'decision', false],
  [{ hook_event_name: 'Stop', permission_mode: 'plan' }, 'decision', true],
  [{ hook_event_name: 'Stop', permission_mode: 'acceptEdits' }, 'decision', false],
  [{ hookEventName: 'Stop', stop_hook_active: false }, 'nested', false],
  [{ hook_event_name: 'Stop', timestamp: '2026-01-01T00:00:00Z', stop_hook_active: true }, 'nested', true],
  [{ status: 'completed', loop_count: 0 }, 'followup', false],
  ['\ufeff{"status":"completed","loop_count":0}\r\n', 'followup', false],
  [{ status: 'completed', loop_count: 1 }, 'followup', true],
  [{ status: 'aborted', loop_count: 0 }, 'followup', true],
  [{ hook_event_name: 'PreToolUse' }, 'unknown', false],
  ['', 'unknown', false],
  ['{"stop_hook_active": tr}', 'unknown', false],
  ['null', 'unknown', false],
])('the input %j', async (input, kind, mustStop) => {
  expect(await callWith(input)).toMatchObject({ kind, mustStop });
});

test('input in pieces is read without waiting for the pipe to close', async () => {
  const pipe = new PassThrough();
  const call = readAgentCall(pipe, process.cwd());
  for (const piece of ['{"prompt":"a }', '","stop_hook_', 'active":true}']) pipe.write(piece);
  expect(await call).toMatchObject({ mustStop: true });
  expect(pipe.destroyed).toBe(true);
});

test('a silent pipe is given up, and a terminal is not read', async () => {
  vi.useFakeTimers();
  const call = readAgentCall(new PassThrough(), process.cwd());
  await vi.runAllTimersAsync();
  expect(await call).toMatchObject({ kind: 'unknown' });
  const terminal = Object.assign(new PassThrough(), { isTTY: true });
  expect(await readAgentCall(terminal, process.cwd())).toMatchObject({ kind: 'unknown' });
});

test("the check runs where it was started if that is in the agent's repository, and otherwise moves there", async () => {
  const top = scratchFolder({ 'a/.git': '', 'a/api/x': '', 'a/web/x': '', 'a/worktree/.git': '', 'b/.git': '' });
  const at = (name: string) => path.join(top, name);
  const placeOf = async (input: object, start: string) => {
    const { cwd, folder } = await callWith(input, at(start));
    return [cwd, folder];
  };
  expect(await placeOf({ cwd: at('a/web') }, 'a/api')).toEqual([at('a/api'), at('a/web')]);
  expect(await placeOf({ cwd: at('a/worktree') }, 'a')).toEqual([at('a/worktree'), at('a/worktree')]);
  expect(await placeOf({ workspace_roots: [at('a'), at('b')] }, 'b')).toEqual([at('b'), at('b')]);
  expect(await placeOf({ workspace_roots: [at('a'), at('b')] }, '.')).toEqual([at('a'), at('a')]);
  expect(await placeOf({ cwd: at('gone'), workspace_roots: 1 }, 'b')).toEqual([at('b'), at('b')]);
});
