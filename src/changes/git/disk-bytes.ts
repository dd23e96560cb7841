import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { once } from '../../core/cached.js';

/** Few files are larger. */
const ROOM_BYTES = 1 << 20;

const sharedRoom = once(() => Buffer.allocUnsafeSlow(ROOM_BYTES));

/**
 * A file's bytes until the next call, or undefined if it cannot be read. Thousands of small files pass through one
 * buffer, which spares each new memory and a question about its size.
 */
export function bytesOnDisk(file: string): Buffer | undefined {
  const room = sharedRoom();
  let handle: number | undefined;
  try {
    handle = openSync(file, 'r');
    let size = 0;
    for (let read = -1; read !== 0 && size < room.length; size += read)
      read = readSync(handle, room, size, room.length - size, null);
    return size === room.length ? readFileSync(file) : room.subarray(0, size);
  } catch {
    return undefined;
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}
