import path from 'node:path';
import { check } from '../../../src/check/check.js';
import { parseOptions } from '../../../src/cli/options.js';
import type { Options } from '../../../src/core/options.js';
import { Snapshot } from '../../../src/projects/files/snapshot.js';
import { relative } from '../support/command.js';

export type Files = Record<string, string>;

/** What `--staged` says of a change that is made in memory. */
export async function newFindings(folder: string, before: Files, after: Files, flags: string[] = []) {
  const names = Object.keys({ ...before, ...after });
  const snapshotOf = (files: Files) =>
    new Snapshot(new Map(names.map((name) => [path.join(folder, name), files[name] ?? null])));
  const changed = new Set(names.filter((name) => before[name] !== after[name]).map((name) => path.join(folder, name)));
  const { results } = await check(parseOptions(['--staged', ...flags], folder) as Options, {
    root: folder,
    components: [],
    leftOut: [],
    unsearched: () => [],
    sources: () => names.map((name) => path.join(folder, name)),
    snapshot: snapshotOf(after),
    bases: [{ snapshot: snapshotOf(before), changed, oldPaths: new Map() }],
  });
  return {
    fileCount: results.length,
    findings: results.flatMap(({ filePath, messages }) =>
      messages.map(({ line, column, severity, ruleId, message }) =>
        [relative(folder, filePath), line, column, severity, ruleId, message].join(':'),
      ),
    ),
  };
}
