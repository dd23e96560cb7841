// usage: node --expose-gc --single-threaded list-scaling.js [WORD]
// How the time of `--staged --no-types` grows, from the diff to the findings and their edits. Start-up and git are left
// out, since their fixed cost would flatter the ratio.
import os from 'node:os';
import path from 'node:path';
import { check } from '../../../dist/src/check/check.js';
import { parseOptions } from '../../../dist/src/cli/options.js';
import { Snapshot } from '../../../dist/src/projects/files/snapshot.js';
import { lines, printGrowth, range, timed } from './growth.js';

const FIELDS = 8;
const OTHER_FILES = 10;

const fieldsOf = (t, write) => lines(FIELDS, (f) => write(`t${t}f${f}`));
const type = (name, t, more = '') => `export interface ${name} { ${fieldsOf(t, (f) => `${f}: string;`)} ${more} }`;
const copy = (name, from, t, to = 'object') =>
  `export const ${name} = (item: ${from}): ${to} => ({ ${fieldsOf(t, (f) => `${f}: item.${f},`)} });`;

/**
 * Each model gains some fields. Every file has, for each model, `lists` copies to a second type that lacks the fields
 * too and as many from it, so that the search has a chain to follow. `mirrors` are further second types, with a file each.
 */
function projectOf({ models = 1, fields = 1, files = 1, lists = 1, mirrors = 0, queries = 0 }) {
  const added = (t) => lines(fields, (n) => `added${t}x${n}: string;`);
  const user = (t) => `import type { Item${t} } from './models'; import type { Item${t}Dto } from './api';
    ${lines(lists, (n) => `${copy(`copy${t}x${n}`, `Item${t}`, t, `Item${t}Dto`)} ${copy(`show${t}x${n}`, `Item${t}Dto`, t)}`)}`;
  const columns = range(FIELDS).map((f) => `t0f${f}`);
  return {
    before: lines(models, (t) => type(`Item${t}`, t)),
    texts: [
      ['models.ts', lines(models, (t) => type(`Item${t}`, t, added(t)))],
      ['api.ts', lines(models, (t) => type(`Item${t}Dto`, t))],
      ...range(files).map((n) => [`user${n}.ts`, lines(models, user)]),
      ...range(mirrors).map((n) => [`layer${n}.ts`, `${type('Item0', 0)} ${copy('copy', 'Item0', 0)}`]),
      // Names that most files have would say nothing about a type.
      ...range(OTHER_FILES * (files + mirrors)).map((n) => [`other${n}.ts`, `export const other${n} = ${n};`]),
      ['item0.sql', lines(queries, () => `select ${columns.join(', ')} from item0;`)],
    ],
    // The search goes on from a bounded number of mirrors, so their copies are not counted on.
    expected: fields * (models * (1 + 2 * files * lists) + mirrors + queries),
  };
}

const SHAPES = {
  files: { size: 30, sizes: (files) => ({ files }) },
  'lists in a file': { size: 30, sizes: (lists) => ({ lists }) },
  'queries in a file': { size: 100, sizes: (queries) => ({ queries }) },
  'second types': { size: 20, sizes: (mirrors) => ({ mirrors }) },
  'types with a new field': { size: 10, sizes: (models) => ({ models, files: 3 }) },
  'new fields of one type': { size: 10, sizes: (fields) => ({ fields, files: 3 }) },
};

let runs = 0;

async function checkTime({ sizes }, size) {
  // What is read from a file is remembered by its path and text. Nothing is written to this folder.
  const root = path.join(os.tmpdir(), `lost-fields-generated-${runs++}`);
  const { before, texts, expected } = projectOf(sizes(size));
  const now = new Map(texts.map(([name, text]) => [path.join(root, name), text]));
  const models = path.join(root, 'models.ts');
  const base = { snapshot: new Snapshot(new Map(now).set(models, before)), changed: new Set([models]) };
  const change = {
    root,
    sources: () => [...now.keys()],
    unsearched: () => [],
    snapshot: new Snapshot(now),
    bases: [{ ...base, oldPaths: new Map() }],
    components: [],
    leftOut: [],
  };
  const options = parseOptions(['--staged', '--no-types'], root);
  const [time, { results }] = await timed(() => check(options, change));
  const found = results.flatMap(({ messages }) => messages).length;
  if (found < expected) throw new Error(`Expected ${expected} findings, but got ${found}.`);
  return time;
}

const wanted = Object.entries(SHAPES).filter(([name]) => name.includes(process.argv[2] ?? ''));
await printGrowth(Object.fromEntries(wanted), checkTime);
