import { cached } from '../core/cached.js';
import { isInstalled, isSourcePath } from '../core/paths.js';
import { type FileRecord, recordOf } from './file-record.js';
import { isPrismaPath } from './languages/prisma.js';
import { LIBRARY_SYNTAX } from './libraries.js';
import { looseName } from './names.js';

/** The files of a repository as they are after the change, by absolute paths. */
export interface CodebaseFiles {
  readonly files: readonly string[];
  readFile(path: string): string | undefined;
}

/** Whether the list check reads a file. */
export function isListSource(path: string): boolean {
  return (isSourcePath(path) || isPrismaPath(path)) && !isInstalled(path);
}

/** A small project says little about which names are rare, so it counts as having this many more files. */
const ASSUMED_FILES = 100;
const COMMON_NAME_WEIGHT = 0.25;

/** Finds files by their text, so that few have to be parsed. */
export class Codebase {
  private readonly sources: FileRecord[];
  private readonly sourcesByWord = new Map<string, FileRecord[]>();
  private readonly sourcesByDeclaredName = new Map<string, FileRecord[]>();

  constructor(files: CodebaseFiles) {
    this.sources = files.files.filter(isListSource).flatMap((path) => {
      const text = files.readFile(path);
      return text === undefined ? [] : recordOf(path, text);
    });
  }

  sourceAt(path: string): FileRecord | undefined {
    return this.sources.find((source) => source.path === path);
  }

  /** Takes a file's new text, and keeps what is known of the others. */
  edit(path: string, text: string): void {
    const old = this.sourceAt(path);
    if (!old) return;
    const source = recordOf(path, text);
    this.sources[this.sources.indexOf(old)] = source;
    this.sourcesByDeclaredName.clear();
    for (const [word, found] of this.sourcesByWord) {
      if (old.words().has(word) !== source.words().has(word)) this.sourcesByWord.delete(word);
      else if (old.words().has(word)) found[found.indexOf(old)] = source;
    }
  }

  all(): readonly FileRecord[] {
    return this.sources;
  }

  mentioning(looseWord: string): readonly FileRecord[] {
    return cached(this.sourcesByWord, looseWord, () => this.sources.filter((source) => source.words().has(looseWord)));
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

  /** How much a name says about which type is meant: near 1 if few files have it, near 0 if most do. */
  weightOf(looseWord: string): number {
    const total = this.sources.length + ASSUMED_FILES;
    const rarity = Math.log(total / Math.max(1, this.mentioning(looseWord).length)) / Math.log(total);
    return LIBRARY_SYNTAX.commonField.test(looseWord) ? Math.min(rarity, COMMON_NAME_WEIGHT) : rarity;
  }
}
