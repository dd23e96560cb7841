import { loadProgram } from '../check/check-project.js';
import type { Run } from '../check/run.js';
import { shown } from '../core/paths.js';
import type ts from '../core/typescript.cjs';
import { analyseWidely, type FileAnalysis } from '../lint/file-analysis.js';
import type { FileConfig } from '../projects/config/file-config.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import type { Project } from '../projects/project.js';

/** What it takes to analyse a file with its types again. */
export interface TypedPlace {
  readonly project: Project;
  readonly config: FileConfig;
  readonly run: Run;
}

/** Analyses files as they are now. It keeps one Program, so that memory follows the largest project. */
export class TypedFiles {
  private loaded: { project: Project; program: ts.Program; isCurrent: boolean } | undefined;

  constructor(private readonly snapshot: Snapshot) {}

  /** Any file may have changed. */
  forget(): void {
    if (this.loaded) this.loaded.isCurrent = false;
  }

  async analysisOf(fileName: string, place: TypedPlace): Promise<FileAnalysis | undefined> {
    const program = await this.programFor(fileName, place);
    const file = program.getSourceFile(fileName);
    return file && analyseWidely({ program, file, config: place.config });
  }

  private async programFor(fileName: string, { project, run }: TypedPlace): Promise<ts.Program> {
    const { programs, progress, options } = run;
    const old = this.loaded?.project === project ? this.loaded.program : undefined;
    if (old && this.loaded?.isCurrent && old.getSourceFile(fileName)?.text === this.snapshot.readFile(fileName))
      return old;
    if (this.loaded && !old) {
      this.loaded = undefined;
      await programs.startProject();
    }
    progress.title = `Checking ${shown(options.cwd, fileName)}`;
    const program = loadProgram(project, this.snapshot, run, old);
    progress.clear();
    this.loaded = { project, program, isCurrent: true };
    return program;
  }
}
