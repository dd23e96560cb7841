import { cached, once } from '../core/cached.js';
import { decode } from '../core/decode.js';
import { type FileRecord, recordOf } from './file-record.js';
import { WordIndex } from './word-index.js';

/** The files of a repository, by absolute paths. */
export interface CodebaseFiles {
  readonly files: readonly string[];
  readFile(path: string): string | undefined;
  /** A quicker way to the same content, valid until the next call. Where it gives nothing, `readFile` is asked. */
  readBytes?(path: string): Buffer | undefined;
}

/** A larger file is a dump or a bundle, which would cost every search seconds. */
const MAX_INDEXED_BYTES = 32 * 2 ** 20;

/** The bytes of what `decode` gives. A file without a byte-order mark has them already. */
function asUtf8(bytes: Buffer): Buffer {
  const mayHaveMark = bytes[0] === 0xef || bytes[0] === 0xfe || bytes[0] === 0xff;
  return mayHaveMark ? Buffer.from(decode(bytes)) : bytes;
}

/** Files that are all indexed at the first search. One is decoded and kept only when it is wanted. */
export class StoredFiles {
  private readonly texts = new Map<string, string | undefined>();
  private readonly records = new Map<string, FileRecord | undefined>();
  private readonly known = once(() => new Set(this.listed()));

  constructor(
    readonly files: CodebaseFiles,
    private readonly isWanted: (path: string) => boolean,
  ) {}

  readonly listed = once(() => this.files.files.filter(this.isWanted));

  private readonly indexed = once(() => {
    const index = new WordIndex();
    const paths: string[] = [];
    for (const path of this.listed()) {
      const content = this.contentOf(path);
      if (content === undefined) continue;
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      if (bytes.length <= MAX_INDEXED_BYTES) index.add(paths.length, bytes);
      paths.push(path);
    }
    return { index, paths };
  });

  /** Git also lists files that were deleted, or that lie outside a sparse checkout. */
  paths(): readonly string[] {
    return this.indexed().paths;
  }

  sourceAt(path: string): FileRecord | undefined {
    return cached(this.records, path, () => {
      const content = this.known().has(path) ? this.contentOf(path) : undefined;
      return content === undefined ? undefined : recordOf(path, content.toString());
    });
  }

  /** The files that have been decoded so far. */
  decoded(): FileRecord[] {
    return [...this.records.values()].filter((record) => record !== undefined);
  }

  pathsWith(looseWord: string): string[] {
    const { index, paths } = this.indexed();
    const pathsOf = (numbers: readonly number[]): string[] => numbers.map((number) => paths[number] ?? '');
    if (!/[\u0080-\uffff]/.test(looseWord)) return pathsOf(index.filesWith(looseWord));
    return pathsOf(index.withOtherLetters).filter((path) => this.sourceAt(path)?.words().has(looseWord));
  }

  private contentOf(path: string): Buffer | string | undefined {
    const bytes = this.files.readBytes?.(path);
    return bytes ? asUtf8(bytes) : cached(this.texts, path, () => this.files.readFile(path));
  }
}
