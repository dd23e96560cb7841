import { once } from '../../core/cached.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import { Codebase } from '../../syntax/codebase.js';
import type { Change } from './change.js';
import { bytesOnDisk } from './disk-bytes.js';

/** The code after a change, which is listed and read at the first question. `view` gives its texts in another form. */
export function codebaseOf(
  { sources, snapshot }: Pick<Change, 'sources' | 'snapshot'>,
  view: Snapshot = snapshot,
): Codebase {
  const files = once(sources);
  return new Codebase({
    get files() {
      return files();
    },
    readFile: view.readFile,
    readBytes: (file) => (view !== snapshot || snapshot.overlay.has(file) ? undefined : bytesOnDisk(file)),
  });
}
