import { quiet, reported, twins } from '../../case.js';

const RECOMMENDED = { preset: 'recommended' } as const;

/** Kinds of code that published packages showed to be misjudged. */
export default [
  twins(
    'two helpers fill an object that was made from an id',
    ['lost pier'],
    `interface Stay { ship: string; hours: number; pilot: string; tugs: number; pier: string }
    class Invoice { ship?: string; hours?: number; pilot?: string; tugs?: number; pier?: string; constructor(readonly serial: number) {} }
    function addTime(invoice: Invoice, stay: Stay) { invoice.ship = stay.ship; invoice.hours = stay.hours; }
    function addCrew(invoice: Invoice, stay: Stay) { invoice.pilot = stay.pilot; invoice.tugs = stay.tugs; «invoice.pier = stay.pier;» }
    export function bill(serial: number, stay: Stay, all: Invoice[]) {
      const invoice = new Invoice(serial); addTime(invoice, stay); addCrew(invoice, stay); all.push(invoice);
    }`,
    RECOMMENDED,
  ),
  quiet(
    'an enum is no source',
    `enum Signal { Name = 'name', Level = 'level', Typing = 'typing' }
    export class Member { name = ''; level = ''; typing = false; rename() { this.name = Signal.Name; this.level = Signal.Level; } }`,
  ),
  quiet(
    'a tag with one value is not unused',
    `interface Port { kind: 'port'; id: number; label: string } interface PortDto { id: number; label: string }
    export const toDto = (port: Port): PortDto => ({ id: port.id, label: port.label });`,
  ),
  quiet(
    'a field that names which of the others is set',
    `interface Trace { note: string; lane?: string } interface TraceMessage { note: string; lane?: string; which?: 'lane' | 'note' }
    export const toMessage = (trace: Trace): TraceMessage => ({ note: trace.note, lane: trace.lane });`,
  ),
  quiet(
    'a selection from a large type, by default',
    `interface Feed { purpose: string; stream: object; owner: string; device: string; volume: number; live: boolean }
    interface FeedInfo { purpose: string }
    export const describe = (feed: Feed): FeedInfo => ({ purpose: feed.purpose });`,
    RECOMMENDED,
  ),
  reported(
    'a selection from a large type, under scope all',
    ['unused device', 'unused live', 'unused owner', 'unused volume'],
    `interface Feed { purpose: string; owner: string; device: string; volume: number; live: boolean }
    interface FeedInfo { purpose: string }
    export const describe = (feed: Feed): FeedInfo => ({ purpose: feed.purpose });`,
  ),
  quiet(
    'a second input that is only context',
    `interface Note { body: string; author: string } interface NoteThread { next: number; title: string }
    interface NoteDto { body: string; author: string; serial: number; title?: undefined }
    export const toDto = (thread: NoteThread, note: Note): NoteDto => ({ body: note.body, author: note.author, serial: thread.next });`,
  ),
  quiet(
    'two members of one union are no converter pair',
    `interface CallValue { kind: 'call'; scope: string; uses?: number; notes?: string; owner?: string }
    interface ListValue { kind: 'list'; scope: string; uses?: number; notes?: string; owner?: string }
    type Value = CallValue | ListValue;
    export const listIn = (call: CallValue): Value => ({ kind: 'list', scope: call.scope });`,
  ),
  quiet(
    'the key that finds the object to update',
    `interface Row { sku: string; price: number; stock: number } interface Change { sku: string; price: number; stock: number }
    export function apply(rows: Row[], change: Change) {
      const row = rows.find((one) => one.sku === change.sku)!; row.price = change.price; row.stock = change.stock; }`,
  ),
  quiet(
    'a read-only field that the constructor does not take',
    `export class Span { readonly isEmpty!: boolean; constructor(readonly start: number, readonly end: number) {}
      moved(by: number) { return new Span(this.start + by, this.end + by); } }`,
  ),
  quiet(
    'an assertion that compares two objects fills neither',
    `interface Job { command: string; cwd: string; shell?: string } declare function equal(a: unknown, b: unknown): void;
    export function check(result: Job) {
      const expected: Job = { command: 'ls', cwd: '/' }; equal(result.command, expected.command); equal(result.cwd, expected.cwd); }`,
  ),
  twins(
    'a clone that sets a private member through its accessor',
    ['lost #retries'],
    `export class Request { #url = ''; #timeout = 0; #retries = 0;
      get timeout() { return this.#timeout; } set timeout(value: number) { this.#timeout = value; }
      clone() { const copy = new Request(); copy.#url = this.#url; copy.timeout = this.timeout; «copy.#retries = this.#retries;» return copy; } }`,
  ),
  twins(
    'a constructor that copies private members',
    ['lost jitter'],
    `export class Backoff { private delay = 1; private factor = 2; private jitter = 0; private tries = 0;
      constructor(options: { delay: number; factor: number; jitter: number }) {
        this.delay = options.delay; this.factor = options.factor; «this.jitter = options.jitter;» } }`,
  ),
  twins(
    'names beside a rest element that serves another call',
    ['lost status'],
    `interface Reply { headers?: string; body?: string; status?: number } declare function reply(reply: Reply): void; declare function run(options: object): void;
    export function serve({ headers, body, status, ...options }: Reply & { model: string }) { run(options); reply({ headers, body, «status» }); }`,
    RECOMMENDED,
  ),
  twins(
    'a field that only steers how another is encoded',
    ['lost service'],
    `interface Start { endpoint: string; service: string; timeout: number; argument: string }
    interface Call { endpoint?: string; service?: string; timeout?: number; input?: string }
    declare function encode(value: string, context: object): string; declare function send(call: Call): void;
    export function start(input: Start) { const context = { service: input.service };
      send({ endpoint: input.endpoint, «service: input.service,» timeout: input.timeout, input: encode(input.argument, context) }); }`,
    RECOMMENDED,
  ),
  twins(
    'a link made from the whole source',
    ['lost locale'],
    `interface Pack { name: string; version: string; locale: string } interface PackModel { name: string; version: string; locale?: string; link: string }
    declare function linkTo(pack: Pack): string;
    export const toModel = (pack: Pack): PackModel => ({ name: pack.name, version: pack.version, «locale: pack.locale,» link: linkTo(pack) });`,
  ),
  twins(
    'a caller does not complete one branch with the other',
    ['lost label'],
    `interface Tool { label: string; command: string; remote: boolean } interface ToolDto { label?: string; command: string; remote: boolean }
    function toDto(tool: Tool): ToolDto {
      if (tool.remote) return { «label: tool.label,» command: tool.command, remote: true };
      return { label: tool.label, command: tool.command, remote: false }; }
    export const all = (tools: Tool[]) => tools.map((tool) => toDto(tool));`,
  ),
  twins(
    'a chain of helpers that each fill one field',
    ['lost e'],
    `interface Item { a: 1 | 2; b: 1 | 2; c: 1 | 2; d: 1 | 2; e: 1 | 2 } interface ItemDto { a?: 1 | 2; b?: 1 | 2; c?: 1 | 2; d?: 1 | 2; e?: 1 | 2 }
    function fillD(dto: ItemDto, item: Item) { dto.d = item.d; «dto.e = item.e;» }
    function fillC(dto: ItemDto, item: Item) { dto.c = item.c; fillD(dto, item); }
    function fillB(dto: ItemDto, item: Item) { dto.b = item.b; fillC(dto, item); }
    function fillA(dto: ItemDto, item: Item) { dto.a = item.a; fillB(dto, item); }
    export function toDto(item: Item): ItemDto { const dto: ItemDto = {}; fillA(dto, item); return dto; }`,
  ),
  reported(
    'two branches that each carry one of two fields',
    ['lost coupon', 'lost coupon'],
    `interface Order { id: string; coupon: string } interface OrderDto { id: string; coupon?: string }
    export function toDto(order: Order, short: boolean): OrderDto { if (short) return { id: order.id.slice(0, 8) }; return { id: order.id }; }`,
  ),
  twins(
    'a quoted key that looks private',
    ['lost #text'],
    `interface Tag { name: string; '#text': string } interface TagDto { name: string; '#text'?: string }
    export const toDto = (tag: Tag): TagDto => ({ name: tag.name, «'#text': tag['#text']» });`,
  ),
  twins(
    'a swap of destructured names inside calls',
    ['crossed a', 'crossed b'],
    `interface Pair { a: number; b: number } interface PairDto { a: number; b: number }
    export const toDto = ({ a, b }: Pair): PairDto => ({ «a: Math.round(a), b: Math.round(b)→a: Math.round(b), b: Math.round(a)» });`,
  ),
  quiet(
    'options and their result are an operation',
    `interface SyncOptions { filter: string; full: boolean } interface SyncResult { filter: string; next?: string }
    export const sync = (options: SyncOptions): SyncResult => ({ filter: options.filter });`,
  ),
  quiet(
    'the name of a type parameter is no overlap',
    `interface Post { id: string; title: string; draft: boolean } interface Holder<ITEM> { id: string; title: string; last?: ITEM }
    export const hold = <ITEM extends Post>(item: ITEM): Holder<ITEM[]> => ({ id: item.id, title: item.title });`,
    RECOMMENDED,
  ),
  quiet(
    'a member of this that another method goes on to update',
    `interface Info { sid: string; identity: string; name: string } class Peer { sid = ''; identity = ''; name = '' }
    export abstract class Room { local = new Peer(); abstract update(all: Info[]): void;
      join(info: Info) { this.local.sid = info.sid; this.local.identity = info.identity; this.update([info]); } }`,
  ),
  quiet(
    'a copy whose constructor works a field out again',
    `export class Cluster { healthy: boolean;
      constructor(readonly name: string, readonly nodes: number[]) { this.healthy = true; for (const node of nodes) if (node < 0) this.healthy = false; }
      grown() { return new Cluster(this.name, [...this.nodes, 1]); } }`,
  ),
  quiet(
    'a factory that sets up a class from options',
    `interface PacerOptions { delay: number; mode: string } class Pacer { constructor(readonly delay: number) {} wait() { return this.delay; } }
    export const create = (options: PacerOptions): Pacer => new Pacer(options.delay);`,
  ),
  quiet(
    'a source built on the spot has only what it was given',
    `interface Turn { pause?: number; limit?: number; model?: string } declare function use(turn: Turn): void;
    export function migrate(pause: number) { const old: Turn = { pause }; old.model = 'basic'; use({ pause: old.pause, model: old.model }); }`,
  ),
  quiet(
    'a type that omits a field has made the decision',
    `interface User { id: string; name: string; hash: string } type PublicUser = Omit<User, 'hash'>;
    export const toPublic = (user: User): PublicUser => ({ id: user.id, name: user.name });`,
    RECOMMENDED,
  ),
  quiet(
    'a field that another method puts into a shared target',
    `interface Reply { topic: string; count: number; members: string[] } class State { topic = ''; count = 0; members: string[] = [] }
    export abstract class Channel { state = new State(); abstract hydrate(given: { members: string[] }): void;
      load(reply: Reply) { this.state.topic = reply.topic; this.state.count = reply.count; this.hydrate({ members: reply.members }); } }`,
  ),
  quiet(
    'a change to an object that is already whole',
    `interface Link { host: string; path: string; query: string }
    declare class WebLink { host: string; path: string; query: string; static parse(text: string): WebLink; with(change: { host?: string; path?: string; query?: string }): WebLink }
    export const proxied = (link: Link): WebLink => WebLink.parse('https://proxy').with({ query: link.query });`,
  ),
  twins(
    'options with an empty default',
    ['lost retries'],
    `interface Policy { delay?: number; factor?: number; retries?: number } declare function run(policy: Policy): void;
    export function start({ delay, factor, retries }: Policy = {}) { run({ delay, factor, «retries» }); }`,
  ),
];
