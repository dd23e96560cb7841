import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { getHeapStatistics } from 'node:v8';
import { asLogText, escapeControls } from '../../core/controls.js';
import { messageOf } from '../../core/errors.js';
import { PROJECT_PIPE } from '../../check/supervisor-link.js';

const CHILD = fileURLToPath(new URL('child.js', import.meta.url));
const FORWARDED: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const HEAP_DUMP = /\s*(?:<--- Last few GCs --->|FATAL ERROR: .*out of memory|#\s*# Fatal javascript OOM)/;
/** A process that an ESLint config has started may keep the pipes open for ever. */
const DRAIN_MS = 500;
const MEBIBYTE = 2 ** 20;

/** Passes on what a child prints, up to the dump that V8 makes when its heap is full. */
class Relay {
  isOutOfMemory = false;

  constructor(stream: Readable) {
    // Whoever reads standard error may stop doing so, which is no reason to lose the exit code.
    process.stderr.on('error', () => undefined);
    stream.setEncoding('utf8').on('data', (text: string) => {
      if (this.isOutOfMemory) return;
      const dump = HEAP_DUMP.exec(text);
      this.isOutOfMemory = dump !== null;
      process.stderr.write(text.slice(0, dump?.index));
    });
  }
}

/** A child that is killed leaves its line of progress behind. */
function eraseProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\u001b[2K');
}

function fail(...lines: string[]): number {
  eraseProgress();
  process.stderr.write(asLogText(`lost-fields: ${lines.map(escapeControls).join('\n')}\n`));
  return 2;
}

function outOfMemory(where: string): number {
  const limit = Math.round(getHeapStatistics().heap_size_limit / MEBIBYTE);
  const larger = 2 ** Math.max(12, Math.round(Math.log2(limit)) + 1);
  return fail(
    `ran out of memory${where}: Node's heap is limited to ${String(limit)} MB.`,
    `Raise the limit with NODE_OPTIONS=--max-old-space-size=${String(larger)}, or split the project into smaller ones.`,
  );
}

/** Runs the command in a child, since no process can catch the end of its own heap, and gives the exit code. */
export async function supervise(args: readonly string[]): Promise<number> {
  try {
    const child = spawn(process.execPath, [...process.execArgv, '--expose-gc', CHILD, ...args], {
      stdio: ['inherit', 'inherit', 'pipe', 2, 'pipe'],
    });
    await once(child, 'spawn');
    const [errors, projects] = [child.stderr, child.stdio[PROJECT_PIPE]] as [Readable, Readable];
    const relay = new Relay(errors);
    let where = '';
    createInterface({ input: projects }).on('line', (line) => {
      if (line !== '') where = ` while checking ${JSON.parse(line) as string}`;
    });
    for (const signal of FORWARDED) process.on(signal, () => child.kill(signal));

    const closed = once(child, 'close');
    const [status, signal] = (await once(child, 'exit')) as [number, null] | [null, NodeJS.Signals];
    await Promise.race([closed, setTimeout(DRAIN_MS, undefined, { ref: false })]);
    for (const stream of [errors, projects]) stream.destroy();

    if (relay.isOutOfMemory && (status === null || status > 2)) return outOfMemory(where);
    if (signal === null) return status;
    if (FORWARDED.includes(signal)) {
      eraseProgress();
      // A shell stops its script only if the command dies of the signal too.
      process.removeAllListeners(signal).kill(process.pid, signal);
      return 128 + constants.signals[signal];
    }
    const cause = signal === 'SIGKILL' ? ['The system does that when it runs out of memory. Give it more.'] : [];
    return fail(`was stopped by ${signal}${where}.`, ...cause);
  } catch (error) {
    return fail(`could not run: ${messageOf(error)}`);
  }
}
