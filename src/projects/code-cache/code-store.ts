import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { canonical, isInside, repositoryRootOf } from '../../core/paths.js';

/** Enough for a few projects, each with its own compiler. */
const MAX_ENTRIES = 16;
const OWNER_ONLY = 0o700;
const DIGEST_BYTES = 20;

function digestOf(bytes: Buffer): Buffer {
  return createHash('sha1').update(bytes).digest();
}

/** Compiled code, in a temporary folder that is the user's alone. */
export class CodeStore {
  private constructor(private readonly folder: string) {}

  /** Undefined where no such folder can be had: whoever can write to it could have their code run. */
  static open(parent = tmpdir(), cwd = process.cwd()): CodeStore | undefined {
    try {
      // Windows has no user ids, and a temporary folder for each user.
      const user = process.getuid?.();
      const folder = path.join(canonical(parent), `lost-fields-compile-cache-${String(user ?? 'own')}`);
      if (isInside(repositoryRootOf(cwd), folder)) return undefined;
      mkdirSync(folder, { mode: OWNER_ONLY, recursive: true });
      const stats = lstatSync(folder);
      const isPrivate = user === undefined || (stats.uid === user && (stats.mode & 0o777) === OWNER_ONLY);
      // A system that forbids the hash throws here, and not while a file is loaded.
      digestOf(Buffer.alloc(0));
      return stats.isDirectory() && isPrivate ? new CodeStore(folder) : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * V8 itself compares only the length of a source. The tag stands for its version, its flags and the processor, but
   * not for Node's own patches: it accepts the code of another build of Node, and crashes.
   */
  keyOf(source: Buffer): string {
    const engine = [process.version, process.execPath, cachedDataVersionTag()].join();
    return `${digestOf(source).toString('hex')}-${digestOf(Buffer.from(engine)).toString('hex')}`;
  }

  read(key: string): Buffer | undefined {
    try {
      const entry = readFileSync(path.join(this.folder, key));
      const code = entry.subarray(0, -DIGEST_BYTES);
      // V8 would crash on damaged code.
      return digestOf(code).equals(entry.subarray(-DIGEST_BYTES)) ? code : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, code: Buffer): void {
    try {
      const draft = path.join(this.folder, `${key}.${String(process.pid)}`);
      writeFileSync(draft, Buffer.concat([code, digestOf(code)]), { mode: 0o600 });
      renameSync(draft, path.join(this.folder, key));
      const entries = readdirSync(this.folder).map((name) => path.join(this.folder, name));
      const newestFirst = entries.sort((a, b) => lstatSync(b).mtimeMs - lstatSync(a).mtimeMs);
      for (const entry of newestFirst.slice(MAX_ENTRIES)) rmSync(entry);
    } catch {
      // The disk is full or read-only, or another run has just tidied up.
    }
  }
}
