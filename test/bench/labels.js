import fs from 'node:fs';
import path from 'node:path';
import { parseTable } from './corpus.js';

export const LABELS_FILE = path.join(import.meta.dirname, 'findings.tsv');
const COLUMNS = ['place', 'rule', 'field', 'label', 'why'];
const LABELS = ['real', 'deliberate', 'false'];

const keyOf = ({ place, rule, field }) => [place, rule, field].join('\t');

/** Each finding with its label from the snapshot, and the rows of the snapshot that are no longer found. */
export function compareWithLabels(findings) {
  const rows = new Map(parseTable(fs.readFileSync(LABELS_FILE, 'utf8')).map((row) => [keyOf(row), row]));
  const found = new Set(findings.map(keyOf));
  const labelled = findings.map((finding) => {
    const row = rows.get(keyOf(finding));
    return { ...finding, label: LABELS.find((label) => label === row?.label), why: row?.why };
  });
  return { labelled, stale: [...rows.values()].filter((row) => !found.has(keyOf(row))) };
}

export function writeLabels(labelled) {
  const rows = labelled.map((finding) => COLUMNS.map((column) => finding[column] ?? '?'));
  fs.writeFileSync(LABELS_FILE, [COLUMNS, ...rows].map((cells) => `${cells.join('\t')}\n`).join(''));
}
