import path from 'node:path';
import { isInstalled, isLockFile, isSourcePath, pathInProject } from '../../core/paths.js';
import type { Group } from '../group.js';
import { prismaModelsIn } from './prisma.js';

/** Reads the groups of a text that is not TypeScript or JavaScript. */
type Reader = (filePath: string, text: string) => Group[];

const READERS = new Map<string, Reader>([['.prisma', prismaModelsIn]]);

/** Data that configures a tool, or that a tool wrote. Its keys are no fields of the project's. */
const TOOL_DATA =
  /\/(?:package|[jt]sconfig[^/]*|composer|deno|turbo|nx|lerna|biome|renovate|angular|pnpm-workspace|[^/]*[.-](?:lock|min|map)|\.[^/]*)\.(?:jsonc?|ya?ml)$|\/\.(?:github|vscode|idea|yarn|circleci|devcontainer)\/.*\.(?:jsonc?|ya?ml)$/;

export function readerFor(filePath: string): Reader | undefined {
  return READERS.get(path.extname(filePath));
}

/** Whether groups are read from a file of this name. */
export function isReadPath(filePath: string): boolean {
  if (isInstalled(filePath)) return false;
  if (isSourcePath(filePath)) return true;
  return readerFor(filePath) !== undefined && !isLockFile(filePath) && !TOOL_DATA.test(pathInProject(filePath));
}

/** Whether a directive can be written in a file. JSON has no comments. */
export function hasComments(filePath: string): boolean {
  return path.extname(filePath) !== '.json';
}
