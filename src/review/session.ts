import { cached } from '../core/cached.js';
import { escapeControls } from '../core/controls.js';
import { shown } from '../core/paths.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { hasComments } from '../syntax/languages/languages.js';
import { carrying, type Carrying, marking, type Rewrite } from './answers.js';
import { diffOf } from './diff.js';
import { openEditor } from './editor.js';
import type { Question } from './questions.js';
import { codeOf, fieldMapOf, heading, messagesShownFor, offerOf } from './screen.js';
import type { Terminal } from './terminal.js';
import type { Outline, WorkItem, Worklist } from './worklist.js';
import { writing } from './write.js';

const LABELS = {
  c: '[c]arry',
  d: '[d]eliberate',
  f: '[f]ield by field',
  s: '[s]kip',
  u: '[u]ndo',
  e: '[e]dit',
  q: '[q]uit',
} as const;

type Key = keyof typeof LABELS;

/** How many findings were answered in each way. */
interface Tally {
  readonly carried: number;
  /** Those about an old name, which was renamed or removed. */
  readonly updated: number;
  readonly marked: number;
}

/** Where the review stands. Undoing an answer goes back to the position before it. */
interface Position extends Tally {
  readonly index: number;
  readonly isByField: boolean;
  /** The findings of this question that were skipped. */
  readonly skipped: readonly string[];
}

interface Step {
  readonly from: Position;
  readonly written?: Rewrite & { readonly entry: WorkItem };
}

export interface Review extends Tally {
  readonly changed: ReadonlySet<string>;
}

/** One answer may settle more than was asked, such as both fields of a swap. */
function answeredBetween(before: WorkItem['open'], after: WorkItem['open']): number {
  const left = new Set(after.flatMap(({ ids }) => ids));
  return before.flatMap(({ ids }) => ids).filter((id) => !left.has(id)).length;
}

const LEVELS: readonly Outline['level'][] = ['error', 'warning', 'hint'];

interface Waiting {
  readonly entry: WorkItem;
  readonly outline: Outline;
}

/** Errors first and hints last. A type comes before the places behind it, which have no edit until it has the field. */
function inTurn(a: Waiting, b: Waiting): number {
  const depthOf = ({ entry, outline }: Waiting): number =>
    Math.max(...outline.ids.map((id) => entry.depths.get(id) ?? 0));
  return LEVELS.indexOf(a.outline.level) - LEVELS.indexOf(b.outline.level) || depthOf(a) - depthOf(b);
}

/** Asks about one conversion or list at a time, and writes each answer at once. */
export class Session {
  private readonly queue: { readonly entry: WorkItem; readonly key: string }[] = [];
  private readonly queued = new Map<WorkItem, Set<string>>();
  private readonly history: Step[] = [];
  private readonly edited = new Set<string>();
  private position: Position = { index: 0, isByField: false, skipped: [], carried: 0, updated: 0, marked: 0 };

  constructor(
    private readonly worklist: Worklist,
    private readonly terminal: Terminal,
    private readonly cwd: string,
  ) {}

  async run(): Promise<Review> {
    const entries = this.worklist.entries.filter(({ problem }) => problem === undefined);
    // Loading a project takes long, so its files stay together.
    const projects = entries.map(({ typed }) => typed?.project);
    const rankOf = ({ typed }: WorkItem): number => projects.indexOf(typed?.project);
    entries.sort((a, b) => rankOf(a) - rankOf(b) || (a.fileName < b.fileName ? -1 : 1));
    const all = entries.flatMap((entry) => entry.open.map((outline) => ({ entry, outline })));
    for (const { entry, outline } of all.sort(inTurn)) this.enqueue(entry, [outline]);
    while (!this.terminal.isInterrupted && (await this.step()));
    const written = this.history.flatMap((step) => step.written?.entry.fileName ?? []);
    const { carried, updated, marked } = this.position;
    return { carried, updated, marked, changed: new Set([...written, ...this.edited]) };
  }

  private enqueue(entry: WorkItem, outlines: readonly Outline[]): void {
    const known = cached(this.queued, entry, () => new Set());
    for (const { key } of outlines) {
      if (known.has(key)) continue;
      known.add(key);
      this.queue.push({ entry, key });
    }
  }

  /** Asks the next question. False ends the review. */
  private async step(): Promise<boolean> {
    const { index, skipped } = this.position;
    const current = this.queue[index];
    if (!current) return this.offerLastUndo();
    const { entry, key } = current;
    const questions = entry.problem === undefined ? await this.worklist.questionsIn(entry) : [];
    if (!questions) return this.askAboutBrokenFile(entry);
    this.enqueue(entry, entry.open);
    const question = questions.find((each) => each.key === key);
    const items = question?.items.filter(({ id }) => !skipped.includes(id)) ?? [];
    if (question && items.length > 0) return this.ask(entry, { ...question, items });
    this.moveOn();
    return true;
  }

  private moveOn(): void {
    this.position = { ...this.position, index: this.position.index + 1, isByField: false, skipped: [] };
  }

  private async choose(offered: readonly (Key | false)[], labels: Record<Key, string> = LABELS): Promise<Key> {
    const keys = offered.filter((key) => key !== false).filter((key) => key !== 'u' || this.history.length > 0);
    const prompt = this.terminal.style.paint('strong', `${keys.map((key) => labels[key]).join('  ')} ?`);
    this.terminal.print('');
    const pressed = await this.terminal.key(prompt, keys);
    return keys.find((key) => key === pressed) ?? 'q';
  }

