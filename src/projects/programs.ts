import path from 'node:path';
import ts from '../core/typescript.cjs';
import { canonical, isInstalled } from '../core/paths.js';
import type { Snapshot } from './files/snapshot.js';
import { matchFiles, READS_REFERENCED_SOURCES } from './compiler-internals.js';
import { bound, deferredFile } from './deferred-files.js';
import { release } from './release.js';

/** A deferred file does not have its real text until its program is bound. */
interface Parsed {
  readonly file: ts.SourceFile;
  readonly text: string;
}

type Roots = Pick<ts.ParsedCommandLine, 'fileNames' | 'options' | 'projectReferences'>;

/**
 * Builds programs, and parses no text twice for one project. A declaration file carries over to the next project only
 * once a second has needed it: those of a generated client or a large package can be most of a project's memory.
 */
export class Programs {
  /** Whether a file is parsed only once it is needed, which pays where few files are analysed. */
  defersFiles = false;
  private parsed = new Map<string, Parsed>();
  private inherited = new Map<string, Parsed>();
  private readonly usedEarlier = new Set<string>();
  private latest: WeakRef<ts.Program> | undefined;

  constructor(private readonly onFile: () => void) {}

  async startProject(): Promise<void> {
    const { latest } = this;
    if (latest) this.keepSharedDeclarations();
    this.parsed = new Map();
    this.latest = undefined;
    if (latest) await release(latest);
  }

  /** A program that is bound, so that its nodes have their parents. */
  create({ fileNames, options, projectReferences }: Roots, snapshot: Snapshot, oldProgram?: ts.Program): ts.Program {
    const host = this.hostFor(options, snapshot);
    const program = ts.createProgram({ rootNames: fileNames, options, projectReferences, host, oldProgram });
    this.latest = new WeakRef(program);
    this.inherited.clear();
    return bound(program);
  }

  /** The canonical paths of the project's own files and of those that they import, without reading any package. */
  outline({ fileNames, options, projectReferences }: Roots, snapshot: Snapshot): string[] {
    const host = this.hostFor(options, snapshot);
    const program = ts.createProgram({
      rootNames: fileNames,
      options: { ...options, noLib: true },
      projectReferences,
      host: {
        ...host,
        getSourceFile: (name, how) =>
          isInstalled(canonical(name)) ? ts.createSourceFile(name, '', how) : host.getSourceFile(name, how),
      },
    });
    return program.getSourceFiles().map(({ fileName }) => canonical(fileName));
  }

  private keepSharedDeclarations(): void {
    const declarations = [...this.parsed].filter(([, { file }]) => file.isDeclarationFile);
    this.inherited = new Map(declarations.filter(([key]) => this.usedEarlier.has(key)));
    for (const [key] of declarations) this.usedEarlier.add(key);
  }

  private hostFor(options: ts.CompilerOptions, snapshot: Snapshot): ts.CompilerHost {
    const { configFilePath } = options;
    return {
      ...ts.createCompilerHost(options),
      ...READS_REFERENCED_SOURCES,
      readFile: snapshot.readFile,
      fileExists: snapshot.fileExists,
      directoryExists: snapshot.directoryExists,
      getDirectories: (folder) => [...snapshot.entriesOf(folder).directories],
      readDirectory: (...query) => matchFiles(snapshot, ...query),
      realpath: (file) => snapshot.realpath(file).replaceAll(path.sep, '/'),
      getCurrentDirectory: () => (typeof configFilePath === 'string' ? path.dirname(configFilePath) : process.cwd()),
      // The compiler's tracing would land in the report.
      trace: () => undefined,
      getSourceFile: (name, how) => this.sourceFile(name, how, options, snapshot),
    };
  }

  private sourceFile(
    name: string,
    how: ts.ScriptTarget | ts.CreateSourceFileOptions,
    options: ts.CompilerOptions,
    snapshot: Snapshot,
  ): ts.SourceFile | undefined {
    this.onFile();
    const text = snapshot.readFile(name);
    if (text === undefined) return undefined;
    const syntax = typeof how === 'object' ? [how.languageVersion, how.impliedNodeFormat] : [how];
    const key = [name, ...syntax, ...(name.endsWith('.d.ts') ? [] : [options.moduleDetection, options.jsx])].join('\0');
    const known = this.parsed.get(key) ?? this.inherited.get(key);
    // The tsconfig of a referenced project comes this way too, and is read before any file can be opened.
    const isDeferred = this.defersFiles && how !== ts.ScriptTarget.JSON;
    const parse = (): ts.SourceFile =>
      isDeferred ? deferredFile(name, text, how, options) : ts.createSourceFile(name, text, how);
    const entry = known?.text === text ? known : { text, file: parse() };
    if (!this.parsed.has(key)) this.parsed.set(key, entry);
    return entry.file;
  }
}
