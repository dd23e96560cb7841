import type { Change } from '../changes/git/change.js';
import { codebaseOf } from '../changes/git/codebases.js';
import { searchChange } from '../changes/new-fields.js';
import { once } from '../core/cached.js';
import type { Options } from '../core/options.js';
import { chooseCompiler } from '../projects/compiler/chosen.js';
import { Configs } from '../projects/config/configs.js';
import { Targets } from '../projects/targets.js';
import type { TypedOutcome } from './check-projects.js';
import type { Watchers } from './check.js';
import { type Outcome, UNTOUCHED } from './outcome.js';
import { unreadableAmongChanged, unreadableNotices } from './unreadable-files.js';

const WITHOUT_TYPES: TypedOutcome = { ...UNTOUCHED, conversionPlaces: [] };

/** Reports what a change brings about: in the lists that lack a new field, and in the conversions that it reaches. */
export async function checkChange(options: Options, change: Change, { observer, preview }: Watchers): Promise<Outcome> {
  chooseCompiler(options);
  const snapshot = observer?.snapshot ?? change.snapshot;
  const targets = new Targets(options.paths, options.cwd, snapshot);
  const codebase = once(() => codebaseOf(change, snapshot));
  const searched = searchChange({ bases: change.bases, readFile: snapshot.readFile, codebase });
  const { diffs, fields, found } = searched;
  const added = fields.filter((field) => field.change === 'added');
  const search = { added, matches: found, files: () => codebase().files, codebase, diffs };
  const configs = new Configs(options);
  try {
    const request = { options, snapshot, change, selection: undefined, targets, configs, observer };
    const lists = found.length > 0 ? await (await import('./check-lists.js')).checkLists(found, request) : undefined;
    let typed = WITHOUT_TYPES;
    if (options.usesTypes) {
      const early = preview && lists?.together(WITHOUT_TYPES).checklists;
      if (early?.length) preview?.(early);
      typed = await (await import('./check-conversions.js')).checkConversions(request, change, search);
    }
    const outcome = lists?.together(typed) ?? typed;
    const unreadable = [...unreadableAmongChanged(change.bases, snapshot), ...codebase().unreadablePaths()];
    const unsearched = [
      ...(found.length > 0 ? change.unsearched() : []),
      ...unreadableNotices(unreadable, options.cwd),
    ];
    const notices = [outcome.notices, searched.notices, unsearched, configs.notices].flat();
    return { ...outcome, hasChangedFields: fields.length + found.length + searched.notices.length > 0, notices };
  } finally {
    configs.close();
  }
}
