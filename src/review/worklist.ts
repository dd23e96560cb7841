import path from 'node:path';
import type { Linter } from 'eslint';
import { type Cause, causeOf } from '../core/cause.js';
import type ts from '../core/typescript.cjs';
import { canonical, shown } from '../core/paths.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import type { FileConfig } from '../projects/config/file-config.js';
import { lintFile } from '../lint/lint-file.js';
import type { Survey } from '../lint/survey.js';
import type { Project } from '../projects/project.js';
import { loadProgram } from '../check/check-project.js';
import type { Observer, Run } from '../check/run.js';
import { type Question, questionsOf, wideSurveyOf } from './questions.js';

/** A file with findings. It holds on to no Program, so that memory follows the largest project. */
export interface Entry {
  readonly fileName: string;
  readonly project: Project;
  readonly config: FileConfig;
  readonly run: Run;
  /** The findings that the run left out: old ones, and those under a bulk suppression. */
  readonly excluded: ReadonlySet<string>;
  /** The change behind each new finding. */
  readonly causes: ReadonlyMap<string, Cause | undefined>;
  /** Its conversions as they were last seen. */
  open: readonly { readonly key: string; readonly isError: boolean; readonly ids: readonly string[] }[];
  /** What keeps it from being answered. */
  problem?: string;
}

function outline(questions: readonly Question[]): Entry['open'] {
  return questions.map(({ key, items }) => ({
    key,
    isError: items.some(({ message }) => message.severity === 2),
    ids: items.map(({ id }) => id),
  }));
}

/** The files that a run found something in, and the means to analyse each again as it is now. */
export class Worklist implements Observer {
  readonly entries: Entry[] = [];
  /** Faults in directives and in syntax, which no answer mends. */
  otherProblems = 0;
  private loaded: { project: Project; program: ts.Program; isCurrent: boolean } | undefined;

  constructor(
    /** What the run reads. */
    readonly snapshot: Snapshot,
    /** What is read from then on. A file in its overlay is not the one on the disk. */
    private readonly live: Snapshot,
  ) {}

  async see(survey: Survey, reported: readonly Linter.LintMessage[], project: Project, run: Run): Promise<void> {
    if (reported.length === 0) return;
    const all = await lintFile(survey);
    const wide = wideSurveyOf(survey);
    const questions = questionsOf(wide, reported);
    const items = questions.flatMap((question) => question.items);
    this.otherProblems += reported.length - items.length;
    if (items.length === 0) return;
    const causes = new Map(items.map(({ id, message }) => [id, causeOf(message)]));
    const ids = questionsOf(wide, all.messages).flatMap((question) => question.items.map(({ id }) => id));
    const fileName = path.resolve(survey.file.fileName);
    this.entries.push({
      fileName,
      project,
      config: survey.config,
      run,
      excluded: new Set(ids.filter((id) => !causes.has(id))),
      causes,
      open: outline(questions),
      problem: this.live.overlay.has(canonical(fileName)) ? 'it has unstaged changes' : undefined,
    });
  }

  /** Any file may have changed. */
  forget(): void {
    if (this.loaded) this.loaded.isCurrent = false;
  }

  /** The file's questions as it is now. Undefined when it no longer parses. */
  async questionsIn(entry: Entry): Promise<Question[] | undefined> {
    const program = await this.programFor(entry);
    const file = program.getSourceFile(entry.fileName);
    const survey = file && wideSurveyOf({ program, file, config: entry.config });
    const { messages } = survey ? await lintFile(survey) : { messages: [] };
    if (messages.some(({ fatal }) => fatal)) return undefined;
    const questions = (survey ? questionsOf(survey, messages) : [])
      .map((question) => ({ ...question, items: question.items.filter(({ id }) => !entry.excluded.has(id)) }))
      .filter(({ items }) => items.length > 0);
    entry.open = outline(questions);
    return questions;
  }

  private async programFor({ fileName, project, run }: Entry): Promise<ts.Program> {
    const { programs, progress, options } = run;
    const old = this.loaded?.project === project ? this.loaded.program : undefined;
    if (old && this.loaded?.isCurrent && old.getSourceFile(fileName)?.text === this.live.readFile(fileName)) return old;
    if (this.loaded && !old) {
      this.loaded = undefined;
      await programs.startProject();
    }
    progress.title = `Checking ${shown(options.cwd, fileName)}`;
    const program = loadProgram(project, this.live, run, old);
    progress.clear();
    this.loaded = { project, program, isCurrent: true };
    return program;
  }
}
