// Precision and recall of `recommended` on published packages. The method is in docs/accuracy.md.
import path from 'node:path';
import { readOptions } from './accuracy-options.js';
import { compareWithLabels, countSites, isReal, LABELS_FILE, packageOf, readLabels, writeLabels } from './labels.js';
import { lintFile } from './lint-file.js';
import { programBuilder } from './programs.js';
import { chooseDeletions, judgeDeletions } from './recall.js';

const options = readOptions();

function measure({ name, folder }) {
  const build = programBuilder(path.join(folder, 'tsconfig.json'));
  const lint = (program, fileName) => lintFile(program, folder, fileName, options.settings);
  const placeOf = (fileName) => `${name}/${path.relative(path.join(folder, 'src'), fileName).replaceAll('\\', '/')}`;
  const chosen = options.wantsRecall ? chooseDeletions(build, folder) : [];
  const program = build();
  const files = options.wantsPrecision ? program.getRootFileNames() : chosen.map(({ fileName }) => fileName);
  const before = new Map([...new Set(files)].map((fileName) => [fileName, lint(program, fileName)]));
  const deletions = judgeDeletions(chosen, build, lint, before);
  console.error(`${name} is done`);
  return {
    name,
    lines: program
      .getRootFileNames()
      .reduce((sum, file) => sum + program.getSourceFile(file).text.split('\n').length - 1, 0),
    findings: [...before].flatMap(([fileName, found]) =>
      found.map((finding) => ({ ...finding, place: `${placeOf(fileName)}:${finding.line}:${finding.column}` })),
    ),
    deletions: deletions.map(({ fileName, line, field, isDeclared, isReported }) => ({
      place: `${placeOf(fileName)}:${line}`,
      field,
      isDeclared,
      isReported,
    })),
  };
}

const share = (part, whole) => `${part} of ${whole}${whole > 0 ? ` (${((100 * part) / whole).toFixed(1)}%)` : ''}`;

function precisionOf(findings) {
  const realSites = (isError) => {
    const { real, all } = countSites(findings.filter((finding) => finding.isError === isError));
    return share(real, all);
  };
  return { findings: findings.length, 'real error sites': realSites(true), 'real warning sites': realSites(false) };
}

function recallOf(deletions) {
  const reported = (some) => share(some.filter(({ isReported }) => isReported).length, some.length);
  return {
    'deleted, both declared': reported(deletions.filter(({ isDeclared }) => isDeclared)),
    'deleted, all': reported(deletions),
  };
}

function printTable(projects, labelled) {
  const rowOf = (some) => ({
    lines: some.reduce((sum, { lines }) => sum + lines, 0),
    ...(options.wantsPrecision && precisionOf(labelled.filter((row) => isIn(some, row)))),
    ...(options.wantsRecall && recallOf(some.flatMap(({ deletions }) => deletions))),
  });
  console.table({
    ...Object.fromEntries(projects.map((project) => [project.name, rowOf([project])])),
    all: rowOf(projects),
  });
}

function printMisses(deletions) {
  for (const { place, field, isDeclared } of deletions.filter(({ isReported }) => !isReported))
    console.log(`missed: ${place} ${field}${isDeclared ? '' : ' (not declared on both sides)'}`);
}

/** Prints how the findings differ from the labels, and says whether that is acceptable. */
function checkLabels(labelled, gone) {
  const list = (title, rows) => rows.forEach((row) => console.error(`${title}: ${row.place} ${row.rule} ${row.field}`));
  const reported = labelled.filter(isReal).length;
  console.log(`Real findings that are reported: ${share(reported, reported + gone.filter(isReal).length)}`);
  console.log(`False findings: ${share(labelled.filter(({ label }) => label === 'false').length, labelled.length)}`);
  const quiet = gone.filter((row) => !isReal(row)).length;
  if (quiet > 0 && !options.updates)
    console.log(`Not real, and no longer reported: ${quiet}. --update drops the rows.`);

  const file = path.relative('.', LABELS_FILE);
  const unlabelled = labelled.filter(({ label }) => !label);
  list('no label', unlabelled);
  if (unlabelled.length > 0) console.error(`Run with --update, then read the code of each and label it in ${file}.`);
  const disappeared = gone.filter(({ label }) => label === 'real');
  list('real, but no longer reported', disappeared);
  if (disappeared.length > 0) console.error(`Mend the engine, or label each as "missed" in ${file}.`);
  return unlabelled.length + disappeared.length === 0;
}

function isIn(projects, row) {
  return projects.some(({ name }) => name === packageOf(row));
}

const projects = options.projects.map(measure);
const rows = readLabels();
const { labelled, gone } = compareWithLabels(
  projects.flatMap(({ findings }) => findings),
  rows.filter((row) => isIn(projects, row)),
);
printTable(projects, labelled);
if (options.listsMisses) printMisses(projects.flatMap(({ deletions }) => deletions));
if (options.wantsPrecision && !checkLabels(labelled, gone)) process.exitCode = 1;
if (options.updates) {
  const current = labelled.map((row) => (isReal(row) ? { ...row, label: 'real' } : row));
  writeLabels([...rows.filter((row) => !isIn(projects, row)), ...current, ...gone.filter(isReal)]);
}
