import { quiet, twins } from '../../case.js';
import { FLIGHT } from '../../types.js';

const shared = (name: string, code: string) => twins(name, ['lost gate'], FLIGHT + code);

const TYPES = FLIGHT.replaceAll('interface', 'export interface');
const IMPORT = `import type { Flight, FlightDto } from './types';`;
const acrossFiles = (name: string, caller: string, files: Record<string, string>) =>
  twins(name, ['lost gate'], { 'file.ts': IMPORT + caller, ...files, 'types.ts': TYPES });

export default [
  shared(
    'a helper returns a part',
    `const boarding = (flight: Flight) => ({ seats: flight.seats, «gate: flight.gate» });
    export const toDto = (flight: Flight): FlightDto => ({ code: flight.code, ...boarding(flight) });`,
  ),
  shared(
    'a helper typed as the whole target is completed by its caller',
    `function base(flight: Flight): FlightDto { return { code: flight.code, seats: flight.seats }; }
    export const toDto = (flight: Flight): FlightDto => ({ ...base(flight), «gate: flight.gate» });`,
  ),
  shared(
    'a helper is completed by assignment',
    `function start(flight: Flight): FlightDto { return { code: flight.code, seats: flight.seats }; }
    export function toDto(flight: Flight): FlightDto { const dto = start(flight); «dto.gate = flight.gate;» return dto; }`,
  ),
  shared(
    'a helper returns a Partial',
    `function boarding(flight: Flight): Partial<FlightDto> { return { seats: flight.seats, «gate: flight.gate» }; }
    export const toDto = (flight: Flight): FlightDto => ({ ...boarding(flight), code: flight.code });`,
  ),
  shared(
    'two helpers fill in place',
    `function addBasics(dto: FlightDto, flight: Flight) { dto.code = flight.code; dto.seats = flight.seats; }
    function addGate(dto: FlightDto, flight: Flight) { «dto.gate = flight.gate;» }
    export function toDto(flight: Flight): FlightDto { const dto = { code: '' }; addBasics(dto, flight); addGate(dto, flight); return dto; }`,
  ),
  shared(
    'a helper passes the target through',
    `function withGate<T extends object>(dto: T, gate: string) { return { ...dto, «gate» }; }
    export const toDto = (flight: Flight): FlightDto => withGate({ code: flight.code, seats: flight.seats }, «flight.gate→''»);`,
  ),
  shared(
    'a helper takes single values',
    `const make = (code: string, seats?: number, gate?: string): FlightDto => ({ code, seats, gate });
    export const toDto = (flight: Flight): FlightDto => make(flight.code, flight.seats, «flight.gate»);`,
  ),
  shared(
    'a helper sets a named key',
    `function put<T, K extends keyof T>(target: T, key: K, value: T[K]) { if (value !== undefined) target[key] = value; }
    export function toDto(flight: Flight): FlightDto {
      const dto: FlightDto = { code: flight.code };
      put(dto, 'seats', flight.seats); «put(dto, 'gate', flight.gate);»
      return dto;
    }`,
  ),
  shared(
    'a helper makes an optional entry',
    `const entry = <K extends string, V>(key: K, value: V) => (value === undefined ? {} : { [key]: value });
    export const toDto = (flight: Flight): FlightDto => ({ code: flight.code, ...entry('seats', flight.seats), «...entry('gate', flight.gate)» });`,
  ),
  shared(
    'a helper drops undefined values',
    `const compact = <T extends object>(value: T): T => Object.fromEntries(Object.entries(value).filter(([, one]) => one !== undefined)) as T;
    export const toDto = (flight: Flight): FlightDto => compact({ code: flight.code, seats: flight.seats, «gate: flight.gate» });`,
  ),
  shared(
    'private methods',
    `export class Mapper {
      toDto(flight: Flight): FlightDto { return { ...this.#name(flight), ...Mapper.boarding(flight) }; }
      #name({ code }: Flight) { return { code }; }
      private static boarding(flight: Flight) { return { seats: flight.seats, «gate: flight.gate» }; }
    }`,
  ),
  shared(
    'an awaited helper',
    `async function boarding(flight: Flight) { return { seats: flight.seats, «gate: flight.gate» }; }
    export const toDto = async (flight: Flight): Promise<FlightDto> => ({ code: flight.code, ...(await boarding(flight)) });`,
  ),
  shared(
    'one helper used for two values',
    `const same = <T>(value: T) => value;
    export const toDto = (flight: Flight): FlightDto => ({ code: same(flight.code), seats: same(flight.seats), «gate: same(flight.gate)» });`,
  ),
  twins(
    'a helper that is given the source uses only what it reads',
    ['unused middle'],
    `interface Person { id: number; first: string; middle: string; last: string } interface PersonDto { id: number; name: string }
    const fullName = (person: Person) => [person.first, «person.middle,» person.last].join(' ');
    export const toDto = (person: Person): PersonDto => ({ id: person.id, name: fullName(person) });`,
  ),
  quiet(
    "a source's own method uses what it reads",
    `class Person { id = 0; first = ''; last = ''; fullName() { return this.first + this.last; } }
    interface PersonDto { id: number; name: string }
    export const toDto = (person: Person): PersonDto => ({ id: person.id, name: person.fullName() });`,
  ),
  quiet(
    "a source's own getter uses what it reads",
    `class Person { id = 0; first = ''; last = ''; get name() { return this.first + this.last; } }
    interface PersonDto { id: number; name: string }
    export const toDto = (person: Person): PersonDto => ({ id: person.id, name: person.name });`,
  ),
  acrossFiles(
    'a part from another file',
    `import { boarding } from './parts'; export const toDto = (flight: Flight): FlightDto => ({ code: flight.code, ...boarding(flight) });`,
    {
      'parts.ts': `${IMPORT} export const boarding = (flight: Flight) => ({ seats: flight.seats, «gate: flight.gate» });`,
    },
  ),
  acrossFiles(
    'a default export behind a barrel and a namespace',
    `import * as parts from './barrel';
    export function toDto(flight: Flight): FlightDto { const dto = { code: flight.code }; parts.fill(dto, flight); return dto; }`,
    {
      'barrel.ts': `export { default as fill } from './fill';`,
      'fill.ts': `export default function (to: { code: string; seats?: number; gate?: string }, from: { seats: number; gate: string }) {
        to.seats = from.seats; «to.gate = from.gate;» }`,
    },
  ),
  acrossFiles(
    'a method of an injected service',
    `import type { Parts } from './parts';
    export class Mapper {
      constructor(private readonly parts: Parts) {}
      toDto(flight: Flight): FlightDto { return { code: flight.code, ...this.parts.boarding(flight) }; }
    }`,
    {
      'parts.ts': `${IMPORT} export class Parts { boarding(flight: Flight) { return { seats: flight.seats, «gate: flight.gate» }; } }`,
    },
  ),
  quiet('a helper that fills in place is completed by its caller in another file', {
    'file.ts': `${IMPORT} export function addBasics(dto: FlightDto, flight: Flight) { dto.code = flight.code; dto.seats = flight.seats; }`,
    'caller.ts': `${IMPORT} import { addBasics } from './file';
      export function toDto(flight: Flight): FlightDto { const dto = { code: '', gate: flight.gate }; addBasics(dto, flight); return dto; }`,
    'types.ts': TYPES,
  }),
  quiet('a helper that returns a part is completed by its caller in another file', {
    'file.ts': `${IMPORT} export function basics(flight: Flight): FlightDto { return { code: flight.code, seats: flight.seats }; }`,
    'caller.ts': `${IMPORT} import { basics } from './file';
      export const toDto = (flight: Flight): FlightDto => ({ ...basics(flight), gate: flight.gate });`,
    'types.ts': TYPES,
  }),
  quiet(
    'a base method that each subclass completes',
    `${FLIGHT} abstract class Base { protected start(flight: Flight): FlightDto { return { code: flight.code, seats: flight.seats }; } }
    export class Mapper extends Base { protected override start(flight: Flight): FlightDto { return { ...super.start(flight), gate: flight.gate }; } }`,
  ),
];
