import path from 'node:path';
import type { ESLint } from 'eslint';
import type { Change } from '../changes/git/change.js';
import type { Observer, Run } from '../check/run.js';
import { cached } from '../core/cached.js';
import type { Cause } from '../core/cause.js';
import type { Message } from '../core/message.js';
import { canonical } from '../core/paths.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import { lintFile } from '../lint/lint-file.js';
import type { FileConfig } from '../projects/config/file-config.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import type { Project } from '../projects/project.js';
import { ForgottenFields } from './forgotten-fields.js';
import { type Item, type Question, questionsOf } from './questions.js';
import { TypedFiles, type TypedPlace } from './typed-files.js';

/** A file with findings. It holds on to no Program. */
export interface WorkItem {
  readonly fileName: string;
  /** Given if a rule that needs types reports in it. */
  typed?: TypedPlace;
  /** Given if a list in it lacks a new field. */
  listConfig?: FileConfig;
  /** The findings that the run left out: old ones, those under a bulk suppression, and doubles. */
  readonly excluded: Set<string>;
  /** The change behind each new finding. */
  readonly causes: Map<string, Cause | undefined>;
  /** Its questions as they were last seen. */
  open: readonly { readonly key: string; readonly isError: boolean; readonly ids: readonly string[] }[];
  /** What keeps it from being answered. */
  problem?: string;
}

function outline(questions: readonly Question[]): WorkItem['open'] {
  return questions.map(({ key, items }) => ({
    key,
    isError: items.some(({ message }) => message.severity === 2),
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
  private listResults: (ESLint.LintResult & { config: FileConfig | undefined })[] = [];
  private readonly typedFiles: TypedFiles;
  private readonly forgottenFields: ForgottenFields | undefined;

  constructor(
    /** What the run reads. */
    readonly snapshot: Snapshot,
    /** What is read from then on. A file in its overlay is not the one on the disk. */
    private readonly live: Snapshot,
    change: Change | undefined,
  ) {
    this.typedFiles = new TypedFiles(live);
    this.forgottenFields = change && new ForgottenFields(change, live);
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
    const entry = this.add(path.resolve(analysed.file.fileName), questions, questionsOf(analysed, all.messages));
    entry.typed = { project, config: analysed.config, run };
  }

  seeLists(results: readonly ESLint.LintResult[], configs: ReadonlyMap<string, FileConfig>): void {
    this.listResults = results.map((result) => ({ ...result, config: configs.get(result.filePath) }));
  }

  /** Adds the lists that lack a new field, once the run is over. */
  async addLists(): Promise<void> {
    const placeOf = ({ line, column, finding }: Message): string =>
      JSON.stringify([line, column, finding?.route?.field]);
    for (const { filePath, messages, config } of this.listResults) {
      if (!config || !this.forgottenFields || messages.length === 0) continue;
      const reported = new Set(messages.map(placeOf));
      const all = await this.forgottenFields.questionsIn(filePath, config);
      this.add(
        filePath,
        withItemsWhere(all, ({ message }) => reported.has(placeOf(message))),
        all,
      ).listConfig = config;
    }
  }

  /** Any file may have changed. */
  forget(): void {
    this.typedFiles.forget();
    this.forgottenFields?.forget();
  }

  analysisOf({ fileName, typed }: WorkItem): Promise<FileAnalysis | undefined> {
    return typed ? this.typedFiles.analysisOf(fileName, typed) : Promise.resolve(undefined);
  }

  /** The file's questions as it is now. Undefined when it no longer parses. */
  async questionsIn(entry: WorkItem): Promise<Question[] | undefined> {
    const { fileName, listConfig, excluded } = entry;
    const analysed = await this.analysisOf(entry);
    const { messages } = analysed ? await lintFile(analysed) : { messages: [] };
    if (messages.some(({ fatal }) => fatal)) return undefined;
    const ofLists = listConfig && (await this.forgottenFields?.questionsIn(fileName, listConfig));
    const all = [...(analysed ? questionsOf(analysed, messages) : []), ...(ofLists ?? [])];
    const questions = withItemsWhere(all, ({ id }) => !excluded.has(id));
    entry.open = outline(questions);
    return questions;
  }

  private add(fileName: string, reported: readonly Question[], all: readonly Question[]): WorkItem {
    const entry = cached(this.byFile, canonical(fileName), () => ({
      fileName,
      excluded: new Set<string>(),
      causes: new Map<string, Cause | undefined>(),
      open: [],
      problem: this.live.overlay.has(canonical(fileName)) ? 'it has unstaged changes' : undefined,
    }));
    for (const { id, message } of itemsOf(reported)) entry.causes.set(id, message.cause);
    for (const { id } of itemsOf(all)) if (!entry.causes.has(id)) entry.excluded.add(id);
    entry.open = [...entry.open, ...outline(reported)];
    return entry;
  }
}
