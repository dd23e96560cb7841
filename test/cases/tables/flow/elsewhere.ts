import { quiet, reported, twins } from '../../case.js';
import { UNRELATED } from '../../types.js';

const BODY = '{ email: applicant.email, phone: applicant.phone, city: applicant.city, «referrer: applicant.referrer» }';
const RECOMMENDED = { preset: 'recommended' } as const;

const found = (name: string, code: string) => twins(name, ['lost referrer'], UNRELATED + code, RECOMMENDED);
const inside = (name: string, body: string) =>
  found(name, `export async function handle(applicant: Applicant) { ${body} }`);

export default [
  found('a returned literal', `export const enrol = (applicant: Applicant): Contact => (${BODY});`),
  inside('a passed literal', `save(${BODY});`),
  inside('a literal passed by name', `const contact = ${BODY}; save(contact);`),
  inside('a literal typed after two moves', `const draft = ${BODY}; const final = { ...draft }; save(final);`),
  inside('a pushed literal', `const queue: Contact[] = []; queue.push(${BODY}); queue.forEach(save);`),
  inside(
    'an argument of a constructor',
    `class Job { constructor(contact: Contact) { save(contact); } } new Job(${BODY});`,
  ),
  inside(
    'an argument of a callback',
    `const done: (error: null, contact: Contact) => void = (_, contact) => save(contact); done(null, ${BODY});`,
  ),
  inside(
    'a literal in a loop in a try',
    `for (let tries = 0; tries < 3; tries++) { try { save(${BODY}); break; } catch { continue; } }`,
  ),
  found(
    'a literal stored in a member',
    `export class Form { contact?: Contact; pick(applicant: Applicant) { this.contact = ${BODY}; } }`,
  ),
  found(
    'a literal stored in a map',
    `const book = new Map<string, Contact>(); export function add(applicant: Applicant) { book.set(applicant.email, ${BODY}); }`,
  ),
  found('at the top of a module', `declare const applicant: Applicant; export const contact: Contact = ${BODY};`),
  found(
    'in a field initialiser',
    `declare const applicant: Applicant; export class Page { contact: Contact = ${BODY}; }`,
  ),
  found(
    'in a default argument',
    `export function greet(applicant: Applicant, contact: Contact = ${BODY}) { save(contact); }`,
  ),
  found(
    'an awaited source',
    `declare function load(): Promise<Applicant | null>; export async function sync() { const applicant = await load(); if (applicant) save(${BODY}); }`,
  ),
  found(
    'a source from Promise.all',
    `declare function load(): Promise<Applicant>; export async function sync() { const [applicant] = await Promise.all([load(), 1]); save(${BODY}); }`,
  ),
  found(
    'a then callback',
    `declare function load(): Promise<Applicant>; export const sync = () => load().then((applicant) => (${BODY})).then(save);`,
  ),
  found(
    'a map callback typed later',
    `declare function saveAll(all: Contact[]): void; export function sync(all: Applicant[]) { const contacts = all.map((applicant) => (${BODY})); saveAll(contacts); }`,
  ),
  found(
    'a generic callback typed later',
    `declare function mapValues<A, B>(bag: Record<string, A>, change: (value: A) => B): Record<string, B>;
    declare function saveAll(all: Record<string, Contact>): void;
    export function sync(all: Record<string, Applicant>) { const contacts = mapValues(all, (applicant) => (${BODY})); saveAll(contacts); }`,
  ),
  found(
    'an untyped helper whose result is passed on',
    `const pick = (applicant: Applicant) => (${BODY}); export const sync = (applicant: Applicant) => save(pick(applicant));`,
  ),
  found(
    'an event listener',
    `declare function on(listener: (applicant: Applicant) => void): void; on((applicant) => save(${BODY}));`,
  ),
  found(
    'a nested source',
    `export function post(request: { user: string; body: Applicant }) {
      save({ email: request.body.email, phone: request.body.phone, city: request.body.city, «referrer: request.body.referrer» });
    }`,
  ),
  found(
    'a destructured parameter',
    `export function post({ email, phone, city, «referrer» }: Applicant) { save({ email, phone, city, «referrer» }); }`,
  ),
  found(
    'a destructured call',
    `declare function load(): Applicant; export function post() { const { email, phone, city, «referrer» } = load(); save({ email, phone, city, «referrer» }); }`,
  ),
  found(
    'a member as the source',
    `export class Form { constructor(private draft?: Applicant) {}
      submit() { save({ email: this.draft?.email ?? '', phone: this.draft?.phone, city: this.draft?.city, «referrer: this.draft?.referrer» }); } }`,
  ),
  found(
    'a getter call as the source',
    `declare function current(): Applicant;
    export function submit() { save({ email: current().email, phone: current().phone, city: current().city, «referrer: current().referrer» }); }`,
  ),
  found(
    'exactly half carried',
    `export function post(applicant: Applicant) { save({ email: applicant.email, phone: applicant.phone, city: undefined, «referrer: applicant.referrer» }); }`,
  ),
  twins(
    'a literal inside an argument',
    ['lost referrer'],
    `${UNRELATED} declare function emit(event: { type: string; contact: Contact }): void;
    export function post(applicant: Applicant) { emit({ type: 'applied', contact: ${BODY} }); }`,
    RECOMMENDED,
  ),
  twins(
    'two sources',
    ['lost table', 'lost note'],
    `interface Guest { name: string; phone: string; note: string } interface Slot { date: string; hour: number; table: number; note: string }
    interface Booking { name: string; phone: string; date: string; hour: number; table?: number; note?: string }
    export const book = (guest: Guest, slot: Slot): Booking =>
      ({ name: guest.name, phone: guest.phone, date: slot.date, hour: slot.hour, «table: slot.table, note: guest.note» });`,
    RECOMMENDED,
  ),
  quiet(
    'a name that two sources share is carried from either',
    `interface Guest { id: number; name: string; phone: string } interface Slot { id: number; date: string; hour: number }
    interface Booking { id: number; name: string; phone: string; date: string; hour: number }
    export const book = (guest: Guest, slot: Slot): Booking => ({ id: slot.id, name: guest.name, phone: guest.phone, date: slot.date, hour: slot.hour });`,
    RECOMMENDED,
  ),
  quiet(
    'a context parameter is no source',
    `interface Post { title: string; body: string } interface PostDto { title: string; body: string; url: string }
    interface Context { origin: string; locale: string; requestId: string }
    export const toDto = (post: Post, context: Context): PostDto => ({ title: post.title, body: post.body, url: context.origin + post.title });`,
  ),
  quiet(
    'one namesake is no evidence',
    `${UNRELATED} export function invite(applicant: Applicant) { save({ email: applicant.email }); }`,
  ),
  quiet(
    'a few fields picked from many',
    `interface House { city: string; rooms: number; price: number; garden: boolean; floor: number; year: number }
    interface Filter { city?: string; rooms?: number; price?: number; garden?: boolean; floor?: number; year?: number }
    declare function search(filter: Filter): House[];
    export const similar = (house: House) => search({ city: house.city, rooms: house.rooms });`,
  ),
  quiet(
    'two fields picked for a log',
    `${UNRELATED} declare function log(message: string, details: Record<string, unknown>): void;
    export function note(applicant: Applicant) { log('applied', { email: applicant.email, city: applicant.city }); }`,
  ),
  quiet(
    'an untyped selection',
    `${UNRELATED} export const summary = (applicant: Applicant) => ({ email: applicant.email, city: applicant.city, phone: applicant.phone });`,
    RECOMMENDED,
  ),
  reported(
    'strict extends unused and unset to every conversion',
    ['unused age', 'unset badge'],
    `interface Runner { name: string; club: string; age: number } interface Entry { name: string; club: string; badge?: string }
    declare function enter(entry: Entry): void;
    export function register(runner: Runner) { enter({ name: runner.name, club: runner.club }); }`,
  ),
  quiet(
    'recommended keeps unused and unset to converters',
    `interface Runner { name: string; club: string; age: number } interface Entry { name: string; club: string; badge?: string }
    declare function enter(entry: Entry): void;
    export function register(runner: Runner) { enter({ name: runner.name, club: runner.club }); }`,
    RECOMMENDED,
  ),
  twins(
    'a parsed value rebuilt from its rest',
    ['lost suffix'],
    `interface Version { major: number; minor: number; patch: number; suffix: string; raw: string }
    declare function parse(text: string): Version; declare function format(parts: { [K in keyof Version]?: Version[K] }): string;
    export function bump(text: string) {
      const { raw, ...version } = parse(text);
      return format({ major: version.major, minor: version.minor, patch: version.patch + 1, «suffix: version.suffix» });
    }`,
    RECOMMENDED,
  ),
  twins(
    'an update that adds the fields of a subtype leaves the others to the code that made the object',
    ['lost tide'],
    `interface RawStop { name: string; minute: string; zone: string } interface RawPier extends RawStop { depth?: number; ramp?: boolean; tide?: string }
    interface Stop { name: string; minute: number; zone: string; depth?: number; ramp?: boolean; tide?: string }
    export function complete(stop: Stop, raw: RawStop) {
      const pier = raw as RawPier;
      stop.depth = pier.depth; stop.ramp = pier.ramp; «stop.tide = pier.tide;»
    }`,
    { preset: 'recommended' },
  ),
  twins(
    'a dictionary of leftovers does not stand in for a field that the target declares',
    ['lost tide'],
    `interface Raw { name: string; depth: number; tide?: string }
    declare function keep(pier: { name: string; depth: number; tide?: string; rest: Record<string, unknown> }): void;
    declare function leftoversOf(raw: Raw): Record<string, unknown>;
    export function load(raw: Raw) { keep({ name: raw.name, depth: raw.depth, «tide: raw.tide, »rest: leftoversOf(raw) }); }`,
    { preset: 'recommended' },
  ),
];
