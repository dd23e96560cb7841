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
    'a service',
    ['lost timeout'],
    `interface Line { host: string; port: number; timeout: number«; open(): void; close(): void» }
    declare function ping(address: { host: string; port: number; timeout?: number }): void;
    export function watch(line: Line) { ping({ host: line.host, port: line.port }); }`,
  ),
  reasoned(
    'a `Partial` view of each item',
    ['lost cellar'],
    `interface Wine { name: string; year: number; cellar: string }
    declare function list(wines: «Partial<Wine>→{ name: string; year: number; cellar?: string }»[]): void;
    export function publish(wines: Wine[]) { list(wines.map((wine) => (${TWO_OF_SIX}))); }`,
  ),
  reasoned(
    'a detail of an error',
    ['unused attempt'],
    `class Refusal «extends Error »{ code = 0; host = ''; attempt = 0 }
    interface RefusalDto { code: number; host: string }
    export const toRefusalDto = (refusal: Refusal): RefusalDto => ({ code: refusal.code, host: refusal.host });`,
  ),
  reasoned(
    'a source that gives a few values to a target made from others',
    ['lost note'],
    `interface Shop { town: string; currency: string; note: string; rent: number; staff: number; owner: string; opened: Date }
    interface Receipt { town: string; currency: string; note?: string; net?: number; tax?: number; tip?: number; sum?: number }
    declare function print(receipt: Receipt): void;
    export function sell(shop: Shop, net: number) {
      print({ town: shop.town, currency: shop.currency, net«, tax: net / 5, tip: 1, sum: net * 1.2 + 1» });
    }`,
  ),
  reasoned('props, unless nothing reads the field', ['lost stamp'], {
    'file.tsx': `import type { ReactNode } from 'react';
      interface Letter { to: string; body: string; stamp: string }
      declare function Envelope(props: { to: string; body: string; stamp?: string }): ReactNode;
      export const Preview = ({ letter }: { letter: Letter }) => <Envelope to={letter.to} body={letter.body} />;
      export const postageOf = (letter: Letter) => letter.«stamp→body».length;`,
  }),
  reasoned('a prop that is taken from the props and then never used is not read', ['lost wide'], {
    'file.tsx': `import type { ReactNode } from 'react';
      declare function Frame(props: { title: string; tone: string; wide?: boolean }): ReactNode;
      export function Card({ title, tone, wide }: { title: string; tone: string; wide?: boolean }) {
        // A wide card is no different, and neither is one at its widest.
        «const columns = wide ? 2 : 1;»
        return <Frame title={title} tone={tone} />;
      }`,
  }),
  reasoned(
    "a form's first values",
    ['lost cellar'],
    `interface Wine { name: string; year: number; cellar: string }
    declare function useForm(options: { «defaultValues→row»: Partial<Wine> }): void;
    export function edit(wine: Wine) { useForm({ «defaultValues→row»: ${TWO_OF_SIX} }); }
    export const placeOf = (wine: Wine) => wine.cellar;`,
  ),
  reasoned('a field that only a library declares', ['lost hash'], {
    'file.ts': `import type { Place } from '«router→./own»';
      declare function go(to: { path: string; query: string; hash?: string }): void;
      export function reload(place: Place) { go({ path: place.path, query: place.query }); }`,
    'own.ts': 'export interface Place { path: string; query: string; hash: string }',
    'node_modules/router/index.d.ts': 'export interface Place { path: string; query: string; hash: string }',
  }),
  reasoned("a library's field, unless it is the gap in a long copy into the project's own type", ['lost hash'], {
    'file.ts': `import type { Place } from 'router';
      declare function go(to: { path: string; query: string; host: string; hash?: string }): void;
      export function reload(place: Place) {
        go({ path: place.path, query: place.query, host: «'localhost'→place.host» });
      }`,
    'node_modules/router/index.d.ts':
      'export interface Place { path: string; query: string; host: string; hash: string }',
  }),
  reasoned("a client that is generated into a hidden folder is the project's own", ['lost hash'], {
    'file.ts': `import type { Place } from '«router→./node_modules/.store/client»';
      declare function go(to: { path: string; query: string; hash?: string }): void;
      export function reload(place: Place) { go({ path: place.path, query: place.query }); }`,
    'node_modules/.store/client.d.ts': 'export interface Place { path: string; query: string; hash: string }',
    'node_modules/router/index.d.ts': 'export interface Place { path: string; query: string; hash: string }',
  }),
  reasoned(
    'a target that takes little but keys',
    ['lost note'],
    `interface Loan { «bookId→title»: string; readerId: string; due: Date; note: string }
    declare function remind(reminder: { «bookId→title»: string; readerId: string; due: Date; note?: string }): void;
    export function chase(loan: Loan) { remind({ «bookId: loan.bookId→title: loan.title», readerId: loan.readerId, due: loan.due }); }
    export const noteOf = (loan: Loan) => loan.note;`,
  ),
  reasoned(
    'only a second copy has it, and neither is an update',
    ['lost grape'],
    `${WINE} declare function list(wine: Partial<WineDto>): void; declare function «print→update»(wine: Partial<WineDto>): void;
    export function offer(wine: Wine & { shop: string }) {
      «print→update»({ name: wine.name, year: wine.year, grape: wine.grape, region: '', cellar: '', price: 0 });
      list({ name: wine.name, year: wine.year });
    }`,
  ),
  reasoned(
    'only a subtype of what is spread has it',
    ['leaked depth'],
    `interface Pond { name: string; area: string«→; kind?: never» } interface Lake { name: string; area: string; depth: number }
    interface PondDto { name: string; area: number }
    export const toPondDtos = (ponds: Pond[] | Lake[]): PondDto[] => ponds.map((pond) => ({ ...pond, area: Number(pond.area) }));`,
  ),
];
