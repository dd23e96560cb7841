import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findings } from '../support/lint.js';

const RUNS = { seed: 58_203, numRuns: 60 };
const RECOMMENDED = { preset: 'recommended' } as const;
const NAMES = ['title', 'unitPrice', 'colour', 'ownerName', 'size', 'notes', 'shelf', 'barcode'];
const TYPE = `export interface Item { ${NAMES.map((name) => `${name}?: string;`).join(' ')} }`;

/** Three fields or more, so that two are left in common when one is removed. */
const carried = fc.shuffledSubarray(NAMES, { minLength: 3 });
const copies = (names: string[], write: (name: string) => string, between = ', ') => names.map(write).join(between);
const literal = (names: string[]) => `{ ${copies(names, (name) => `${name}: item.${name}`)} }`;

const PAIRS = [
  (first: string[], second: string[]) => `upsert({ create: ${literal(first)}, update: ${literal(second)} });`,
  (first: string[], second: string[]) => `if (shop.item) update(${literal(first)}); else insert(${literal(second)});`,
  (first: string[], second: string[]) =>
    `if (!shop.item) { shop.item = ${literal(first)}; } else { ${copies(second, (name) => `shop.item.${name} = item.${name};`, ' ')} }`,
];

const KEYS = [
  (name: string) => name,
  (name: string) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
  (name: string) => `k${String(NAMES.indexOf(name))}`,
];
const WRITERS = [
  (body: string) => `export const write = (item: Item) => (${body});`,
  (body: string) => `export function write(item: Item): Record<string, unknown> { const row = ${body}; return row; }`,
  (body: string) => `export function write(item: Item, put: (text: string) => void) { put(JSON.stringify(${body})); }`,
];
const READERS = [
  (body: string) => `export const read = (row: any): Item => (${body});`,
  (body: string) => `export function read(text: string): Item { const row = JSON.parse(text); return ${body}; }`,
  (body: string) => `export const read = (rows: Record<string, any>[]): Item[] => rows.map((row) => (${body}));`,
];

/** Which of the two sides, if any, lacks the first field. */
const lacking = fc.constantFrom(0, 1, undefined);
const sidesOf = (names: string[], side: number | undefined) =>
  [0, 1].map((index) => names.slice(index === side ? 1 : 0));

test('a field that one part of a create-or-update lacks is reported, and no other is added', () => {
  fc.assert(
    fc.property(carried, fc.constantFrom(...PAIRS), lacking, (names, parts, side) => {
      const lint = ([first = [], second = []]: string[][]) =>
        findings(
          `${TYPE}
declare function insert(item: Item): void;
declare function update(item: Item): void;
declare function upsert(parts: { create: Item; update: Item }): void;
export function save(item: Item, shop: { item?: Item }) { ${parts(first, second)} }`,
          RECOMMENDED,
        );
      const isAbout = (name: string | undefined) => (finding: string) => finding.split(/[ .]/).at(-1) === name;
      const found = lint(sidesOf(names, side));
      expect(found.filter(isAbout(names[0]))).toHaveLength(side === undefined ? 0 : 1);
      expect(names.slice(1).filter((name) => found.some(isAbout(name)))).toEqual([]);
    }),
    RUNS,
  );
});

test('a field that only one direction of a round trip has is reported once, at the one that lacks it', () => {
  const parts = fc.tuple(fc.constantFrom(...KEYS), fc.constantFrom(...WRITERS), fc.constantFrom(...READERS));
  fc.assert(
    fc.property(carried, parts, lacking, (names, [keyOf, writer, reader], side) => {
      const [written = [], read = []] = sidesOf(names, side);
      const parts = [
        writer(`{ ${copies(written, (name) => `${keyOf(name)}: item.${name}`)} }`),
        reader(`{ ${copies(read, (name) => `${name}: row.${keyOf(name)}`)} }`),
      ];
      for (const index of [0, 1]) {
        const sources = {
          'first.ts': `import type { Item } from './second';\n${String(parts[index])}`,
          'second.ts': `${TYPE}\n${String(parts[1 - index])}`,
        };
        expect(findings(sources, RECOMMENDED), parts.join('\n')).toEqual(
          index === side ? [`lost ${String(names[0])}`] : [],
        );
      }
    }),
    RUNS,
  );
});
