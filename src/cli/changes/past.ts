import { cached } from '../../cached.js';
import type ts from '../../typescript.cjs';
import { canonical, isInside, isSourcePath } from '../files/paths.js';
import type { Snapshot } from '../files/snapshot.js';
import type { Base } from '../git/change.js';
import type { Programs } from '../projects/programs.js';
import { type Project, readProject } from '../projects/project.js';
import { changedConfigOf } from './reach.js';

/** A project as it is now, and the means to build it as it was. */
export interface Present {
  readonly project: Project;
  readonly program: ts.Program;
  readonly snapshot: Snapshot;
  readonly programs: Programs;
}

/** A project as it was at a base. Its program is built only when something is asked of it. */
export class Past {
  private built: ts.Program | undefined;
  private readonly byPath = new Map<ts.Program, Map<string, ts.SourceFile>>();

  constructor(
    readonly present: Present,
    readonly base: Base,
  ) {}

  get program(): ts.Program {
    return (this.built ??= this.build());
  }

  isChanged({ fileName }: ts.SourceFile): boolean {
    return this.base.changed.has(canonical(fileName));
  }

  oldPathOf(file: string): string {
    return this.base.oldPaths.get(canonical(file)) ?? file;
  }

  /** What a present file was. */
  versionOf({ fileName }: ts.SourceFile): ts.SourceFile | undefined {
    return this.fileAt(this.program, this.oldPathOf(fileName));
  }

  fileAt(program: ts.Program, file: string): ts.SourceFile | undefined {
    const index = (): Map<string, ts.SourceFile> =>
      new Map(program.getSourceFiles().map((each) => [canonical(each.fileName), each]));
    return cached(this.byPath, program, index).get(canonical(file));
  }

  private build(): ts.Program {
    const { project, program, programs, snapshot: now } = this.present;
    const { snapshot, changed } = this.base;
    const edited = [...changed].every((file) => now.fileExists(file) && snapshot.fileExists(file));
    const isSameLayout = edited && changedConfigOf(project, this.base) === undefined;
    const old = isSameLayout ? project : readProject(this.oldPathOf(project.configPath), snapshot, project.folder);
    // Code is no newer for having got its first tsconfig, or for being listed in one at last.
    const { parsed } = 'problems' in old ? project : old;
    const { fileNames } = project.parsed;
    const moved = program
      .getSourceFiles()
      .map(({ fileName }) => this.base.oldPaths.get(canonical(fileName)) ?? [])
      .flat();
    const removed = [...changed].filter(
      (file) => isSourcePath(file) && !now.fileExists(file) && isInside(canonical(project.folder), file),
    );
    const roots = new Map(
      [...parsed.fileNames, ...fileNames, ...moved, ...removed].map((file) => [canonical(file), file]),
    );
    const past = programs.create(
      { ...parsed, fileNames: [...roots.values()].filter(snapshot.fileExists) },
      snapshot,
      // While no file comes or goes, the imports of unchanged files resolve as they do now.
      isSameLayout ? program : undefined,
    );
    // Binding gives the nodes their parents.
    past.getTypeChecker();
    return past;
  }
}
