import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../core/errors.js';
import { decode } from '../core/decode.js';
import { encodeLike } from './encode.js';

/** `stale`: the file no longer has the text that the edit was made for. */
export type Saving = 'saved' | 'stale' | { readonly problem: string };

const READ_ONLY = 'it is read-only';

function isWritable(file: string, { mode }: fs.Stats): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    // The superuser may write anything, but the mode still says what the owner wants.
    return (mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function writeDraft(draft: string, bytes: Buffer, { mode, uid, gid }: fs.Stats): void {
  const handle = fs.openSync(draft, 'wx', 0o600);
  try {
    fs.writeFileSync(handle, bytes);
    try {
      fs.fchownSync(handle, uid, gid);
    } catch {
      // Only the superuser may give a file away.
    }
    fs.fchmodSync(handle, mode & 0o7777);
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

function replace(file: string, before: string, after: string): Saving {
  const original = fs.readFileSync(file);
  if (decode(original) !== before) return 'stale';
  const stats = fs.statSync(file);
  if (!isWritable(file, stats)) return { problem: READ_ONLY };
  const bytes = encodeLike(original, after);
  if (!bytes) return { problem: 'it is neither UTF-8 nor UTF-16, so only ASCII can be added to it' };
  const draft = path.join(path.dirname(file), `.lost-fields-${randomUUID()}.tmp`);
  try {
    writeDraft(draft, bytes, stats);
    // Flushing takes long enough for an editor to save.
    if (!fs.readFileSync(file).equals(original)) return 'stale';
    fs.renameSync(draft, file);
    return 'saved';
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Replaces a file's text in one step, so that it is whole whenever the process ends. A link stays a link. */
export function save(file: string, before: string, after: string): Saving {
  try {
    return replace(fs.realpathSync(file), before, after);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return 'stale';
    return { problem: code === 'EACCES' || code === 'EROFS' ? 'its folder is read-only' : messageOf(error) };
  }
}
