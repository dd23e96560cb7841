// Deletes entries from published code, and compares the suggestions with them. The method is in docs/suggestions.md.
import { createHash } from 'node:crypto';
import path from 'node:path';
import ts from 'typescript';
import { analyseFile } from '../../dist/src/conversions/analyse.js';
import { DEFAULT_SETTINGS } from '../../dist/src/core/settings/settings.js';
import { descendantsOf } from '../../dist/src/core/syntax.js';
import { Adviser } from '../../dist/src/edits/adviser.js';
import { readOptions } from './accuracy-options.js';
import { copiesByFunction, withoutCopy } from './copies.js';
import { programBuilder } from './programs.js';

/** Each round deletes one entry from every file, in one Program. */
const ROUNDS = { plain: 4, other: 3 };
const OUTCOMES = ['restored', 'differs', 'none offered', 'no finding'];

const rankOf = (text) => createHash('sha1').update(text).digest('hex');
const squeezed = (code) => code.replace(/[\s;{}]/g, '').replaceAll('"', "'");

/** An entry with the `if` or the conditional spread that holds nothing else. */
function withGuard(node) {
  const isAlone = (node.parent.statements ?? node.parent.properties ?? [node]).length === 1;
  const holder = ts.isBlock(node.parent) ? node.parent.parent : node.parent;
  if (isAlone && ts.isIfStatement(holder) && !holder.elseStatement) return holder;
  const spread = ts.findAncestor(node.parent, (outer) => !ts.isExpression(outer));
  return isAlone && ts.isPropertyAssignment(node) && ts.isSpreadAssignment(spread) ? spread : node;
}

/** The entries of a function that do more than copy: `name: …x.name…` and `target.name = …x.name…`. */
function otherEntriesIn(file) {
  const byHolder = new Map();
  for (const node of descendantsOf(file)) {
    const assignment = ts.isExpressionStatement(node) && node.expression.operatorToken?.getText() === '=';
    const [name, value] = assignment
      ? [node.expression.left.name?.text, node.expression.right]
      : [ts.isPropertyAssignment(node) && node.name.text, node.initializer];
    const isRead = (inner) => ts.isPropertyAccessExpression(inner) && inner.name.text === name;
    if (!name || ![...descendantsOf(value)].some(isRead)) continue;
    const { parent } = withGuard(node);
    const isPlain = isRead(value) && withGuard(node) === node;
    byHolder.set(parent, [...(byHolder.get(parent) ?? []), { name, node, isPlain }]);
  }
  return [...byHolder.values()].filter(({ length }) => length >= 3).map((all) => all.filter(({ isPlain }) => !isPlain));
}

/** One entry of each function first, then a second of each, in an order that is fixed but favours none. */
function sampleOf(groups, place, count) {
  return groups
    .flatMap((entries) =>
      entries
        .map((entry) => ({ ...entry, rank: rankOf(`${place} ${entry.name} ${entry.node.pos}`) }))
        .sort((a, b) => a.rank.localeCompare(b.rank))
        .map((entry, turn) => ({ ...entry, turn, node: withGuard(entry.node) })),
    )
    .sort((a, b) => a.turn - b.turn || a.rank.localeCompare(b.rank))
    .slice(0, count);
}

function tryDeletion(program, { name, node }) {
  const file = program.getSourceFile(node.getSourceFile().fileName);
  const { verdicts } = analyseFile(program, file, DEFAULT_SETTINGS, 'all');
  const isHere = ({ start, end }) => start <= node.parent.end && node.parent.pos <= end;
  const isSought = ({ kind, slot, object }) =>
    kind === 'lost' && slot.field.name === name && object.anchors.some(isHere);
  const verdict = verdicts.find(({ mismatches }) => mismatches.some(isSought));
  if (!verdict) return { outcome: 'no finding' };
  const [[, { suggestions }]] = new Adviser(program, file, verdicts).adviseOn(verdict, [
    verdict.mismatches.findLast(isSought),
  ]);
  const carry = suggestions.find(({ messageId }) => messageId === 'carry');
  if (!carry) return { outcome: 'none offered' };
  const { edit, data } = carry;
  const isSame =
    squeezed(data.entry) === squeezed(node.getText()) && node.parent.pos <= edit.end && edit.end <= node.parent.end;
  return { outcome: isSame ? 'restored' : 'differs', entry: data.entry };
}

function measure({ name, folder }) {
  const build = programBuilder(path.join(folder, 'tsconfig.json'));
  const original = build();
  const samples = original.getRootFileNames().map((fileName) => {
    const file = original.getSourceFile(fileName);
    const place = `${name}/${path.relative(path.join(folder, 'src'), fileName).replaceAll('\\', '/')}`;
    const copies = copiesByFunction(original.getTypeChecker(), file).map((all) =>
      all.filter(({ isDeclared }) => isDeclared),
    );
    return {
      file,
      place,
      plain: sampleOf(copies, place, ROUNDS.plain),
      other: sampleOf(otherEntriesIn(file), place, ROUNDS.other),
    };
  });
  return Object.entries(ROUNDS).flatMap(([kind, rounds]) =>
    Array.from({ length: rounds }, (_, round) => {
      const trials = samples.flatMap((sample) => (sample[kind][round] ? { ...sample, ...sample[kind][round] } : []));
      if (trials.length === 0) return [];
      const program = build(new Map(trials.map(({ file, node }) => [file.fileName, withoutCopy(file, node)])));
      // Binding gives the nodes their parents.
      program.getTypeChecker();
      return trials.map((trial) => {
        const { file, place, node } = trial;
        const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
        const was = node.getText().replace(/\s+/g, ' ');
        const { outcome, entry } = tryDeletion(program, trial);
        return { kind, place: `${place}:${line}`, was, outcome, entry };
      });
    }).flat(),
  );
}

const options = readOptions();
const trials = options.projects.flatMap(measure);
for (const { kind, outcome, place, was, entry } of trials) {
  if (outcome === 'differs') console.log(`differs (${kind}): ${place}\n  - ${was}\n  + ${entry}`);
  if (outcome === 'none offered' && options.listsMisses) console.log(`none (${kind}): ${place} ${was}`);
}
const countsOf = (kind) =>
  Object.fromEntries(
    OUTCOMES.map((name) => [name, trials.filter((trial) => trial.kind === kind && trial.outcome === name).length]),
  );
console.table({ 'plain copies': countsOf('plain'), 'other entries': countsOf('other') });
