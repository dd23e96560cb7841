import { featuresIn } from './features.js';
import { InputError } from './processes.js';
import { replay } from './replay.js';
import { detailsOf, summaryOf } from './report.js';

const NOTHING_SHOWN = { shown: new Map(), unwanted: { finding: [], hint: [] } };

/** Prints each commit's rows as they come, and then the totals. */
export async function measure(copy, options) {
  const results = [];
  for await (const feature of featuresIn(copy, options)) {
    const result = { feature, ...NOTHING_SHOWN, ...(options.list ? {} : await replay(feature, copy, options)) };
    console.log(detailsOf(result, options).join('\n'));
    if (results.push(result) === options.commits) break;
  }
  if (copy.missing.size > 0)
    console.error(`The clone lacks the content of ${copy.missing.size} of its files, and those were left out.`);
  if (results.length === 0)
    throw new InputError(`No commit up to ${options.from} adds a field to a type and to another place.`);
  console.log(`\n${summaryOf(results, options).join('\n')}`);
  if (results.some(({ failure }) => failure)) process.exitCode = 1;
}
