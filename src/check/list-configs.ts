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
  const all = new Set(found.flatMap(({ matches }) => matches.map(({ source }) => source.path)));
  const files = [...all].filter((file) => targets.select(file));
  configs.knownFiles = [...files.filter(isSourcePath), ...configs.knownFiles];
  const byFile = new Map<string, FileConfig>();
  for (const file of files) {
    // A list needs no types, so any language is checked like TypeScript.
    const config = await configs.forFile(isSourcePath(file) ? file : `${file}.ts`, true);
    if (config) byFile.set(file, config);
  }
  return byFile;
}
