import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Case } from './case.js';

const FOLDER = path.join(import.meta.dirname, 'tables');

const FILES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll(path.sep, '/'))
  .sort();

async function load(file: string) {
  const { default: groups } = (await import(path.join(FOLDER, file))) as { default: Case[][] };
  return [file.replace(/\.ts$/, ''), groups.flat()] as const;
}

/** The cases of each file under tables/, by its path there: `flow/branches`. */
export const TABLES: Record<string, Case[]> = Object.fromEntries(await Promise.all(FILES.map(load)));

export const ALL_CASES: Case[] = Object.entries(TABLES).flatMap(([table, cases]) =>
  cases.map((one) => ({ ...one, name: `${table}: ${one.name}` })),
);
