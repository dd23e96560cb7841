import { canonical, isComponent, isInside, isJavaScript, isSourcePath, isToolConfig } from '../../core/paths.js';
import { withoutIgnored } from '../../changes/git/ignored.js';
import type { Project } from '../../projects/project.js';
import type { Run } from '../run.js';

const DECLARATIONS = /\.d\.(?:[^.\\/]+\.)?[cm]?ts$/;
const WANTS_TYPES = /\/\/\s*@ts-check\b|@typedef\b/;

/** Counts the components, and the sources that no project lists or imports. Build output and the like is neither. */
export async function countUnlisted(files: readonly string[], projects: readonly Project[], run: Run): Promise<void> {
  const { bases, selection, ownership, snapshot, configs, blindSpots, options } = run;
  const outputs = projects.flatMap(({ folder, parsed }) => {
    const { outDir } = parsed.options;
    return outDir === undefined || isInside(outDir, folder) ? [] : outDir;
  });
  const isStraySource = (file: string): boolean =>
    isSourcePath(file) &&
    !DECLARATIONS.test(file) &&
    !isToolConfig(file) &&
    !ownership.isOwned(file) &&
    // Projects that a change does not reach are not loaded, so nothing is known of what they import.
    bases.every(({ changed }) => changed.has(canonical(file))) &&
    selection?.files.has(canonical(file)) !== false;
  const candidates = files.filter(
    (file) => (isComponent(file) || isStraySource(file)) && !outputs.some((folder) => isInside(folder, file)),
  );
  for (const file of withoutIgnored(candidates, options.cwd)) {
    if (isComponent(file)) blindSpots.leftOut.add('component', file);
    else if (isJavaScript(file) && !WANTS_TYPES.test(snapshot.readFile(file) ?? '')) continue;
    else if (await configs.forFile(file, true)) blindSpots.leftOut.add('unlisted', file);
  }
}
