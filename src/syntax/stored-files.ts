import { cached, once } from '../core/cached.js';
import { decode } from '../core/decode.js';
import { type FileRecord, recordOf } from './file-record.js';
import { WordIndex } from './word-index.js';

/** The files of a repository, by absolute paths. */
export interface CodebaseFiles {
  readonly files: readonly string[];
  readFile(path: string): string | undefined;
  /** A quicker way to the same content, which spares decoding. Where it gives nothing, `readFile` is asked. */
  readBytes?(path: string): Buffer | undefined;
}

/** The bytes of what `decode` gives. A file without a byte-order mark has them already. */
function asUtf8(bytes: Buffer): Buffer {
  const mayHaveMark = bytes[0] === 0xef || bytes[0] === 0xfe || bytes[0] === 0xff;
  return mayHaveMark ? Buffer.from(decode(bytes)) : bytes;
}

/** Files that are all read at the first search, and each decoded only when it is wanted. */
export class StoredFiles {
  private readonly contents = new Map<string, Buffer | string | undefined>();
  private readonly records = new Map<string, FileRecord | undefined>();
  private readonly known = once(() => new Set(this.listed()));

  constructor(
    readonly files: CodebaseFiles,
    private readonly isWanted: (path: string) => boolean,
  ) {}

  readonly listed = once(() => this.files.files.filter(this.isWanted));

  /** Git also lists files that were deleted, or that lie outside a sparse checkout. */
  readonly paths = once(() => this.listed().filter((path) => this.contentOf(path) !== undefined));

  private readonly index = once(() => {
    const index = new WordIndex();
    this.paths().forEach((path, number) => {
      const content = this.contentOf(path) ?? '';
      index.add(number, typeof content === 'string' ? Buffer.from(content) : content);
    });
    return index;
  });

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
    const paths = this.paths();
    const pathsOf = (numbers: readonly number[]): string[] => numbers.map((number) => paths[number] ?? '');
    if (!/[\u0080-\uffff]/.test(looseWord)) return pathsOf(this.index().filesWith(looseWord));
    return pathsOf(this.index().withOtherLetters).filter((path) => this.sourceAt(path)?.words().has(looseWord));
  }

  private contentOf(path: string): Buffer | string | undefined {
    return cached(this.contents, path, () => {
      const bytes = this.files.readBytes?.(path);
      return bytes ? asUtf8(bytes) : this.files.readFile(path);
    });
  }
}
