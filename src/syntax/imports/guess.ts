import path from 'node:path';
import type { Codebase } from '../codebase.js';
import type { FileRecord } from '../file-record.js';
import { isPrismaPath } from '../languages/prisma.js';

function segmentsOf(file: string): string[] {
  return file.replace(/\.(?:d\.)?[cm]?[jt]sx?$/, '').split(/[\\/]/);
}

function commonCount(a: readonly string[], b: readonly string[]): number {
  const differing = a.findIndex((segment, index) => segment !== b[index]);
  return differing < 0 ? a.length : differing;
}

/**
 * How well a file fits an import, or 0 if it cannot be meant. The file must lie at or below the import's last
 * segment, and among several the one nearest to the importer wins.
 */
function fitOf(candidate: FileRecord, specifier: string, importer: string): number {
  const segments = segmentsOf(candidate.path);
  const nearness = 1 + commonCount(segments, segmentsOf(importer)) / (segments.length + 1);
  if (isPrismaPath(candidate.path)) return /prisma/i.test(specifier) ? nearness : 0;
  if (specifier.startsWith('.')) {
    const target = segmentsOf(path.resolve(path.dirname(importer), specifier));
    return nearness + commonCount(target, segments);
  }
  const wanted = segmentsOf(specifier.replace(/^[@~#$]/, ''));
  return segments.includes(wanted.at(-1) ?? '')
    ? nearness + wanted.filter((each) => segments.includes(each)).length
    : 0;
}

/** The likeliest file to declare a name, for an import that leads nowhere: a bundler's alias, or generated code. */
export function guessExporter(
  name: string,
  specifier: string,
  importer: string,
  codebase: Codebase,
): FileRecord | undefined {
  let best: { source: FileRecord; fit: number } | undefined;
  for (const source of codebase.declaring(name)) {
    const fit = source.path === importer ? 0 : fitOf(source, specifier, importer);
    if (fit > (best?.fit ?? 0)) best = { source, fit };
  }
  return best?.source;
}
