import fs from 'node:fs';
import path from 'node:path';
import { parseTable } from './corpus.js';

export const LABELS_FILE = path.join(import.meta.dirname, 'findings.tsv');
const COLUMNS = ['place', 'rule', 'field', 'label', 'why'];
/** `missed` is `real`, and known not to be reported. */
const REAL = ['real', 'missed'];
const LABELS = [...REAL, 'deliberate', 'false'];

export const isReal = ({ label }) => REAL.includes(label);
export const packageOf = ({ place }) => place.split('/')[0];
export const lastKey = (field) => field.split('.').at(-1).replaceAll('[]', '');

// A label is about the code, so it outlives a change of the rule that reports it, or of the path in the message.
const keyOf = ({ place, field }) => `${place} ${lastKey(field)}`;

export const readLabels = () => parseTable(fs.readFileSync(LABELS_FILE, 'utf8'));

/** Each finding with its label, and the rows that no finding matches. */
export function compareWithLabels(findings, rows) {
  const byKey = new Map(rows.map((row) => [keyOf(row), row]));
  const found = new Set(findings.map(keyOf));
  const labelled = findings.map((finding) => {
    const row = byKey.get(keyOf(finding));
    return { ...finding, label: LABELS.find((label) => label === row?.label), why: row?.why };
  });
  return { labelled, gone: rows.filter((row) => !found.has(keyOf(row))) };
}

/** A site is an underlined place. It is real when one of its findings is. */
export function countSites(findings) {
  const count = (some) => new Set(some.map(({ place }) => place)).size;
  return { real: count(findings.filter(isReal)), all: count(findings) };
}

export function writeLabels(rows) {
  const lines = rows
    .toSorted((first, second) => first.place.localeCompare(second.place, 'en', { numeric: true }))
    .map((row) => COLUMNS.map((column) => row[column] ?? '?'));
  fs.writeFileSync(LABELS_FILE, [COLUMNS, ...lines].map((cells) => `${cells.join('\t')}\n`).join(''));
}
