import { cached, once } from '../../core/cached.js';
import { canonical, isInside, isSourcePath } from '../../core/paths.js';
import type ts from '../../core/typescript.cjs';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Programs } from '../../projects/programs.js';
import { type Project, readProject } from '../../projects/project.js';
import { type Definition, definitionsIn } from '../../syntax/definitions.js';
import { pairedDefinitionsOf } from '../../syntax/diff/definitions.js';
import { type FileRecord, recordOf } from '../../syntax/file-record.js';
import type { Base } from '../git/change.js';
import { diffSince } from '../new-fields.js';
import { changedConfigOf } from './affected-projects.js';

/** The syntax layer's record of a program's file. */
export function recordBehind({ fileName, text }: ts.SourceFile): FileRecord {
  return recordOf(canonical(fileName), text);
}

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

  private readonly earlierVersions = once(() => {
    const diff = diffSince(this.base, { bases: [this.base], readFile: this.present.snapshot.readFile });
    return new Map(pairedDefinitionsOf(diff).flatMap(({ before, after }) => after.map((each) => [each, before])));
  });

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

  /** The same for a definition, for which no program has to be built. Undefined if its file is as it was. */
  earlierVersionsOf(definition: Definition): readonly Definition[] | undefined {
    return this.earlierVersions().get(definition);
  }

  fileAt(program: ts.Program, file: string): ts.SourceFile | undefined {
    const index = (): Map<string, ts.SourceFile> =>
      new Map(program.getSourceFiles().map((each) => [canonical(each.fileName), each]));
    return cached(this.byPath, program, index).get(canonical(file));
  }

  /** The files that the project's code may have come from, which can lie in other projects. */
  private formerHomes(isListedAlike: boolean): string[] {
    const { project, program, snapshot: now } = this.present;
    const { changed, oldPaths } = this.base;
    const files = program.getSourceFiles().filter((file) => this.isChanged(file));
    const definitions = files
      .map(recordBehind)
      .flatMap(definitionsIn)
      .filter(({ owner }) => owner === undefined);
    // Otherwise the old tsconfig tells which of the removed files were this project's.
    const wasListed = (file: string): boolean =>
      !isListedAlike && isSourcePath(file) && !now.fileExists(file) && isInside(canonical(project.folder), file);
    return [
      ...files.flatMap(({ fileName }) => oldPaths.get(canonical(fileName)) ?? []),
      ...definitions.flatMap((each) => this.earlierVersionsOf(each) ?? []).map(({ source }) => source.path),
      ...[...changed].filter(wasListed),
    ];
  }

  private build(): ts.Program {
    const { project, program, programs, snapshot: now } = this.present;
    const { snapshot, changed } = this.base;
    const edited = [...changed].every((file) => now.fileExists(file) && snapshot.fileExists(file));
    const isSameConfig = changedConfigOf(project, this.base, now) === undefined;
    const isSameLayout = edited && isSameConfig;
    const old = isSameLayout ? project : readProject(this.oldPathOf(project.configPath), snapshot, project.folder);
    // Code is no newer for having got its first tsconfig, or for being listed in one at last.
    const { parsed } = 'problems' in old ? project : old;
    // Of two spellings of one file, the tsconfig's wins.
    const candidates = [
      ...parsed.fileNames,
      ...project.parsed.fileNames,
      ...this.formerHomes(isSameConfig && !('problems' in old)),
    ];
    const roots = new Map<string, string>();
    for (const file of candidates) cached(roots, canonical(file), () => file);
    return programs.create(
      { ...parsed, fileNames: [...roots.values()].filter(snapshot.fileExists) },
      snapshot,
      // While no file comes or goes, the imports of unchanged files resolve as they do now.
      isSameLayout ? program : undefined,
    );
  }
}
