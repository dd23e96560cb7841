import fs from 'node:fs';
import path from 'node:path';
import { prepareCorpus, REPOSITORY } from '../corpus.js';
import { stagedCopyOf, workspaceOf } from './copies.js';
import { bestOfInterleaved, runMeasured } from './run-measured.js';

const statementIn = (file, name) => ({
  file,
  after: new RegExp(`(?:function|async) ${name}\\(.*\\{$`, 'm'),
  text: 'console.log(1);',
});
const fieldIn = (file, name) => ({ file, after: new RegExp(`interface ${name} \\{`), text: 'category?: string;' });

const CHANGES = {
  matrix: {
    body: statementIn('src/client.ts', 'getThreadTimeline'),
    field: fieldIn('src/sync.ts', 'ISyncParams'),
  },
  theia: {
    body: statementIn('src/plugin/type-converters.ts', 'toTask'),
    field: fieldIn('src/common/plugin-api-rpc-model.ts', 'DocumentSymbol'),
  },
};
export const PACKAGES = Object.keys(CHANGES);
const WORKSPACE = ['matrix', 'theia', 'livekit', 'ai'];

const { bin } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
const COMMAND = [process.execPath, path.join(REPOSITORY, bin['lost-fields']), '--preset', 'recommended'];
const TSC = [process.execPath, path.join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '--noEmit'];

const folderOf = (wanted) => prepareCorpus().find(({ name }) => name === wanted).folder;
const staged = (name, change) => stagedCopyOf(folderOf(name), CHANGES[name][change]);
const check = (folder, ...args) => runMeasured(folder, [...COMMAND, ...args], [0, 1]);

/** The JSON of a script that times its own parts. Other threads would do one part's work during the next. */
function answerOf(folder, script) {
  const command = [process.execPath, '--expose-gc', '--single-threaded', path.join(import.meta.dirname, script)];
  return JSON.parse(runMeasured(folder, command).stdout);
}

/** A run that has not done the work would be quick too. */
function saying(words, run) {
  if (!run.stdout.includes(words)) throw new Error(`The command did not say "${words}":\n${run.stdout}`);
  return run;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const times = (ratio) => `${ratio.toFixed(2)}×`;

function printRuns(title, runs) {
  console.log(title);
  const rowOf = ({ cpu, memory }) => ({ 'CPU s': Number(cpu.toFixed(2)), ...(memory && { MB: Math.round(memory) }) });
  console.table(mapValues(runs, rowOf));
}

/** Prints each package's runs, and then one table of ratios. */
function compare(packages, runsOf, ratios) {
  const all = Object.fromEntries(packages.map((name) => [name, runsOf(name)]));
  for (const name of packages) printRuns(name, all[name]);
  console.table(mapValues(ratios, (ratioOf) => mapValues(all, (runs) => times(ratioOf(runs)))));
}

function syntax({ packages, rounds = 5 }) {
  const runsOf = (name) => {
    const [body, field] = [staged(name, 'body'), staged(name, 'field')];
    return bestOfInterleaved(rounds, {
      compiler: () => runMeasured(REPOSITORY, [process.execPath, '-e', "require('typescript')"]),
      field: () => saying('category', check(field, '--staged', '--no-types')),
      cleared: () => saying('no file was checked with types', check(body, '--staged')),
    });
  };
  compare(packages, runsOf, {
    '--no-types after a new field, beside loading the compiler': (r) => r.field.cpu / r.compiler.cpu,
    'A commit that syntax clears, beside loading the compiler': (r) => r.cleared.cpu / r.compiler.cpu,
  });
}

function types({ packages, rounds = 1 }) {
  const runsOf = (name) => {
    const field = staged(name, 'field');
    return bestOfInterleaved(rounds, {
      field: () => check(field, '--staged'),
      exact: () => check(field, '--staged', '--exact'),
      whole: () => check(field),
      // Under these options the packages have type errors.
      tsc: () => runMeasured(field, TSC, [0, 1, 2]),
    });
  };
  compare(packages, runsOf, {
    '--staged after a new field, beside a whole run': (r) => r.field.cpu / r.whole.cpu,
    'The same with --exact': (r) => r.exact.cpu / r.whole.cpu,
    'A whole run, beside tsc': (r) => r.whole.cpu / r.tsc.cpu,
    'Its peak memory, beside tsc': (r) => r.whole.memory / r.tsc.memory,
  });
}

function eslint({ packages }) {
  const runsOf = (name) => mapValues(answerOf(staged(name, 'body'), 'lint-layers.js'), (cpu) => ({ cpu }));
  compare(packages, runsOf, {
    'Added to typed parsing, beside no-floating-promises': (r) =>
      (r.plugin.cpu - r.parse.cpu) / (r.floating.cpu - r.parse.cpu),
  });
}

function memory() {
  const home = workspaceOf(WORKSPACE.map(folderOf));
  const alone = Object.fromEntries(WORKSPACE.map((name) => [name, check(path.join(home, name))]));
  const together = check(home, ...WORKSPACE);
  printRuns('A workspace of four projects', { ...alone, together });
  const largest = Math.max(...Object.values(alone).map((run) => run.memory));
  console.log(`Its peak memory, beside its largest project's: ${times(together.memory / largest)}`);
}

function growth() {
  for (const [title, script] of Object.entries({ Lists: 'list-scaling.js', Conversions: 'scaling.js' })) {
    console.log(`${title}, with ten times the…`);
    const rowOf = ({ from, small, large }) => ({ from, 'ms at first': Math.round(small), time: times(large / small) });
    console.table(mapValues(answerOf(REPOSITORY, script), rowOf));
  }
}

export const SECTIONS = { syntax, types, eslint, memory, growth };
