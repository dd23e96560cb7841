import { UsageError } from '../../core/usage-error.js';
import { decode } from '../../core/decode.js';
import type { Repository } from './repository.js';

/** The text of each blob, read in one call. */
export function readBlobs(repository: Repository, wanted: readonly (string | undefined)[]): Map<string, string> {
  const ids = [...new Set(wanted)].filter((id) => id !== undefined);
  const texts = new Map<string, string>();
  if (ids.length === 0) return texts;
  const output = repository.run(['cat-file', '--batch'], `${ids.join('\n')}\n`);
  let position = 0;
  for (const id of ids) {
    const start = output.indexOf('\n', position) + 1;
    const size = Number(output.toString('latin1', position, start).split(' ')[2]);
    if (Number.isNaN(size))
      throw new UsageError(`git does not have the object ${id}. Run \`git fetch\` and try again.`);
    texts.set(id, decode(output.subarray(start, start + size)));
    position = start + size + 1;
  }
  return texts;
}
