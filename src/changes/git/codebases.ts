import { once } from '../../core/cached.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import { Codebase } from '../../syntax/codebase.js';
import type { Base } from './change.js';
import { bytesOnDisk } from './disk-bytes.js';

/** The listed files as a snapshot has them. They are listed at the first question. */
export function codebaseOf(sources: () => readonly string[], snapshot: Snapshot): Codebase {
  const files = once(sources);
  return new Codebase({
    get files() {
      return files();
    },
    readFile: snapshot.readFile,
    readBytes: (file) => (snapshot.overlay.has(file) ? undefined : bytesOnDisk(file)),
  });
}

/** The same code before a change. It shares the present one's index of words. */
export function codebaseAt({ changed, snapshot }: Base, present: Codebase): Codebase {
  return present.withTexts([...changed].map((file) => [file, snapshot.readFile(file)]));
}
