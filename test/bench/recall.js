import { createHash } from 'node:crypto';
import path from 'node:path';
import ts from 'typescript';
import { copiesByFunction, withoutCopy } from './copies.js';
import { lastKey } from './labels.js';

/** A fixed order that favours neither the first copy of a function nor the last. */
function shuffled(copies, place) {
  const rank = ({ name }) => createHash('sha1').update(`${place} ${name}`).digest('hex');
  return copies.toSorted((first, second) => rank(first).localeCompare(rank(second)));
}

const errorsIn = (program, fileName) => program.getSemanticDiagnostics(program.getSourceFile(fileName));
const keyOf = ({ start, code }) => `${start} ${code}`;
const textWithout = (file, copies) => copies.reduce((text, { node }) => withoutCopy({ text }, node), file.text);

/**
 * One deletion for each function: the first of its copies whose removal gives no new compiler error in the file.
 * A Program tries one copy of many functions at once. An error that lies in none of them halves that file's batch.
 */
export function chooseDeletions(build, folder) {
  const original = build();
  let files = original.getRootFileNames().flatMap((fileName) => {
    const file = original.getSourceFile(fileName);
    const functions = copiesByFunction(original.getTypeChecker(), file);
    if (functions.length === 0) return [];
    const queues = functions.map((copies) => shuffled(copies, path.relative(folder, fileName)));
    return { file, fileName, queues, size: queues.length, known: new Set(errorsIn(original, fileName).map(keyOf)) };
  });
  const deletions = [];
  while (files.length > 0) {
    const trialsOf = ({ queues, size }) => queues.slice(0, size).map(([copy]) => copy);
    const program = build(new Map(files.map((entry) => [entry.fileName, textWithout(entry.file, trialsOf(entry))])));
    for (const entry of files) {
      const { file, fileName, queues, known } = entry;
      const trials = trialsOf(entry);
      const holds = ({ node }, { start }) => {
        const { pos, end } = ts.findAncestor(node, ts.isFunctionLike);
        return trials.length === 1 || (pos <= start && start < end);
      };
      const errors = errorsIn(program, fileName).filter((error) => !known.has(keyOf(error)));
      const culprits = errors.map((error) => trials.filter((copy) => holds(copy, error)));
      if (culprits.some((copies) => copies.length !== 1)) {
        entry.size = Math.ceil(trials.length / 2);
        continue;
      }
      trials.forEach((copy, index) => {
        if (culprits.flat().includes(copy)) return void queues[index].shift();
        const line = file.getLineAndCharacterOfPosition(copy.node.getStart()).line + 1;
        deletions.push({ file, fileName, line, node: copy.node, field: copy.name, isDeclared: copy.isDeclared });
        queues[index] = [];
      });
      entry.queues = queues.filter((copies) => copies.length > 0);
      entry.size *= 2;
    }
    files = files.filter(({ queues }) => queues.length > 0);
  }
  return deletions;
}

const lastName = (field) => lastKey(field).replace(/[-_#]/g, '').toLowerCase();

/** Deals deletions out to as few Programs as it can, so that no two of one file in the same Program clash. */
function inBatches(deletions, clash) {
  const batches = [];
  for (const deletion of deletions) {
    const batch = batches.find(
      (others) => !others.some((other) => other.file === deletion.file && clash(other, deletion)),
    );
    if (batch) batch.push(deletion);
    else batches.push([deletion]);
  }
  return batches;
}

/**
 * Marks each deletion as reported when its field gets more findings in the file than it had before. Deletions of
 * different fields share a Program. One may hide another, so a declared field that is missed is tried alone in its file.
 */
export function judgeDeletions(deletions, build, lint, findingsBefore) {
  const reported = new Set();
  const shared = new Set();
  const judge = (batch) => {
    const files = [...new Set(batch.map(({ file }) => file))];
    const inFile = (file) => batch.filter((deletion) => deletion.file === file);
    const program = build(new Map(files.map((file) => [file.fileName, textWithout(file, inFile(file))])));
    for (const file of files) {
      const after = lint(program, file.fileName);
      for (const deletion of inFile(file)) {
        const count = (findings) => findings.filter(({ field }) => lastName(field) === lastName(deletion.field)).length;
        if (count(after) > count(findingsBefore.get(deletion.fileName))) reported.add(deletion);
        else if (deletion.isDeclared && inFile(file).length > 1) shared.add(deletion);
      }
    }
  };
  inBatches(deletions, (first, second) => lastName(first.field) === lastName(second.field)).forEach(judge);
  inBatches([...shared], () => true).forEach(judge);
  return deletions.map((deletion) => ({ ...deletion, isReported: reported.has(deletion) }));
}
