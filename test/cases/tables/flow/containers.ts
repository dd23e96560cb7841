import { quiet, twins } from '../../case.js';
import { FLIGHT } from '../../types.js';

const BODY = '{ code: flight.code, seats: flight.seats, «gate: flight.gate» }';

const through = (name: string, code: string) => twins(name, ['lost gate'], FLIGHT + code);
const list = (name: string, body: string) =>
  through(name, `export function toDtos(flights: readonly Flight[]): FlightDto[] { ${body} }`);

export default [
  list('map', `return flights.map((flight) => (${BODY}));`),
  list('map between filter and sort', `return flights.filter((one) => one.gate).map((flight) => (${BODY})).sort();`),
  list('map with a pattern', 'return flights.map(({ code, seats, «gate» }) => ({ code, seats, «gate» }));'),
  list('flatMap', `return flights.flatMap((flight) => (flight.seats > 0 ? [${BODY}] : []));`),
  list('Array.from', `return Array.from(flights, (flight) => (${BODY}));`),
  list('reduce with a spread', `return flights.reduce<FlightDto[]>((all, flight) => [...all, ${BODY}], []);`),
  list(
    'reduce with push',
    `return flights.reduce((all: FlightDto[], flight) => { all.push(${BODY}); return all; }, []);`,
  ),
  list('push into an untyped array', `const all = []; for (const flight of flights) all.push(${BODY}); return all;`),
  list('unshift', `const all: FlightDto[] = []; for (const flight of flights) all.unshift(${BODY}); return all;`),
  list('concat', `let all: FlightDto[] = []; for (const flight of flights) all = all.concat(${BODY}); return all;`),
  list(
    'entries',
    `const all: FlightDto[] = []; for (const [at, flight] of flights.entries()) all[at] = ${BODY}; return all;`,
  ),
  list(
    'read by index',
    `const all: FlightDto[] = [];
    for (let at = 0; at < flights.length; at++) all.push({ code: flights[at].code, seats: flights[at].seats, «gate: flights[at].gate» });
    return all;`,
  ),
  list(
    'written slot by slot',
    `const all: FlightDto[] = [];
    flights.forEach((flight, at) => { all[at] = { code: flight.code }; all[at].seats = flight.seats; «all[at].gate = flight.gate;» });
    return all;`,
  ),
  quiet(
    'completed by a second map',
    `${FLIGHT} export function toDtos(flights: Flight[]): FlightDto[] { return flights.map((flight) => ({ flight, base: { code: flight.code, seats: flight.seats } }))
      .map(({ flight, base }) => ({ ...base, gate: flight.gate })); }`,
  ),
  list(
    'completed by a second loop',
    `const all: FlightDto[] = flights.map((flight) => ({ code: flight.code, seats: flight.seats }));
    «all.forEach((dto, at) => { dto.gate = flights[at].gate; });»
    return all;`,
  ),
  list(
    'a queue',
    `const queue = [...flights], all: FlightDto[] = []; let flight; while ((flight = queue.shift())) all.push(${BODY}); return all;`,
  ),
  through(
    'Promise.all',
    `export const toDtos = (flights: Flight[]): Promise<FlightDto[]> => Promise.all(flights.map(async (flight) => (${BODY})));`,
  ),
  through(
    'then',
    `export const toDto = (pending: Promise<Flight>): Promise<FlightDto> => pending.then((flight) => (${BODY}));`,
  ),
  through(
    'await',
    `export async function toDto(pending: Promise<Flight>): Promise<FlightDto> { const flight = await pending; return ${BODY}; }`,
  ),
  through('Promise.resolve', `export const toDto = (flight: Flight): Promise<FlightDto> => Promise.resolve(${BODY});`),
  through(
    'new Promise',
    `export const toDto = (flight: Flight) => new Promise<FlightDto>((resolve) => { resolve(${BODY}); });`,
  ),
  through(
    'Set',
    `export const toDtos = (flights: Set<Flight>): Set<FlightDto> => new Set([...flights].map((flight) => (${BODY})));`,
  ),
  through(
    'Map.set',
    `export function toDtos(flights: ReadonlyMap<string, Flight>): Map<string, FlightDto> {
      const all = new Map<string, FlightDto>();
      flights.forEach((flight, key) => all.set(key, ${BODY}));
      return all;
    }`,
  ),
  through(
    'new Map from entries',
    `export const toDtos = (flights: Map<string, Flight>): Map<string, FlightDto> =>
      new Map([...flights].map(([key, flight]) => [key, ${BODY}]));`,
  ),
  through(
    'Record by entries',
    `export const toDtos = (flights: Record<string, Flight>): Record<string, FlightDto> =>
      Object.fromEntries(Object.entries(flights).map(([key, flight]) => [key, ${BODY}]));`,
  ),
  through(
    'Record by for-in',
    `export function toDtos(flights: Record<string, Flight>): Record<string, FlightDto> {
      const all: Record<string, FlightDto> = {};
      for (const key in flights) { const flight = flights[key]; all[key] = ${BODY}; }
      return all;
    }`,
  ),
  through(
    'grouped by key',
    `export function byCode(flights: Flight[]): Record<string, FlightDto[]> {
      const groups: Record<string, FlightDto[]> = {};
      for (const flight of flights) (groups[flight.code] ??= []).push(${BODY});
      return groups;
    }`,
  ),
  through(
    'nested arrays',
    `export const toDtos = (days: Flight[][]): FlightDto[][] => days.map((day) => day.map((flight) => (${BODY})));`,
  ),
  through(
    'rest parameters',
    `export const toDtos = (...flights: Flight[]): FlightDto[] => flights.map((flight) => (${BODY}));`,
  ),
  through(
    'an error-first tuple',
    `export function toDto(flight: Flight): [Error, null] | [null, FlightDto] {
      if (flight.seats < 0) return [new Error('seats'), null];
      return [null, ${BODY}];
    }`,
  ),
  through(
    'a result union',
    `type Outcome<T> = { success: true; data: T } | { success: false; error: string };
    export const toDto = (flight: Flight): Outcome<FlightDto> =>
      flight.code ? { success: true, data: ${BODY} } : { success: false, error: 'no code' };`,
  ),
  through(
    'a result made by a function',
    `type Outcome<T> = { ok: true; value: T } | { ok: false; error: string };
    const ok = <T>(value: T): Outcome<T> => ({ ok: true, value });
    export const toDto = (flight: Flight): Outcome<FlightDto> => ok(${BODY});`,
  ),
  through(
    'an observable',
    `declare class Stream<T> { pipe<R>(operator: (input: Stream<T>) => Stream<R>): Stream<R>; value: T }
    declare function map<A, B>(project: (value: A) => B): (input: Stream<A>) => Stream<B>;
    export const toDtos = (flights: Stream<Flight>): Stream<FlightDto> => flights.pipe(map((flight) => (${BODY})));`,
  ),
];
