// What a commit changes in the files that people keep up to date by hand.
import path from 'node:path';
import { namesIn, treeOf } from './text.js';

const OTHER_FOLDER =
  /^(?:(?:test|fixture|fake|mock|migration|locale)s?|.*-tests|__\w+__|e2e|lang|i18n|generated|drizzle|dist)$/i;
const OTHER_WORD = /^(?:test|spec|e2e|stories|gen|generated)(?:-|$)/i;
const OTHER_ENDING = /\.(?:d\.ts|snap|mdx?|txt|rst|s?css|less|svg)$/;
const BOOKKEEPING = /lock|change(?:log|set)|(?:^|\/)fake-/i;
const GENERATED_HEADER = /do not edit|auto-?generated/i;
const HEADER_LENGTH = 500;

/** Tests, migrations, translations, prose and the output of tools are no places. */
function isKeptByHand(file) {
  const folders = path.posix.dirname(file).split('/');
  const words = path.posix.basename(file).split('.').slice(0, -1);
  const isOther = folders.some((name) => OTHER_FOLDER.test(name)) || words.some((word) => OTHER_WORD.test(word));
  return !isOther && !OTHER_ENDING.test(file) && !BOOKKEEPING.test(file);
}

/** The plain files that a commit modifies, as `{ file, blobs: [old, new] }`. */
export async function modifiedFiles(copy, commit, under) {
  const listing = await copy.git(['diff-tree', '-r', '-z', '--diff-filter=M', `${commit}^`, commit, '--', under]);
  return [...listing.matchAll(/:100\d+ 100\d+ (\w+) (\w+) M\0([^\0]*)\0/g)]
    .map(([, before, after, file]) => ({ file, blobs: [before, after] }))
    .filter(({ file }) => isKeptByHand(file));
}

/** A hunk replaces the `removed` lines, which follow the first `start` of the old text, and begins at `newLine`. */
function hunksIn(patch) {
  const hunks = [];
  for (const line of patch.split('\n')) {
    const [, oldLine, oldCount, newLine] = /^@@ -(\d+)(,\d+)? \+(\d+)/.exec(line) ?? [];
    const start = Number(oldLine) - (oldCount === ',0' ? 0 : 1);
    if (oldLine) hunks.push({ start, newLine: Number(newLine), removed: [], added: [] });
    else if (line.startsWith('-')) hunks.at(-1)?.removed.push(line.slice(1));
    else if (line.startsWith('+')) hunks.at(-1)?.added.push(line.slice(1));
  }
  return hunks;
}

/** The same files, each with its `hunks`. */
export async function withHunks(copy, commit, files) {
  const paths = files.map(({ file }) => file);
  const output = await copy.git(['diff-tree', '-p', '-U0', '--full-index', `${commit}^`, commit, '--', ...paths]);
  // Git quotes unusual paths, so a patch is known by its blobs.
  const patches = new Map(output.split(/^diff --git /m).map((patch) => [/^index (\S+)/m.exec(patch)?.[1], patch]));
  return files.map((each) => ({ ...each, hunks: hunksIn(patches.get(each.blobs.join('..')) ?? '') }));
}

/** The line of the old text that a hunk replaces or, if it only adds, follows. */
export function oldLineOf({ start, removed }) {
  return Math.max(1, removed.length > 0 ? start + 1 : start);
}

export function introduces({ added, removed }, name) {
  return namesIn(added).has(name) && !namesIn(removed).has(name);
}

/** The text after some hunks, as `{ text, oldLine }` for each line. */
export function rowsAfter(oldLines, hunks) {
  let rows = oldLines.map((text, index) => ({ text, oldLine: index + 1 }));
  for (const hunk of hunks.toReversed()) {
    const added = hunk.added.map((text) => ({ text, oldLine: oldLineOf(hunk) }));
    rows = rows.slice(0, hunk.start).concat(added, rows.slice(hunk.start + hunk.removed.length));
  }
  return rows;
}

/** A file's lines and tree `before` and `after` the commit. Undefined if a tool wrote it. */
export async function readChange(copy, { file, blobs, hunks }) {
  const oldLines = (await copy.git(['cat-file', 'blob', blobs[0]])).split('\n');
  const newLines = rowsAfter(oldLines, hunks).map(({ text }) => text);
  if (GENERATED_HEADER.test(newLines.join('\n').slice(0, HEADER_LENGTH))) return undefined;
  const [before, after] = [oldLines, newLines].map((lines) => ({ lines, tree: treeOf(file, lines) }));
  return { file, hunks, before, after };
}
