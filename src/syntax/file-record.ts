import { cached, once } from '../core/cached.js';
import type { Location } from '../core/checklist.js';
import { type Directive, directivesOf } from '../core/directives/directives.js';
import { directivesAmong } from '../core/directives/in-text.js';
import { keywordsIn } from '../core/directives/wording.js';
import { hasGeneratedHeader, isGenerated, isGeneratedPath } from '../core/generated.js';
import { lastAtOrBefore, lineStartsOf } from '../core/lines.js';
import ts from '../core/typescript.cjs';
import { type Declaration, type Group, isDeclaration } from './group.js';
import { readImports } from './imports/read-imports.js';
import { hasInnerScript, innerScriptOf, readerFor } from './languages/languages.js';
import type { PassageReading } from './languages/reading.js';
import { queriesIn } from './languages/strings.js';
import { declarationsIn } from './languages/typescript/declarations/declarations-in.js';
import { looseNamesOf } from './languages/typescript/forms/entries.js';
import { groupsIn } from './languages/typescript/groups.js';
import { looseWordsIn } from './names.js';

/** `import { type Order }` declares nothing. */
const DECLARED_NAME =
  /(?:\b(?:interface|class|enum|function|const|let|var|type(?=\s+[\w$]+\s*[=<]))|@typedef(?:\s*\{.{0,200}\})?)\s+([\w$]+)/g;
/** A text with lines of this average length, over this many characters, is a bundle. */
const MINIFIED_LINE = 300;
const MINIFIED_TEXT = 20_000;
/** Nobody keeps more data or markup than this up to date by hand. */
const MAX_OTHER_TEXT = 2_000_000;

const NOTHING: PassageReading = { groups: [], comments: [], isBroken: false };

/** One version of a file. Each thing is read from its text on first use. */
export class FileRecord {
  private hasFailed = false;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  readonly words = once(() => looseWordsIn(this.text));

  readonly imports = once(() => readImports(this.path, this.text));

  /** The names that it declares. A script is not parsed for them, so there they are a guess. */
  readonly declaredNames = once((): ReadonlySet<string> => {
    if (this.hasScript()) return new Set([...this.text.matchAll(DECLARED_NAME)].map((match) => match[1] ?? ''));
    return new Set(this.declarations().map(({ name }) => name.replace(/\..*/, '')));
  });

  /** The tree of a script, or of a component's scripts with spaces for the rest. Undefined for any other language. */
  readonly syntax = once(() => {
    if (!this.hasScript()) return undefined;
    const inner = innerScriptOf(this.path, this.text);
    const kind = inner && (inner.hasJsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS);
    const file = this.attempt(() =>
      ts.createSourceFile(this.path, inner?.code ?? this.text, ts.ScriptTarget.Latest, true, kind),
    );
    // The compiler turns backslashes into slashes, and callers know the file by their own spelling.
    if (file) file.fileName = this.path;
    return file;
  });

  /** In the order of their starts. */
  readonly groups = once((): readonly Group[] => this.withTextGroups(groupsIn, (groups) => groups));

  /** Its groups that declare fields or members. They cost less to read than all. */
  readonly declarations = once((): readonly Declaration[] =>
    this.withTextGroups(declarationsIn, (groups) => groups.filter(isDeclaration)),
  );

  /** Its directives, in the comments of each of its languages. */
  readonly directives = once((): readonly Directive[] => {
    if (keywordsIn(this.text).length === 0) return [];
    const file = this.syntax();
    const comments = this.readings().flatMap((reading) => reading.comments);
    return [...(file ? directivesOf(file) : []), ...directivesAmong(this.text, comments)];
  });

  readonly isGenerated = once(() => {
    if (isGeneratedPath(this.path) || (readerFor(this.path) && hasGeneratedHeader(this.text))) return true;
    const file = this.syntax();
    return file !== undefined && isGenerated(file);
  });

  readonly isMinified = once(() => {
    const { length } = this.text;
    if (length <= MINIFIED_TEXT) return false;
    let lines = 1;
    for (
      let at = this.text.indexOf('\n');
      at >= 0 && lines * MINIFIED_LINE < length;
      at = this.text.indexOf('\n', at + 1)
    )
      lines++;
    return lines * MINIFIED_LINE < length;
  });

  /** Whether reading it has failed, so that it was passed over. This reads nothing. */
  isUnreadable(): boolean {
    return this.hasFailed;
  }

  private hasScript(): boolean {
    return readerFor(this.path) === undefined || hasInnerScript(this.path);
  }

  /** Code can nest too deeply for the stack. */
  private attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.hasFailed = true;
      return undefined;
    }
  }

  private readText(): PassageReading {
    const reader = readerFor(this.path);
    if (!reader || this.text.length > MAX_OTHER_TEXT || this.isMinified()) return NOTHING;
    const reading = this.attempt(() => reader({ filePath: this.path, text: this.text, offset: 0 })) ?? NOTHING;
    this.hasFailed ||= reading.isBroken;
    return reading.isBroken ? NOTHING : reading;
  }

  /** What is read as text: the file in its own language, and the queries in a script's strings. */
  private readonly readings = once((): PassageReading[] => {
    const file = this.syntax();
    return [this.readText(), (file && this.attempt(() => queriesIn(file))) ?? NOTHING];
  });

  private withTextGroups<Kind extends Group>(
    inScript: (file: ts.SourceFile) => readonly Kind[],
    choose: (groups: readonly Group[]) => readonly Kind[],
  ): readonly Kind[] {
    const file = this.syntax();
    const own = (file && this.attempt(() => inScript(file))) ?? [];
    const others = this.readings().flatMap(({ groups }) => choose(groups));
    return others.length === 0 ? own : [...own, ...others].sort((a, b) => a.span.start - b.span.start);
  }

  private readonly lineStarts = once(() => lineStartsOf(this.text));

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
    const starts = this.lineStarts();
    const line = lastAtOrBefore(starts, offset);
    return { filePath: this.path, line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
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
