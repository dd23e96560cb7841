import { quiet, reported, twins } from '../../case.js';
import { FLIGHT } from '../../types.js';

const RECOMMENDED = { preset: 'recommended' } as const;

function pair(source: string, target: string) {
  return `
    interface ${source} { title: string; pages: number; shelf: string }
    interface ${target} { title: string; pages: number; cover?: string }
    export const convert = (from: ${source}): ${target} => ({ title: from.title, pages: from.pages });`;
}

const overlap = (source: string, target: string) =>
  reported(`${source} and ${target} overlap`, ['unused shelf', 'unset cover'], pair(source, target), RECOMMENDED);

const noOverlap = (source: string, target: string) =>
  quiet(`${source} and ${target} do not overlap`, pair(source, target), RECOMMENDED);

export default [
  overlap('Book', 'BookDto'),
  overlap('BookEntity', 'BookResponse'),
  overlap('DbBook', 'ApiBook'),
  overlap('IBook', 'BookModel'),
  overlap('BookV1', 'BookV2'),
  overlap('CreateBookRequest', 'Book'),
  overlap('book_row', 'Book'),
  overlap('BookDTO', 'BookVM'),
  overlap('LegacyBook', 'BookRecord'),
  noOverlap('BookDto', 'LoanDto'),
  noOverlap('BookResponse', 'ParcelResponse'),
  noOverlap('BookV1', 'LoanV1'),
  noOverlap('Art', 'Department'),
  twins(
    'a field missing on each side',
    ['lost breed', 'unused vetNote', 'unset photoUrl'],
    `interface Dog { name: string; age: number; breed: string; vetNote: string }
    interface DogCard { name: string; age: number; breed?: string; photoUrl?: string; remark?: string }
    export const toCard = (dog: Dog): DogCard => ({
      name: dog.name, age: dog.age, remark: «dog.vetNote→'none'», «breed: dog.breed, photoUrl: '/dog.png'» });`,
    RECOMMENDED,
  ),
  twins(
    'one name in two modules',
    ['lost gate'],
    {
      'file.ts': `import type * as api from './api'; import type { Flight } from './db';
        export const publish = (flight: Flight): api.Flight => ({ code: flight.code, «gate: flight.gate» });`,
      'api.ts': 'export interface Flight { code: string; gate?: string }',
      'db.ts': 'export interface Flight { code: string; gate: string }',
    },
    RECOMMENDED,
  ),
  twins(
    'types renamed on import',
    ['lost gate'],
    {
      'file.ts': `import type { Out as FlightDto, In as Flight } from './types';
        export const publish = (flight: Flight): FlightDto => ({ code: flight.code, «gate: flight.gate» });`,
      'types.ts': `export interface In { code: string; gate: string }
        export interface Out { code: string; gate?: string }`,
    },
    RECOMMENDED,
  ),
  twins(
    'an empty literal on the main path',
    ['lost code', 'lost gate'],
    `interface Flight { code: string; gate: string }
    interface FlightDto { code?: string; gate?: string }
    export function toDto(flight?: Flight): FlightDto | undefined {
      if (!flight) return undefined;
      return { «code: flight.code, gate: flight.gate» };
    }`,
  ),
  twins(
    'no shared field, but two fields fed from the source',
    ['unused tail'],
    `interface FlightRow { iata: string; capacity: number; tail: string }
    interface Flight { code: string; seats: number }
    export const fromRow = (row: FlightRow): Flight => ({ code: row.iata « + row.tail», seats: row.capacity });`,
    RECOMMENDED,
  ),
  twins(
    'a converter that carries less than half',
    ['lost b', 'lost c', 'lost d'],
    `interface Quad { a: 1; b: 2; c: 3; d: 4 }
    interface QuadDto { a?: 1; b?: 2; c?: 3; d?: 4 }
    export const toDto = (quad: Quad): QuadDto => ({ a: quad.a, «b: quad.b, c: quad.c, d: quad.d» });`,
  ),
  twins(
    'a delegate is reported once, where it is written',
    ['lost gate'],
    `${FLIGHT}
    interface Day { date: string; flights: Flight[] }
    interface DayDto { date: string; flights: FlightDto[] }
    function toDto(flight: Flight): FlightDto { return { code: flight.code, seats: flight.seats, «gate: flight.gate» }; }
    export const present = (flight: Flight): FlightDto => toDto(flight);
    export const presentAll = (flights: Flight[]): FlightDto[] => flights.map(toDto);
    export const toDayDto = (day: Day): DayDto => ({ date: day.date, flights: day.flights.map((one) => toDto(one)) });`,
  ),
  quiet('a lossy delegate in another file is not reported at its caller', {
    'file.ts': `import { toDto, type Flight, type FlightDto } from './mapper';
      export const present = (flight: Flight): FlightDto => toDto(flight);`,
    'mapper.ts': `export interface Flight { code: string; seats: number; gate: string }
      export interface FlightDto { code: string; seats?: number; gate?: string }
      export const toDto = (flight: Flight): FlightDto => ({ code: flight.code, seats: flight.seats });`,
  }),
  twins(
    'elements gathered into a wrapper',
    ['lost gate'],
    `${FLIGHT} interface FlightPage { items: FlightDto[]; total: number }
    export function toPage(flights: Flight[]): FlightPage {
      const items: FlightDto[] = [];
      flights.forEach((flight) => { items.push({ code: flight.code, seats: flight.seats, «gate: flight.gate» }); });
      return { items, total: items.length };
    }`,
  ),
  quiet(
    'a lookup',
    `${FLIGHT} declare const cache: Map<string, FlightDto>;
    export const cached = (flight: Flight): FlightDto | undefined => cache.get(flight.code);
    export const found = (flight: Flight, all: FlightDto[]): FlightDto | undefined => all.find((dto) => dto.code === flight.code);`,
  ),
  quiet(
    'a fetch by key',
    `${FLIGHT} declare function get<T>(url: string): Promise<T>;
    export const refresh = async (flight: Flight): Promise<FlightDto> => await get<FlightDto>('/flights/' + flight.code);`,
  ),
  quiet(
    'a literal that keeps the whole source',
    `${FLIGHT} interface FlightEvent { flight: Flight; code: string; gate?: string }
    export const toEvent = (flight: Flight): FlightEvent => ({ flight, code: flight.code });`,
    { rules: { 'lost-fields/no-unset-target-fields': 'off' } },
  ),
  quiet(
    'a class that keeps the whole source',
    `${FLIGHT} class FlightView {
      readonly code: string;
      constructor(private readonly flight: Flight) { this.code = flight.code; }
      get gate() { return this.flight.gate; }
    }
    export const view = (flight: Flight): FlightView => new FlightView(flight);`,
  ),
  quiet(
    'a factory that wires up behaviour',
    `interface CacheOptions { capacity: number; ttl: number; label: string }
    interface Cache { hits?: number; get(key: string): unknown; full(): boolean }
    export function createCache(options: CacheOptions): Cache {
      const entries = new Map<string, unknown>();
      return { get: (key) => entries.get(key), full: () => entries.size >= options.capacity };
    }`,
  ),
  quiet(
    'an operation from a request to its result',
    `interface ResizeRequest { path: string; width: number; quality: number }
    interface ResizeResult { bytes: number; warning?: string }
    declare function scale(path: string, width: number): Promise<number>;
    export const resize = async (request: ResizeRequest): Promise<ResizeResult> => ({ bytes: await scale(request.path, request.width) });`,
  ),
  quiet(
    'predicates, formatters and comparators',
    `${FLIGHT} export const isFull = (flight: Flight): boolean => flight.seats === 0;
    export const label = (flight: Flight): string => flight.code + flight.gate;
    export const same = (flight: Flight, dto: FlightDto) => flight.code === dto.code && flight.seats === dto.seats;`,
  ),
  quiet(
    'statistics over a list',
    `${FLIGHT} interface FlightStats { count: number; seats: number }
    export const stats = (flights: Flight[]): FlightStats =>
      ({ count: flights.length, seats: flights.reduce((sum, flight) => sum + flight.seats, 0) });`,
    RECOMMENDED,
  ),
  quiet(
    'the source returned as it is',
    `${FLIGHT} export const widen = (flight: Flight): FlightDto => flight;
    export const cast = (dto: FlightDto): Flight => dto as Flight;`,
  ),
  quiet(
    'a test factory with overrides',
    `${FLIGHT} export const aFlight = (overrides: Partial<Flight> = {}): Flight => ({ code: 'X1', seats: 0, gate: '', ...overrides });`,
  ),
];
