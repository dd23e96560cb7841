// usage: lint-project.js [LAYER…], in a project's folder. Prints the time in the last layer's rules, over all the rest.
import { ESLint } from 'eslint';
import { eslintOptions } from './config.js';

// One Program for the whole run, as the parser builds it under the `eslint` command.
process.env.TSESTREE_SINGLE_RUN = 'true';
const layers = process.argv.slice(2);
const eslint = new ESLint({
  ...(await eslintOptions(layers, { project: './tsconfig.json' })),
  stats: true,
});
const results = await eslint.lintFiles(['src']);
if (results.some(({ fatalErrorCount }) => fatalErrorCount > 0)) throw new Error('A file did not parse.');
const rules = results.flatMap(({ stats }) => Object.entries(stats.times.passes[0].rules ?? {}));
const own = rules
  .filter(([rule]) => rule.startsWith('lost-fields/') === (layers.at(-1) === 'plugin'))
  .reduce((total, [, time]) => total + time.total, 0);
console.log(own / (performance.now() - own));
