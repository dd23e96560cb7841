import { canonical, shown } from '../core/paths.js';
import type { Options } from '../core/options.js';
import { counted } from '../core/words.js';
import type { Acceptance } from './accept-all.js';
import type { Review } from './session.js';
import type { Worklist } from './worklist.js';

function shellWords(words: readonly string[]): string {
  return words.map((word) => (/^[\w./@:+=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}

export function leftIn({ entries }: Worklist): number {
  return entries.flatMap(({ open }) => open).reduce((sum, { ids }) => sum + ids.length, 0);
}

export function reviewCount({ carried, marked }: Review, worklist: Worklist): string[] {
  return [
    `Carried ${counted(carried, 'field')}, marked ${String(marked)} as deliberate, and left ${String(leftIn(worklist))}.`,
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
export function nextSteps(changed: ReadonlySet<string>, { cwd, change, projects, preset }: Options): string[] {
  const files = [...changed].map((file) => shown(canonical(cwd), canonical(file))).sort();
  const flags = [...projects.flatMap((project) => ['-p', project]), ...(preset ? ['--preset', preset] : [])];
  const staging = ['', 'Only the working tree was changed. Stage it with:', `  git add -- ${shellWords(files)}`];
  return [
    ...(change && files.length > 0 ? staging : []),
    '',
    'To catch new findings, put this in a pre-commit hook:',
    `  npx --no -- lost-fields ${shellWords(['--staged', ...flags])}`,
  ];
}
