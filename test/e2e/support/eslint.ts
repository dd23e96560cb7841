import path from 'node:path';
import type { ESLint } from 'eslint';
import { summarise } from '../../support/lint.js';
import { type Consumer, STANDALONE_CONFIG, TSCONFIG } from './consumer.js';

/** A converter that loses `gate`. */
export const LOSSY_CONVERTER = `interface Flight { code: string; seats: number; gate: string }
interface FlightDto { code: string; seats: number; gate?: string }

export function toFlightDto(flight: Flight): FlightDto {
  return { code: flight.code, seats: flight.seats };
}
`;

/** Runs the consumer's own ESLint, and gives the findings of each file that has any. */
export async function runEslint(consumer: Consumer, args: readonly string[] = ['src'], env?: Record<string, string>) {
  const { status, stdout, stderr } = await consumer.bin('eslint', ['--format', 'json', ...args], env);
  if (status !== 0 && status !== 1) throw new Error(`ESLint exited with ${String(status)}:\n${stdout}${stderr}`);
  const files = (JSON.parse(stdout) as ESLint.LintResult[])
    .filter(({ messages }) => messages.length > 0)
    .map(({ filePath, messages }) => [path.relative(consumer.folder, filePath), summarise(messages)] as const);
  return { status, findings: Object.fromEntries(files) };
}

export const LOSSY_PROJECT = {
  'eslint.config.js': STANDALONE_CONFIG,
  'tsconfig.json': TSCONFIG,
  'src/flight.ts': LOSSY_CONVERTER,
};

/** What `runEslint` gives for that project. */
export const GATE_IS_LOST = { status: 1, findings: { 'src/flight.ts': ['lost gate'] } };
