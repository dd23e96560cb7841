import { quiet } from '../../case.js';

/** Correct code from servers. Each would be a false alarm for a team that uses `recommended`. */
const correct = (name: string, code: string) => quiet(name, code, { preset: 'recommended' });

const MEMBER = `
  interface Member { id: string; email: string; name: string; role: string }
  interface MemberPatch { id?: string; email?: string; name?: string; role?: string }`;

export default [
  correct(
    'the key goes beside the changes',
    `${MEMBER} declare function update(id: string, changes: MemberPatch): void;
    export function save(member: Member) { update(member.id, { email: member.email, name: member.name, role: member.role }); }`,
  ),
  correct(
    'the key goes into the URL',
    `${MEMBER} declare function put(url: string, body: MemberPatch): void;
    export function save(member: Member) {
      const url = '/members/' + member.id;
      put(url, { email: member.email, name: member.name, role: member.role });
    }`,
  ),
  correct(
    'the key names the document',
    `${MEMBER} declare function doc(id: string): { set(data: MemberPatch): void };
    export function save({ id, email, name, role }: Member) { doc(id).set({ email, name, role }); }`,
  ),
  correct(
    'an upsert keeps its key out of the update',
    `${MEMBER} declare function upsert(args: { where: MemberPatch; create: Member; update: MemberPatch }): void;
    export function save(member: Member) {
      upsert({ where: { id: member.id }, create: member, update: { email: member.email, name: member.name, role: member.role } });
    }`,
  ),
  correct(
    'a password is hashed',
    `interface CreateUserDto { email: string; name: string; password: string } interface User { id: string; email: string; name: string; passwordHash: string }
    declare function hash(text: string): Promise<string>; declare function uuid(): string;
    export async function create(dto: CreateUserDto): Promise<User> {
      const { password, ...rest } = dto;
      return { ...rest, id: uuid(), passwordHash: await hash(password) };
    }`,
  ),
  correct(
    'a source split between two targets',
    `interface Signup { email: string; name: string; street: string; city: string }
    interface SignupAccount { email: string; name: string } interface SignupAddress { street: string; city: string }
    export const split = (signup: Signup): [SignupAccount, SignupAddress] =>
      [{ email: signup.email, name: signup.name }, { street: signup.street, city: signup.city }];`,
  ),
  correct(
    'a field is filled by a later step of the same function',
    `interface Order { id: string; total: number; customer: string } interface OrderDto { id: string; total: number; customer?: { name: string } }
    declare function load(ids: string[]): Promise<Map<string, { name: string }>>;
    export async function toDtos(orders: Order[]): Promise<OrderDto[]> {
      const byId = new Map<string, OrderDto>();
      for (const order of orders) byId.set(order.id, { id: order.id, total: order.total });
      const customers = await load(orders.map((order) => order.customer));
      for (const order of orders) byId.get(order.id)!.customer = customers.get(order.customer);
      return [...byId.values()];
    }`,
  ),
  correct(
    'a tree linked in a second pass',
    `interface CategoryRow { id: number; name: string; parentId: number | null }
    interface CategoryNode { id: number; name: string; parent?: CategoryNode; children: CategoryNode[] }
    export function toTree(rows: CategoryRow[]): CategoryNode[] {
      const nodes = new Map<number, CategoryNode>(rows.map((row) => [row.id, { id: row.id, name: row.name, children: [] }]));
      for (const row of rows) {
        const node = nodes.get(row.id)!, parent = row.parentId === null ? undefined : nodes.get(row.parentId);
        node.parent = parent;
        parent?.children.push(node);
      }
      return [...nodes.values()].filter((node) => !node.parent);
    }`,
  ),
  correct(
    'joined rows grouped into parents',
    `interface OrderRow { id: number; customer: string; sku: string; quantity: number }
    interface Order { id: number; customer: string; lines: { sku: string; quantity: number }[] }
    export function fromRows(rows: OrderRow[]): Order[] {
      const orders: Record<number, Order> = {};
      for (const row of rows) {
        orders[row.id] ??= { id: row.id, customer: row.customer, lines: [] };
        orders[row.id].lines.push({ sku: row.sku, quantity: row.quantity });
      }
      return Object.values(orders);
    }`,
  ),
  correct(
    'a flag that only filters',
    `interface Item { id: number; name: string; hidden: boolean; rank: number } interface ItemDto { id: number; name: string }
    export const toDtos = (items: Item[]): ItemDto[] =>
      items.filter((item) => !item.hidden).sort((a, b) => a.rank - b.rank).map((item) => ({ id: item.id, name: item.name }));`,
  ),
  correct(
    'a field used as the key of the result',
    `interface Rate { currency: string; buy: number; sell: number } interface RateEntry { buy: number; sell: number }
    export function index(rates: Rate[]): Record<string, RateEntry> {
      const all: Record<string, RateEntry> = {};
      for (const rate of rates) all[rate.currency] = { buy: rate.buy, sell: rate.sell };
      return all;
    }`,
  ),
  correct(
    'a field given by another parameter',
    `interface Comment { text: string; author: string; likes: number } interface CommentDto { text: string; author: { name: string }; likes: number }
    export const toDto = (comment: Comment, author: { name: string }): CommentDto => ({ text: comment.text, likes: comment.likes, author });`,
  ),
  correct(
    'overrides spread last',
    `${MEMBER} export const invite = (member: Member, more: MemberPatch): MemberPatch => ({ email: member.email, name: member.name, ...more });`,
  ),
  correct(
    'a response that echoes part of its request',
    `interface TransferRequest { from: string; to: string; amount: number } interface TransferResponse { from: string; to: string; receipt: string }
    declare function move(request: TransferRequest): Promise<string>;
    export async function transfer(request: TransferRequest): Promise<TransferResponse> {
      const receipt = await move(request);
      return { from: request.from, to: request.to, receipt };
    }`,
  ),
  correct(
    'a flat paged response',
    `interface PageQuery { page: number; size: number; sort: string } interface Page<T> { page: number; size: number; items: T[] }
    declare function select(sort: string, skip: number): string[];
    export const list = (query: PageQuery): Page<string> => ({ page: query.page, size: query.size, items: select(query.sort, query.page * query.size) });`,
  ),
  correct(
    'options that the caller consumes itself',
    `interface RetryOptions { url: string; method: string; timeout: number } interface Request { url: string; method: string; timeout?: number; signal?: object }
    declare function send(request: Request): void; declare function abortAfter(ms: number): object;
    export function call(options: RetryOptions) { const signal = abortAfter(options.timeout); send({ url: options.url, method: options.method, signal }); }`,
  ),
  correct(
    'either a body or a form',
    `interface Call { url: string; method: string; json?: object; form?: object } interface Outgoing { url: string; method: string; json?: object; form?: object }
    declare function send(outgoing: Outgoing): void;
    export function call(input: Call) {
      if (input.form) send({ url: input.url, method: input.method, form: input.form, json: undefined });
      else send({ url: input.url, method: input.method, json: input.json });
    }`,
  ),
  correct(
    'a validator that reads the whole source',
    `interface SignupForm { email: string; password: string; confirm: string } interface Signup { email: string; password: string }
    function check(form: SignupForm) { if (form.password !== form.confirm) throw new Error('differs'); }
    export function parse(form: SignupForm): Signup { check(form); return { email: form.email, password: form.password }; }`,
  ),
  correct(
    'the version of a migration is replaced',
    `interface StateV1 { version: 1; theme: string; font: number } interface StateV2 { version: 2; theme: string; editor: { font: number } }
    export const migrate = ({ font, ...rest }: StateV1): StateV2 => ({ ...rest, version: 2, editor: { font } });`,
  ),
  correct(
    'a tag that only the source has',
    `interface LoginEvent { type: 'login'; user: string; at: number } interface LoginRow { user: string; at: number }
    export const toRow = (event: LoginEvent): LoginRow => ({ user: event.user, at: event.at });`,
  ),
  correct(
    'state changed through a method of the target',
    `interface TaskRow { title: string; owner: string; done: boolean; labels: string[] }
    class Task { done = false; labels: string[] = []; constructor(public title: string, public owner: string) {}
      complete() { this.done = true; } label(text: string) { this.labels.push(text); } }
    export function fromRow(row: TaskRow): Task {
      const task = new Task(row.title, row.owner);
      if (row.done) task.complete();
      row.labels.forEach((text) => task.label(text));
      return task;
    }`,
  ),
  correct(
    'state changed through a method that cannot be seen',
    `interface TaskRow { title: string; owner: string; done: boolean; labels: string[] }
    declare class Task { title: string; owner: string; done: boolean; labels: string[]; constructor(title: string, owner: string); complete(): void; addLabel(text: string): void }
    export function fromRow(row: TaskRow): Task {
      const task = new Task(row.title, row.owner);
      if (row.done) task.complete();
      for (const text of row.labels) task.addLabel(text);
      return task;
    }`,
  ),
  correct(
    'a value that the target derives',
    `interface LineRow { price: number; quantity: number; total: number }
    class Line { total: number; constructor(public price: number, public quantity: number) { this.total = price * quantity; } }
    export const fromRow = (row: LineRow): Line => new Line(row.price, row.quantity);`,
  ),
  correct(
    'a value that the target computes on demand',
    `interface LineRow { price: number; quantity: number; total: number }
    class Sale { constructor(public price: number, public quantity: number) {} get total() { return this.price * this.quantity; } }
    export const fromRow = (row: LineRow): Sale => new Sale(row.price, row.quantity);`,
  ),
  correct(
    'an error rethrown with its cause',
    `class HttpError extends Error { status = 0; code = '' }
    export function wrap(error: HttpError) { const next = new HttpError(error.message); next.status = error.status; next.code = error.code; return next; }`,
  ),
];
