import { quiet, twins } from '../../case.js';

const RECOMMENDED = { preset: 'recommended' } as const;
const TYPES = `
interface Ferry { name: string; port: string; decks: number; cook?: string }
interface Entry { name?: string; port?: string; decks?: number; cook?: string }
declare function file(entry: Entry): void;`;
const COPIES = 'name: ferry.name, port: ferry.port, decks: ferry.decks, «cook: ferry.cook»';

const loses = (name: string, code: string, path = 'cook') =>
  twins(name, [`lost ${path}`], `${TYPES}\n${code}`, RECOMMENDED);

export default [
  loses(
    'a namesake that goes through a table',
    `declare const PORTS: Record<string, string>;
export const enter = (ferry: Ferry) => file({ name: ferry.name, port: PORTS[ferry.port], «cook: ferry.cook,» decks: 1 });`,
  ),
  loses(
    'a namesake that is called',
    `
export const enter = (ferry: { name: (lang: string) => string; port: (lang: string) => string; cook?: string }) =>
  file({ name: ferry.name('en'), port: ferry.port('en'), «cook: ferry.cook» });`,
  ),
  loses(
    'a source that is kept in the bag, whose reader looks in the bag',
    `
const serve = (bag: Entry & { ferry: Ferry }) => bag.cook;
export const enter = (ferry: Ferry) => serve({ ferry, ${COPIES} });`,
  ),
  quiet(
    'a source that is kept in the bag, whose reader looks in the source',
    `${TYPES}
const serve = (bag: Entry & { ferry: Ferry }) => bag.ferry.cook;
export const enter = (ferry: Ferry) => serve({ ferry, name: ferry.name, port: ferry.port, decks: ferry.decks });`,
    RECOMMENDED,
  ),
  loses(
    'a target that is checked beside its source',
    `declare function check(pair: { ferry: Ferry; entry: Entry }): void;
export function enter(ferry: Ferry) { const entry: Entry = { ${COPIES} }; check({ ferry, entry }); file(entry); }`,
  ),
  loses(
    'a copy that takes the place of its source',
    `export function enter(all: Ferry[], into: Ferry[]) {
  for (const ferry of all) {
    let next = ferry;
    if (ferry.decks > 1) { next = { ${COPIES} }; next.name = next.name.trim(); }
    into.push(next);
  }
}`,
  ),
  loses(
    'a branch that passes on an empty source',
    `export function enter(ferry: Ferry | undefined, into: (entry?: Entry) => void) {
  into(ferry ? { ${COPIES} } : ferry);
}`,
  ),
  loses(
    'a local that is used by itself and spread',
    `declare function bill(entry: Entry & { a?: 1; b?: 1; sum: number }): void;
export function enter(ferry: Ferry) { const entry = { ${COPIES} } satisfies Entry; file(entry); bill({ ...entry, sum: 1 }); }`,
  ),
  loses(
    'keys that are read from a rest element',
    `export function enter({ decks, ...rest }: Ferry) {
  const entry: Entry = { decks };
  for (const key of ['name', 'port', «'cook'»] as const) entry[key] = rest[key];
  file(entry);
}`,
  ),
  loses(
    'a method that may set it later, from another value',
    `export class Log {
  private entry: Entry;
  constructor(ferry: Ferry) { this.entry = { ${COPIES} }; }
  hire(cook: string) { this.entry.cook = cook; }
}`,
  ),
  quiet(
    'a method that the conversion calls sets it',
    `${TYPES}
export class Log {
  private entry: Entry;
  constructor(ferry: Ferry) { this.entry = { name: ferry.name, port: ferry.port, decks: ferry.decks }; this.hire('Ana'); }
  hire(cook: string) { this.entry.cook = cook; }
}`,
    RECOMMENDED,
  ),
  loses(
    'a value that only helps to work out another',
    `
export const enter = (ferry: Ferry) => file({ name: [ferry.name, ferry.cook].join(), port: ferry.port, decks: ferry.decks, «cook: ferry.cook» });`,
  ),
  loses(
    'a field behind a getter',
    `class Crew { name = ''; port = ''; cook?: string; get decks() { return this.cook ? 2 : 1; } }
export const enter = (ferry: Crew) => file({ ${COPIES} });`,
  ),
  loses(
    'a declared class that is given one string',
    `declare class Card { constructor(name: string); name: string; port?: string; decks?: number; cook?: string }
export function enter(ferry: Ferry) {
  const card = new Card(ferry.name);
  card.port = ferry.port; card.decks = ferry.decks; «card.cook = ferry.cook;»
  file(card);
}`,
  ),
  twins(
    'a marked function that only passes its object on',
    ['lost cook'],
    `${TYPES}
// lost-fields-check
export function enter(ferry: Ferry) { file({ name: ferry.name, port: 'Kiel', decks: 1, «cook: ferry.cook» }); }`,
    { preset: 'errors' },
  ),
  twins(
    'a marked function whose source is no parameter',
    ['lost cook', 'lost decks', 'lost flag'],
    `
interface Ferry { name: string; port: string; decks?: number; cook?: string; flag?: string }
declare function load(): Ferry; declare function file(entry: Ferry): void;
// lost-fields-check
export function enter() { const ferry = load(); file({ name: ferry.name, port: ferry.port, «decks: ferry.decks, cook: ferry.cook, flag: ferry.flag» }); }`,
    RECOMMENDED,
  ),
  quiet(
    'a flag that is folded into another',
    `
interface Door { name: string; isOpen: boolean; isLocked?: boolean }
export const settle = (door: Door): Door => ({ name: door.name, isOpen: door.isOpen && !door.isLocked });`,
    RECOMMENDED,
  ),
  loses(
    'a value of which a flag is made',
    `declare function serve(entry: Entry & { hasGalley: boolean }): void;
export const enter = (ferry: Ferry) => serve({ hasGalley: ferry.cook !== undefined, ${COPIES} });`,
  ),
  loses(
    'a value that a helper reads beside others, for another field',
    `declare function serve(entry: Entry & { label: string }): void;
const labelOf = (ferry: Ferry) => ferry.name + ferry.cook;
export const enter = (ferry: Ferry) => serve({ label: labelOf(ferry), ${COPIES} });`,
  ),
  loses(
    'a value that goes to a call whose result is kept',
    `declare function wageOf(cook?: string): Promise<number>;
export async function enter(ferry: Ferry) {
  const wage = (await wageOf(ferry.cook)) + 1;
  file({ ${COPIES} });
  return wage;
}`,
  ),
  twins(
    'an update whose filter has most of the namesakes',
    ['lost cook'],
    `interface Watch { ship: string; deck: number; shift: number; mate: string; hands: number; cook?: string }
declare function update(query: { where: Partial<Watch>; data: Partial<Watch> }): void;
export const change = (watch: Watch, ship: string, deck: number, shift: number) =>
  update({ where: { ship, deck, shift }, data: { mate: watch.mate, hands: watch.hands, «cook: watch.cook» } });`,
    RECOMMENDED,
  ),
  twins(
    'a value that is converted into the wrong field',
    ['lost docksAt'],
    `interface Crossing { name: string; port: string; sailsAt?: string; docksAt?: string }
class CrossingRow { name?: string; port?: string; sailsAt?: Date; docksAt?: Date }
export function toRow(crossing: Crossing): CrossingRow {
  const row = new CrossingRow();
  row.name = crossing.name;
  row.port = crossing.port;
  if (crossing.sailsAt) row.sailsAt = new Date(crossing.sailsAt);
  if (crossing.docksAt) row.«docksAt→sailsAt» = new Date(crossing.docksAt);
  return row;
}`,
    RECOMMENDED,
  ),
];
