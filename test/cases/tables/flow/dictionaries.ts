import { quiet, twins } from '../../case.js';
import { FLIGHT, FLIGHT_CLASS } from '../../types.js';

const DATABASE = 'interface Database { host: string; port: number; user: string; schema?: string }';
const from = (name: string, code: string) => twins(name, ['unset schema'], DATABASE + code);
const to = (name: string, code: string) => twins(name, ['unused schema'], DATABASE + code);
const READ = '{ host: raw.host, port: Number(raw.port), user: raw.user, «schema: raw.schema» }';
const WRITE = '{ host: database.host, port: String(database.port), user: database.user, «schema: database.schema» }';

const converter = (body: string, before = '') => `${FLIGHT} ${before}
  export function toDto(flight: Flight): FlightDto { const dto: any = { code: flight.code }; ${body} return dto; }`;
const keys = (name: string, body: string, before?: string) => twins(name, ['lost gate'], converter(body, before));

export default [
  from('from a Record', `export const read = (raw: Record<string, string>): Database => (${READ});`),
  from('from any', `export const read = (raw: any): Database => (${READ});`),
  from(
    'from parsed JSON',
    `export function read(text: string): Database { const raw = JSON.parse(text); return ${READ}; }`,
  ),
  from(
    'from unknown',
    `export function read(input: unknown): Database { const raw = input as Record<string, any>; return ${READ}; }`,
  ),
  from(
    'from an index signature',
    `export const read = (env: { [name: string]: string }): Database => ({ host: env['HOST'], port: +env['PORT'], user: env['USER'], «schema: env['SCHEMA']» });`,
  ),
  from(
    'from a Map',
    `export const read = (raw: Map<string, string>): Database => ({ host: raw.get('host')!, port: Number(raw.get('port')), user: raw.get('user')!, «schema: raw.get('schema')» });`,
  ),
  to('to a Record', `export const write = (database: Database): Record<string, unknown> => (${WRITE});`),
  to(
    'to an unknown argument',
    `declare function post(body: unknown): void; export function write(database: Database) { post(${WRITE}); }`,
  ),
  to('to JSON', `export const write = (database: Database) => JSON.stringify(${WRITE});`),
  to(
    'to a dictionary by assignments',
    `export function write(database: Database) {
      const row: Record<string, unknown> = {};
      row['host'] = database.host; row['port'] = database.port; row.user = database.user; «if (database.schema) row.schema = database.schema;»
      return row;
    }`,
  ),
  to(
    'one of two request bodies',
    `declare function post(path: string, body?: any): void;
    export function write(database: Database, replica: boolean) {
      if (replica) return post('/replicas', ${WRITE});
      return post('/primaries', { host: database.host, port: database.port, user: database.user, schema: database.schema });
    }`,
  ),
  quiet(
    'two fields from a dictionary are no evidence',
    `${DATABASE} export const read = (raw: any): Database => ({ host: raw.host, port: raw.port, user: 'root' });`,
  ),
  keys('an inline list of keys', `for (const key of ['seats', «'gate'»] as const) dto[key] = flight[key];`),
  keys('a list of keys without as const', `for (const key of ['seats', «'gate'»]) dto[key] = (flight as any)[key];`),
  keys(
    'forEach over constant keys',
    'KEYS.forEach((key) => { if (flight[key] !== undefined) dto[key] = flight[key]; });',
    `const KEYS = ['seats', «'gate'»] as const;`,
  ),
  keys(
    'a list typed by keyof',
    'for (const key of KEYS) dto[key] = flight[key];',
    `const KEYS: (keyof Flight)[] = ['seats', «'gate'»];`,
  ),
  keys(
    'lists spread together',
    'for (const key of KEYS) dto[key] = flight[key];',
    `const MORE = [«'gate'»] as const; const KEYS = ['seats', ...MORE] as const;`,
  ),
  keys('a constant key', 'dto.seats = flight.seats; «dto[GATE] = flight[GATE];»', `const GATE = 'gate';`),
  keys(
    'an enum key',
    'dto[Key.Seats] = flight[Key.Seats]; «dto[Key.Gate] = flight[Key.Gate];»',
    `enum Key { Seats = 'seats', Gate = 'gate' }`,
  ),
  quiet(
    'fromEntries over constant keys',
    converter(`Object.assign(dto, Object.fromEntries((['seats', 'gate'] as const).map((key) => [key, flight[key]])));`),
  ),
  keys(
    'a typed pick',
    `Object.assign(dto, pick(flight, ['seats', «'gate'»]));`,
    'function pick<T, K extends keyof T>(from: T, names: K[]) { const out = {} as Pick<T, K>; for (const name of names) out[name] = from[name]; return out; }',
  ),
  twins('constant keys from another file', ['lost gate'], {
    'file.ts': converter('for (const key of KEYS) dto[key] = flight[key];', `import { KEYS } from './keys';`),
    'keys.ts': `export const KEYS = ['seats', «'gate'»] as const;`,
  }),
  quiet(
    'keys known only at run time',
    converter('for (const key of allowed) dto[key] = (flight as any)[key];', 'declare const allowed: string[];'),
  ),
  quiet('keys of the source', converter('for (const [key, value] of Object.entries(flight)) dto[key] = value;')),
  quiet('for-in over the source', converter('for (const key in flight) dto[key] = flight[key as keyof Flight];')),
  quiet(
    'a list of keys that grows',
    converter(
      `const names = ['seats']; if (Date.now()) names.push('gate'); for (const key of names) dto[key] = (flight as any)[key];`,
    ),
  ),
  quiet(
    'a table of key pairs',
    converter(`for (const [from, to] of [['seats', 'seats'], ['gate', 'gate']] as const) dto[to] = flight[from];`),
  ),
  quiet(
    'keys of a blank target',
    `${FLIGHT_CLASS} export function toDto(flight: Flight): FlightDto {
      const dto = new FlightDto();
      Object.keys(dto).forEach((key) => Reflect.set(dto, key, Reflect.get(flight, key)));
      return dto;
    }`,
  ),
];
