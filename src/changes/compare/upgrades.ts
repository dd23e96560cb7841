import { cached } from '../../core/cached.js';
import { fieldsOfMismatch, type Mismatch } from '../../conversions/judge/mismatch.js';
import type { Cause } from '../../core/cause.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Base } from '../git/change.js';
import { isLockFile } from '../git/relevance.js';
import { causeAt } from './causes.js';
import { qualifiedNameOf } from './declarations.js';

/** The versions that a lock file gives a package. */
export function lockedVersions(lockText: string, packageName: string): string[] {
  const name = packageName.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const npm = String.raw`node_modules/${name}": \{[^}]*?"version": "([^"]+)"`;
  const yarn = String.raw`^"?${name}@.*:\s+version:? "?([^"\s]+)`;
  const pnpmOrBun = String.raw`[\s'"]/?${name}@(\d[^\s'":(]*)`;
  const found = lockText.matchAll(new RegExp(`${npm}|${yarn}|${pnpmOrBun}`, 'gm'));
  return [...new Set(Array.from(found, (match) => match.slice(1).join('')))].sort();
}

/** Git does not hold the old version of a package, so a finding on one of its fields cannot be shown to be old. */
export class Upgrades {
  private readonly lockFiles: readonly string[];
  private readonly known = new Map<string, boolean>();

  constructor(
    private readonly base: Base,
    private readonly now: Snapshot,
  ) {
    this.lockFiles = [...base.changed].filter(isLockFile);
  }

  behind(mismatch: Mismatch): Cause | undefined {
    for (const { declaration } of this.lockFiles.length > 0 ? fieldsOfMismatch(mismatch) : []) {
      const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(declaration?.getSourceFile().fileName ?? '')?.[1];
      if (declaration && name !== undefined && this.isUpgraded(name))
        return causeAt(
          declaration,
          `Perhaps caused by updating \`${name}\`, which declares \`${qualifiedNameOf(declaration)}\``,
        );
    }
    return undefined;
  }

  private isUpgraded(name: string): boolean {
    return cached(this.known, name, () =>
      this.lockFiles.some((file) => {
        const before = lockedVersions(this.base.snapshot.readFile(file) ?? '', name);
        return before.length > 0 && before.join() !== lockedVersions(this.now.readFile(file) ?? '', name).join();
      }),
    );
  }
}
