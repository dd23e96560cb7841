import path from 'node:path';
import { cached } from '../../core/cached.js';
import { matchFiles } from '../compiler-internals.js';
import { COMPONENT_EXTENSIONS, isInside, SOURCE_EXTENSIONS } from '../../core/paths.js';
import type { Snapshot } from './snapshot.js';

const EXTENSIONS = ['.json', ...SOURCE_EXTENSIONS, ...COMPONENT_EXTENSIONS];

/** The sources, components and JSON files below a path, outside `node_modules` and hidden folders. */
export class Tree {
  private readonly known = new Map<string, string[]>();

  constructor(private readonly snapshot: Snapshot) {}

  filesAt(starts: readonly string[]): string[] {
    return [...new Set(starts.flatMap((start) => cached(this.known, start, () => this.walk(start))))];
  }

  private walk(start: string): string[] {
    if (!this.snapshot.directoryExists(start)) return [start];
    return matchFiles(this.snapshot, start, EXTENSIONS, [], ['**/*'])
      .map((file) => path.resolve(file))
      .filter((file) => isInside(start, file));
  }
}
