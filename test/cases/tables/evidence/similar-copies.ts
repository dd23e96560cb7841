import { quiet, twins } from '../../case.js';

const RECOMMENDED = { preset: 'recommended' } as const;
const STORE = `
interface Hive { code: string; apiary: string; frames: number; queen?: string }
interface Columns { apiary?: string; frames?: number; queen?: string }
declare function upsert(args: { where: { code: string }; create: Hive; update: Columns }): void;`;
const WIDE = `
interface Ad { id: string; title?: string; price?: number; town?: string; phone?: string; photo?: string; views?: number; rank?: number; note?: string }
declare function post(ad: Partial<Ad>): void;`;

export default [
  twins(
    'the update of an upsert',
    ['lost queen'],
    `${STORE}
export const save = ({ code, apiary, frames, queen }: Hive) =>
  upsert({ where: { code }, create: { code, apiary, frames, queen }, update: { apiary, frames, «queen» } });`,
    RECOMMENDED,
  ),
  twins(
    'the creation of an upsert',
    ['lost queen'],
    `${STORE}
export const save = ({ code, apiary, frames, queen }: Hive) =>
  upsert({ where: { code }, create: { code, apiary, frames, «queen» }, update: { apiary, frames, queen } });`,
    RECOMMENDED,
  ),
  twins(
    'the branch that creates',
    ['lost queen'],
    `${STORE}
export function save(yard: { hive?: Columns }, form: Hive) {
  if (yard.hive) {
    yard.hive.apiary = form.apiary;
    yard.hive.frames = form.frames;
    yard.hive.queen = form.queen;
  } else {
    yard.hive = { apiary: form.apiary, frames: form.frames, «queen: form.queen» };
  }
}`,
    RECOMMENDED,
  ),
  twins(
    'the branch that updates',
    ['lost queen'],
    `${STORE}
export function save(yard: { hive?: Columns }, form: Hive) {
  if (!yard.hive) {
    yard.hive = { apiary: form.apiary, frames: form.frames, queen: form.queen };
  } else {
    yard.hive.apiary = form.apiary;
    yard.hive.frames = form.frames;
    «yard.hive.queen = form.queen;»
  }
}`,
    RECOMMENDED,
  ),
  twins(
    'two copies that carry a small share',
    ['lost town'],
    `${WIDE}
export function repost(first: Ad, second: Ad) {
  post({ title: first.title, price: first.price, town: first.town });
  post({ title: second.title, price: second.price, «town: second.town» });
}`,
    RECOMMENDED,
  ),
  twins(
    'a source that is handed on beside the target',
    ['lost queen'],
    `${STORE}
declare const hives: Record<'insert' | 'update', (columns: Columns, origin: Hive) => void>;
export function save(hive: Hive, isNew: boolean) {
  if (isNew) hives.insert({ apiary: hive.apiary, frames: hive.frames, queen: hive.queen }, hive);
  else hives.update({ apiary: hive.apiary, frames: hive.frames, «queen: hive.queen» }, hive);
}`,
    RECOMMENDED,
  ),
  quiet(
    'copies with different tags',
    `${WIDE}
declare function list(ad: Partial<Ad> & { kind: 'sale' | 'gift' }): void;
export function offer(ad: Ad) {
  list({ kind: 'sale', title: ad.title, town: ad.town, price: ad.price });
  list({ kind: 'gift', title: ad.title, town: ad.town });
}`,
    RECOMMENDED,
  ),
  quiet(
    'an entry for a log is no similar copy',
    `${WIDE}
declare function note(entry: object): void;
export function repost(ad: Ad) {
  note({ title: ad.title, price: ad.price, views: ad.views });
  post({ title: ad.title, price: ad.price });
}`,
    RECOMMENDED,
  ),
  twins(
    'two branches that read one untyped body',
    ['lost queen'],
    `${STORE}
export function save(yard: { hive?: Columns }, body: any) {
  if (!yard.hive) yard.hive = { apiary: body.apiary, frames: body.frames, «queen: body.queen» };
  else { yard.hive.apiary = body.apiary; yard.hive.frames = body.frames; yard.hive.queen = body.queen; }
}`,
    RECOMMENDED,
  ),
];
