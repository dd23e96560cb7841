import { quiet, twins } from '../../case.js';

const TYPES = `class Vessel { name = ''; flag = ''; isFerry(): this is Ferry { return this instanceof Ferry; } }
  class Ferry extends Vessel { decks = 0; }
  interface Listing { name: string; flag: string; decks?: number }
  declare function isFerry(vessel: Vessel): vessel is Ferry;
  declare function assertFerry(vessel: Vessel): asserts vessel is Ferry;
  declare function publish(listing: Listing): void;`;

const copy = (from: string) => `publish({ name: ${from}.name, flag: ${from}.flag«, decks: ${from}.decks» });`;

const narrowed = (how: string, code: string) => twins(`a source narrowed ${how}`, ['lost decks'], `${TYPES} ${code}`);

const ROWS = `interface Row { name: string; flag: string; decks: number }
  interface Listing { name: string; flag: string; decks?: number }`;
const FROM_ROW = '{ name: row.name, flag: row.flag«, decks: row.decks» }';

const expected = (how: string, code: string) => twins(`a target typed ${how}`, ['lost decks'], `${ROWS} ${code}`);

/** Places where a declaration alone would give another type than the checker does. */
export default [
  narrowed('by instanceof', `export function run(v: Vessel) { if (v instanceof Ferry) ${copy('v')} }`),
  narrowed('by a guard', `export function run(v: Vessel) { if (!isFerry(v)) return; ${copy('v')} }`),
  narrowed(
    'by a guard in a constant',
    `export function run(v: Vessel) { const is = isFerry(v); if (is) ${copy('v')} }`,
  ),
  narrowed('by its own method', `export function run(v: Vessel) { if (v.isFerry()) ${copy('v')} }`),
  narrowed('by an assertion function', `export function run(v: Vessel) { assertFerry(v); ${copy('v')} }`),
  narrowed('before it is renamed', `export function run(v: Vessel) { assertFerry(v); const f = v; ${copy('f')} }`),
  narrowed('as a member', `export function run(b: { v: Vessel }) { if (isFerry(b.v)) ${copy('b.v')} }`),
  narrowed('as a destructured name', `export function run({ v }: { v: Vessel }) { if (isFerry(v)) ${copy('v')} }`),
  narrowed('as this', `export class Hull extends Vessel { run() { if (this instanceof Ferry) ${copy('this')} } }`),
  narrowed('by a filter', `export function run(all: Vessel[]) { for (const v of all.filter(isFerry)) ${copy('v')} }`),
  narrowed(
    'with its whole list',
    `export function run(all: Vessel[]) { if (all.every(isFerry)) all.forEach((v) => { ${copy('v')} }); }`,
  ),
  narrowed(
    'with its whole list, by a test in a constant',
    `export function run(all: Vessel[]) { const are = all.every(isFerry); if (are) all.forEach((v) => { ${copy('v')} }); }`,
  ),
  narrowed(
    'through the object that holds it',
    `class Berth { v = new Vessel(); } class Ramp extends Berth { override v = new Ferry(); }
    export function run(b: Berth) { if (b instanceof Ramp) ${copy('b.v')} }`,
  ),
  narrowed(
    'through the object that gives it',
    `class Berth { take(n: number) { return new Vessel(); } }
    class Ramp extends Berth { override take(n: number) { return new Ferry(); } }
    export function run(b: Berth) { if (b instanceof Ramp) { const v = b.take(1); ${copy('v')} } }`,
  ),
  ...['clerk instanceof Purser', 'isPurser(clerk)'].map((guard) =>
    twins(
      `a subclass's own helper, behind ${guard}`,
      ['lost decks'],
      `${ROWS}
      class Clerk { finish(listing: Listing, row: Row) { listing.name = row.name; } }
      class Purser extends Clerk { rank = 1; override finish(listing: Listing, row: Row) { listing.name = row.name; «listing.decks = row.decks;» } }
      declare function isPurser(clerk: Clerk): clerk is Purser;
      export function run(row: Row, clerk: Clerk, all: Listing[]) {
        if (!(${guard})) return;
        const listing: Listing = { name: row.name, flag: row.flag }; clerk.finish(listing, row); all.push(listing);
      }`,
    ),
  ),
  ...[
    ['isPurser(this.clerk)', 'this.clerk'],
    ['this.clerk.isPurser()', 'this.clerk'],
    ['isPurser(this)', 'this'],
    ['this.isPurser()', 'this'],
    ['(this instanceof Purser)', 'this'],
  ].map(([guard = '', receiver = '']) =>
    twins(
      `a subclass's own helper, in a class and behind ${guard}`,
      ['lost decks'],
      `${ROWS}
      class Clerk {
        declare clerk: Clerk;
        isPurser(): this is Purser { return 'rank' in this.clerk; }
        finish(listing: Listing, row: Row): void { listing.name = row.name; }
        run(row: Row, all: Listing[]): void {
          if (all.length === 0 || !${guard}) return;
          const listing: Listing = { name: row.name, flag: row.flag }; ${receiver}.finish(listing, row); all.push(listing);
        }
      }
      class Purser extends Clerk { rank = 1; override finish(listing: Listing, row: Row) { listing.name = row.name; «listing.decks = row.decks;» } }
      declare function isPurser(clerk: Clerk): clerk is Purser;`,
    ),
  ),
  twins(
    'a target typed by the method of a subclass that its object is narrowed to',
    ['lost decks'],
    `${ROWS}
    class Clerk { file(entry: { listing: { name: string; flag: string } }): void { void entry; } }
    class Purser extends Clerk { rank = 1; override file(entry: { listing: Listing }): void { void entry; } }
    export function run(row: Row, clerk: Clerk) { if (clerk instanceof Purser) clerk.file({ listing: ${FROM_ROW} }); }`,
  ),
  quiet(
    'a source that is narrowed only after the target is made',
    `${TYPES} export function run(v: Vessel) { publish({ name: v.name, flag: v.flag }); assertFerry(v); }`,
    { preset: 'recommended' },
  ),
  expected(
    'by the second overload',
    `declare function send(id: number): void; declare function send(listing: Listing): void;
    export function run(row: Row) { send(${FROM_ROW}); }`,
  ),
  expected(
    'by a rest parameter',
    `declare function send(to: string, ...all: Listing[]): void; export function run(row: Row) { send('', ${FROM_ROW}); }`,
  ),
  expected(
    'by a plain parameter of a generic function',
    `declare function send<T>(to: T, listing: Listing): T; export function run(row: Row) { send(1, ${FROM_ROW}); }`,
  ),
  expected(
    'by the type argument of a class',
    `declare class Queue<T> { add(item: T, urgent: boolean): void }
    export function run(row: Row, queue: Queue<Listing>) { queue.add(${FROM_ROW}, true); }`,
  ),
  expected(
    'by the type argument of map',
    `export const run = (rows: Row[]) => rows.map<Listing>((row) => (${FROM_ROW}));`,
  ),
  expected(
    'by a method named map that is not an array’s',
    `declare const table: { map(convert: (row: Row) => Listing): void };
    export function run() { table.map((row) => (${FROM_ROW})); }`,
  ),
];
