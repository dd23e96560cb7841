import { quiet } from '../../case.js';
import { FLIGHT, FLIGHT_CLASS, NESTED } from '../../types.js';

/** Converters that account for every field in a roundabout way. Even `strict` has nothing to say. */
const complete = (name: string, body: string, before = '') =>
  quiet(name, `${FLIGHT} ${before} export function toDto(flight: Flight): FlightDto { ${body} }`);

const START = 'const dto: FlightDto = { code: flight.code, seats: flight.seats };';

export default [
  complete('a write in finally', `${START} try { return dto; } finally { dto.gate = flight.gate; }`),
  complete(
    'a write after the target is stored',
    `${START} seen.push(dto); dto.gate = flight.gate; return dto;`,
    'const seen: FlightDto[] = [];',
  ),
  complete(
    'a write through a holder',
    `const box = { dto: { code: flight.code, seats: flight.seats } as FlightDto }; box.dto.gate = flight.gate; return box.dto;`,
  ),
  complete('a write through an array', `${START} for (const one of [dto]) one.gate = flight.gate; return dto;`),
  complete(
    'a write through the last element',
    `const all: FlightDto[] = []; all.push({ code: flight.code, seats: flight.seats }); all[all.length - 1].gate = flight.gate; return all[0];`,
  ),
  complete(
    'a write through at',
    `const all: FlightDto[] = [{ code: flight.code, seats: flight.seats }]; all.at(-1)!.gate = flight.gate; return all[0];`,
  ),
  complete(
    'a write through the result of a helper',
    `${START} same(dto).gate = flight.gate; return dto;`,
    'const same = <T>(value: T) => value;',
  ),
  complete(
    'a write through a chained assignment',
    `let dto: FlightDto; const last = (dto = { code: flight.code, seats: flight.seats } as FlightDto); last.gate = flight.gate; return dto;`,
  ),
  complete(
    'a write through a setter closure',
    `${START} const set = setterFor(dto); set('gate', flight.gate); return dto;`,
    'const setterFor = (to: any) => (key: string, value: unknown) => { to[key] = value; };',
  ),
  complete(
    'a write through a wrapper object',
    `${START} new Editor(dto).place(flight.gate); return dto;`,
    'class Editor { constructor(private dto: FlightDto) {} place(gate: string) { this.dto.gate = gate; } }',
  ),
  complete(
    'a write by a helper with one argument object',
    `${START} place({ dto, flight }); return dto;`,
    'function place({ dto, flight }: { dto: FlightDto; flight: Flight }) { dto.gate = flight.gate; }',
  ),
  complete(
    'unseen code with one argument object',
    `${START} hook({ dto, flight }); return dto;`,
    'declare function hook(context: { dto: FlightDto; flight: Flight }): void;',
  ),
  complete(
    'a write by a helper with rest arguments',
    `${START} extend(dto, { gate: flight.gate }); return dto;`,
    'function extend(to: object, ...parts: object[]) { for (const part of parts) Object.assign(to, part); }',
  ),
  complete(
    'a write by a callback of a helper',
    `${START} ifSet(flight.gate, (gate) => { dto.gate = gate; }); return dto;`,
    'function ifSet<T>(value: T, use: (value: T) => void) { if (value) use(value); }',
  ),
  complete(
    'a write by tap',
    `return tap({ code: flight.code, seats: flight.seats } as FlightDto, (dto) => { dto.gate = flight.gate; });`,
    'function tap<T>(value: T, use: (value: T) => void) { use(value); return value; }',
  ),
  complete(
    'a pipeline of steps',
    `return pipe({ code: flight.code, seats: flight.seats } as FlightDto, (dto) => ({ ...dto, gate: flight.gate }));`,
    'declare function pipe<A, B>(value: A, step: (value: A) => B): B;',
  ),
  complete(
    'a reduce that starts from a part',
    `return flight.gate.split(',').reduce<FlightDto>((dto, gate) => ({ ...dto, gate }), { code: flight.code, seats: flight.seats });`,
  ),
  complete(
    'a reduce that fills its start',
    `return flight.gate.split(',').reduce<FlightDto>((dto, gate) => { dto.gate = gate; return dto; }, { code: flight.code, seats: flight.seats });`,
  ),
  complete(
    'a proxy over a part',
    `${START} return new Proxy(dto, { get: (target, key) => Reflect.get(key === 'gate' ? flight : target, key) });`,
  ),
  complete('a prototype that is the source', `${START} Object.setPrototypeOf(dto, flight); return dto;`),
  complete('defineProperties', `${START} return Object.defineProperties(dto, { gate: { get: () => flight.gate } });`),
  complete(
    'entries listed by hand',
    `return Object.fromEntries([['code', flight.code], ['seats', flight.seats], ['gate', flight.gate]]) as FlightDto;`,
  ),
  complete(
    'optional entries copied in a loop',
    `const dto: any = { code: flight.code }; const more = { seats: flight.seats, gate: flight.gate };
    for (const [key, value] of Object.entries(more)) if (value) dto[key] = value; return dto;`,
  ),
  complete(
    'parts spread as arguments',
    `const parts = [{ code: flight.code, seats: flight.seats }, { gate: flight.gate }]; return Object.assign({}, ...parts);`,
  ),
  complete(
    'a tagged template',
    'return { code: flight.code, seats: flight.seats, gate: tag`${flight.gate}` };',
    'declare function tag(text: TemplateStringsArray, ...values: unknown[]): string;',
  ),
  complete(
    'a var in a block',
    'if (flight.code) { var gate: string | undefined = flight.gate; } return { code: flight.code, seats: flight.seats, gate };',
  ),
  complete(
    'a dispatch table',
    `${START} writers[flight.code]?.(dto, flight); return dto;`,
    'const writers: Record<string, (dto: FlightDto, flight: Flight) => void> = { X(dto, flight) { dto.gate = flight.gate; } };',
  ),
  complete(
    'a bound helper',
    `${START} place.bind(null, dto)(flight); return dto;`,
    'function place(dto: FlightDto, flight: Flight) { dto.gate = flight.gate; }',
  ),
  complete(
    'a helper that may be replaced',
    `${START} place(dto, flight); return dto;`,
    'let place = (dto: FlightDto, flight: Flight) => {}; export const use = (next: typeof place) => { place = next; };',
  ),
  quiet(
    'an empty hook that a subclass fills',
    `${FLIGHT}
    export class Mapper { protected extend(dto: FlightDto, flight: Flight) {} toDto(flight: Flight): FlightDto { ${START} this.extend(dto, flight); return dto; } }
    export class GateMapper extends Mapper { protected override extend(dto: FlightDto, flight: Flight) { dto.gate = flight.gate; } }`,
  ),
  quiet(
    'a customiser given by the caller',
    `${FLIGHT}
    export function toDto(flight: Flight, finish: (dto: FlightDto, flight: Flight) => FlightDto): FlightDto { ${START} return finish(dto, flight); }`,
  ),
  quiet(
    'a target kept in a member between methods',
    `${FLIGHT}
    export class Writer { private dto!: FlightDto;
      write(flight: Flight): FlightDto { this.dto = { code: flight.code, seats: flight.seats }; this.place(flight); return this.dto; }
      private place(flight: Flight) { this.dto.gate = flight.gate; } }`,
  ),
  quiet(
    'a source kept in a member between methods',
    `${FLIGHT}
    export class Reader { private flight!: Flight;
      read(flight: Flight): FlightDto { this.flight = flight; return { code: flight.code, seats: flight.seats, ...this.place() }; }
      private place() { return { gate: this.flight.gate }; } }`,
  ),
  quiet(
    'a later then',
    `${FLIGHT} export function toDto(flight: Flight): Promise<FlightDto> {
    return Promise.resolve<FlightDto>({ code: flight.code, seats: flight.seats }).then((dto) => { dto.gate = flight.gate; return dto; }); }`,
  ),
  quiet(
    'the rest assigned to an instance',
    `${FLIGHT_CLASS} export function toDto({ code, ...rest }: Flight): FlightDto { const dto = new FlightDto(); dto.code = code; return Object.assign(dto, rest); }`,
  ),
  quiet(
    'a constructor that copies every key',
    `interface Flight { code: string; seats: number; gate: string }
    abstract class Model<T> { constructor(data: T) { for (const key in data) (this as any)[key] = data[key]; } }
    export class FlightModel extends Model<Flight> { declare code: string; declare seats: number; declare gate: string;
      constructor(flight: Flight) { super(flight); this.code = flight.code.trim(); this.seats = flight.seats | 0; } }`,
  ),
  quiet(
    'a mixin as the base',
    `interface Flight { code: string; seats: number; gate: string }
    const Gated = <B extends new (...args: any[]) => object>(Base: B) => class extends Base { gate: string; constructor(...args: any[]) { super(...args); this.gate = args[0].gate; } };
    export class FlightModel extends Gated(class { constructor(flight: Flight) {} }) { code: string; seats: number;
      constructor(flight: Flight) { super(flight); this.code = flight.code; this.seats = flight.seats; } }`,
  ),
  quiet(
    'a base constructor that a subclass completes',
    `interface Flight { code: string; seats: number; gate: string }
    abstract class FlightBase { code: string; seats: number; abstract gate: string; constructor(flight: Flight) { this.code = flight.code; this.seats = flight.seats; } }
    export class FlightModel extends FlightBase { gate: string; constructor(flight: Flight) { super(flight); this.gate = flight.gate; } }`,
  ),
  quiet(
    'a summary and the details that extend it',
    `${FLIGHT} interface FlightSummary { code: string; seats: number } interface FlightDetails extends FlightSummary { gate: string }
    const toSummary = (flight: Flight): FlightSummary => ({ code: flight.code, seats: flight.seats });
    export const toDetails = (flight: Flight): FlightDetails => ({ ...toSummary(flight), gate: flight.gate });`,
  ),
  quiet(
    'a list with its count',
    `${FLIGHT} interface FlightList { codes: string[]; seats: number; gates: string[] }
    export const toList = (flights: Flight[]): FlightList =>
      ({ codes: flights.map((one) => one.code), seats: flights.reduce((sum, one) => sum + one.seats, 0), gates: [...new Set(flights.map(({ gate }) => gate))] });`,
  ),
  quiet(
    'an inner object made on demand',
    `${NESTED} export function toDto(invoice: Invoice): InvoiceDto {
    const dto: InvoiceDto = { number: invoice.number, lines: invoice.lines };
    const billing = (dto.billing ??= { street: invoice.billing.street });
    if (invoice.billing.city) dto.billing = { ...billing, city: invoice.billing.city };
    dto.billing.zip = invoice.billing.zip;
    return dto; }`,
  ),
  quiet(
    'a flattened inner spread',
    `interface Shop { name: string; place: { lat: number; lon: number } } interface ShopRow { name: string; lat: number; lon: number }
    export const toRow = ({ place, ...shop }: Shop): ShopRow => ({ ...shop, ...place });`,
  ),
  quiet(
    'a pair as a tuple',
    `interface Shop { name: string; place: { lat: number; lon: number } } interface ShopRow { name: string; place: [number, number] }
    export const toRow = (shop: Shop): ShopRow => ({ name: shop.name, place: [shop.place.lon, shop.place.lat] });
    export const fromRow = ({ name, place: [lon, lat] }: ShopRow): Shop => ({ name, place: { lat, lon } });`,
  ),
  quiet(
    'a value object unwrapped',
    `class Email { constructor(readonly value: string, readonly verified = false) {} toString() { return this.value; } }
    interface Member { name: string; email: Email } interface MemberDto { name: string; email: string }
    export const toDto = (member: Member): MemberDto => ({ name: member.name, email: member.email.toString() });`,
  ),
  quiet(
    'the rest kept in a bag',
    `${FLIGHT.replace('gate?: string', 'gate?: string; extra: object')}
    export const toDto = ({ code, seats, ...extra }: Flight): FlightDto => ({ code, seats, extra });`,
  ),
];
