import { cached } from '../../core/cached.js';
import { canonical, isInside, isSourcePath } from '../../core/paths.js';
import ts from '../../core/typescript.cjs';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Programs } from '../../projects/programs.js';
import { type Project, readProject } from '../../projects/project.js';
import { recordOf } from '../../syntax/file-record.js';
import type { Base } from '../git/change.js';
import { changedConfigOf } from './affected-projects.js';
import { nameOf } from './declarations.js';

/** The functions, classes and variables at the top of a file. The change's diff has parsed it already. */
function topNamesIn(path: string, text: string | undefined): string[] {
  const file = text === undefined ? undefined : recordOf(canonical(path), text).syntax();
  return (file?.statements ?? [])
    .flatMap((node): readonly ts.Node[] => (ts.isVariableStatement(node) ? node.declarationList.declarations : [node]))
    .filter((node) => ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isVariableDeclaration(node))
    .flatMap((node) => nameOf(node) ?? []);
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

  /** The same without types, for which no program has to be built. */
  syntaxOf({ fileName }: ts.SourceFile): ts.SourceFile | undefined {
    const oldPath = this.oldPathOf(fileName);
    const text = this.base.snapshot.readFile(oldPath);
    return text === undefined ? undefined : recordOf(canonical(oldPath), text).syntax();
  }

  fileAt(program: ts.Program, file: string): ts.SourceFile | undefined {
    const index = (): Map<string, ts.SourceFile> =>
      new Map(program.getSourceFiles().map((each) => [canonical(each.fileName), each]));
    return cached(this.byPath, program, index).get(canonical(file));
  }

  /** The files that the project's code may have come from, which can lie in other projects. */
  private formerHomes(isListedAlike: boolean): string[] {
    const { project, program, snapshot: now } = this.present;
    const { snapshot, changed } = this.base;
    const files = program.getSourceFiles().filter((file) => this.isChanged(file));
    const declaredHere = new Set(files.flatMap(({ fileName, text }) => topNamesIn(fileName, text)));
    const isFormerHome = (file: string): boolean => {
      const text = now.readFile(file);
      // Otherwise the old tsconfig tells which of the removed files were this project's.
      if (text === undefined && !isListedAlike && isInside(canonical(project.folder), file)) return true;
      const kept = new Set(topNamesIn(file, text));
      return topNamesIn(file, snapshot.readFile(file)).some((name) => !kept.has(name) && declaredHere.has(name));
    };
    return [
      ...files.flatMap(({ fileName }) => this.base.oldPaths.get(canonical(fileName)) ?? []),
      ...[...changed].filter((file) => isSourcePath(file) && isFormerHome(file)),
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
