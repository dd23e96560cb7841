import { cached } from '../../core/cached.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { looseName } from '../../syntax/names.js';
import { type ParsedFile, parsedFileOf } from './parsed-file.js';

/** A word is rare if no more files than this have it. A field is also rare in this share of a large repository's files. */
const RARE_FILES = 30;
const RARE_SHARE = 0.05;

/** How many declarations or calls may lie between a change and a conversion that does not name its fields. */
export const MAX_STEPS = 3;

/** Finds files by their text. The repository is read only once something is asked. */
export class Search {
  constructor(private readonly project: () => Codebase) {}

  all(): readonly FileRecord[] {
    return this.project().all();
  }

  isRareField(field: string): boolean {
    return this.project().mentioning(field).length <= Math.max(RARE_FILES, this.all().length * RARE_SHARE);
  }

  withName(name: string): ParsedFile[] {
    const found = this.project().mentioning(looseName(name));
    return found.filter(({ text }) => text.includes(name)).map(parsedFileOf);
  }

  /** None for a name that stands everywhere, such as `create`, which says nothing about where a change leads. */
  withRareName(name: string): ParsedFile[] {
    const found = this.withName(name);
    return found.length <= RARE_FILES ? found : [];
  }

  /** Each file that has any of the fields, with those that it has. */
  withFields(fields: Iterable<string>): Map<ParsedFile, string[]> {
    const found = new Map<ParsedFile, string[]>();
    for (const field of fields)
      for (const source of this.project().mentioning(field)) cached(found, parsedFileOf(source), () => []).push(field);
    return found;
  }
}