  private show(entry: WorkItem, question: Question, offer: Carrying | undefined): void {
    const { index, isByField } = this.position;
    const { style } = this.terminal;
    const view = { entry, question, offer, style, cwd: this.cwd };
    const title = `${String(index + 1)} of ${String(this.queue.length)}${isByField ? ', field by field' : ''}`;
    const context = isByField ? [] : [...codeOf(view), ...fieldMapOf(view)];
    this.terminal.print('', heading(title, style), ...messagesShownFor(view), ...context, ...offerOf(view));
  }

  private async ask(entry: WorkItem, whole: Question): Promise<boolean> {
    const { isByField, skipped } = this.position;
    const question = isByField ? { ...whole, items: whole.items.slice(0, 1) } : whole;
    const { items } = question;
    const offer = carrying(question);
    this.show(entry, question, offer);
    const isStale = items.every(({ message }) => message.finding?.route?.verdict === 'stale');
    const mayMark = hasComments(entry.fileName);
    const key = await this.choose(
      [!!offer && 'c', mayMark && 'd', items.length > 1 && 'f', 's', 'u', 'e', 'q'],
      isStale ? { ...LABELS, c: '[c]hange' } : LABELS,
    );
    if (key === 'c' && offer) await this.write(entry, offer, isStale ? 'updated' : 'carried');
    if (key === 'd') await this.mark(entry, question);
    if (key === 'f') this.position = { ...this.position, isByField: true };
    if (key === 's') {
      this.history.push({ from: this.position });
      this.position = { ...this.position, skipped: [...skipped, ...items.map(({ id }) => id)] };
    }
    if (key === 'u') await this.undo();
    if (key === 'e')
      await this.edit(entry, items[0]?.focus ? question.source.locationOf(items[0].focus.start) : items[0]?.message);
    return key !== 'q';
  }

  private async askAboutBrokenFile(entry: WorkItem): Promise<boolean> {
    this.warn(entry, 'does not parse');
    const key = await this.choose(['s', 'e', 'q']);
    if (key === 's') entry.problem = 'it does not parse';
    if (key === 'e') await this.edit(entry);
    return key !== 'q';
  }

  private async offerLastUndo(): Promise<boolean> {
    if (this.history.length === 0) return false;
    this.terminal.print('', 'That was the last one.');
    const key = await this.choose(['u', 'q']);
    if (key === 'u') await this.undo();
    return key !== 'q';
  }

  private async mark(entry: WorkItem, question: Question): Promise<void> {
    const { terminal } = this;
    const preview = marking([question], 'your reason');
    if (!preview) {
      this.warn(entry, 'has no place for a directive here');
      return;
    }
    terminal.print(
      ...diffOf(preview, terminal.style),
      '',
      'The reason is optional. Enter writes this, and Escape goes back.',
    );
    const reason = await terminal.line(terminal.style.paint('strong', 'Reason:'));
    const rewrite = reason === undefined ? undefined : marking([question], reason);
    if (rewrite) await this.write(entry, rewrite, 'marked');
  }

  private async write(entry: WorkItem, { before, after }: Rewrite, tally: keyof Tally): Promise<void> {
    const saving = await writing((write) => write(entry.fileName, before, after));
    if (saving === 'stale') {
      this.worklist.forget();
      this.warn(entry, 'has changed, so nothing was written. Here it is again');
    } else if (saving === 'saved') {
      const wasOpen = entry.open;
      await this.worklist.questionsIn(entry);
      this.history.push({ from: this.position, written: { entry, before, after } });
      this.position = { ...this.position, [tally]: this.position[tally] + answeredBetween(wasOpen, entry.open) };
    } else {
      entry.problem = saving.problem;
      this.warn(entry, `cannot be written: ${saving.problem}`);
    }
  }

  private async undo(): Promise<void> {
    const { from = this.position, written } = this.history.at(-1) ?? {};
    const saving = written
      ? await writing((write) => write(written.entry.fileName, written.after, written.before))
      : 'saved';
    if (written && saving !== 'saved') {
      const why = saving === 'stale' ? 'has changed since the last answer' : `cannot be written: ${saving.problem}`;
      this.warn(written.entry, `${why}, so that is not undone`);
      return;
    }
    this.history.pop();
    this.position = from;
    if (written) await this.worklist.questionsIn(written.entry);
  }

  private async edit(entry: WorkItem, { line, column } = { line: 1, column: 1 }): Promise<void> {
    const { fileName } = entry;
    const before = new Snapshot().readFile(fileName);
    const failure = await this.terminal.handOver(() => openEditor(fileName, line, column));
    if (failure !== undefined) this.terminal.print(this.terminal.style.paint('error', escapeControls(failure)));
    if (new Snapshot().readFile(fileName) !== before) this.edited.add(fileName);
    this.worklist.forget();
  }

  private warn({ fileName }: WorkItem, what: string): void {
    const text = escapeControls(`${shown(this.cwd, fileName)} ${what}.`);
    this.terminal.print('', this.terminal.style.paint('error', text));
  }
}
