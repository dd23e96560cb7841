import { twins } from '../../case.js';

/** Losses as they happen in applications: a field is added to both types, and one copy is forgotten. */
const loss = (name: string, field: string, code: string) => twins(name, [`lost ${field}`], code, { preset: 'errors' });

const EVENT = `
  interface Meeting { id: string; title: string; room: string; agenda?: string }
  interface CalendarEntry { id: string; title: string; room?: string; agenda?: string }`;
const BODY = '{ id: meeting.id, title: meeting.title, room: meeting.room, «agenda: meeting.agenda» }';
const entry = (name: string, code: string) => loss(name, 'agenda', EVENT + code);

export default [
  entry(
    'a typed response',
    `interface Response<T> { status(code: number): this; json(body: T): void }
    export function show(meeting: Meeting, response: Response<CalendarEntry>) { response.status(200).json(${BODY}); }`,
  ),
  entry(
    'an explicit type argument',
    `declare function post<T>(url: string, body: T): void; export function send(meeting: Meeting) { post<CalendarEntry>('/', ${BODY}); }`,
  ),
  entry(
    'a typed emitter',
    `interface Events { added: CalendarEntry; removed: string } declare function emit<K extends keyof Events>(name: K, payload: Events[K]): void;
    export function send(meeting: Meeting) { emit('added', ${BODY}); }`,
  ),
  entry(
    'an overloaded function',
    `declare function add(id: string): void; declare function add(entry: CalendarEntry): void; export function send(meeting: Meeting) { add(${BODY}); }`,
  ),
  entry(
    'an argument of one or many',
    `declare function add(entries: CalendarEntry | CalendarEntry[]): void; export function send(meeting: Meeting) { add(${BODY}); }`,
  ),
  entry(
    'a constrained type parameter',
    `declare function add<T extends CalendarEntry>(entry: T): T; export function send(meeting: Meeting) { add(${BODY}); }`,
  ),
  entry(
    'an optional callback',
    `export function send(meeting: Meeting, onAdd?: (entry: CalendarEntry) => void) { onAdd?.(${BODY}); }`,
  ),
  entry(
    'a state updater',
    `declare function setEntries(next: CalendarEntry[] | ((old: CalendarEntry[]) => CalendarEntry[])): void;
    export function add(meeting: Meeting) { setEntries((old) => [...old, ${BODY}]); }`,
  ),
  entry(
    'a memoised value',
    `declare function useMemo<T>(compute: () => T, inputs: unknown[]): T;
    export function useEntry(meeting: Meeting): CalendarEntry { return useMemo(() => (${BODY}), [meeting]); }`,
  ),
  entry(
    'a ref',
    `declare const current: { value: CalendarEntry | null }; export function pick(meeting: Meeting) { current.value = ${BODY}; }`,
  ),
  entry(
    'a transaction callback',
    `declare function transaction<T>(work: () => Promise<T>): Promise<T>;
    export const save = (meeting: Meeting): Promise<CalendarEntry> => transaction(async () => (${BODY}));`,
  ),
  entry(
    'a fallback for a missing entry',
    `export const entryFor = (meeting: Meeting, known?: CalendarEntry): CalendarEntry => known ?? ${BODY};`,
  ),
  entry(
    'a list filtered for nulls',
    `export const list = (all: (Meeting | null)[]): CalendarEntry[] =>
    all.map((meeting) => (meeting ? ${BODY} : null)).filter((one) => one !== null);`,
  ),
  entry(
    'a source that was found',
    `declare const all: Meeting[];
    export function get(id: string): CalendarEntry { const meeting = all.find((one) => one.id === id); if (!meeting) throw new Error(id); return ${BODY}; }`,
  ),
  entry(
    'a source from a response',
    `declare function get<T>(url: string): Promise<{ data: T }>;
    export async function load(): Promise<CalendarEntry> { const { data: meeting } = await get<Meeting>('/'); return ${BODY}; }`,
  ),
  entry(
    'a source cast from JSON',
    `export function parse(text: string): CalendarEntry { const meeting = JSON.parse(text) as Meeting; return ${BODY}; }`,
  ),
  entry(
    'a source narrowed from unknown',
    `declare function isMeeting(value: unknown): value is Meeting;
    export function parse(meeting: unknown): CalendarEntry | null { return isMeeting(meeting) ? ${BODY} : null; }`,
  ),
  entry(
    'a source chosen from two',
    `export function pick(draft: Meeting | undefined, saved: Meeting): CalendarEntry { const meeting = draft ?? saved; return ${BODY}; }`,
  ),
  entry(
    'a source that is reassigned',
    `declare function tidy(meeting: Meeting): Meeting;
    export function convert(meeting: Meeting): CalendarEntry { meeting = tidy(meeting); return ${BODY}; }`,
  ),
  entry(
    'a source merged with defaults',
    `declare const DEFAULTS: Meeting;
    export function convert(given: Partial<Meeting>): CalendarEntry { const meeting = { ...DEFAULTS, ...given }; return ${BODY}; }`,
  ),
  entry(
    'a source in edges',
    `export const list = (page: { edges: { node: Meeting }[] }): CalendarEntry[] => page.edges.map(({ node: meeting }) => (${BODY}));`,
  ),
  entry(
    'a source that is also authorised',
    `declare function authorise(meeting: Meeting): void;
    export function convert(meeting: Meeting): CalendarEntry { authorise(meeting); return ${BODY}; }`,
  ),
  entry(
    'a source handed to unseen code for one field',
    `declare function label(meeting: Meeting): string;
    export const convert = (meeting: Meeting): CalendarEntry => ({ id: meeting.id, title: meeting.title, room: label(meeting), «agenda: meeting.agenda» });`,
  ),
  entry(
    'a target that is validated',
    `declare function assertValid(value: object): void;
    export function convert(meeting: Meeting): CalendarEntry { const made = ${BODY}; assertValid(made); return made; }`,
  ),
  entry(
    'a target typed by Omit',
    `declare function add(entry: Omit<CalendarEntry, 'id'>): void;
    export function send(meeting: Meeting) { add({ title: meeting.title, room: meeting.room, «agenda: meeting.agenda» }); }`,
  ),
  entry(
    'a target typed by a deep partial',
    `type Deep<T> = T extends object ? { [K in keyof T]?: Deep<T[K]> } : T; declare function add(entry: Deep<CalendarEntry>): void;
    export function send(meeting: Meeting) { add(${BODY}); }`,
  ),
  entry(
    'a target typed inline',
    `export function convert(meeting: Meeting): { id: string; title: string; room: string; agenda?: string } { return ${BODY}; }`,
  ),
  entry(
    'a target under defaults',
    `const DEFAULTS = { title: 'Untitled' }; export const convert = (meeting: Meeting): CalendarEntry => ({ ...DEFAULTS, ...${BODY} });`,
  ),
  entry(
    'a method typed by its interface',
    `interface Source { read(meeting: Meeting): CalendarEntry }
    export class Reader implements Source { read(meeting: Meeting) { return ${BODY}; } }`,
  ),
  entry(
    'the options of a base class',
    `class Base { constructor(readonly entry: CalendarEntry) {} } export class Item extends Base { constructor(meeting: Meeting) { super(${BODY}); } }`,
  ),
  entry(
    'a field read only to decide',
    `export function convert(meeting: Meeting): CalendarEntry | null { if (meeting.agenda === 'secret') return null; return ${BODY}; }`,
  ),
  entry(
    'a field destructured and forgotten',
    `export function convert(meeting: Meeting): CalendarEntry { const { id, title, room, agenda } = meeting; return { id, title, room, «agenda» }; }`,
  ),
  entry(
    'a field computed and forgotten',
    `export function convert(meeting: Meeting): CalendarEntry {
    const agenda = meeting.agenda?.trim(); return { id: meeting.id, title: meeting.title, room: meeting.room, «agenda» }; }`,
  ),
  entry(
    'a write to the wrong object',
    `export function convert(meeting: Meeting): CalendarEntry {
    const made: CalendarEntry = { id: meeting.id, title: meeting.title, room: meeting.room }; «made→meeting».agenda = meeting.agenda; return made; }`,
  ),
  entry(
    'an emptied conditional spread',
    `export const convert = (meeting: Meeting): CalendarEntry =>
    ({ id: meeting.id, title: meeting.title, room: meeting.room, ...(meeting.room && { «agenda: meeting.agenda» }) });`,
  ),
  entry(
    'an immutable update by a helper',
    `const withAgenda = (made: CalendarEntry, agenda?: string): CalendarEntry => ({ ...made, agenda });
    export function convert(meeting: Meeting): CalendarEntry {
      let made: CalendarEntry = { id: meeting.id, title: meeting.title, room: meeting.room }; «made = withAgenda(made, meeting.agenda);» return made; }`,
  ),
  entry(
    'the update arm of a save',
    `export function save(meeting: Meeting, all: Map<string, CalendarEntry>) {
    const known = all.get(meeting.id);
    if (known) { known.title = meeting.title; known.room = meeting.room; «known.agenda = meeting.agenda;» }
    else all.set(meeting.id, { id: meeting.id, title: meeting.title, room: meeting.room, agenda: meeting.agenda }); }`,
  ),
  entry(
    'a serialised class',
    `export class Store { id = ''; title = ''; room = ''; agenda?: string;
    restore(saved: CalendarEntry) { this.id = saved.id; this.title = saved.title; this.room = saved.room ?? ''; «this.agenda = saved.agenda;» } }`,
  ),
  entry(
    'a pattern assigned to members',
    `export class Store { id = ''; title = ''; room = ''; agenda?: string;
    constructor(meeting: Meeting) { ({ id: this.id, title: this.title, room: this.room, «agenda: this.agenda» } = meeting); } }`,
  ),
  loss(
    'an action payload',
    'agenda',
    `${EVENT} type Action = { type: 'add'; payload: CalendarEntry } | { type: 'drop'; payload: string };
    declare function dispatch(action: Action): void; export function add(meeting: Meeting) { dispatch({ type: 'add', payload: ${BODY} }); }`,
  ),
  loss(
    'options forwarded one by one',
    'signal',
    `
    interface ChatOptions { model: string; temperature?: number; maxTokens?: number; signal?: object; retries?: number }
    declare const sdk: { complete(request: { model: string; prompt: string; temperature?: number; max_tokens?: number; signal?: object }): Promise<string> };
    export const chat = (prompt: string, options?: ChatOptions) =>
      sdk.complete({ prompt, model: options?.model ?? 'small', temperature: options?.temperature, max_tokens: options?.maxTokens, «signal: options?.signal» });`,
  ),
  loss(
    'options of the instance forwarded to a child',
    'proxy',
    `
    interface Options { host: string; port: number; proxy?: string }
    export class Client { constructor(private readonly options: Options) {}
      fork() { return new Client({ host: this.options.host, port: this.options.port, «proxy: this.options.proxy» }); } }`,
  ),
  loss(
    'two configs merged field by field',
    'proxy',
    `
    interface Options { host?: string; port?: number; proxy?: string }
    export const merge = (base: Options, own: Options): Options => ({ host: own.host ?? base.host, port: own.port ?? base.port, «proxy: own.proxy ?? base.proxy» });`,
  ),
  loss(
    'a message rebuilt to change one part',
    'replyTo',
    `
    interface Message { role: string; text: string; at: number; replyTo?: string }
    export const redact = (all: Message[]): Message[] => all.map((one) => ({ role: one.role, at: one.at, text: '***', «replyTo: one.replyTo» }));`,
  ),
  loss(
    'fields of a Partial copied if they are given',
    'bio',
    `
    interface ProfileInput { name?: string; city?: string; bio?: string } interface Account { id: number; name: string; city: string; bio: string }
    declare function update(id: number, changes: Partial<Account>): void;
    export function edit(id: number, input: ProfileInput) {
      const changes: Partial<Account> = {};
      if ('name' in input) changes.name = input.name;
      if (input.city != null) changes.city = input.city;
      «if (input.bio != null) changes.bio = input.bio;»
      update(id, changes);
    }`,
  ),
  loss(
    'a generated message with lists',
    'tagsList',
    `
    interface Note { title: string; body: string; tagsList: string[] }
    declare class NoteProto { getTitle(): string; setTitle(v: string): void; getBody(): string; setBody(v: string): void; getTagsList(): string[]; setTagsList(v: string[]): void; addTags(v: string): void }
    export function toProto(note: Note) { const proto = new NoteProto(); proto.setTitle(note.title); proto.setBody(note.body); «note.tagsList.forEach((tag) => proto.addTags(tag));» return proto; }`,
  ),
];
