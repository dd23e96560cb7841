import type { LintOptions } from '../../../support/lint.js';
import { twins } from '../../case.js';

/** Bugs among the noise of real functions, where `strict` has other things to say too: only one rule is on. */
function only(rule: string, options: object[]) {
  const rules = { 'lost-fields/no-lost-fields': 'off', [`lost-fields/${rule}`]: ['error', ...options] } as const;
  return { preset: 'errors', rules: rules as LintOptions['rules'] } as const;
}
const lost = (name: string, field: string, code: string) =>
  twins(name, [`lost ${field}`], code, only('no-lost-fields', [{ placeholders: true }]));
const unused = (name: string, field: string, code: string) =>
  twins(name, [`unused ${field}`], code, only('no-unused-source-fields', [{ scope: 'all' }]));
const unset = (name: string, field: string, code: string) =>
  twins(name, [`unset ${field}`], code, only('no-unset-target-fields', [{ scope: 'all' }]));
const leaked = (name: string, field: string, code: string) =>
  twins(name, [`leaked ${field}`], code, only('no-leaked-fields', [{ scope: 'all' }]));

export default [
  lost(
    'a streamed chunk rebuilt in a switch',
    'signature',
    `
    type Chunk = { type: 'text'; text: string } | { type: 'thought'; id: string; text: string; signature?: string };
    type Part = { type: 'text'; text: string } | { type: 'reasoning'; id: string; text: string; signature?: string };
    export const transformer = {
      transform(chunk: Chunk, controller: { enqueue(part: Part): void }) {
        switch (chunk.type) {
          case 'text': controller.enqueue(chunk); break;
          case 'thought': controller.enqueue({ type: 'reasoning', id: chunk.id, text: chunk.text, «signature: chunk.signature» }); break;
        }
      },
    };`,
  ),
  lost(
    'a merged accumulator',
    'cachedTokens',
    `
    interface Usage { inputTokens: number; outputTokens: number; cachedTokens?: number }
    export const sum = (all: Usage[]) => all.reduce((total, next): Usage => ({
      inputTokens: total.inputTokens + next.inputTokens, outputTokens: total.outputTokens + next.outputTokens,
      «cachedTokens: (total.cachedTokens ?? 0) + (next.cachedTokens ?? 0)» }));`,
  ),
  lost(
    'a record rewritten in a reducer',
    'pinned',
    `
    interface Tab { id: string; url: string; title: string; pinned?: boolean } interface State { tabs: Tab[]; active: string }
    export function rename(state: State, id: string, title: string): Tab[] {
      return state.tabs.map((tab) => (tab.id === id ? { id: tab.id, url: tab.url, title, «pinned: tab.pinned» } : tab));
    }`,
  ),
  lost(
    'a retry that rebuilds its request',
    'headers',
    `
    interface Call { url: string; method: string; body?: string; headers?: Record<string, string>; attempt?: number }
    declare function send(call: Call): Promise<number>;
    export async function withRetry(call: Call): Promise<number> {
      const status = await send(call);
      if (status < 500) return status;
      return withRetry({ url: call.url, method: call.method, body: call.body, «headers: call.headers,» attempt: (call.attempt ?? 0) + 1 });
    }`,
  ),
  lost(
    'form defaults from a loaded record',
    'timezone',
    `
    interface Venue { id: string; name: string; city: string; timezone: string } interface Values { name: string; city: string; timezone: string }
    declare function useForm<T>(options: { mode?: string; defaultValues?: Partial<T> }): { values: T };
    export function useVenueForm(venue?: Venue) {
      return useForm<Values>({ mode: 'blur', defaultValues: { name: venue?.name ?? '', city: venue?.city ?? '', «timezone: venue?.timezone ?? ''» } });
    }`,
  ),
  lost(
    'an import that creates each entry',
    'colour',
    `
    interface Backup { labels: { id: string; name: string; order: number; colour?: string }[] }
    declare const labels: { create(owner: string, input: { name: string; order?: number; colour?: string }): Promise<{ id: string }> };
    export async function restore(backup: Backup, owner: string) {
      const ids = new Map<string, string>();
      for (const old of backup.labels ?? []) {
        try { const made = await labels.create(owner, { name: old.name, order: old.order, «colour: old.colour» }); ids.set(old.id, made.id); }
        catch (error) { throw new Error(JSON.stringify(old), { cause: error }); }
      }
      return ids;
    }`,
  ),
  lost(
    'flags of a command given to a library',
    'dryRun',
    `
    interface Flags { 'out-dir': string; minify: boolean; 'dry-run': boolean; verbose: boolean }
    declare function build(options: { outDir: string; minify?: boolean; dryRun?: boolean; cwd?: string }): void;
    export function main(flags: Flags) { build({ outDir: flags['out-dir'], minify: flags.minify, «dryRun: flags['dry-run']» }); }`,
  ),
  lost(
    'a builder that hands its state on',
    'timeout',
    `
    interface Settings { url: string; retries: number; timeout?: number }
    export class Builder { private url = ''; private retries = 0; private timeout?: number;
      withTimeout(ms: number) { this.timeout = ms; return this; }
      build(): Settings { return { url: this.url, retries: this.retries, «timeout: this.timeout» }; } }`,
  ),
  lost(
    'underscored members exported to a config',
    'easing',
    `
    interface TweenConfig { duration: number; delay: number; easing?: string }
    export class Tween { protected _duration = 0; protected _delay = 0; protected _easing = 'linear';
      serialize(): TweenConfig { return { duration: this._duration, delay: this._delay, «easing: this._easing» }; } }`,
  ),
  lost(
    'a clone through an options object',
    'visible',
    `
    interface LayerOptions { name: string; opacity?: number; visible?: boolean }
    export class Layer { name: string; opacity: number; visible: boolean;
      constructor({ name, opacity = 1, visible = true }: LayerOptions) { this.name = name; this.opacity = opacity; this.visible = visible; }
      clone() { return new Layer({ name: this.name, opacity: this.opacity, «visible: this.visible» }); } }`,
  ),
  lost(
    'a clone through this.constructor',
    'bias',
    `
    export class Shadow { radius = 1; samples = 8; bias = 0;
      clone(): this { const copy = new (this.constructor as new () => this)(); copy.radius = this.radius; copy.samples = this.samples; «copy.bias = this.bias;» return copy; } }`,
  ),
  lost(
    'a clone into an optional result',
    'far',
    `
    export class Frustum { fov = 1; near = 0; far = 100;
      clone(result?: Frustum) { if (!result) result = new Frustum(); result.fov = this.fov; result.near = this.near; «result.far = this.far;» return result; } }`,
  ),
  lost(
    'a static clone of a node',
    'indent',
    `
    export class Paragraph { indent = 0; constructor(public text: string, public format: number, public key?: string) {}
      static clone(node: Paragraph): Paragraph { const copy = new Paragraph(node.text, node.format, node.key); «copy.indent = node.indent;» return copy; } }`,
  ),
  lost(
    'a static fromJSON',
    'muted',
    `
    interface Saved { name: string; gain: number; muted?: boolean }
    export class Track { gain = 1; muted = false; constructor(public name: string) {}
      static fromJSON(json: Saved) { const track = new Track(json.name); track.gain = json.gain; «track.muted = json.muted ?? false;» return track; } }`,
  ),
  lost(
    'a message to a worker',
    'range',
    `
    interface Job { id: number; path: string; encoding: string; range?: [number, number]; done(): void }
    type Request = { kind: 'read'; id: number; path: string; encoding: string; range?: [number, number] } | { kind: 'stop' };
    export class Pool { private queue: Job[] = []; constructor(private post: (request: Request) => void) {}
      next() { const job = this.queue.shift(); if (!job) return this.post({ kind: 'stop' });
        this.post({ kind: 'read', id: job.id, path: job.path, encoding: job.encoding, «range: job.range» }); } }`,
  ),
  lost(
    'a session filled from a token',
    'role',
    `
    interface Token { id: string; email: string; role: string; expires: number } interface Session { user: { id: string; email: string; role?: string } }
    export function session({ session, token }: { session: Session; token: Token }) {
      if (token) { session.user.id = token.id; session.user.email = token.email; «session.user.role = token.role;» }
      return session;
    }`,
  ),
  lost(
    'a normaliser of its own input',
    'weight',
    `
    interface Route { path: string; methods?: string[]; cache?: boolean; weight?: number }
    export function normalise(input: string | Route): Route {
      const route = typeof input === 'string' ? ({ path: input } as Route) : input;
      return { path: route.path.toLowerCase(), methods: route.methods ?? ['GET'], cache: route.cache ?? false, «weight: route.weight» };
    }`,
  ),
  lost(
    'an entry keyed by its name',
    'fallback',
    `
    interface Argument { name: string; type: string; help?: string; fallback?: unknown } interface Spec { type: string; help?: string; fallback?: unknown }
    export const specs = (all: Argument[]) => all.reduce<Record<string, Spec>>((bag, one) =>
      ({ ...bag, [one.name]: { type: one.type, help: one.help, «fallback: one.fallback» } }), {});`,
  ),
  lost(
    'a placeholder in a list',
    'attachments',
    `
    interface Mail { subject: string; from: string; attachments: string[] } interface Row { subject: string; from: string; attachments: string[] }
    export async function sync(load: () => Promise<Mail[]>, store: (rows: Row[]) => void) {
      store((await load()).map((mail) => ({ subject: mail.subject, from: mail.from, attachments: «mail.attachments→[]» })));
    }`,
  ),
  lost(
    'a cached copy on the slow path',
    'etag',
    `
    interface Reply { status: number; body: string; etag?: string } interface Entry { status: number; body: string; etag?: string; at: number }
    export async function get(url: string, cache: Map<string, Entry>, fetch: (url: string) => Promise<Reply>): Promise<Reply> {
      let reply: Reply | undefined;
      try { reply = await fetch(url); } finally { if (reply) cache.set(url, { status: reply.status, body: reply.body, «etag: reply.etag,» at: Date.now() }); }
      return reply;
    }`,
  ),
  lost(
    'a patch built from a full form',
    'archived',
    `
    interface Board { id: string; name: string; colour: string; archived: boolean } interface EditValues { name: string; colour: string; archived: boolean }
    declare const mutation: { mutate(input: { id: string } & Partial<Omit<Board, 'id'>>): void };
    export const submit = (board: Board) => (values: EditValues) => mutation.mutate({ id: board.id, name: values.name, colour: values.colour, «archived: values.archived» });`,
  ),
  lost(
    'an inner config resolved for each target',
    'tls.ca',
    `
    interface Config { host: string; port: number; tls?: { cert: string; key: string; ca?: string } }
    declare function connect(options: { host: string; port: number; tls?: { cert: Uint8Array; key: Uint8Array; ca?: Uint8Array } }): void;
    declare function read(path?: string): Uint8Array;
    export function open(config: Config) {
      let tls;
      if (config.tls) tls = { cert: read(config.tls.cert), key: read(config.tls.key), «ca: read(config.tls.ca)» };
      connect({ host: config.host, port: config.port, tls });
    }`,
  ),
  lost(
    'a wrapper that forwards some props',
    'disabled',
    `
    interface SelectProps { value: string; placeholder?: string; disabled?: boolean; onChange(value: string): void }
    declare function h<P>(component: (props: P) => unknown, props: P): unknown; declare function Base(props: SelectProps): unknown;
    export const Select = (props: SelectProps & { label: string }) =>
      h<SelectProps>(Base, { value: props.value, placeholder: props.placeholder, onChange: props.onChange, «disabled: props.disabled» });`,
  ),
  unused(
    'query parameters from options',
    'before',
    `
    interface ListOptions { limit?: number; after?: string; order?: string; before?: string }
    declare function get(path: string, options: { query: Record<string, unknown> }): void;
    export function list(options: ListOptions = {}) { get('/items', { query: { limit: options.limit, after: options.after, order: options.order, «before: options.before» } }); }`,
  ),
  unused(
    'a body in an init object',
    'locale',
    `
    interface Invite { email: string; role: string; note: string; locale: string }
    declare function fetch(url: string, init: { method: string; body: string }): Promise<unknown>;
    export const invite = ({ email, role, note, «locale» }: Invite) => fetch('/invites', { method: 'POST', body: JSON.stringify({ email, role, note, «locale» }) });`,
  ),
  unused(
    'an untyped toJSON',
    'zoom',
    `
    export class Camera { x = 0; y = 0; angle = 0; zoom = 1; toJSON(): object { return { x: this.x, y: this.y, angle: this.angle, «zoom: this.zoom» }; } }`,
  ),
  unused(
    'a field that the target type lacks too',
    'floor',
    `
    interface ApiDesk { id: string; label: string; floor: number } interface Desk { id: string; label: string; «floor: number» }
    export async function load(get: () => Promise<ApiDesk[]>): Promise<Desk[]> {
      return (await get()).map((desk) => ({ id: desk.id, label: desk.label, «floor: desk.floor» }));
    }`,
  ),
  unset(
    'an option that the wrapper does not offer',
    'priority',
    `
    declare function enqueue(job: { name: string; delay?: number; priority?: number }): void;
    export class Scheduler { add(options: { name: string; delay?: number; «priority?: number» }) { enqueue({ name: options.name, delay: options.delay, «priority: options.priority» }); } }`,
  ),
  unset(
    'a row read without one column',
    'deletedAt',
    `
    interface Note { id: number; title: string; createdAt: Date; deletedAt?: Date }
    export async function all(query: (sql: string) => Promise<any[]>): Promise<Note[]> {
      const rows = await query('select');
      return rows.map((row) => ({ id: row.id, title: row.title, createdAt: new Date(row.created_at), «deletedAt: row.deleted_at» }));
    }`,
  ),
  leaked(
    'an input spread into an update',
    'data.tagIds',
    `
    declare function update<T extends { where: { id: number }; data: { title?: string; body?: string } }>(args: T): void;
    export function edit(input: { id: number; title: string; body: string; tagIds: number[] }) {
      const { id, «tagIds,» ...changes } = input;
      update({ where: { id }, data: { ...changes } });
    }`,
  ),
  leaked(
    'an entity spread beside a token',
    'user.totpSecret',
    `
    class User { id = 0; name = ''; passwordHash = ''; totpSecret = '' } interface Login { token: string; user: { id: number; name: string; admin: boolean } }
    export async function logIn(find: () => Promise<User>): Promise<Login> {
      const { passwordHash, «totpSecret,» ...user } = await find();
      return { token: passwordHash.slice(0, 0), user: { ...user, admin: false } };
    }`,
  ),
  leaked(
    'this spread into JSON',
    'secret',
    `
    interface HookJson { url: string; at: string }
    export class Hook { url = ''; at = new Date(); «→secret = '';» toJSON(): HookJson { return { ...this, at: this.at.toISOString() }; } }`,
  ),
];
