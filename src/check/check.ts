import type { Change, IrrelevantChange } from '../changes/git/change.js';
import type { Options } from '../core/options.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { resolveTarget } from '../projects/targets.js';
import { type Outcome, UNTOUCHED } from './outcome.js';
import type { Observer } from './run.js';
import { componentNotices } from './unchecked/left-out.js';

const SYNTAX_ONLY = 'Not checked: the conversions. With `--no-types`, this answer comes from syntax alone.';

/** Checks everything or, given a change, what is new in it. */
export async function check(
  options: Options,
  change: Change | IrrelevantChange | undefined,
  observer?: Observer,
): Promise<Outcome> {
  const relevant = change && 'bases' in change ? change : undefined;
  // Loading the compiler takes longer than everything that an irrelevant commit needs.
  if (!change || options.explain) return (await import('./check-all.js')).checkAll(options, relevant, observer);
  if (relevant) {
    const outcome = await (await import('./check-change.js')).checkChange(options, relevant, observer);
    return {
      ...outcome,
      notices: [...(options.usesTypes ? [] : [SYNTAX_ONLY]), ...outcome.notices, ...change.leftOut],
    };
  }
  // A misspelt path in a hook should show on the first commit, not on the first that touches a source.
  for (const given of options.paths) resolveTarget(given, options.cwd, new Snapshot());
  return { ...UNTOUCHED, notices: [...componentNotices(change.components, options.cwd), ...change.leftOut] };
}
