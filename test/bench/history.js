// Replays a repository's history from the first edit of each new field, and compares what the command shows with what
// the authors went on to change. It uses the command as a user does, and imports none of its code.
import { WorkingCopy } from './history/copy.js';
import { readOptions, USAGE } from './history/options.js';
import { InputError, interruption } from './history/processes.js';

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  // The compiler is slow to load, so bad input is refused first.
  else await WorkingCopy.use(options, async (copy) => (await import('./history/measure.js')).measure(copy, options));
} catch (error) {
  if (!interruption.aborted && !(error instanceof InputError)) throw error;
  if (!interruption.aborted) console.error(error.message);
  process.exitCode = interruption.aborted ? interruption.reason.exitCode : 2;
}
