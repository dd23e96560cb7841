import { quiet, twins } from '../../case.js';
import { FLIGHT_CLASS } from '../../types.js';

const SOURCE = 'interface Flight { code: string; seats: number; gate: string }';
const TARGET = 'interface FlightDto { code: string; seats?: number; gate?: string }';
const built = (name: string, code: string) => twins(name, ['lost gate'], SOURCE + code);
const exported = (name: string, code: string) => twins(name, ['lost gate'], TARGET + code);

const MESSAGE = `declare class FlightMessage {
  getCode(): string; setCode(value: string): this;
  getSeats(): number; setSeats(value: number): this;
  getGate(): string; setGate(value: string): this; hasGate(): boolean; clearGate(): this;
  toBytes(): Uint8Array;
}`;

export default [
  twins(
    'assignments to a new instance',
    ['lost gate'],
    `${FLIGHT_CLASS} export function toDto(flight: Flight) { const dto = new FlightDto(); dto.code = flight.code; dto.seats = flight.seats; «dto.gate = flight.gate;» return dto; }`,
  ),
  built(
    'a constructor that takes the source',
    `export class FlightDto { code: string; seats: number; gate?: string;
      constructor(flight: Flight) { this.code = flight.code; this.seats = flight.seats; «this.gate = flight.gate;» } }
    export const toDto = (flight: Flight): FlightDto => new FlightDto(flight);`,
  ),
  built(
    'a constructor with a pattern',
    `export class FlightDto { code: string; seats: number; gate = 'none';
      constructor({ code, seats, «gate» }: Flight) { this.code = code; this.seats = seats; «this.gate = gate;» } }`,
  ),
  built(
    'a constructor with an optional source',
    `export class FlightDto { code = ''; seats = 0; gate = '';
      constructor(flight?: Flight) { if (!flight) return; this.code = flight.code; this.seats = flight.seats; «this.gate = flight.gate;» } }`,
  ),
  built(
    'a constructor that calls a method',
    `export class FlightDto { code = ''; seats = 0; gate = '';
      constructor(flight: Flight) { this.code = flight.code; this.seats = flight.seats; this.place(flight); }
      private place(flight: Flight) { this.seats += 1; «this.gate = flight.gate;» } }`,
  ),
  built(
    'field initialisers that read a parameter property',
    `export class FlightDto { code: string; seats: number; gate?: string;
      constructor(flight: Flight, readonly locale = 'en') { Object.assign(this, { «gate: flight.gate» }); this.code = flight.code; this.seats = flight.seats; } }`,
  ),
  built(
    'a subclass passes the source up',
    `class Coded { code: string; constructor(from: { code: string }) { this.code = from.code; } }
    export class FlightDto extends Coded { seats: number; gate?: string;
      constructor(flight: Flight) { super(flight); this.seats = flight.seats; «this.gate = flight.gate;» } }`,
  ),
  built(
    'a subclass passes single values up',
    `class Coded { constructor(readonly code: string, readonly gate?: string) {} }
    export class FlightDto extends Coded { seats: number;
      constructor(flight: Flight) { super(flight.code, «flight.gate»); this.seats = flight.seats; } }`,
  ),
  built(
    'positional arguments with a default',
    `class FlightDto { constructor(readonly code: string, readonly seats = 0, readonly gate = 'none') {} }
    export const toDto = (flight: Flight) => new FlightDto(flight.code, flight.seats, «flight.gate»);`,
  ),
  built(
    'positional arguments under other names',
    `class FlightDto { code; seats; gate; constructor(a: string, b: number, c?: string) { this.code = a; this.seats = b; this.gate = c; } }
    export const toDto = (flight: Flight): FlightDto => new FlightDto(flight.code, flight.seats, «flight.gate»);`,
  ),
  built(
    'positional arguments of a declared class',
    `declare class FlightDto { code: string; seats: number; gate?: string; constructor(code: string, seats: number, gate?: string) }
    export const toDto = (flight: Flight): FlightDto => new FlightDto(flight.code, flight.seats, «flight.gate»);`,
  ),
  built(
    'an init object that is assigned',
    `class FlightDto { code!: string; seats!: number; gate!: string; constructor(init: Partial<FlightDto>) { Object.assign(this, init); } }
    export const toDto = (flight: Flight): FlightDto => new FlightDto({ code: flight.code, seats: flight.seats, «gate: flight.gate» });`,
  ),
  built(
    'an init object of a generated class',
    `declare class FlightMessage { code: string; seats: number; gate: string; constructor(init?: Partial<FlightMessage>); static create(init?: Partial<FlightMessage>): FlightMessage }
    export const toMessage = (flight: Flight): FlightMessage => FlightMessage.create({ code: flight.code, seats: flight.seats, «gate: flight.gate» });`,
  ),
  built(
    'props kept behind getters',
    `interface Props { code: string; seats?: number; gate?: string }
    class FlightEntity { private constructor(private readonly props: Props) {} static create(props: Props) { return new FlightEntity(props); } get gate() { return this.props.gate; } }
    export const toEntity = (flight: Flight): FlightEntity => FlightEntity.create({ code: flight.code, seats: flight.seats, «gate: flight.gate» });`,
  ),
  built(
    'a static factory',
    `export class FlightDto { code?: string; seats?: number; gate?: string;
      static from(flight: Flight) { const dto = new this(); dto.code = flight.code; dto.seats = flight.seats; «dto.gate = flight.gate;» return dto; } }`,
  ),
  built(
    'a method that loads the source',
    `export class FlightDto { code = ''; seats = 0; gate = '';
      load(flight: Flight): this { this.code = flight.code; this.seats = flight.seats; «this.gate = flight.gate;» return this; } }`,
  ),
  built(
    'a method chained on the filled target',
    `class FlightDto { code?: string; seats?: number; gate?: string; checked() { if (!this.code) throw new Error('code'); return this; } }
    export const toDto = (flight: Flight): FlightDto => Object.assign(new FlightDto(), { code: flight.code, seats: flight.seats, «gate: flight.gate» }).checked();`,
  ),
  quiet(
    'a builder',
    `${SOURCE} ${TARGET} class Builder {
      private readonly dto: FlightDto = { code: '' };
      code(value: string) { this.dto.code = value; return this; }
      seats(value: number) { this.dto.seats = value; return this; }
      gate(value: string) { this.dto.gate = value; return this; }
      build() { return this.dto; }
    }
    export const toDto = (flight: Flight): FlightDto => new Builder().code(flight.code).seats(flight.seats).gate(flight.gate).build();`,
  ),
  built(
    'a setter chain',
    `${MESSAGE} export const toMessage = (flight: Flight) => new FlightMessage().setCode(flight.code).setSeats(flight.seats)«.setGate(flight.gate)»;`,
  ),
  built(
    'setter statements',
    `${MESSAGE} export function send(flight: Flight, out: Uint8Array[]) {
      const message = new FlightMessage();
      message.setCode(flight.code); message.setSeats(flight.seats); «if (flight.gate) message.setGate(flight.gate);»
      out.push(message.toBytes());
    }`,
  ),
  exported(
    'getters of a message',
    `${MESSAGE.replace('class FlightMessage', 'class FlightProto')} export const fromProto = (proto: FlightProto): FlightDto =>
      ({ code: proto.getCode(), seats: proto.getSeats(), «gate: proto.hasGate() ? proto.getGate() : undefined» });`,
  ),
  exported(
    'public fields read through getter methods',
    `class Flight { code = ''; seats = 0; gate = ''; getCode() { return this.code; } getGate() { return this.gate; } }
    export const toDto = (flight: Flight): FlightDto => ({ code: flight.getCode(), seats: flight.seats, «gate: flight.getGate()» });`,
  ),
  exported(
    'this as the source',
    `export class Flight { code = ''; seats = 0; gate = ''; toJSON(): FlightDto { return { code: this.code, seats: this.seats, «gate: this.gate» }; } }`,
  ),
  exported(
    'this in a pattern',
    `export class Flight { code = ''; seats = 0; gate = ''; get dto(): FlightDto { const { code, seats, «gate» } = this; return { code, seats, «gate» }; } }`,
  ),
  exported(
    'private state behind getters',
    `export class Flight { private _code = ''; #seats = 0; private _gate = '';
      get code() { return this._code; } get seats() { return this.#seats; } get gate() { return this._gate; }
      toDto(): FlightDto { return { code: this._code, seats: this.#seats, «gate: this._gate» }; } }`,
  ),
  exported(
    'a subclass extends what its base exports',
    `class Coded { code = ''; toDto(): FlightDto { return { code: this.code }; } }
    export class Flight extends Coded { seats = 0; gate = ''; override toDto(): FlightDto { return { ...super.toDto(), seats: this.seats, «gate: this.gate» }; } }`,
  ),
  quiet(
    'fields that the class initialises are not unset',
    `${SOURCE} declare function uuid(): string;
    abstract class Stored { id = uuid(); version: number; constructor() { this.version = 1; } }
    class FlightEntity extends Stored { code = ''; seats = 0; gate = ''; notes: string[] = [] }
    export const toEntity = (flight: Flight): FlightEntity => Object.assign(new FlightEntity(), flight);`,
  ),
  quiet(
    'a value kept privately behind an accessor',
    `${SOURCE} export class FlightModel { code: string; seats: number; #where: string;
      constructor(flight: Flight) { this.code = flight.code; this.seats = flight.seats; this.#where = flight.gate; }
      get gate() { return this.#where; } set gate(value) { this.#where = value; } }`,
  ),
  quiet(
    'options that configure a collaborator',
    `interface ClientOptions { host: string; port: number; retries: number }
    declare class Backoff { constructor(retries: number) }
    export class Client { host: string; port: number; private backoff: Backoff;
      constructor(options: ClientOptions) { this.host = options.host; this.port = options.port; this.backoff = new Backoff(options.retries); } }`,
  ),
  quiet(
    'an error with details',
    `interface ApiProblem { message: string; status: number; code: string }
    export class ApiError extends Error { status: number; code: string;
      constructor(problem: ApiProblem) { super(problem.message); this.status = problem.status; this.code = problem.code; } }`,
  ),
  quiet(
    'an id and a time that the target generates',
    `interface Cart { id: string; createdAt: Date; owner: string; total: number; currency: string }
    declare function uuid(): string;
    class Purchase { id = uuid(); createdAt = new Date(); constructor(public owner: string, public total: number, public currency: string) {} }
    export function checkOut(cart: Cart, log: Purchase[]) { log.push(new Purchase(cart.owner, cart.total, cart.currency)); }`,
  ),
];
