import { reasoned, reported, twins } from '../../case.js';

const WINE = `
  interface Wine { name: string; year: number; grape: string; region: string; cellar: string; price: number }
  interface WineDto { name: string; year: number; grape?: string; region?: string; cellar?: string; price?: number }`;

const TWO_OF_SIX = '{ name: wine.name, year: wine.year }';
const FOUR_LOST = ['lost grape', 'lost region', 'lost cellar', 'lost price'];

export default [
  reasoned(
    'most are left out behind a cast, and not without one',
    FOUR_LOST,
    `${WINE} export function toWineDto(wine: Wine): WineDto { return ${TWO_OF_SIX}« as WineDto»; }`,
  ),
  reasoned(
    'a marked converter makes no choice',
    FOUR_LOST,
    `${WINE}
    «→// lost-fields-check»
    export function toWineDto(wine: Wine): WineDto { return ${TWO_OF_SIX} as WineDto; }`,
  ),
  reported(
    'excused fields count as carried, so the next loss is reported',
    ['lost price'],
    `${WINE}
    // lost-fields-ignore grape, region, cellar -- a label is small
    export function toWineDto(wine: Wine): WineDto { return ${TWO_OF_SIX} as WineDto; }`,
    { preset: 'recommended' },
  ),
  reasoned(
    'the target is a `Pick`',
    ['unused cellar'],
    `interface Wine { name: string; year: number; cellar: string }
    interface Listing { name: string; year: number; shop: string }
    type WineDto = «Pick<Listing, 'name' | 'year'>→{ name: string; year: number }»;
    export const toWineDto = (wine: Wine): WineDto => ({ name: wine.name, year: wine.year });`,
  ),
  twins(
    'a secret that the target does not declare',
    ['unused town'],
    `interface Shop { name: string; rent: number; «passwordHash→town»: string }
    interface ShopDto { name: string; rent: number }
    export const toShopDto = (shop: Shop): ShopDto => ({ name: shop.name, rent: shop.rent });`,
    { preset: 'recommended' },
  ),
  twins(
    'each result fills one of several slots, and a field of another kind is none of them',
    ['unset note', 'unset note'],
    `interface Payment { amount: number; till: string; reference: string; isCard: boolean }
    interface PaymentRow { amount: number; till: string; cardId?: string; voucherId?: string; «chequeId→note»?: string }
    export function toPaymentRow({ amount, till, reference, isCard }: Payment): PaymentRow {
      if (isCard) return { amount, till, cardId: reference };
      return { amount, till, voucherId: reference };
    }`,
    { preset: 'recommended' },
  ),
  reasoned(
    'a list of removals before the spread',
    ['leaked region'],
    `interface Wine { name: string; year: number; region: string; cellar: string«; price: number» }
    interface WineDto { name: string; year: number; url: string }
    export function toWineDto({ cellar, «price, »...rest }: Wine): WineDto { return { ...rest, url: '/' }; }`,
  ),
  reported(
    'no list of removals lets a secret through',
    ['leaked apiKey'],
    `interface Shop { name: string; town: string; apiKey: string; till: string; rent: number }
    interface ShopDto { name: string; town: string; url: string }
    export function toShopDto({ till, rent, ...rest }: Shop): ShopDto { return { ...rest, url: '/' }; }`,
    { preset: 'recommended' },
  ),
  reasoned(
    'a live service',
    ['lost timeout'],
    `interface Line { host: string; port: number; timeout: number«; open(): void; close(): void» }
    declare function ping(address: { host: string; port: number; timeout?: number }): void;
    export function watch(line: Line) { ping({ host: line.host, port: line.port }); }`,
  ),
  reasoned(
    'a point',
    ['lost z'],
    `interface Star { «x→mass»: number; y: number; z: number }
    declare function mark(at: { «x→mass»: number; y: number; z?: number }): void;
    export function chart(star: Star) { mark({ «x: star.x→mass: star.mass», y: star.y }); }`,
  ),
  reasoned(
    'a `Partial` view of each item',
    ['lost cellar'],
    `interface Wine { name: string; year: number; cellar: string }
    declare function list(wines: «Partial<Wine>→{ name: string; year: number; cellar?: string }»[]): void;
    export function publish(wines: Wine[]) { list(wines.map((wine) => (${TWO_OF_SIX}))); }`,
  ),
  reasoned(
    "the target's own value decides the update",
    ['lost isLocked'],
    `interface Form { name: string; year: number; isLocked: boolean }
    interface Bottle { name: string; year: number; isLocked: boolean }
    export function edit(bottle: Bottle, form: Form, mayRename: boolean) {
      bottle.year = form.year;
      if («!bottle.isLocked→mayRename») bottle.name = form.name;
    }`,
  ),
  reasoned(
    'a detail of an error',
    ['unused attempt'],
    `class Refusal «extends Error »{ code = 0; host = ''; attempt = 0 }
    interface RefusalDto { code: number; host: string }
    export const toRefusalDto = (refusal: Refusal): RefusalDto => ({ code: refusal.code, host: refusal.host });`,
  ),
  reasoned(
    'a source that lends a few values to a target made from others',
    ['lost note'],
    `interface Shop { town: string; currency: string; note: string; rent: number; staff: number; owner: string; opened: Date }
    interface Receipt { town: string; currency: string; note?: string; net?: number; tax?: number; tip?: number; sum?: number }
    declare function print(receipt: Receipt): void;
    export function sell(shop: Shop, net: number) {
      print({ town: shop.town, currency: shop.currency, net«, tax: net / 5, tip: 1, sum: net * 1.2 + 1» });
    }`,
  ),
  reasoned(
    'a function that is named for leaving fields out',
    ['lost token'],
    `
interface Login { user: string; realm: string; token?: string }
export const «stripLogin→copyLogin» = (login: Login): Login => ({ user: login.user, realm: login.realm });`,
  ),
  reasoned(
    'a field of the kind that another branch makes',
    ['lost discs'],
    `
interface Wish { isFilm: boolean; title: string; year: number; discs?: number }
declare function order(item: { kind: string; title: string; year: number; discs?: number }): void;
export function place(wish: Wish) {
  if (wish.isFilm) order({ kind: «'film'→'box'», title: wish.title, year: wish.year });
  else order({ kind: 'box', title: wish.title, year: wish.year, discs: wish.discs });
}`,
  ),
];
