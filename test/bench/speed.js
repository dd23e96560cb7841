// CPU time and peak memory as ratios, on published packages. The method is in docs/speed.md.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { npm, prepareCorpus, REPOSITORY } from './corpus.js';
import { bestOfInterleaved, runMeasured } from './speed/run-measured.js';
import { stagedCopyOf } from './speed/staged-copy.js';

const { values: flags, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});

const SUBJECTS = {
  matrix: {
    edited: ['src/client.ts', 'getThreadTimeline'],
    change: { file: 'src/sync.ts', after: /interface ISyncParams \{/ },
  },
  theia: {
    edited: ['src/plugin/type-converters.ts', 'toTask'],
    change: { file: 'src/common/plugin-api-rpc-model.ts', after: /interface DocumentSymbol \{/ },
  },
};

const script = (name) => [process.execPath, path.join(import.meta.dirname, 'speed', name)];
const { bin } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
const COMMAND = [process.execPath, path.join(REPOSITORY, bin['lost-fields']), '--preset', 'recommended'];
const tscIn = (folder) => [process.execPath, path.join(folder, 'node_modules/typescript/bin/tsc'), '--noEmit'];

function installTypeScript7() {
  const folder = path.join(REPOSITORY, '.bench', 'typescript-7');
  if (fs.existsSync(path.join(folder, 'node_modules'))) return folder;
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  npm(folder, 'install', '--no-audit', '--no-fund', 'typescript@7.1.2');
  return folder;
}

function tasksFor(original, { edited, change }) {
  const [folder, native] = [stagedCopyOf(original, change), installTypeScript7()];
  const lint =
    (...layers) =>
    () => {
      const run = runMeasured(folder, [...script('lint-project.js'), ...layers]);
      return { ...run, ruleShare: Number(run.stdout) };
    };
  const edit =
    (...layers) =>
    () =>
      JSON.parse(runMeasured(folder, [...script('lint-edits.js'), ...edited, ...layers]).stdout);
  // The packages have findings and, under these options, type errors.
  const check = (command, statuses) => () => runMeasured(folder, command, statuses);
  return {
    parse: lint(),
    plugin: lint('plugin'),
    floating: lint('floating'),
    checked: lint('checked'),
    checkedPlugin: lint('checked', 'plugin'),
    tsc: check(tscIn(REPOSITORY), [0, 1, 2]),
    tsc7: check(tscIn(native), [0, 1, 2]),
    command: check(COMMAND, [0, 1]),
    staged: check([...COMMAND, '--staged'], [0, 1]),
    edit: edit(),
    editPlugin: edit('plugin'),
    editChecked: edit('checked'),
    editCheckedPlugin: edit('checked', 'plugin'),
  };
}

const times = (ratio) => `${ratio.toFixed(2)}×`;
const percent = (ratio) => `${(100 * ratio).toFixed(1)}%`;

const MEASURES = [
  [
    'Added to typed parsing, beside no-floating-promises',
    '0.5×',
    (r) => times((r.plugin.cpu - r.parse.cpu) / (r.floating.cpu - r.parse.cpu)),
  ],
  ['… by the rule timings inside those runs', '', (r) => times(r.plugin.ruleShare / r.floating.ruleShare)],
  ['Added to recommended-type-checked', '3%', (r) => percent(r.checkedPlugin.cpu / r.checked.cpu - 1)],
  ['… by the rule timings inside that run', '', (r) => percent(r.checkedPlugin.ruleShare)],
  ['Command beside tsc 6, time', '0.8×', (r) => times(r.command.cpu / r.tsc.cpu)],
  ['Command beside tsc 6, memory', '1.2×', (r) => times(r.command.memory / r.tsc.memory)],
  ['Command beside tsc 7, time', '', (r) => times(r.command.cpu / r.tsc7.cpu)],
  ['--staged beside the whole project', '1×', (r) => times(r.staged.cpu / r.command.cpu)],
  ...['declaration', 'body', 'signature'].flatMap((kind) => [
    [
      `Edit of a ${kind}, beside recommended-type-checked`,
      '1.1×',
      (r) => times(r.editCheckedPlugin[kind] / r.editChecked[kind]),
    ],
    [`Edit of a ${kind}, beside typed parsing alone`, '1.1×', (r) => times(r.editPlugin[kind] / r.edit[kind])],
  ]),
];

const projects = prepareCorpus().filter(
  ({ name }) => name in SUBJECTS && (positionals.length === 0 || positionals.includes(name)),
);
const results = projects.map(({ name, folder }) => {
  const best = bestOfInterleaved(Number(flags.rounds), tasksFor(folder, SUBJECTS[name]));
  console.log(`${name}: CPU seconds and peak MB`);
  console.table(
    Object.fromEntries(
      Object.entries(best).map(([task, figures]) => [
        task,
        Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(3))])),
      ]),
    ),
  );
  return [name, best];
});

console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}, best of ${flags.rounds}`);
console.table(
  Object.fromEntries(
    MEASURES.map(([measure, target, of]) => [
      measure,
      { target, ...Object.fromEntries(results.map(([name, best]) => [name, of(best)])) },
    ]),
  ),
);
const [node, scaling] = script('scaling.js');
const growth = JSON.parse(runMeasured(REPOSITORY, [node, '--expose-gc', scaling]).stdout);
console.table(
  Object.fromEntries(
    Object.entries(growth).map(([what, ratio]) => [`Ten times the ${what}`, { target: '12×', measured: times(ratio) }]),
  ),
);
