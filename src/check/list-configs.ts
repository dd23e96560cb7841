import { isSourcePath } from '../core/paths.js';
import type { FieldMatches } from '../lists/find-matches.js';
import type { Configs } from '../projects/config/configs.js';
import type { FileConfig } from '../projects/config/file-config.js';
import type { Targets } from '../projects/targets.js';

/** The config of each file that has a match, less those that it ignores or that the paths leave out. */
export async function configsOfMatches(
  found: readonly FieldMatches[],
  targets: Targets,
  configs: Configs,
): Promise<Map<string, FileConfig>> {
  const declaredIn = new Map(
    found.flatMap(({ subject, matches }) => matches.map(({ source }) => [source.path, subject.field.source.path])),
  );
  const selected = [...declaredIn].filter(([file]) => targets.select(file));
  configs.knownFiles = [...new Set([...selected.flat().filter(isSourcePath), ...configs.knownFiles])];
  const byFile = new Map<string, FileConfig>();
  for (const [file, declaration] of selected) {
    const config = await configs.forPlace(file, declaration);
    if (config) byFile.set(file, config);
  }
  return byFile;
}
