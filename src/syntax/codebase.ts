import { cached } from '../core/cached.js';
import { isComponent, isSourcePath } from '../core/paths.js';
import { type FileRecord, recordOf } from './file-record.js';
import { isReadPath } from './languages/languages.js';
import { LIBRARY_SYNTAX } from './libraries.js';
import { looseName, looseWordsIn } from './names.js';
import { CodebaseFiles, StoredFiles } from './stored-files.js';

export type { CodebaseFiles };

export { isReadPath as isListSource };

/** A small project says little about which names are rare, so it counts as having this many more files. */
const ASSUMED_FILES = 100;
const COMMON_NAME_WEIGHT = 0.25;

/** Translations and other data repeat names without saying anything about them. */
function isScript(path: string): boolean {
  return isSourcePath(path) || isComponent(path);
}

/** Finds files by their words, so that few have to be parsed. Nothing is read until something is asked. */
export class Codebase {
  private readonly stored: StoredFiles;
  /** The files that differ from the stored ones. Undefined is a file that does not exist. */
  private readonly laidOver = new Map<string, FileRecord | undefined>();
  private readonly pathsByWord = new Map<string, ReadonlySet<string>>();
  private readonly weights = new Map<string, number>();
  private readonly sourcesByDeclaredName = new Map<string, FileRecord[]>();
  private listing: CodebaseFiles | undefined;
  private scripts: ReadonlySet<string> | undefined;

  constructor(files: CodebaseFiles | StoredFiles) {
    this.stored = files instanceof StoredFiles ? files : new StoredFiles(files, isReadPath);
  }

  /** The listed paths, none of which is read for that, and this version's text of any file, such as a manifest. */
  get files(): CodebaseFiles {
    const { laidOver, stored } = this;
    return (this.listing ??= {
      files: [...this.amended(stored.listed(), () => true)],
      readFile: (path) => (laidOver.has(path) ? laidOver.get(path)?.text : stored.files.readFile(path)),
    });
  }

  /** Another version, which shares what is known of the other files. Undefined removes a file. */
  withTexts(texts: Iterable<readonly [path: string, text: string | undefined]>): Codebase {
    const version = new Codebase(this.stored);
    for (const [path, source] of this.laidOver) version.laidOver.set(path, source);
    for (const [path, text] of texts) version.laidOver.set(path, text === undefined ? undefined : recordOf(path, text));
    return version;
  }

  /** Takes a file's new text, and keeps what is known of the others. */
  edit(path: string, text: string): void {
    if (!this.sourceAt(path)) return;
    this.laidOver.set(path, recordOf(path, text));
    for (const answers of [this.pathsByWord, this.weights, this.sourcesByDeclaredName]) answers.clear();
  }

  /** Reads that file alone. */
  sourceAt(path: string): FileRecord | undefined {
    return this.laidOver.has(path) && isReadPath(path) ? this.laidOver.get(path) : this.stored.sourceAt(path);
  }

  paths(): readonly string[] {
    return [...this.amended(this.stored.paths(), () => true)];
  }

  /** Decodes every file, which the other methods avoid. */
  all(): readonly FileRecord[] {
    return this.sourcesAt(this.paths());
  }

  /** The files that have been passed over so far, because reading them failed. This reads nothing. */
  unreadablePaths(): string[] {
    const records = [
      ...this.stored.decoded().filter(({ path }) => !this.laidOver.has(path)),
      ...this.laidOver.values(),
    ];
    return records.flatMap((record) => (record?.isUnreadable() ? record.path : []));
  }

  pathsMentioning(looseWord: string): ReadonlySet<string> {
    return cached(this.pathsByWord, looseWord, () =>
      this.amended(this.stored.pathsWith(looseWord), (source) => source.words().has(looseWord)),
    );
  }

  mentioning(looseWord: string): readonly FileRecord[] {
    return this.sourcesAt(this.pathsMentioning(looseWord));
  }

  has(file: { readonly path: string }, looseWord: string): boolean {
    return this.pathsMentioning(looseWord).has(file.path);
  }

  /** Each file that has at least so many of the names, with those that it has. No other file is decoded. */
  lookUp(looseNames: Iterable<string>, atLeast = 1): Map<FileRecord, Set<string>> {
    const wordsByPath = new Map<string, Set<string>>();
    for (const name of looseNames)
      for (const path of this.pathsNaming(name)) cached(wordsByPath, path, () => new Set()).add(name);
    const found = new Map<FileRecord, Set<string>>();
    for (const [path, words] of wordsByPath) {
      const source = words.size >= atLeast && this.sourceAt(path);
      if (source) found.set(source, words);
    }
    return found;
  }

  declaring(name: string): readonly FileRecord[] {
    return cached(this.sourcesByDeclaredName, name, () =>
      this.mentioning(looseName(name)).filter((source) => source.declaredNames().has(name)),
    );
  }

  weightOfAll(looseWords: Iterable<string>): number {
    let sum = 0;
    for (const word of looseWords) sum += this.weightOf(word);
    return sum;
  }

  /** How much a name says about which type is meant: near 1 if few scripts have it, near 0 if most do. */
  weightOf(looseWord: string): number {
    return cached(this.weights, looseWord, () => {
      const scripts = (this.scripts ??= new Set(this.paths().filter(isScript)));
      const total = scripts.size + ASSUMED_FILES;
      let count = 0;
      for (const path of this.pathsMentioning(looseWord)) if (scripts.has(path)) count++;
      const rarity = Math.log(total / Math.max(1, count)) / Math.log(total);
      return LIBRARY_SYNTAX.commonField.test(looseWord) ? Math.min(rarity, COMMON_NAME_WEIGHT) : rarity;
    });
  }

  /** A name in quotes may be several words, as `order.paid` and `text/html` are. A file has it if it has them all. */
  private pathsNaming(name: string): string[] {
    const [first = [], ...others] = [...looseWordsIn(name)].map((word) => this.pathsMentioning(word));
    return [...first].filter((path) => others.every((paths) => paths.has(path)));
  }

  private sourcesAt(paths: Iterable<string>): FileRecord[] {
    return [...paths].flatMap((path) => this.sourceAt(path) ?? []);
  }

  /** Corrects an answer about the stored files for those that are laid over them. */
  private amended(stored: readonly string[], belongs: (source: FileRecord) => boolean): Set<string> {
    const paths = new Set(stored);
    for (const [path, source] of this.laidOver)
      if (source && isReadPath(path) && belongs(source)) paths.add(path);
      else paths.delete(path);
    return paths;
  }
}
