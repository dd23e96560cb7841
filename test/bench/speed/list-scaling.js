// How the time of the list check grows with the files, the lists and the new fields. Run it with `node --expose-gc`.
import { findMatches } from '../../../dist/src/lists/find-matches.js';
import { newFieldsOf } from '../../../dist/src/lists/new-fields.js';
import { Diff } from '../../../dist/src/syntax/diff/diff.js';
import { placesOf } from '../../../dist/src/lists/places.js';
import { checklistsOf } from '../../../dist/src/report/list-checklists.js';
import { listFindingsOf } from '../../../dist/src/report/list-findings.js';

const ROUNDS = 4;
/** A short run is more easily disturbed, and a slow one would flatter the ratio. */
const SMALL_RUNS = 4;
const FIELDS = 8;

const range = (count) => Array.from({ length: count }, (_, index) => index);
const times = (count, line) => range(count).map(line).join('\n');

const type = (t, more) => `export interface Item${t} { ${times(FIELDS, (f) => `t${t}f${f}: string;`)} ${more} }`;
const list = (t, n) =>
  `export const copy${t}x${n} = (item: Item${t}) => ({ ${times(FIELDS, (f) => `t${t}f${f}: item.t${t}f${f},`)} });`;

/** Each of the types gains a field, and each file has that many lists of each type. */
function changeOf({ types = 1, files = 1, lists = 1 }, folder) {
  const declaring = (more) => times(types, (t) => type(t, more(t)));
  const [before, after] = [declaring(() => ''), declaring((t) => `added${t}: string;`)];
  const user = times(types, (t) => `import { Item${t} } from './types'; ${times(lists, (n) => list(t, n))}`);
  const texts = new Map([[`${folder}/types.ts`, after], ...range(files).map((n) => [`${folder}/${n}.ts`, user])]);
  return {
    changes: [{ path: `${folder}/types.ts`, before, after }],
    project: { files: [...texts.keys()], readFile: (path) => texts.get(path) },
    expected: types * files * lists,
  };
}

const SHAPES = {
  'list check: files': (factor) => ({ files: 100 * factor }),
  'list check: lists in a file': (factor) => ({ lists: 100 * factor }),
  'list check: new fields': (factor) => ({ types: 15 * factor, files: 5 }),
};

let runs = 0;

function checkTime(sizes) {
  // What is read from a file is remembered by its path and text.
  const { changes, project, expected } = changeOf(sizes, `/generated/${runs++}`);
  globalThis.gc();
  const start = performance.now();
  const places = placesOf(findMatches(newFieldsOf(new Diff(changes)), project));
  const found = [...listFindingsOf(places).values()].flat().length;
  checklistsOf(places);
  const time = performance.now() - start;
  if (found !== expected) throw new Error(`Expected ${expected} findings, but got ${found}.`);
  return time;
}

const ratios = Object.entries(SHAPES).map(([name, sizesAt]) => {
  const rounds = range(ROUNDS).map(() => [
    Math.min(...range(SMALL_RUNS).map(() => checkTime(sizesAt(1)))),
    checkTime(sizesAt(10)),
  ]);
  return [name, Math.min(...rounds.map(([, large]) => large)) / Math.min(...rounds.map(([small]) => small))];
});
console.log(JSON.stringify(Object.fromEntries(ratios)));
