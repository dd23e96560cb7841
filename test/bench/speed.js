// usage: speed.js [--rounds N] [matrix] [theia] [memory] [growth]
// CPU time and peak memory as ratios, on published packages. The method is in docs/speed.md.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { prepareCorpus, REPOSITORY } from './corpus.js';
import { stagedCopyOf, workspaceOf } from './speed/copies.js';
import { bestOfInterleaved, runMeasured } from './speed/run-measured.js';

const { values: flags, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '2' } },
  allowPositionals: true,
});
const isWanted = (part) => positionals.length === 0 || positionals.includes(part);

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
const WORKSPACE = ['matrix', 'theia', 'livekit', 'ai'];

const script = (name) => [process.execPath, path.join(import.meta.dirname, 'speed', name)];
const { bin } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
const COMMAND = [process.execPath, path.join(REPOSITORY, bin['lost-fields']), '--preset', 'recommended'];
const TSC = [process.execPath, path.join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '--noEmit'];

const check = (folder, ...args) => runMeasured(folder, [...COMMAND, ...args], [0, 1]);

function tasksFor(original, changes) {
  const [body, field] = [stagedCopyOf(original, changes.body), stagedCopyOf(original, changes.field)];
  const lint = (...layers) => runMeasured(body, [...script('lint-project.js'), ...layers]);
  return {
    compiler: () => runMeasured(REPOSITORY, [process.execPath, '-e', "require('typescript')"]),
    cleared() {
      const run = check(body, '--staged');
      if (!run.stdout.includes('no file was checked with types'))
        throw new Error(`Syntax did not clear the commit:\n${run.stdout}`);
      return run;
    },
    field: () => check(field, '--staged'),
    exact: () => check(field, '--staged', '--exact'),
    whole: () => check(body),
    // Under these options the packages have type errors.
    tsc: () => runMeasured(body, TSC, [0, 1, 2]),
    parse: () => lint(),
    plugin: () => lint('plugin'),
    floating: () => lint('floating'),
  };
}

const RATIOS = {
  'A commit that syntax clears, beside loading the compiler': (r) => r.cleared.cpu / r.compiler.cpu,
  '--staged after a new field, beside a whole run': (r) => r.field.cpu / r.whole.cpu,
  'The same with --exact': (r) => r.exact.cpu / r.whole.cpu,
  'A whole run, beside tsc': (r) => r.whole.cpu / r.tsc.cpu,
  'Its peak memory, beside tsc': (r) => r.whole.memory / r.tsc.memory,
  'Added to typed parsing, beside no-floating-promises': (r) =>
    (r.plugin.cpu - r.parse.cpu) / (r.floating.cpu - r.parse.cpu),
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const times = (ratio) => `${ratio.toFixed(2)}×`;

function printRuns(title, runs) {
  console.log(title);
  console.table(mapValues(runs, ({ cpu, memory }) => ({ 'CPU s': Number(cpu.toFixed(1)), MB: Math.round(memory) })));
}

function measureTime(name, folder) {
  const best = bestOfInterleaved(Number(flags.rounds), tasksFor(folder, CHANGES[name]));
  printRuns(`${name}, best of ${flags.rounds}`, best);
  console.table(mapValues(RATIOS, (of) => ({ [name]: times(of(best)) })));
}

function measureMemory(folders) {
  const home = workspaceOf(folders);
  const alone = Object.fromEntries(WORKSPACE.map((name) => [name, check(path.join(home, name))]));
  const together = check(home, ...WORKSPACE);
  printRuns('A workspace of four projects', { ...alone, together });
  const largest = Math.max(...Object.values(alone).map(({ memory }) => memory));
  console.log(`Its peak memory, beside its largest project's: ${times(together.memory / largest)}`);
}

function growthBy(name) {
  const [node, file] = script(name);
  return JSON.parse(runMeasured(REPOSITORY, [node, '--expose-gc', file]).stdout);
}

function measureGrowth() {
  const growth = { ...growthBy('scaling.js'), ...growthBy('list-scaling.js') };
  console.table(mapValues(growth, (ratio) => ({ 'Analysis time for ten times as many': times(ratio) })));
}

const folders = new Map(prepareCorpus().map(({ name, folder }) => [name, folder]));
console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}`);
for (const name of Object.keys(CHANGES).filter(isWanted)) measureTime(name, folders.get(name));
if (isWanted('memory')) measureMemory(WORKSPACE.map((name) => folders.get(name)));
if (isWanted('growth')) measureGrowth();
