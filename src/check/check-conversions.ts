import type { Change } from '../changes/git/change.js';
import { awaitsGeneration } from '../changes/quick/prisma-client.js';
import { select, type Selection, type SyntaxResults } from '../changes/quick/selection.js';
import { type RuleOptions, widestScopeOf } from '../conversions/judge/rule-options.js';
import { NAMESPACE } from '../core/package-info.js';
import { isJavaScript, isTestPath } from '../core/paths.js';
import type { Configs } from '../projects/config/configs.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import { NoProjectError } from '../projects/no-project.js';
import type { Request, TypedOutcome } from './check-projects.js';
import { UNTOUCHED } from './outcome.js';
import { componentNotices, CUT_SHORT, LeftOut, uncheckedNotice, ungeneratedNotices } from './unchecked/left-out.js';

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
  return !!selection && !selection.hasConfigs && [...selection.files].every(isJavaScript);
}

/** Has the checker look at the conversions that a change may reach. */
export async function checkConversions(request: Request, change: Change, found: SyntaxResults): Promise<TypedOutcome> {
  const { options, snapshot, configs, targets } = request;
  const { added } = found;
  const selection = options.exact
    ? undefined
    : await withStrictOnly(select(change.bases, snapshot, found), snapshot, configs);
  const leftOut = new LeftOut(options.cwd);
  for (const file of selection?.bundles ?? []) if (targets.covers(file)) leftOut.add('minified', file);
  const notices = [
    ...leftOut.notices,
    ...ungeneratedNotices(selection?.ungenerated ?? added.filter((field) => awaitsGeneration(field, snapshot))),
    ...(selection?.isCutShort ? [CUT_SHORT] : []),
  ];
  const none = {
    ...UNTOUCHED,
    conversionPlaces: [],
    notices: [...notices, ...componentNotices(change.components, options.cwd)],
  };
  if (selection && !selection.hasConfigs && ![...selection.files].some((file) => targets.covers(file))) return none;
  try {
    const { checkProjects } = await import('./check-projects.js');
    const outcome = await checkProjects({ ...request, selection, added });
    return { ...outcome, notices: [...notices, ...outcome.notices] };
  } catch (error) {
    // The lists need no project, and JavaScript often has none.
    if (!(error instanceof NoProjectError) || !(added.length > 0 || isAllJavaScript(selection))) throw error;
    return { ...none, notices: [uncheckedNotice(error), ...none.notices] };
  }
}
