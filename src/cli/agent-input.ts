import { statSync } from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { canonical, isInside, repositoryRootOf } from '../core/paths.js';
import type { AgentKind } from '../report/formats/agent.js';

/** An agent writes its input as it starts the hook. A pipe that stays silent for this long has none. */
const SILENCE_MS = 3000;
const STOP_EVENTS: readonly unknown[] = ['Stop', 'SubagentStop', 'AfterAgent'];

type Input = Readonly<Record<string, unknown>>;

/** What a coding agent has told its stop hook. */
export interface AgentCall {
  readonly kind: AgentKind;
  /** It has been sent back already, the user has interrupted it, or it is only planning and may not edit. */
  readonly mustStop: boolean;
  /** Where the agent works. */
  readonly folder: string;
  /** Where to run the check. */
  readonly cwd: string;
}

function parse(text: string): Input | undefined {
  try {
    // Trimming drops the byte order mark that Cursor sends on Windows.
    const value: unknown = JSON.parse(text.trim());
    return typeof value === 'object' && value !== null ? (value as Input) : undefined;
  } catch {
    return undefined;
  }
}

/** Does not wait for the end of the stream, which a caller may leave open. */
function readInput(stream: Readable): Promise<Input | undefined> {
  return new Promise((resolve) => {
    let text = '';
    const finish = (input?: Input): void => {
      clearTimeout(timer);
      stream.destroy();
      resolve(input);
    };
    // On a busy machine the timer may come due before input that is already waiting has been read.
    const timer = setTimeout(() => setImmediate(finish), SILENCE_MS);
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      text += chunk;
      const input = chunk.includes('}') ? parse(text) : undefined;
      if (input) finish(input);
    });
    for (const event of ['end', 'error'])
      stream.on(event, () => {
        finish();
      });
  });
}

function kindOf(input: Input): AgentKind {
  if ('loop_count' in input || input.hook_event_name === 'stop') return 'followup';
  // VS Code alone spells the key this way, or sends a time with `Stop`.
  if (input.hookEventName === 'Stop' || (input.hook_event_name === 'Stop' && 'timestamp' in input)) return 'nested';
  return 'stop_hook_active' in input || STOP_EVENTS.includes(input.hook_event_name) ? 'decision' : 'unknown';
}

function foldersIn({ cwd, workspace_roots: roots }: Input): string[] {
  return [cwd, roots]
    .flat()
    .filter((folder) => typeof folder === 'string')
    .map((folder) => (path.sep === '\\' ? folder.replace(/^\/(?=[a-z]:)/i, '') : folder))
    .filter((folder) => path.isAbsolute(folder) && statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    .map(canonical);
}

/** Reads the hook's input. A hook that is started outside the agent's repository, as a global one is, moves there. */
export async function readAgentCall(stream: Readable & { isTTY?: boolean }, cwd: string): Promise<AgentCall> {
  const input = (stream.isTTY ? undefined : await readInput(stream)) ?? {};
  const folders = foldersIn(input);
  const around = folders.find((folder) => isInside(repositoryRootOf(folder), canonical(cwd)));
  const folder = around ?? folders[0] ?? cwd;
  const wasSentBack = Boolean(input.stop_hook_active) || Number(input.loop_count) > 0;
  const wasInterrupted = input.status === 'aborted' || input.status === 'error';
  const mustStop = wasSentBack || wasInterrupted || input.permission_mode === 'plan';
  return { kind: kindOf(input), mustStop, folder, cwd: around ? cwd : folder };
}
