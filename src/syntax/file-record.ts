import { cached, once } from '../core/cached.js';
import type { Location } from '../core/checklist.js';
import { isGenerated } from '../core/generated.js';
import ts from '../core/typescript.cjs';
import { type Declaration, type Group, isDeclaration } from './group.js';
import { readerFor } from './languages/languages.js';
import { declarationsIn } from './languages/typescript/declarations/declarations-in.js';
import { looseNamesOf } from './languages/typescript/forms/entries.js';
import { groupsIn } from './languages/typescript/groups.js';
import { looseWordsIn } from './names.js';

/** `import { type Order }` declares nothing. */
const DECLARED_NAME =
  /\b(?:interface|class|function|const|let|var|(?:type|model|view)(?=\s+[\w$]+\s*[=<{]))\s+([\w$]+)/g;
/** A text with lines of this average length, over this many characters, is a bundle. */
const MINIFIED_LINE = 300;
const MINIFIED_TEXT = 20_000;

/** One version of a file. Each thing is read from its text on first use. */
export class FileRecord {
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  readonly words = once(() => looseWordsIn(this.text));

  /** The names that it seems to declare, found without parsing it. */
  readonly declaredNames = once(() => new Set([...this.text.matchAll(DECLARED_NAME)].map((match) => match[1] ?? '')));

  /** Undefined for a `.prisma` file, and for code that nests too deeply for the parser. */
  readonly syntax = once(() => {
    if (readerFor(this.path)) return undefined;
    try {
      const file = ts.createSourceFile(this.path, this.text, ts.ScriptTarget.Latest, true);
      // The compiler turns backslashes into slashes, and callers know the file by their own spelling.
      file.fileName = this.path;
      return file;
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  });

  readonly groups = once((): readonly Group[] => {
    const file = this.syntax();
    return file ? groupsIn(file) : (readerFor(this.path)?.(this.path, this.text) ?? []);
  });

  /** Its groups that declare fields or members. They cost less to read than all. */
  readonly declarations = once((): readonly Declaration[] => {
    const file = this.syntax();
    return file ? declarationsIn(file) : this.groups().filter(isDeclaration);
  });

  readonly isGenerated = once(() => {
    const file = this.syntax();
    return file !== undefined && isGenerated(file);
  });

  readonly isMinified = once(
    () => this.text.length > MINIFIED_TEXT && this.text.length > MINIFIED_LINE * this.text.split('\n').length,
  );

  private readonly lines = once(() => ts.createSourceMapSource(this.path, this.text));

  private readonly groupsByName = once(() => {
    const byName = new Map<string, Group[]>();
    for (const group of this.groups())
      for (const name of group.entries.flatMap(looseNamesOf)) cached(byName, name, () => []).push(group);
    return byName;
  });

  /** Its groups that have one of some loose names, in the order of the file. */
  groupsNaming(names: Iterable<string>): Group[] {
    const groups = new Set([...names].flatMap((name) => this.groupsByName().get(name) ?? []));
    return [...groups].sort((a, b) => a.span.start - b.span.start);
  }

  locationOf(offset: number): Location {
    const { line, character } = this.lines().getLineAndCharacterOfPosition(offset);
    return { filePath: this.path, line: line + 1, column: character + 1 };
  }
}

/** The committed text, the saved one and the one in the editor. */
const VERSIONS_KEPT = 3;

const versionsByPath = new Map<string, FileRecord[]>();

/** The same object for the same text, so that an editor's process reads again only what has changed. */
export function recordOf(path: string, text: string): FileRecord {
  const versions = cached(versionsByPath, path, () => []);
  const index = versions.findIndex((version) => version.text === text);
  const source = (index < 0 ? undefined : versions.splice(index, 1)[0]) ?? new FileRecord(path, text);
  if (versions.unshift(source) > VERSIONS_KEPT) versions.pop();
  return source;
}
