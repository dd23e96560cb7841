import type { Change } from '../changes/git/change.js';
import { filesIn, isEmpty, select, type Selection, withLackingLists } from '../changes/quick/selection.js';
import { type RuleOptions, widestScopeOf } from '../conversions/judge/rule-options.js';
import { NAMESPACE } from '../core/package-info.js';
import { isJavaScript, isTestPath } from '../core/paths.js';
import type { FieldMatches } from '../lists/find-matches.js';
import type { SoughtField } from '../lists/new-fields.js';
import type { Configs } from '../projects/config/configs.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import { NoProjectError } from '../projects/no-project.js';
import type { Codebase } from '../syntax/codebase.js';
import type { Request, TypedOutcome } from './check-projects.js';
import { UNTOUCHED } from './outcome.js';
import { componentNotices, uncheckedNotice } from './unchecked/left-out.js';

/** What syntax has found in a change, from which the files for the checker are chosen. */
export interface Search {
  readonly added: readonly SoughtField[];
  readonly matches: readonly FieldMatches[];
  readonly codebase: () => Codebase;
}

/** Only `pedantic` has anything reported in a test, and only `scope: 'all'` in a plain spread. A directive may ask for either. */
async function withStrictOnly(selection: Selection, snapshot: Snapshot, configs: Configs): Promise<Selection> {
  const files = new Set(selection.files);
  const undecided = selection.strictOnly.filter((file) => !files.has(file));
  configs.knownFiles = [...undecided, ...files];
  for (const file of undecided) {
    const rules = [...((await configs.forFile(file, true))?.rules.values() ?? [])];
    const enabled = rules.flatMap(({ severity, options = {} }): RuleOptions[] => (severity > 0 ? [options] : []));
    const isStrict = isTestPath(file) ? enabled.some(({ pedantic }) => pedantic) : widestScopeOf(enabled) === 'all';
    if (isStrict || snapshot.readFile(file)?.includes(NAMESPACE)) files.add(file);
  }
  return { ...selection, files };
}

function isAllJavaScript(selection: Selection | undefined): boolean {
  return !!selection && !selection.hasConfigs && filesIn(selection).every(isJavaScript);
}

/** Has the checker look at the conversions that a change may reach. */
export async function checkConversions(request: Request, change: Change, search: Search): Promise<TypedOutcome> {
  const { options, snapshot, configs } = request;
  const { added, matches, codebase } = search;
  const selected = options.exact
    ? undefined
    : withLackingLists(select(change.bases, snapshot, added, codebase), matches);
  const selection = selected && (await withStrictOnly(selected, snapshot, configs));
  const none = {
    ...UNTOUCHED,
    conversionPlaces: [],
    notices: componentNotices(change.components, options.cwd),
  };
  if (selection && isEmpty(selection)) return none;
  const hasNewFields = added.length > 0;
  try {
    const { checkProjects } = await import('./check-projects.js');
    return await checkProjects({ ...request, selection, hasNewFields });
  } catch (error) {
    // The lists need no project, and JavaScript often has none.
    if (!(error instanceof NoProjectError) || !(hasNewFields || isAllJavaScript(selection))) throw error;
    return { ...none, notices: [uncheckedNotice(error), ...none.notices] };
  }
}
