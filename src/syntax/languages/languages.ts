import path from 'node:path';
import type { Group } from '../group.js';
import { prismaModelsIn } from './prisma.js';

/** Reads the groups of a text that is not TypeScript or JavaScript. */
type Reader = (filePath: string, text: string) => Group[];

const READERS = new Map<string, Reader>([['.prisma', prismaModelsIn]]);

export function readerFor(filePath: string): Reader | undefined {
  return READERS.get(path.extname(filePath));
}
