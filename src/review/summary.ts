import type { Checklist } from '../core/checklist.js';
import { canonical, shown } from '../core/paths.js';
import type { Options } from '../core/options.js';
import { counted, listed } from '../core/words.js';
import { MAY_BE_MORE } from '../report/checklist-words.js';
import { qualifiedName } from '../report/checklists.js';
import type { Acceptance } from './accept-all.js';
import type { Review } from './session.js';
import type { Worklist } from './worklist.js';

function shellWords(words: readonly string[]): string {
  return words.map((word) => (/^[\w./@:+=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}

function openCount({ entries }: Worklist, areHints: boolean): number {
  const open = entries.flatMap((entry) => entry.open).filter(({ level }) => (level === 'hint') === areHints);
  return open.reduce((sum, { ids }) => sum + ids.length, 0);
}

export function leftIn(worklist: Worklist): number {
  return openCount(worklist, false);
}

export function reviewCount({ carried, updated, marked }: Review, worklist: Worklist): string[] {
  const hints = openCount(worklist, true);
  const done = [
    `Carried ${counted(carried, 'field')}`,
    ...(updated > 0 ? [`updated ${counted(updated, 'old name')}`] : []),
  ];
  const left = `${String(leftIn(worklist))}${hints > 0 ? `, besides ${counted(hints, 'hint')}` : ''}`;
  return [`${done.join(', ')}, marked ${String(marked)} as deliberate, and left ${left}.`];
}

/** The end of the questions is not the end of the work. */
export function changesNamed(checklists: readonly Checklist[]): string[] {
  const added = checklists.filter(({ change }) => change === 'added').map((each) => `\`${qualifiedName(each)}\``);
  return [
    ...(added.length > 0 ? [`New in this change: ${listed(added, Infinity)}.`] : []),
    ...(checklists.length > 0 ? [MAY_BE_MORE] : []),
  ];
}

export function acceptanceCount({ fields, directives, changed }: Acceptance, worklist: Worklist): string[] {
  const left = leftIn(worklist);
  const where = `with ${counted(directives, 'new directive')} in ${counted(changed.size, 'file')}`;
  return [
    `Marked ${counted(fields, 'field')} as unreviewed, ${where}${left > 0 ? `, and left ${String(left)}` : ''}.`,
    ...(fields > 0 ? ['`--review` offers them again.'] : []),
  ];
}

/** What the answers did not cover. */
export function remarksOn({ entries, otherProblems }: Worklist, { cwd }: Options): string[] {
  return [
    ...entries.flatMap(({ fileName, problem }) =>
      problem === undefined ? [] : `${shown(cwd, fileName)} was left alone: ${problem}.`,
    ),
    ...(otherProblems > 0
      ? [`A plain run shows ${counted(otherProblems, 'other problem')}, in directives or in syntax.`]
      : []),
  ];
}

/** What to stage, and the hook. Each command has a line of its own, to be copied. */
export function nextSteps(
  changed: ReadonlySet<string>,
  { cwd, change, projects, preset, usesTypes }: Options,
): string[] {
  const files = [...changed].map((file) => shown(canonical(cwd), canonical(file))).sort();
  const flags = [
    ...projects.flatMap((project) => ['-p', project]),
    ...(preset ? ['--preset', preset] : []),
    ...(usesTypes ? [] : ['--no-types']),
  ];
  const staging = ['', 'Only the working tree was changed. Stage it with:', `  git add -- ${shellWords(files)}`];
  return [
    ...(change && files.length > 0 ? staging : []),
    '',
    'To catch new findings, put this in a pre-commit hook:',
    `  npx --no -- lost-fields ${shellWords(['--staged', ...flags])}`,
  ];
}
