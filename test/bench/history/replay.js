// Plays a user who declares a field, runs the command, edits what it shows, and runs it again.
import path from 'node:path';
import { rowsAfter } from './changes.js';
import { covers } from './places.js';
import { loose } from './text.js';

const MAX_ROUNDS = 3;

/** Stages the old files with some of the authors' hunks. Gives the rows of each file. */
async function stage(copy, changes, written) {
  const rowsByFile = new Map();
  for (const { file, before, hunks } of changes) {
    const chosen = hunks.filter((hunk) => written.has(hunk));
    const rows = rowsAfter(before.lines, chosen);
    if (chosen.length > 0) copy.write(file, rows.map(({ text }) => text).join('\n'));
    rowsByFile.set(file, rows);
  }
  await copy.git(['add', '--update']);
  return rowsByFile;
}

/** The command's `checklists`, or why it gave none. */
async function ask(copy, { command, types }) {
  const flags = ['--staged', '--format', 'checklist', ...(types ? [] : ['--no-types'])];
  const { status, stdout, stderr } = await copy.run(process.execPath, [command, ...flags]);
  const hasAnswered = (status === 0 || status === 1) && stdout.startsWith('[');
  if (hasAnswered) return { checklists: JSON.parse(stdout) };
  return { failure: stderr.trim().split('\n')[0] || `The command printed no checklist, and its status was ${status}.` };
}

/** The findings and hints for the feature's own fields, at the lines of the old text. */
function reportsIn(checklists, { origins }, folder, rowsByFile) {
  return checklists.flatMap(({ field, places, maybe }) => {
    const origin = origins.find(({ name }) => name === loose(field));
    const reportAt = (kind, { filePath, line }) => {
      const file = path.relative(folder, path.resolve(folder, filePath)).replaceAll(path.sep, '/');
      return { kind, origin, file, line: rowsByFile.get(file)?.[line - 1]?.oldLine ?? line };
    };
    const findings = places.filter(({ state }) => state === 'lacks').map((place) => reportAt('finding', place));
    return origin ? [...findings, ...maybe.map((place) => reportAt('hint', place))] : [];
  });
}

/**
 * Gives the places that were `shown`, each with its first round and the kinds of report that it got, and the reports
 * that were `unwanted`, since the authors left that code as it was.
 */
export async function replay(feature, copy, options) {
  await copy.checkOut(`${feature.commit}^`);
  const written = new Set(feature.origins.map(({ hunk }) => hunk));
  const shown = new Map();
  const others = { finding: new Map(), hint: new Map() };
  for (let round = 1, staged = 0; round <= MAX_ROUNDS && staged < written.size; round++) {
    staged = written.size;
    const rowsByFile = await stage(copy, feature.changes, written);
    const { checklists, failure } = await ask(copy, options);
    if (failure) return { failure };
    for (const report of reportsIn(checklists, feature, copy.folder, rowsByFile)) {
      const { kind, origin, file, line } = report;
      const places = feature.places.filter(
        (each) => each.origin === origin && each.file === file && covers(each, line),
      );
      if (places.length === 0) others[kind].set(`${origin.name} ${file}:${line}`, report);
      for (const place of places) {
        shown.set(place, { round, ...shown.get(place), [kind]: true });
        for (const hunk of place.hunks) written.add(hunk);
      }
    }
  }
  return { shown, unwanted: { finding: [...others.finding.values()], hint: [...others.hint.values()] } };
}
