import { cached, once } from '../core/cached.js';
import type { Location } from '../core/checklist.js';
import { isGenerated } from '../core/generated.js';
import ts from '../core/typescript.cjs';
import type { Declaration } from './declarations/declaration.js';
import { declarationsIn } from './declarations/declarations-in.js';
import { isPrismaPath, prismaModelsIn } from './declarations/prisma.js';
import { looseNamesOf } from './forms/entries.js';
import type { List } from './forms/list.js';
import { listsIn } from './forms/lists-in.js';
import { looseWordsIn } from './names.js';

/** `import { type Order }` declares nothing. */
const DECLARED_NAME =
  /\b(?:interface|class|function|const|let|var|(?:type|model|view)(?=\s+[\w$]+\s*[=<{]))\s+([\w$]+)/g;
/** A text with lines of this average length, over this many characters, is a bundle. */
const MINIFIED_LINE = 300;
const MINIFIED_TEXT = 20_000;

/** One version of a file. Each thing is read from its text on first use. */
export class Source {
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  readonly words = once(() => looseWordsIn(this.text));

  /** The names that it seems to declare, found without parsing it. */
  readonly declaredNames = once(() => new Set([...this.text.matchAll(DECLARED_NAME)].map((match) => match[1] ?? '')));

  /** Undefined for a `.prisma` file, and for code that nests too deeply for the parser. */
  readonly syntax = once(() => {
    if (isPrismaPath(this.path)) return undefined;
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

  readonly declarations = once((): readonly Declaration[] => {
    const file = this.syntax();
    if (file) return declarationsIn(file);
    return isPrismaPath(this.path) ? prismaModelsIn(this.path, this.text) : [];
  });

  readonly isGenerated = once(() => {
    const file = this.syntax();
    return file !== undefined && isGenerated(file);
  });

  readonly isMinified = once(
    () => this.text.length > MINIFIED_TEXT && this.text.length > MINIFIED_LINE * this.text.split('\n').length,
  );

  private readonly lines = once(() => ts.createSourceMapSource(this.path, this.text));

  private readonly listsByName = once(() => {
    const file = this.syntax();
    const byName = new Map<string, List[]>();
    for (const list of file ? listsIn(file) : [])
      for (const name of list.entries.flatMap(looseNamesOf)) cached(byName, name, () => []).push(list);
    return byName;
  });

  /** Its lists that have one of some loose names, in the order of the file. */
  listsNaming(names: Iterable<string>): List[] {
    const lists = new Set([...names].flatMap((name) => this.listsByName().get(name) ?? []));
    return [...lists].sort((a, b) => a.span.start - b.span.start);
  }

  locationOf(offset: number): Location {
    const { line, character } = this.lines().getLineAndCharacterOfPosition(offset);
    return { filePath: this.path, line: line + 1, column: character + 1 };
  }
}

/** The committed text, the saved one and the one in the editor. */
const VERSIONS_KEPT = 3;

const versionsByPath = new Map<string, Source[]>();

/** The same object for the same text, so that an editor's process reads again only what has changed. */
export function sourceOf(path: string, text: string): Source {
  const versions = cached(versionsByPath, path, () => []);
  const index = versions.findIndex((version) => version.text === text);
  const source = (index < 0 ? undefined : versions.splice(index, 1)[0]) ?? new Source(path, text);
  if (versions.unshift(source) > VERSIONS_KEPT) versions.pop();
  return source;
}
