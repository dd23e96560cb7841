import path from 'node:path';
import picomatch from 'picomatch';
import { ancestorsOf, isInside } from '../core/paths.js';
import type { Snapshot } from './files/snapshot.js';

function patternsInManifest(text = '{}'): unknown {
  try {
    const { workspaces } = JSON.parse(text) as { workspaces?: unknown[] | { packages?: unknown } };
    return Array.isArray(workspaces) ? workspaces : workspaces?.packages;
  } catch {
    return undefined;
  }
}

/** The `packages` list of pnpm-workspace.yaml, in block or flow style. */
function patternsInYaml(text = ''): string[] {
  const list = /^packages:(.*(?:\r?\n(?:[\s#-].*)?)*)/m.exec(text)?.[1] ?? '';
  return list.replace(/#.*|^\s*-\s/gm, '').match(/[^\s,'"[\]]+/g) ?? [];
}

function isWorkspaceOf(root: string, member: string, { readFile }: Snapshot): boolean {
  const patterns = [
    patternsInManifest(readFile(path.join(root, 'package.json'))),
    patternsInYaml(readFile(path.join(root, 'pnpm-workspace.yaml'))),
  ]
    .flat()
    .filter((pattern) => typeof pattern === 'string')
    .map((pattern) => pattern.replace(/^(!?)\.\/|\/$/g, '$1'));
  const name = path.relative(root, member).replaceAll(path.sep, '/');
  const last = patterns.findLast(
    (pattern) => /[^!]/.test(pattern) && picomatch.isMatch(name, pattern.replace(/^!/, '')),
  );
  return last !== undefined && !last.startsWith('!');
}

/** Whether a config below `start` is in a package that no workspace lists: an example or a template, as a rule. */
export function isStray(configPath: string, start: string, snapshot: Snapshot): boolean {
  const [home, ...above] = ancestorsOf(path.dirname(configPath)).filter((folder) =>
    ['package.json', 'pnpm-workspace.yaml'].some((name) => snapshot.fileExists(path.join(folder, name))),
  );
  if (home === undefined || isInside(home, start) || above.length === 0) return false;
  return !above.some((root) => isWorkspaceOf(root, home, snapshot));
}
