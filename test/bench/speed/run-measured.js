import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const PROBE = pathToFileURL(path.join(import.meta.dirname, 'probe.js')).href;

/** Runs a command. Gives its CPU seconds with those of its children, its peak memory in MB if it is Node, and its output. */
export function runMeasured(cwd, command, allowedStatuses = [0]) {
  const peakFile = path.join(os.tmpdir(), `lost-fields-peak-${process.pid}`);
  fs.writeFileSync(peakFile, '');
  const env = {
    ...process.env,
    NODE_OPTIONS: `--import=${PROBE} --max-old-space-size=8192`,
    PEAK_FILE: peakFile,
    LC_ALL: 'C',
  };
  // The shell's `times` also counts programs that are not Node, like git and TypeScript 7.
  const { status, stdout, stderr } = spawnSync(
    'bash',
    ['-c', '"$@"; status=$?; times >&2; exit $status', 'bash', ...command],
    { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  if (!allowedStatuses.includes(status)) throw new Error(`${command.join(' ')} exited with ${status}:\n${stderr}`);
  const seconds = [
    ...stderr
      .trim()
      .split('\n')
      .at(-1)
      .matchAll(/(\d+)m([\d.]+)s/g),
  ].map(([, minutes, rest]) => 60 * minutes + Number(rest));
  const peaks = fs.readFileSync(peakFile, 'utf8').split('\n').map(Number);
  fs.rmSync(peakFile);
  return { cpu: seconds[0] + seconds[1], memory: Math.max(...peaks) / 1024, stdout };
}

/** Runs each task once in every round, so that a slow spell of the machine hits all alike, and keeps each one's best. */
export function bestOfInterleaved(rounds, tasks) {
  const best = {};
  for (let round = 1; round <= rounds; round += 1) {
    for (const [name, task] of Object.entries(tasks)) {
      const figures = Object.entries(task()).filter(([, value]) => typeof value === 'number');
      best[name] = Object.fromEntries(
        figures.map(([key, value]) => [key, Math.min(value, best[name]?.[key] ?? Infinity)]),
      );
    }
  }
  return best;
}
