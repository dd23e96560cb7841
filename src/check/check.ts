import path from 'node:path';
import type { Change, IrrelevantChange } from '../changes/git/change.js';
import type { Options } from '../core/options.js';
import { canonical, isInside } from '../core/paths.js';
import { listed } from '../core/words.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { resolveTarget } from '../projects/targets.js';
import { type Outcome, UNTOUCHED } from './outcome.js';
import type { Observer } from './run.js';
import { componentNotices } from './unchecked/left-out.js';

/** Who is shown a run while it goes on. */
export interface Watchers {
  readonly observer?: Observer;
  /** Is given a change's checklists as syntax has them, before the checker starts. */
  readonly preview?: ((checklists: Outcome['checklists']) => void) | undefined;
}

/** What the command line itself keeps out of the check of a change. */
function limitsOf({ usesTypes, paths, cwd }: Options, { root }: Change): string[] {
  const isWhole = paths.length === 0 || paths.some((given) => isInside(canonical(path.resolve(cwd, given)), root));
  const outside = `Not checked: the files outside ${listed(paths)}. A change can break any of them, so to check it all, give no path.`;
  return [
    ...(usesTypes ? [] : ['Not checked: the conversions. With `--no-types`, this answer comes from syntax alone.']),
    ...(isWhole ? [] : [outside]),
  ];
}

async function checkNew(options: Options, change: Change | IrrelevantChange, watchers: Watchers): Promise<Outcome> {
  if ('bases' in change) {
    // Loading the compiler takes longer than everything that an irrelevant commit needs.
    const outcome = await (await import('./check-change.js')).checkChange(options, change, watchers);
    return { ...outcome, notices: [...limitsOf(options, change), ...outcome.notices] };
  }
  // A misspelt path in a hook should show on the first commit, not on the first that touches a source.
  for (const given of options.paths) resolveTarget(given, options.cwd, new Snapshot());
  return { ...UNTOUCHED, isIrrelevant: true, notices: componentNotices(change.components, options.cwd) };
}

/** Checks everything or, given a change, what is new in it. */
export async function check(
  options: Options,
  change: Change | IrrelevantChange | undefined,
  watchers: Watchers = {},
): Promise<Outcome> {
  if (!change || options.explain) {
    const { checkAll } = await import('./check-all.js');
    return checkAll(options, change && 'bases' in change ? change : undefined, watchers.observer);
  }
  const outcome = await checkNew(options, change, watchers);
  const hasNewField = outcome.checklists.some((checklist) => checklist.change === 'added');
  // An agent's hook does not show what goes to standard error.
  const looksAtBranch = options.change?.kind === 'changed' && options.format !== 'agent' && !hasNewField;
  const pointer = looksAtBranch ? await (await import('./branch-fields.js')).pointerToBranch(options) : [];
  return { ...outcome, notices: [...outcome.notices, ...change.leftOut, ...pointer] };
}
