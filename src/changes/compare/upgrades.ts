import { cached } from '../../core/cached.js';
import { fieldsOfMismatch, type Mismatch } from '../../conversions/judge/mismatch.js';
import type { Cause } from '../../core/cause.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import { qualifiedNameOf } from '../../syntax/languages/typescript/declarations/qualified-name.js';
import type { Base } from '../git/change.js';
import { isLockFile } from '../git/relevance.js';
import { causeAt } from './causes.js';
import type { Past } from './past.js';

const NAME = String.raw`(?:@[\w.-]+/)?[\w.-]+`;
/** A package's name and version, as npm, Yarn, and pnpm or Bun write them. */
const LOCKED = new RegExp(
  [
    String.raw`node_modules/(${NAME})": \{[^}]*?"version": "([^"]+)"`,
    String.raw`^"?(${NAME})@.*:\s+version:? "?([^"\s]+)`,
    String.raw`[\s'"]/?(${NAME})@(\d[^\s'":(]*)`,
  ].join('|'),
  'gm',
);

/** The versions that a lock file gives each package. */
export function lockedVersions(lockText: string): Map<string, Set<string>> {
  const versions = new Map<string, Set<string>>();
  for (const match of lockText.matchAll(LOCKED)) {
    const [name = '', version = ''] = match.slice(1).filter(Boolean);
    cached(versions, name, () => new Set()).add(version);
  }
  return versions;
}

const upgradesByBase = new WeakMap<Base, ReadonlySet<string>>();

/** The packages that were installed at the base, and now have another version. */
export function upgradedPackages(base: Base, now: Snapshot): ReadonlySet<string> {
  const upgradedIn = (lockFile: string): string[] => {
    const present = lockedVersions(now.readFile(lockFile) ?? '');
    const spelt = (versions: ReadonlySet<string> = new Set()): string => [...versions].sort().join();
    return [...lockedVersions(base.snapshot.readFile(lockFile) ?? '')].flatMap(([name, versions]) =>
      spelt(versions) === spelt(present.get(name)) ? [] : name,
    );
  };
  return cached(upgradesByBase, base, () => new Set([...base.changed].filter(isLockFile).flatMap(upgradedIn)));
}

/** Git does not hold the old version of a package, so a finding on one of its fields cannot be shown to be old. */
export function upgradeBehind(mismatch: Mismatch, { base, present }: Past): Cause | undefined {
  for (const { declaration } of fieldsOfMismatch(mismatch)) {
    const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(declaration?.getSourceFile().fileName ?? '')?.[1];
    if (declaration && name !== undefined && upgradedPackages(base, present.snapshot).has(name))
      return causeAt(
        declaration,
        `Perhaps caused by updating \`${name}\`, which declares \`${qualifiedNameOf(declaration)}\``,
      );
  }
  return undefined;
}
