import type { Change } from '../changes/git/change.js';
import { check } from '../check/check.js';
import type { Outcome } from '../check/outcome.js';
import { asLogText, escapeControls } from '../core/controls.js';
import type { Options } from '../core/options.js';
import { type Overlay, Snapshot } from '../projects/files/snapshot.js';
import { acceptAll } from './accept-all.js';
import { ChangedLists } from './changed-lists.js';
import { type Review, Session } from './session.js';
import { acceptanceCount, changesNamed, leftIn, nextSteps, remarksOn, reviewCount } from './summary.js';
import { Terminal } from './terminal.js';
import { mask } from './unreviewed.js';
import { type WorkItem, Worklist } from './worklist.js';

const INTERRUPTED = 130;

/** Git also lists files that were only touched, or checked out with CRLF. */
function withoutFalseChanges(overlay: Overlay): Overlay {
  const disk = new Snapshot();
  const plain = (text: string | null | undefined): string | undefined => text?.replaceAll('\r\n', '\n');
  return new Map([...overlay].filter(([file, text]) => plain(text) !== plain(disk.readFile(file))));
}

async function gather(options: Options, change: Change | undefined): Promise<[Worklist, Outcome]> {
  const view = options.answer === 'review' ? mask : undefined;
  const overlay = change?.snapshot.overlay ?? new Map<string, never>();
  // What was unreviewed before a change is not new in it.
  const bases =
    change?.bases.map((base) => ({
      ...base,
      snapshot: new Snapshot(base.snapshot.overlay, view, base.snapshot.formerPackages),
    })) ?? [];
  const viewed = change && { ...change, bases };
  const live = new Snapshot(withoutFalseChanges(overlay), view);
  const worklist = new Worklist(new Snapshot(overlay, view), live, viewed && new ChangedLists(viewed, live, view));
  const outcome = await check(options, viewed, { observer: worklist });
  worklist.addLists(outcome.checklists, options.answer === 'review');
  return [worklist, outcome];
}

async function review(worklist: Worklist, { cwd }: Options): Promise<Review & { isInterrupted: boolean }> {
  const terminal = new Terminal(process.stdin, process.stdout);
  try {
    return { ...(await new Session(worklist, terminal, cwd).run()), isInterrupted: terminal.isInterrupted };
  } finally {
    terminal.close();
  }
}

function print(lines: readonly string[]): void {
  process.stdout.write(asLogText(`${lines.map(escapeControls).join('\n')}\n`));
}

/** Runs `--review` or `--accept-all`, and gives the exit code. */
export async function answerFindings(options: Options, change: Change | undefined): Promise<number> {
  const [worklist, { checklists, notices }] = await gather(options, change);
  const close = (count: readonly string[], changed: ReadonlySet<string>): void => {
    print([
      ...count,
      ...changesNamed(checklists),
      ...remarksOn(worklist, options),
      ...notices,
      ...nextSteps(changed, options),
    ]);
  };
  if (worklist.entries.length === 0) {
    close([`There are no ${change ? 'new ' : ''}findings to answer.`], new Set());
  } else if (options.answer === 'review') {
    const result = await review(worklist, options);
    close(['', ...reviewCount(result, worklist)], result.changed);
    if (result.isInterrupted) return INTERRUPTED;
  } else {
    const result = await acceptAll(worklist);
    close(acceptanceCount(result, worklist), result.changed);
  }
  const isLeftOpen = options.answer === 'accept-all' && leftIn(worklist) + worklist.otherProblems > 0;
  const isBlocked = ({ problem, open }: WorkItem): boolean =>
    problem !== undefined && (open.length === 0 || open.some(({ level }) => level !== 'hint'));
  return isLeftOpen || worklist.entries.some(isBlocked) ? 1 : 0;
}
