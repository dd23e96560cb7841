import { existsSync } from 'node:fs';
import path from 'node:path';
import { ancestorsOf, canonical, isInstalled } from '../../core/paths.js';
import type { FormerPackage, Snapshot } from '../../projects/files/snapshot.js';

function nameIn(manifest: string | null | undefined): string | undefined {
  try {
    const { name } = JSON.parse(manifest ?? '{}') as { name?: unknown };
    return typeof name === 'string' && name !== '' ? name : undefined;
  } catch {
    return undefined;
  }
}

/** A manifest may have the name of a package from the registry, which then was never a link to it. */
function isFromRegistry(name: string, folder: string): boolean {
  return ancestorsOf(folder)
    .map((each) => path.join(each, 'node_modules', name))
    .some((home) => existsSync(home) && isInstalled(canonical(home)));
}

/** The packages that have been moved, renamed or removed. `earlier` has the old text of each changed file. */
export function formerPackagesAmong(
  earlier: ReadonlyMap<string, string | null>,
  oldPaths: ReadonlyMap<string, string>,
  now: Snapshot,
): FormerPackage[] {
  const manifests = [...earlier.keys()].filter((file) => path.basename(file) === 'package.json');
  return manifests.flatMap((file) => {
    const [name, folder] = [nameIn(earlier.get(file)), path.dirname(file)];
    if (name === undefined || name === nameIn(now.readFile(file)) || isFromRegistry(name, folder)) return [];
    const moved = manifests.find((each) => oldPaths.get(each) === file || nameIn(now.readFile(each)) === name);
    return { name, folder, movedTo: moved && path.dirname(moved) };
  });
}
