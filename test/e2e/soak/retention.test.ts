import path from 'node:path';
import { expect, test } from 'vitest';
import { runOrThrow } from '../support/run.js';
import { scratchFolder } from '../../support/project.js';
import { BUILT_PLUGIN } from './built-plugin.js';

const EDITS = 1000;

// The helper's file never changes, so its tree outlives every program: nothing cached on it may hold one.
const FILES = {
  'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, lib: ['es5'], types: [] } }),
  'parts.ts':
    'export const basics = (from: { code: string; seats: number }) => ({ code: from.code, seats: from.seats });',
  'flight.ts': `import { basics } from './parts';
    interface Flight { code: string; seats: number; gate: string; crew: number }
    interface FlightDto { code: string; seats: number; gate?: string }
    // lost-fields-ignore crew
    export const toDto = (flight: Flight): FlightDto => ({ ...basics(flight) });`,
};

test('a thousand edits leave only the latest program alive', async () => {
  const session = path.join(import.meta.dirname, 'edit-session.js');
  // The optimising compiler holds on to whatever the code that it is working on has touched.
  const args = [
    '--expose-gc',
    '--no-opt',
    '--max-old-space-size=1024',
    session,
    BUILT_PLUGIN,
    'flight.ts',
    String(EDITS),
  ];
  const output = await runOrThrow(process.execPath, args, { cwd: scratchFolder(FILES) });
  expect(JSON.parse(output)).toEqual({ reports: EDITS, alive: [EDITS - 1] });
});

// A weak reference holds its target until the event loop turns.
test('a thousand edits in one synchronous loop fit into a small heap', async () => {
  const session = path.join(import.meta.dirname, 'unbroken-session.js');
  const args = ['--max-old-space-size=300', session, BUILT_PLUGIN, 'flight.ts', String(EDITS)];
  expect(await runOrThrow(process.execPath, args, { cwd: scratchFolder(FILES) })).toBe(String(EDITS));
});
