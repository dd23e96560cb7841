import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, watch } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { userEnvironment } from '../../e2e/support/run.js';
import { scratchFolder } from '../../support/project.js';
import { BIN } from '../support/command.js';
import { LOSSY, tsconfig } from '../support/sources.js';

const NAMES = Array.from({ length: 150 }, (_, index) => `a${String(index + 100)}.ts`);

// Windows has no signals: there, the child ends with the command.
test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGKILL'] as const)(
  'after %s, --accept-all writes no more, and leaves only whole files',
  async (signal) => {
    const files = Object.fromEntries(NAMES.map((name) => [`src/${name}`, LOSSY]));
    const cwd = scratchFolder({ 'tsconfig.json': tsconfig(), ...files });
    const folder = path.join(cwd, 'src');
    const watcher = watch(folder);
    const command = spawn(process.execPath, [BIN, '--accept-all'], { cwd, env: userEnvironment() });
    command.stdout.resume();
    await once(watcher, 'change');
    command.kill(signal);
    watcher.close();
    // Its output closes only when the child that shares it is gone too.
    expect(await once(command, 'close')).toEqual([null, signal]);
    expect(readdirSync(folder).sort()).toEqual(NAMES);
    const texts = NAMES.map((name) => readFileSync(path.join(folder, name), 'utf8'));
    expect(texts).toContain(LOSSY);
    expect(new Set(texts.map((text) => text.replace(/.*unreviewed\n/, '')))).toEqual(new Set([LOSSY]));
  },
);
