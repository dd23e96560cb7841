import { tsconfig } from '../support/sources.js';

/**
 * A project in which each `«one|other»` is a choice. Most choices decide a finding in a file other than their own, each
 * by another of the ways in which the analysis looks beyond a function. A file that comes out empty does not exist.
 * A `†` marks a choice whose finding only the exact path is sure to see.
 */
const TEMPLATE: Record<string, string> = {
  'model/order.ts': `
    import type { Money } from './money';
    export interface Stamped { id: string; «|revision: number;» }
    export interface Line { sku: string; count: number; «|colour: string;» }
    export interface Order extends Stamped {
      total: Money;
      lines: Line[];
      «/** @deprecated */|» legacy: string;
      «|coupon: string;»
      gift: «boolean|string»;
    }`,
  'model/money.ts': `export type Money = { amount: number; currency: string; «|rate: number;» };`,
  'model/dto.ts': `
    export interface MoneyDto { amount: number; currency: string; rate?: number }
    export interface LineDto { sku: string; count: number; colour?: string }
    export interface OrderDto {
      id: string; total: MoneyDto; lines: LineDto[]; revision?: number; legacy?: string; coupon?: string;
      gift?: string[];
      «|channel?: string;»
    }`,
  'model/index.ts': `export * from './order';\nexport * from './dto';\nexport { «Person|Employee as Person» } from './people';`,
  'model/people.ts': `
    export interface Person { first: string; last: string }
    export interface Employee { first: string; last: string; badge: string }
    export interface PersonDto { first: string; last: string; badge?: string; nickname?: string }
    export type Visitor = «Person|Employee»;
    export const defaults = { first: '', last: '', «|badge: '',» };
    export class Account {
      constructor(public first: string, public last: string «|, public badge: string») {}
      «|get nickname(): string { return this.first; }»
    }`,
  'orders.ts': `
    import type { Line, LineDto, Order, OrderDto } from './model';
    const toLineDto = (line: Line): LineDto => ({ sku: line.sku, count: line.count });
    export function toOrderDto(order: Order): OrderDto {
      return {
        id: order.id,
        total: { amount: order.total.amount, currency: order.total.currency },
        lines: order.lines.map(toLineDto),
      };
    }`,
  'people.ts': `
    import type { Person } from './model';
    import { type Account, defaults, type PersonDto, type Visitor } from './model/people';
    import load, { onArrival, registry } from './sources';
    export const toPersonDto = (person: Person): PersonDto => ({ first: person.first, last: person.last });
    export const toVisitorDto = (guest: Visitor): PersonDto => ({ first: guest.first, last: guest.last });
    export const toAccountDto = (account: Account): PersonDto => ({ first: account.first, last: account.last });
    export const fromDefaults = (given: typeof defaults): PersonDto => ({ first: given.first, last: given.last });
    export function loaded(): PersonDto {
      const found = load();
      return { first: found.first, last: found.last };
    }
    export function latest(): PersonDto {
      const found = registry.shelf.top();
      return { first: found.first, last: found.last };
    }
    export const arrivals: PersonDto[] = [];
    onArrival((guest) => {
      arrivals.push({ first: guest.first, last: guest.last });
    });`,
  'sources.ts': `
    import type { Employee, Person } from './model/people';
    declare function fetchOne<Found>(): Found;
    const cachedOne = () => fetchOne<«Person|Employee»>();
    export default function load() { return cachedOne(); }
    export declare function onArrival(listener: (guest: «Person|Employee») => void): void;
    class Shelf<Item> { top(): Item { return fetchOne(); } }
    export const registry = { shelf: new Shelf<«Person|Employee»†>() };`,

  'helpers/types.ts': `
    export interface Parcel { width: number; height: number; weight: number; label: string }
    export interface ParcelDto { width?: number; height?: number; weight?: number; label?: string }
    export interface ParcelView { width: number; height: number; weight: number; title: string }`,
  'helpers/keys.ts': `export const KEYS: ('weight' | 'label')[] = ['weight' «, 'label'|»†];`,
  'helpers/inner.ts': `
    import type { Parcel } from './types';
    export function weigh(into: { weight?: number }, from: { weight: number }): void { «into.weight = from.weight;|void into;» }
    export function labelOf(parcel: Parcel): string { return «parcel.label|'none'»; }`,
  'helpers/outer.ts': `
    import { labelOf, weigh } from './inner';
    import type { Parcel, ParcelDto } from './types';
    export function finish(dto: ParcelDto, parcel: Parcel): void { weigh(dto, parcel); }
    export function shout(parcel: Parcel): string { return labelOf(parcel) + '!'; }
    export default { sizes(parcel: Parcel) { return { width: parcel.width «, height: parcel.height|» }; } };`,
  'helpers/convert.ts': `
    import { KEYS } from './keys';
    import tools, { finish as complete, shout } from './outer';
    import type { Parcel, ParcelDto, ParcelView } from './types';
    export const toParcelView = (parcel: Parcel): ParcelView =>
      ({ width: parcel.width, height: parcel.height, weight: parcel.weight, title: shout(parcel) });
    export function toParcelDto(parcel: Parcel): ParcelDto {
      const dto: ParcelDto = { width: parcel.width, height: parcel.height, label: parcel.label };
      complete(dto, parcel);
      return dto;
    }
    export function toSpreadDto(parcel: Parcel): ParcelDto {
      return { ...tools.sizes(parcel), weight: parcel.weight, label: parcel.label };
    }
    export function toKeyedDto(parcel: Parcel): ParcelDto {
      const dto: ParcelDto = { width: parcel.width, height: parcel.height };
      for (const key of KEYS) (dto[key] as unknown) = parcel[key];
      return dto;
    }`,

  'callers/convert.ts': `
    export interface Trip { from: string; to: string; seat: string }
    export interface TripDto { from?: string; to?: string; seat?: string }
    export const toTripDto = (trip: Trip): TripDto => ({ from: trip.from, to: trip.to });
    export function fillTrip(dto: TripDto, trip: Trip): void { dto.from = trip.from; dto.to = trip.to; }
    export interface Stay { town: string; nights: number; pets: boolean }
    export interface StayDto { town: string; nights: number }
    export const toStayDto = (stay: Stay): StayDto => ({ town: stay.town, nights: stay.nights });`,
  'callers/relay.ts': `
    import { fillTrip, toTripDto, type Trip, type TripDto } from './convert';
    export function relay(trip: Trip): TripDto { return toTripDto(trip); }
    export function refill(dto: TripDto, trip: Trip): void { fillTrip(dto, trip); }`,
  'callers/seat.ts': `
    import type { Stay, Trip, TripDto } from './convert';
    export function seat(dto: TripDto, trip: Trip): void { «dto.seat = trip.seat;|void trip;» }
    export function warn(stay: Stay): unknown { return «stay.pets|stay.town»†; }`,
  'callers/book.ts': `
    import { type Stay, toStayDto, type Trip, type TripDto } from './convert';
    import { refill, relay } from './relay';
    import { seat, warn } from './seat';
    export function book(trip: Trip): void { const dto = relay(trip); «dto.seat = trip.seat;|» }
    export function rebook(dto: TripDto, trip: Trip): void { refill(dto, trip); seat(dto, trip); }
    export function host(stay: Stay): void { toStayDto(stay); warn(stay); }`,
  'callers/hasty.ts': `«|import { relay } from './relay';\nexport const hasty = (): unknown => relay({ from: '', to: '', seat: '' });»†`,

  'supply/convert.ts': `
    export interface Form { title: string; body: string; topic?: string }
    export interface FormDto { title: string; body: string; topic?: string }
    export const toFormDto = (form: Form): FormDto => ({ title: form.title, body: form.body });
    export interface Sender { send(form: Form): FormDto }
    export class Mailer implements Sender {
      send(form: Form): FormDto { return { title: form.title, body: form.body }; }
    }`,
  'supply/desk.ts': `
    import { type Form, toFormDto } from './convert';
    export class Desk {
      private draft: Form = { title: '', body: '' };
      keep(form: Form): void { this.draft = form; }
      file(): void { toFormDto(this.draft); }
      «|sort(): void { this.draft.topic = 'new'; }»†
    }`,
  'supply/blank.ts': `
    import type { Form } from './convert';
    export function blank(): Form { return { title: '', body: '' «|, topic: ''»† }; }`,
  'supply/office.ts': `
    import { blank } from './blank';
    import { Mailer } from './convert';
    import { Desk } from './desk';
    export function work(desk: Desk, mailer: Mailer): void { desk.keep(blank()); mailer.send(blank()); }`,
  'supply/visitor.ts': `
    import type { Form, Sender } from './convert';
    import type { Desk } from './desk';
    export function drop(desk: Desk, form: Form): void { «|desk.keep(form);»† }
    export function post(sender: Sender, form: Form): void { «|sender.send(form);»† }`,

  'receiver/show.ts': `
    export interface CardProps { heading: string; text: string; footer?: string }
    export function show(props: CardProps): string { return props.heading + props.text «|+ props.footer»†; }`,
  'receiver/page.ts': `
    import { show } from './show';
    interface Card { heading: string; text: string; footer: string }
    export function page(card: Card): void { show({ heading: card.heading, text: card.text }); }`,

  'setters/convert.ts': `
    export interface Task { name: string; owner: string }
    export interface TaskRow { name: string; owner: string; doneAt?: number }
    export interface Job { doneAt?: number }
    export type Finished = «TaskRow|Job»†;
    export const toTaskRow = (task: Task): TaskRow => ({ name: task.name, owner: task.owner });`,
  'setters/finish.ts': `
    import type { Finished } from './convert';
    export function finishTask(row: Finished): void { «row.doneAt = 1;|void row;»† }`,

  'trips/song.ts': `
    export interface Song { title: string; artist: string; year: number; genre?: string }`,
  'trips/columns.ts': `
    export type Row = «Record<string, any>|{ song_title: string; song_artist: string; song_year: number }»;`,
  'trips/write.ts': `
    import type { Song } from './song';
    export function toRow(song: Song) {
      return {
        song_title: song.title,
        song_artist: song.artist,
        song_year: song.year,
        «song_genre: song.genre,|»†
      };
    }`,
  'trips/read.ts': `
    import type { Row } from './columns';
    import type { Song } from './song';
    export function fromRow(row: Row): Song {
      return { title: row.song_title, artist: row.song_artist, year: row.song_year «|, genre: row.song_genre» };
    }`,
  'trips/settings.ts': `
    export interface Look { font: string; size: number; theme?: string; zoom?: number }
    export declare const current: Look;`,
  'trips/save.ts': `
    import { current «, type Look|»† } from './settings';
    export function keep(look: typeof current) {
      return { look_font: look.font, look_size: look.size, look_theme: look.theme, look_zoom: look.zoom };
    }`,
  'trips/restore.ts': `
    import type { Look } from './settings';
    export function restore(kept: Record<string, any>): Look {
      return { font: kept.look_font, size: kept.look_size, theme: kept.look_theme };
    }`,

  'trips/kindred.ts': `
    interface NewBoat { name: string; berth: number; flag?: string }
    interface Boat { name: string; berth: number; flag?: string }
    export function toRow(boat: NewBoat) {
      return { boat_name: boat.name, boat_berth: boat.berth «, boat_flag: boat.flag|» };
    }
    export function fromRow(row: any): Boat { return { name: row.boat_name, berth: row.boat_berth }; }`,
  'trips/typed-row.ts': `
    interface Mast { height: number; wood: string; maker?: string }
    interface SparRow { mast_height: number; mast_wood: string; mast_maker?: string }
    export function toRow(mast: Mast) { return { mast_height: mast.height, mast_wood: mast.wood }; }
    export function fromRow(row: SparRow): Mast {
      return { height: row.mast_height, wood: row.mast_wood «, maker: row.mast_maker|» };
    }`,

  'elements/room.tsx': `
    export interface RoomProps { floor: number; beds: number; cot?: boolean }
    declare function Door(props: RoomProps): null;
    export function Room(props: RoomProps) { return <Door floor={props.floor} beds={props.beds} />; }`,
  'elements/plan.ts': `export const plan = () => ({ floor: 1, beds: 2 «|, cot: true»† });`,
  'elements/inn.tsx': `
    import { plan } from './plan';
    import { Room } from './room';
    export const Attic = () => <Room floor={3} beds={1} «|cot»† />;
    export const Wing = () => <Room {...plan()} />;`,

  'ends/invite.ts': `
    export interface Invitation { email: string; role: string; note: string; expiry: number }
    interface Letter { to: string; as: string; text: string; expiry?: number }
    declare function deliver(letter: Letter): void;
    export function invite(given: Invitation): void { deliver({ to: given.email, as: given.role, text: given.note }); }`,
  'ends/audit.ts': `
    import type { Invitation } from './invite';
    export function audit(given: Invitation): unknown { return «given.email|given.expiry»†; }`,
  'ends/columns.ts': `export const SORTED_BY = «'email'|'expiry'»†;`,

  'shared/board.ts': `
    interface Pin { x: number; y: number; size: number; z: number }
    interface PinDto { x: number; y: number; size: number; z?: number }
    export class Board {
      declare pin: PinDto;
      place(pin: Pin): void { this.pin = { x: pin.x, y: pin.y, size: pin.size }; }
      lift(pin: Pin): void { «this.pin.z = pin.z;|» }
    }
    «|// eslint-disable-next-line lost-fields/no-lost-fields»
    export const toPinDto = (pin: Pin): PinDto => ({ x: pin.x, y: pin.y, size: pin.size });`,
  'shared/globals.d.ts': `interface Ticket { row: number; place: number; «|price: number;» }`,
  'shared/tickets.ts': `
    interface TicketDto { row: number; place: number; price?: number }
    export const toTicketDto = (ticket: Ticket): TicketDto => ({ row: ticket.row, place: ticket.place });`,
};

const CHOICE = /«([^|»]*)\|([^»]*)»(†)?/g;

/** Each choice, as the file that it is in and its text. */
export const CHOICES = Object.entries(TEMPLATE).flatMap(([name, text]) =>
  Array.from(text.matchAll(CHOICE), ([choice, , , mark]) => ({
    file: `src/${name}`,
    choice,
    isFarAway: mark !== undefined,
  })),
);

/** The project with the second alternative at the given choices. */
export function projectWith(flipped: ReadonlySet<number>): Record<string, string> {
  let index = 0;
  const choose = (_: string, first: string, second: string) => (flipped.has(index++) ? second : first);
  const files = Object.entries(TEMPLATE).map(([name, text]) => [`src/${name}`, text.replace(CHOICE, choose)] as const);
  return {
    'tsconfig.json': tsconfig(undefined, { jsx: 'preserve' }),
    ...Object.fromEntries(files.filter(([, text]) => text !== '')),
  };
}
