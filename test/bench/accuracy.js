// Recall and precision of `recommended` on published packages. The method is in docs/accuracy.md.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { analyseFile } from '../../dist/src/analyse.js';
import { resolveSettings } from '../../dist/src/settings/settings.js';
import { prepareCorpus, programBuilder } from './corpus.js';
import { compareWithLabels, LABELS_FILE, writeLabels } from './labels.js';
import { lintFile } from './lint-file.js';
import { chooseDeletions, judgeDeletions } from './recall.js';

const { values: flags } = parseArgs({
  options: {
    update: { type: 'boolean' },
    misses: { type: 'boolean' },
    'precision-only': { type: 'boolean' },
    settings: { type: 'string', default: '{}' },
  },
});
const settings = JSON.parse(flags.settings);

const sum = (items, count) => items.reduce((total, item) => total + count(item), 0);
const percent = (part, whole) => `${((100 * part) / Math.max(whole, 1)).toFixed(1)}% (${part} of ${whole})`;

function measure({ name, folder }) {
  const build = programBuilder(folder);
  const program = build();
  const lint = (within, fileName) => lintFile(within, folder, fileName, settings);
  const placeOf = (fileName) => `${name}/${path.relative(path.join(folder, 'src'), fileName).replaceAll('\\', '/')}`;
  const files = program.getRootFileNames();
  const before = new Map(files.map((fileName) => [fileName, lint(program, fileName)]));
  const verdicts = files.flatMap(
    (fileName) => analyseFile(program, program.getSourceFile(fileName), resolveSettings(settings), 'all').verdicts,
  );
  const deletions = flags['precision-only'] ? [] : judgeDeletions(chooseDeletions(build, folder), build, lint, before);
  console.error(`${name} is done`);
  return {
    name,
    lines: sum(files, (fileName) => fs.readFileSync(fileName, 'utf8').split('\n').length - 1),
    converters: verdicts.filter(({ conversion }) => conversion.objects.some(({ inConverter }) => inConverter)).length,
    findings: [...before].flatMap(([fileName, found]) =>
      found.map(({ line, column, rule, field }) => ({ place: `${placeOf(fileName)}:${line}:${column}`, rule, field })),
    ),
    deletions: deletions.map(({ fileName, line, field, isDeclared, isReported }) => ({
      place: `${placeOf(fileName)}:${line}`,
      field,
      isDeclared,
      isReported,
    })),
  };
}

const projects = prepareCorpus().map(measure);
const { labelled, stale } = compareWithLabels(projects.flatMap(({ findings }) => findings));
const withLabel = (label, name = '') =>
  labelled.filter((finding) => finding.label === label && finding.place.startsWith(name));
const recallOf = (deletions) => percent(deletions.filter(({ isReported }) => isReported).length, deletions.length);
const declared = (deletions) => deletions.filter(({ isDeclared }) => isDeclared);

console.table(
  Object.fromEntries(
    projects.map(({ name, lines, converters, findings, deletions }) => {
      const counts = Object.fromEntries(
        ['real', 'deliberate', 'false'].map((label) => [label, withLabel(label, `${name}/`).length]),
      );
      return [name, { lines, converters, findings: findings.length, ...counts, recall: recallOf(declared(deletions)) }];
    }),
  ),
);
const deletions = projects.flatMap((project) => project.deletions);
const lines = sum(projects, (project) => project.lines);
console.log(`Recall, where both types declare the field: ${recallOf(declared(deletions))}; target 92% or more`);
console.log(`Recall, with untyped and unresolved sides too: ${recallOf(deletions)}`);
console.log(`False findings: ${percent(withLabel('false').length, labelled.length)}; target 5% or less`);
console.log(`Findings in 100,000 lines: ${((100_000 * labelled.length) / lines).toFixed(1)}; target 40 or less`);
for (const { place, field, isDeclared } of flags.misses ? deletions.filter(({ isReported }) => !isReported) : []) {
  console.log(`missed: ${place} ${field}${isDeclared ? '' : ' (not declared on both sides)'}`);
}

if (flags.update) writeLabels(labelled);
const unlabelled = withLabel(undefined);
for (const { place, rule, field } of unlabelled) console.error(`no label: ${place} ${rule} ${field}`);
for (const { place, rule, field } of flags.update ? [] : stale)
  console.error(`no longer found: ${place} ${rule} ${field}`);
if (unlabelled.length > 0 || (stale.length > 0 && !flags.update)) {
  console.error(
    `Run with --update, then read the code of each new finding and label it in ${path.relative('.', LABELS_FILE)}.`,
  );
  process.exitCode = 1;
}
