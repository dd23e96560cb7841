import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Case } from './case.js';

const FOLDER = path.join(import.meta.dirname, 'tables');

async function load(file: string) {
  const { default: groups } = (await import(path.join(FOLDER, file))) as { default: Case[][] };
  return [path.basename(file, '.ts'), groups.flat()] as const;
}

/** The cases of each file in tables/, by the file's name. */
export const TABLES: Record<string, Case[]> = Object.fromEntries(await Promise.all(readdirSync(FOLDER).map(load)));

export const ALL_CASES: Case[] = Object.entries(TABLES).flatMap(([table, cases]) =>
  cases.map((one) => ({ ...one, name: `${table}: ${one.name}` })),
);
