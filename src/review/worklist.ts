import path from 'node:path';
import type { Observer, Run } from '../check/run.js';
import { cached } from '../core/cached.js';
import type { Cause } from '../core/cause.js';
import type { Checklist } from '../core/checklist.js';
import type { Message } from '../core/message.js';
import { canonical } from '../core/paths.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import { lintFile } from '../lint/lint-file.js';
import type { FileConfig } from '../projects/config/file-config.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import type { Project } from '../projects/project.js';
import { hintsOf, isOpen, workStepsOf } from '../report/checklists.js';
import { isOfListRule } from '../report/reported.js';
import type { ChangedLists } from './changed-lists.js';
import { isHinted, type Item, itemsAmong, type Question, questionsOf } from './questions.js';
import { TypedFiles, type TypedPlace } from './typed-files.js';

/** A question, without what it is drawn from. */
export interface Outline {
  readonly key: string;
  readonly level: 'error' | 'warning' | 'hint';
  readonly ids: readonly string[];
}

/** A file with findings. It holds on to no Program. */
export interface WorkItem {
  readonly fileName: string;
  /** Given if a rule that needs types reports in it. */
  typed?: TypedPlace;
  /** Given if a list in it has not followed the change. */
  listConfig?: FileConfig;
  /** The findings with types that the run left out: old ones, and those under a bulk suppression. */
  readonly excluded: Set<string>;
  /** The lists' findings and hints that the run showed, each with the number of types that it lies behind. */
  readonly depths: Map<string, number>;
  /** The change behind each new finding. */
  readonly causes: Map<string, Cause | undefined>;
  /** Its questions as they were last seen. */
  open: readonly Outline[];
  /** What keeps it from being answered. */
  problem?: string;
}

function outline(questions: readonly Question[]): Outline[] {
  return questions.map(({ key, items }) => ({
    key,
    level: items.some(isHinted) ? 'hint' : items.some(({ message }) => message.severity === 2) ? 'error' : 'warning',
    ids: items.map(({ id }) => id),
  }));
}

function itemsOf(questions: readonly Question[]): Item[] {
  return questions.flatMap(({ items }) => items);
}

/** The questions with only the items that pass a test. */
export function withItemsWhere(questions: readonly Question[], test: (item: Item) => boolean): Question[] {
  return questions
    .map((question) => ({ ...question, items: question.items.filter(test) }))
    .filter(({ items }) => items.length > 0);
}

/** The files that a run found something in, and the means to analyse each again as it is now. */
export class Worklist implements Observer {
  /** Faults in directives and in syntax, which no answer fixes. */
  otherProblems = 0;
  private readonly byFile = new Map<string, WorkItem>();
  private listConfigs: ReadonlyMap<string, FileConfig> = new Map();
  private readonly typedFiles: TypedFiles;

  constructor(
    /** What the run reads. */
    readonly snapshot: Snapshot,
    /** What is read from then on. A file in its overlay is not the one on the disk. */
    private readonly live: Snapshot,
    private readonly lists: ChangedLists | undefined,
  ) {
    this.typedFiles = new TypedFiles(live);
  }

  get entries(): WorkItem[] {
    return [...this.byFile.values()];
  }

  async see(analysed: FileAnalysis, reported: readonly Message[], project: Project, run: Run): Promise<void> {
    if (reported.length === 0) return;
    const all = await lintFile(analysed);
    const questions = questionsOf(analysed, reported);
    this.otherProblems += reported.length - itemsOf(questions).length;
    if (questions.length === 0) return;
    const entry = this.entryFor(path.resolve(analysed.file.fileName));
    for (const { id, message } of itemsOf(questions)) entry.causes.set(id, message.cause);
    for (const { id } of itemsAmong(all.messages)) if (!entry.causes.has(id)) entry.excluded.add(id);
    entry.open = outline(questions);
    entry.typed = { project, config: analysed.config, run };
  }

  seeLists(configs: ReadonlyMap<string, FileConfig>): void {
    this.listConfigs = configs;
  }

  /** Adds the lists of a run's checklists. Its conversions are there already. */
  addLists(checklists: readonly Checklist[], withHints: boolean): void {
    const steps = checklists.flatMap((checklist) => [
      ...workStepsOf(checklist).filter(({ place }) => isOpen(place)),
      ...(withHints ? hintsOf(checklist).map((place) => ({ place, depth: 0 })) : []),
    ]);
    const { lists } = this;
    const added = new Map<WorkItem, FileConfig>();
    for (const { place, depth } of steps) {
      const { filePath, finding } = place;
      const config = this.listConfigs.get(filePath);
      if (!config || !finding?.identity || !isOfListRule(finding)) continue;
      const entry = this.entryFor(filePath);
      entry.depths.set(finding.identity.id, depth);
      added.set(entry, config);
    }
    for (const { fileName } of added.keys()) lists?.watch(canonical(fileName));
    for (const [entry, config] of added) {
      entry.listConfig = config;
      entry.open = [...entry.open, ...outline(this.listQuestionsIn(entry))];
    }
  }

  /** Any file may have changed. */
  forget(): void {
    this.typedFiles.forget();
    this.lists?.forget();
  }

  analysisOf({ fileName, typed }: WorkItem): Promise<FileAnalysis | undefined> {
    return typed ? this.typedFiles.analysisOf(fileName, typed) : Promise.resolve(undefined);
  }

  /** The file's questions as it is now. Undefined when it no longer parses. */
  async questionsIn(entry: WorkItem): Promise<Question[] | undefined> {
    const analysed = await this.analysisOf(entry);
    const { messages } = analysed ? await lintFile(analysed) : { messages: [] };
    if (messages.some(({ fatal }) => fatal)) return undefined;
    const typed = withItemsWhere(analysed ? questionsOf(analysed, messages) : [], ({ id }) => !entry.excluded.has(id));
    const questions = [...typed, ...this.listQuestionsIn(entry)];
    entry.open = outline(questions);
    return questions;
  }

  private listQuestionsIn({ fileName, listConfig, depths }: WorkItem): Question[] {
    const all = listConfig && this.lists?.questionsIn(canonical(fileName), listConfig);
    return withItemsWhere(all ?? [], ({ id }) => depths.has(id));
  }

  private entryFor(fileName: string): WorkItem {
    return cached(this.byFile, canonical(fileName), () => ({
      fileName,
      excluded: new Set<string>(),
      depths: new Map<string, number>(),
      causes: new Map<string, Cause | undefined>(),
      open: [],
      problem: this.live.overlay.has(canonical(fileName)) ? 'it has unstaged changes' : undefined,
    }));
  }
}
