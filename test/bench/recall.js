import { createHash } from 'node:crypto';
import path from 'node:path';
import { copiesByFunction, withoutCopy } from './copies.js';
import { lastKey } from './labels.js';

/** A fixed order that favours neither the first copy of a function nor the last. */
function shuffled(copies, place) {
  const rank = ({ name }) => createHash('sha1').update(`${place} ${name}`).digest('hex');
  return copies.toSorted((first, second) => rank(first).localeCompare(rank(second)));
}

const errorsIn = (program, fileName) =>
  program.getSemanticDiagnostics(program.getSourceFile(fileName)).map(({ start, code }) => `${start} ${code}`);

/**
 * One deletion for each function: the first of its copies whose removal gives no new compiler error in the file.
 * Each trial Program holds at most one deletion in each file.
 */
export function chooseDeletions(build, folder) {
  const original = build();
  const queues = new Map();
  for (const fileName of original.getRootFileNames()) {
    const functions = copiesByFunction(original.getTypeChecker(), original.getSourceFile(fileName));
    if (functions.length > 0)
      queues.set(
        fileName,
        functions.map((copies) => shuffled(copies, path.relative(folder, fileName))),
      );
  }
  const known = new Map([...queues.keys()].map((fileName) => [fileName, new Set(errorsIn(original, fileName))]));
  const deletions = [];
  while (queues.size > 0) {
    const trials = [...queues].map(([fileName, [copies]]) => ({ fileName, copies, copy: copies.shift() }));
    const texts = new Map(
      trials.map(({ fileName, copy }) => [fileName, withoutCopy(original.getSourceFile(fileName), copy.node)]),
    );
    const program = build(texts);
    for (const { fileName, copies, copy } of trials) {
      const compiles = errorsIn(program, fileName).every((error) => known.get(fileName).has(error));
      const line = original.getSourceFile(fileName).getLineAndCharacterOfPosition(copy.node.getStart()).line + 1;
      if (compiles)
        deletions.push({ fileName, line, field: copy.name, isDeclared: copy.isDeclared, text: texts.get(fileName) });
      if (compiles || copies.length === 0) queues.get(fileName).shift();
      if (queues.get(fileName).length === 0) queues.delete(fileName);
    }
  }
  return deletions;
}

const lastName = (field) => lastKey(field).replace(/[-_#]/g, '').toLowerCase();

/** Marks each deletion as reported when its field gets more findings in the file than it had before. */
export function judgeDeletions(deletions, build, lint, findingsBefore) {
  return deletions.map((deletion) => {
    const { fileName, field, text } = deletion;
    const count = (findings) => findings.filter((finding) => lastName(finding.field) === lastName(field)).length;
    const after = lint(build(new Map([[fileName, text]])), fileName);
    return { ...deletion, isReported: count(after) > count(findingsBefore.get(fileName)) };
  });
}
