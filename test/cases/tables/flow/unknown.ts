import { quiet, reported, twins } from '../../case.js';
import { FLIGHT, NESTED } from '../../types.js';

const converter = (before: string, body: string) => `${FLIGHT} ${before}
  export function toDto(flight: Flight): FlightDto { ${body} }`;
const START = 'const dto: FlightDto = { code: flight.code, seats: flight.seats };';

export default [
  quiet(
    'a target from unseen code',
    converter(
      'declare function map(from: object): FlightDto;',
      'const dto = map(flight); dto.code = flight.code; dto.seats = flight.seats; return dto;',
    ),
  ),
  quiet(
    'a spread of unseen code',
    converter(
      'declare function extras(from: Flight): Partial<FlightDto>;',
      'return { ...extras(flight), code: flight.code, seats: flight.seats };',
    ),
  ),
  quiet(
    'a spread of any',
    converter('declare const extras: any;', 'return { ...extras, code: flight.code, seats: flight.seats };'),
  ),
  quiet(
    'a target handed to unseen code beside the source',
    converter(
      'declare function enrich(dto: FlightDto, flight: Flight): void;',
      `${START} enrich(dto, flight); return dto;`,
    ),
  ),
  quiet(
    'a target handed to unseen code beside the value',
    converter(
      'declare function setGate(dto: FlightDto, gate: string): void;',
      `${START} setGate(dto, flight.gate); return dto;`,
    ),
  ),
  quiet(
    'a target handed to plugins',
    converter(
      'declare const plugins: ((dto: FlightDto, flight: Flight) => void)[];',
      `${START} for (const plugin of plugins) plugin(dto, flight); return dto;`,
    ),
  ),
  quiet(
    'an unseen merge',
    converter(
      'declare function merge<A, B>(a: A, b: B): A & B;',
      'return merge({ code: flight.code, seats: flight.seats }, flight);',
    ),
  ),
  quiet(
    'an unseen immutable update',
    converter(
      'declare function produce<T>(base: T, change: (draft: T) => void): T;',
      `${START} return produce(dto, (draft) => { draft.gate = flight.gate; });`,
    ),
  ),
  quiet(
    'a helper called through call',
    converter(
      'function add(this: FlightDto, flight: Flight) { this.gate = flight.gate; }',
      `${START} add.call(dto, flight); return dto;`,
    ),
  ),
  quiet(
    'an abstract hook',
    `${FLIGHT} export abstract class Mapper {
      protected abstract extend(dto: FlightDto, flight: Flight): void;
      toDto(flight: Flight): FlightDto { ${START} this.extend(dto, flight); return dto; }
    }`,
  ),
  quiet(
    'a declared constructor that takes the source',
    `interface Flight { code: string; seats: number; gate: string }
    declare class FlightModel { code: string; seats: number; gate: string; constructor(from: Flight) }
    export const toModel = (flight: Flight): FlightModel => new FlightModel(flight);`,
  ),
  quiet(
    'the whole source handed to unseen code uses every field',
    `interface Flight { code: string; crew: string[]; fuel: number } interface FlightDto { code: string; etag: string }
    declare function hash(value: unknown): string;
    export const toDto = (flight: Flight): FlightDto => ({ code: flight.code, etag: hash(flight) });`,
  ),
  twins(
    'an unseen spread silences only the fields of its type',
    ['lost gate'],
    converter(
      'declare function capacity(code: string): { seats: number };',
      'return { code: flight.code, ...capacity(String(flight.seats)), «gate: flight.gate» };',
    ),
  ),
  twins(
    'an unknown inner object silences nothing beside it',
    ['lost lines'],
    `${NESTED} declare function tidy(to: AddressDto, from: Address): void;
    export function toDto(invoice: Invoice): InvoiceDto {
      const billing = { street: invoice.billing.street };
      tidy(billing, invoice.billing);
      return { number: invoice.number, billing, «lines: invoice.lines» };
    }`,
  ),
  reported(
    'a computed key silences only the keys of its type',
    ['lost gate'],
    converter(
      `declare const key: 'code' | 'seats';`,
      'const dto: any = { code: flight.code }; dto[key] = flight[key]; return dto;',
    ),
  ),
];
