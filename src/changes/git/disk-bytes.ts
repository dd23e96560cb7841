import { closeSync, openSync, readFileSync, readSync } from 'node:fs';

const SLAB_BYTES = 1 << 22;
/** With less room than this, a new slab is begun. Few files are larger. */
const LEAST_ROOM = 1 << 17;

let room = Buffer.alloc(0);

/**
 * A file's bytes, or undefined if it cannot be read. Thousands of small files are read into shared slabs, which spares
 * each an allocation and a question about its size.
 */
export function bytesOnDisk(file: string): Buffer | undefined {
  let handle: number | undefined;
  try {
    handle = openSync(file, 'r');
    if (room.length < LEAST_ROOM) room = Buffer.allocUnsafeSlow(SLAB_BYTES);
    let size = 0;
    for (let read = -1; read !== 0 && size < room.length; size += read)
      read = readSync(handle, room, size, room.length - size, null);
    if (size === room.length) return readFileSync(file);
    const bytes = room.subarray(0, size);
    room = room.subarray(size);
    return bytes;
  } catch {
    return undefined;
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}
