import { twins } from '../../case.js';
import { FLIGHT } from '../../types.js';

const BODY = '{ code: flight.code, seats: flight.seats, «gate: flight.gate» }';

/** Under `recommended`, only a converter gets the unused field, so each form is shown to be one. */
function form(name: string, code: string) {
  const types = FLIGHT.replace('gate: string }', 'gate: string; «→crew: number» }');
  return twins(name, ['lost gate', 'unused crew'], types + code, { preset: 'recommended' });
}

export default [
  form('function declaration', `export function convert(flight: Flight): FlightDto { return ${BODY}; }`),
  form('arrow', `export const convert = (flight: Flight): FlightDto => (${BODY});`),
  form('function expression', `export const convert = function (flight: Flight): FlightDto { return ${BODY}; };`),
  form('anonymous default export', `export default function (flight: Flight): FlightDto { return ${BODY}; }`),
  form('method', `export class Mapper { toDto(flight: Flight): FlightDto { return ${BODY}; } }`),
  form('static method', `export class Mapper { static toDto(flight: Flight): FlightDto { return ${BODY}; } }`),
  form('private method', `export class Mapper { #toDto(flight: Flight): FlightDto { return ${BODY}; } }`),
  form('arrow property', `export class Mapper { toDto = (flight: Flight): FlightDto => (${BODY}); }`),
  form('object method', `export const mapper = { toDto(flight: Flight): FlightDto { return ${BODY}; } };`),
  form('in a namespace', `export namespace Map { export function to(flight: Flight): FlightDto { return ${BODY}; } }`),
  form('async', `export async function convert(flight: Flight): Promise<FlightDto> { return ${BODY}; }`),
  form('curried', `export const convert = (locale: string) => (flight: Flight): FlightDto => (${BODY});`),
  form('source as second parameter', `export const convert = (trace: string, flight: Flight): FlightDto => (${BODY});`),
  form('this parameter', `export function convert(this: Flight): FlightDto { const flight = this; return ${BODY}; }`),
  form('satisfies', `export const convert = (flight: Flight) => (${BODY}) satisfies FlightDto;`),
  form('assertion', `export const convert = (flight: Flight) => (${BODY}) as FlightDto;`),
  form('angle-bracket assertion', `export const convert = (flight: Flight) => <FlightDto>${BODY};`),
  form('typed local', `export function convert(flight: Flight) { const dto: FlightDto = ${BODY}; return dto; }`),
  form(
    'typed by an alias of the function',
    `type Mapper<From, To> = (from: From) => To;
    export const convert: Mapper<Flight, FlightDto> = (flight) => (${BODY});`,
  ),
  form(
    'member of a typed mapper object',
    `interface Codec<From, To> { encode(from: From): To }
    export const codec: Codec<Flight, FlightDto> = { encode: (flight) => (${BODY}) };`,
  ),
  form(
    'override of a generic base',
    `abstract class Mapper<From, To> { abstract map(from: From): To; all(list: From[]) { return list.map((one) => this.map(one)); } }
    export class FlightMapper extends Mapper<Flight, FlightDto> { map(flight: Flight): FlightDto { return ${BODY}; } }`,
  ),
  form(
    'overloads for null',
    `export function convert(flight: Flight): FlightDto;
    export function convert(flight: null): null;
    export function convert(flight: Flight | null): FlightDto | null { return flight && ${BODY}; }`,
  ),
  form(
    'overloads for one or many',
    `export function convert(flight: Flight): FlightDto;
    export function convert(flight: Flight[]): FlightDto[];
    export function convert(flight: Flight | Flight[]): FlightDto | FlightDto[] {
      if (Array.isArray(flight)) return flight.map((one) => convert(one));
      return ${BODY};
    }`,
  ),
  form(
    'overloads over an untyped implementation',
    `export function convert(flight: Flight): FlightDto;
    export function convert(flight: any): any { return ${BODY}; }`,
  ),
  form('constrained generic', `export function convert<T extends Flight>(flight: T): FlightDto { return ${BODY}; }`),
  form(
    'readonly on both sides',
    `export const convert = (flight: Readonly<Flight>): Readonly<FlightDto> => (${BODY});`,
  ),
  form(
    'optional parameter',
    `export const convert = (flight?: Flight): FlightDto | undefined => flight ? ${BODY} : undefined;`,
  ),
  form(
    'wrapped in a higher-order function',
    `declare function memoise<A, B>(compute: (a: A) => B): (a: A) => B;
    export const convert = memoise((flight: Flight): FlightDto => (${BODY}));`,
  ),
  form(
    'generator',
    `export function* convert(flights: Iterable<Flight>): Generator<FlightDto> {
      for (const flight of flights) yield ${BODY};
    }`,
  ),
  form(
    'async generator',
    `export async function* convert(flights: AsyncIterable<Flight>): AsyncGenerator<FlightDto> {
      for await (const flight of flights) yield ${BODY};
    }`,
  ),
];
