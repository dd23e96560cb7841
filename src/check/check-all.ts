import { type Change, readChange } from '../changes/git/change.js';
import { codebaseOf } from '../changes/git/codebases.js';
import type { Options } from '../core/options.js';
import { canonical } from '../core/paths.js';
import { UsageError } from '../core/usage-error.js';
import { counted, listed } from '../core/words.js';
import type { SoughtField } from '../lists/new-fields.js';
import { chooseCompiler } from '../projects/compiler/chosen.js';
import { Configs } from '../projects/config/configs.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { Targets } from '../projects/targets.js';
import { explainListsAt } from '../report/list-explain.js';
import { checkProjects } from './check-projects.js';
import { sourcesAround } from './list-sources.js';
import { newFieldsIn, quotedNameOf } from './new-fields-in.js';
import { type Outcome, UNTOUCHED } from './outcome.js';
import type { Observer } from './run.js';
import { uncheckedNotice } from './unchecked/left-out.js';

/** The fields of the working tree that are not committed. There are none outside git. */
function uncommittedFields(cwd: string): SoughtField[] {
  try {
    const change = readChange(cwd, { kind: 'changed' });
    return 'bases' in change ? newFieldsIn(change) : [];
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

function newFieldsHint(added: readonly SoughtField[]): string[] {
  if (added.length === 0) return [];
  const names = listed(added.map(quotedNameOf));
  const pronoun = added.length === 1 ? 'it' : 'them';
  return [
    `The working tree has ${counted(added.length, 'new field')} (${names}). \`--changed\` lists the places that need ${pronoun}.`,
  ];
}

/** Why each list on a line that `--explain` asks about is, or is not, a place for a new field. */
async function explainLists(options: Options, added: readonly SoughtField[], configs: Configs): Promise<string[]> {
  const cwd = canonical(options.cwd);
  const snapshot = new Snapshot();
  const sources = (): string[] => [...new Set([...sourcesAround(cwd, snapshot), ...options.lines.keys()])];
  const codebase = codebaseOf({ sources, snapshot });
  const sentences: string[] = [];
  for (const [file, lines] of options.lines) {
    const settings = (await configs.forFile(file, true))?.settings;
    sentences.push(...lines.flatMap((line) => explainListsAt(file, line, added, codebase, cwd, () => settings)));
  }
  return sentences;
}

/** A run that reports old findings too. `change` only says which fields `--explain` takes for new. */
export async function checkAll(options: Options, change: Change | undefined, observer?: Observer): Promise<Outcome> {
  chooseCompiler(options);
  const snapshot = observer?.snapshot ?? new Snapshot();
  const targets = new Targets(options.paths, options.cwd, snapshot);
  const configs = new Configs(options);
  try {
    const request = { options, snapshot, targets, configs, observer, change: undefined, selection: undefined };
    const typed = await checkProjects(request).catch((error: unknown) => {
      // A list is explained without a project.
      if (options.lines.size > 0 && error instanceof UsageError) return error;
      throw error;
    });
    const added = change ? newFieldsIn(change) : uncommittedFields(options.cwd);
    const listExplanations = options.lines.size > 0 ? await explainLists(options, added, configs) : [];
    if (typed instanceof UsageError && listExplanations.length === 0) throw typed;
    const outcome = typed instanceof UsageError ? { ...UNTOUCHED, notices: [uncheckedNotice(typed)] } : typed;
    return { ...outcome, listExplanations, notices: [...outcome.notices, ...configs.notices, ...newFieldsHint(added)] };
  } finally {
    configs.close();
  }
}
