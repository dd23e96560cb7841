import { quiet, reported, twins } from '../../case.js';

const RECOMMENDED = { preset: 'recommended' } as const;
const KITE =
  'export interface Kite { name: string; spanCm: number; tail?: string; lineM?: number; isFlying?: boolean }';
const WRITER = `export const toRow = (kite: Kite) => ({ name: kite.name, span_cm: kite.spanCm, tail: kite.tail, line_m: kite.lineM });`;
const READER = `export const fromRow = (row: any): Kite => ({ name: row.name, spanCm: row.span_cm, tail: row.tail, lineM: row.line_m });`;
const FORGETFUL = READER.replace('lineM: row.line_m', '«lineM: row.line_m»');

export default [
  twins('a reader of an untyped row', ['lost lineM'], `${KITE}\n${WRITER}\n${FORGETFUL}`, RECOMMENDED),
  twins(
    'a writer of an untyped row',
    ['lost lineM'],
    `${KITE}\n${READER}\n${WRITER.replace('line_m: kite.lineM', '«$&»')}`,
    RECOMMENDED,
  ),
  twins(
    'directions in two files',
    ['lost lineM'],
    {
      'read.ts': `import type { Kite } from './write';\n${FORGETFUL}`,
      'write.ts': `${KITE}\n${WRITER}`,
    },
    RECOMMENDED,
  ),
  twins(
    'a typed row beside an untyped reader',
    ['lost lineM'],
    `${KITE}
interface Stored { name: string; span_cm: number; tail?: string; line_m?: number }
${WRITER.replace('Kite)', 'Kite): Stored')}\n${FORGETFUL}`,
    RECOMMENDED,
  ),
  twins(
    'keys of other names, saved as text',
    ['lost tail'],
    `${KITE}
declare const disk: { put(text: string): void; take(): string };
export function save(kite: Kite) { disk.put(JSON.stringify({ n: kite.name, s: kite.spanCm, «t: kite.tail» })); }
export function load(): Kite {
  const saved = JSON.parse(disk.take());
  return { name: saved.n, spanCm: saved.s, tail: saved.t };
}`,
    RECOMMENDED,
  ),
  twins(
    'keys of other names, loaded from text',
    ['lost tail'],
    `${KITE}
export const save = (kite: Kite) => JSON.stringify({ n: kite.name, s: kite.spanCm, t: kite.tail });
export function load(text: string): Kite {
  const { n, s, «t» } = JSON.parse(text);
  return { name: n, spanCm: s, «tail: t» };
}`,
    RECOMMENDED,
  ),
  twins(
    'a class that restores itself',
    ['lost bass'],
    `
export class Mixer {
  volume = 5; treble = 0; bass = 0; peak = 0;
  toJSON() { return { volume: this.volume, treble: this.treble, bass: this.bass }; }
  restore(json: Record<string, any>) { this.volume = json.volume; this.treble = json.treble; «this.bass = json.bass;» }
}`,
    RECOMMENDED,
  ),
  reported(
    'a loss is not also an unset field',
    ['lost lineM', 'unset isFlying'],
    `${KITE}\n${WRITER.replace('=> ({', '=> ({ /* lost-fields-ignore isFlying */')}\n${FORGETFUL.replace(/«.*»/, '')}`,
  ),
  quiet(
    'a directive answers it',
    `${KITE}\n${WRITER}\n// lost-fields-ignore lineM\n${FORGETFUL.replace(/«.*»/, '')}`,
    RECOMMENDED,
  ),
  quiet(
    'a second writer of a few columns',
    `${KITE}\n${WRITER}\n${READER}
export const toPatch = (kite: Kite) => ({ name: kite.name, span_cm: kite.spanCm });`,
    RECOMMENDED,
  ),
  quiet(
    'an entry for a log is no writer',
    `${KITE}\n${READER}
declare function note(entry: object): void;
export function trace(kite: Kite) { note({ name: kite.name, span_cm: kite.spanCm, tail: kite.tail }); }`,
    RECOMMENDED,
  ),
  quiet(
    'a copy is not the opposite conversion',
    `${KITE}
export const copy = (kite: Kite): Kite => ({ name: kite.name, spanCm: kite.spanCm, tail: kite.tail, lineM: kite.lineM, isFlying: kite.isFlying });
export const view = (kite: Kite) => ({ name: kite.name, spanCm: kite.spanCm, tail: kite.tail, lineM: kite.lineM });`,
    RECOMMENDED,
  ),
  quiet(
    'the key and the times that a row gets from its store',
    `
interface Memo { id: number; title: string; body: string; author: string; room: string; createdAt: Date }
export const toRow = (memo: Memo) => ({ title: memo.title, body: memo.body, author: memo.author, room: memo.room });
export const fromRow = (row: any): Memo => ({ id: row.id, title: row.title, body: row.body, author: row.author, room: row.room, createdAt: row.created_at });`,
    RECOMMENDED,
  ),
  quiet(
    'the same keys on another type',
    `${KITE}\n${WRITER}
interface Glider { name: string; spanCm: number; tail?: string; lineM?: number }
export const fromRow = (row: any): Glider => ({ name: row.name, spanCm: row.span_cm, tail: row.tail });`,
    RECOMMENDED,
  ),
  twins(
    'a writer of a kindred type in the same file',
    ['lost lineM'],
    `${KITE}
interface NewKite { name: string; spanCm: number; tail?: string; lineM?: number }
${WRITER.replace(': Kite', ': NewKite')}\n${FORGETFUL}`,
    RECOMMENDED,
  ),
  twins(
    'the second of two writers',
    ['lost lineM'],
    `${KITE}\n${WRITER}\n${READER}
declare function update(row: unknown): void;
export function change(kite: Kite) { update({ name: kite.name, span_cm: kite.spanCm, tail: kite.tail, «line_m: kite.lineM» }); }`,
    RECOMMENDED,
  ),
];
