import { quiet, twins, reported } from '../../case.js';
import { FLIGHT } from '../../types.js';

const converter = (body: string) => `${FLIGHT}
  declare function clean<T>(value: T): T;
  declare function log(...values: unknown[]): void;
  export function toDto(flight: Flight): FlightDto { ${body} }`;

const lostUnless = (name: string, body: string) => twins(name, ['lost gate'], converter(body));
const property = (name: string, text: string) =>
  lostUnless(name, `return { code: flight.code, seats: flight.seats, «${text}» };`);
const statement = (name: string, text: string) =>
  lostUnless(name, `const dto: FlightDto = { code: flight.code, seats: flight.seats }; «${text}» return dto;`);
const noHelp = (name: string, text: string) =>
  lostUnless(name, `${text} return { code: flight.code, seats: flight.seats, «gate: flight.gate» };`);

export default [
  property('a string key', `['gate']: flight['gate']`),
  property('a template', 'gate: `Gate ${flight.gate}`'),
  property('an unseen function', 'gate: clean(flight.gate)'),
  property('a method chain', `gate: flight.gate?.trim().split('-')[0]!`),
  property('a fallback', `gate: flight.gate || 'unknown'`),
  property('a choice made by the value', `gate: flight.gate === 'A' ? 'north' : 'south'`),
  property('a lookup keyed by the value', `gate: ({ A: 'north' } as Record<string, string>)[flight.gate]`),
  property('a getter', 'get gate() { return flight.gate; }'),
  property('a called arrow', 'gate: (() => flight.gate)()'),
  property('a spread under &&', '...(flight.gate && { gate: flight.gate })'),
  property('a spread under a ternary', `...(flight.gate === '' ? null : { gate: flight.gate })`),
  property('an explicit undefined', 'gate: undefined'),
  property('a constant', `gate: 'see the board'`),
  statement('an assignment', 'dto.gate = flight.gate;'),
  statement('a guarded assignment', 'if (flight.gate) dto.gate = flight.gate;'),
  statement('an assignment under &&', 'flight.gate && (dto.gate = flight.gate);'),
  statement('a logical assignment', 'dto.gate ??= flight.gate;'),
  statement(
    'a switch on the value',
    `switch (flight.gate) { case 'A': dto.gate = 'north'; break; default: dto.gate = 'south'; }`,
  ),
  statement('an assignment in try', 'try { dto.gate = JSON.parse(flight.gate); } catch { log(); }'),
  statement('an assignment pattern', '({ gate: dto.gate } = flight);'),
  statement('an array pattern', `[dto.gate] = flight.gate.split('/');`),
  statement('an alias of the target', 'const same = dto; same.gate = flight.gate;'),
  statement('a cast of the target', '(dto as any).gate = flight.gate;'),
  statement('Object.assign', 'Object.assign(dto, { gate: flight.gate });'),
  statement('Object.defineProperty', `Object.defineProperty(dto, 'gate', { value: flight.gate });`),
  statement('Reflect.set', `Reflect.set(dto, 'gate', flight.gate);`),
  statement('a closure', 'const finish = () => { dto.gate = flight.gate; }; finish();'),
  statement('a hoisted function', 'finish(); function finish() { dto.gate = flight.gate; }'),
  statement('a callback of unseen code', 'log(() => { dto.gate = flight.gate; });'),
  statement('void', 'void flight.gate;'),
  lostUnless('a pattern', 'const { code, seats, gate } = flight; return { code, seats, «gate» };'),
  lostUnless(
    'a renaming pattern',
    `const { code: a, seats: b, gate: c = 'x' } = flight; return { code: a, seats: b, «gate: c» };`,
  ),
  lostUnless(
    'an alias of the source',
    'const from = flight; return { code: from.code, seats: from.seats, «gate: from.gate» };',
  ),
  lostUnless(
    'a copy of the source',
    'const from = { ...flight }; return { code: from.code, seats: from.seats, «gate: from.gate» };',
  ),
  lostUnless(
    'a reassigned local',
    `let gate = ''; if (flight.gate) gate = flight.gate; return { code: flight.code, seats: flight.seats, «gate» };`,
  ),
  lostUnless(
    'a rebuilt target',
    'let dto: FlightDto = { code: flight.code }; dto = { ...dto, seats: flight.seats }; «dto = { ...dto, gate: flight.gate };» return dto;',
  ),
  lostUnless(
    'parts spread together',
    'const a = { code: flight.code, seats: flight.seats }; const b = { «gate: flight.gate» }; return { ...a, ...b };',
  ),
  lostUnless(
    'parts assigned together',
    'return Object.assign({}, { code: flight.code }, { seats: flight.seats }, { «gate: flight.gate» });',
  ),
  lostUnless(
    'an asserted empty object',
    'const dto = {} as FlightDto; dto.code = flight.code; dto.seats = flight.seats; «dto.gate = flight.gate;» return dto;',
  ),
  lostUnless(
    'a partial draft',
    'const dto: Partial<FlightDto> = {}; dto.code = flight.code; dto.seats = flight.seats; «dto.gate = flight.gate;» return dto as FlightDto;',
  ),
  lostUnless(
    'an untyped draft',
    'const dto: any = {}; dto.code = flight.code; dto.seats = flight.seats; «dto.gate = flight.gate;» return dto;',
  ),
  lostUnless(
    'Object.create(null)',
    'const dto: FlightDto = Object.create(null); dto.code = flight.code; dto.seats = flight.seats; «dto.gate = flight.gate;» return dto;',
  ),
  lostUnless(
    'a frozen target',
    'return Object.freeze({ code: flight.code, seats: flight.seats, «gate: flight.gate» });',
  ),
  lostUnless(
    'a double assertion',
    'return { code: flight.code, seats: flight.seats, «gate: flight.gate» } as unknown as FlightDto;',
  ),
  lostUnless(
    'a logged target',
    'const dto = { code: flight.code, seats: flight.seats, «gate: flight.gate» }; log(dto); return dto;',
  ),
  noHelp('a read in a guard does not help', `if (!flight.gate) throw new Error('no gate');`),
  noHelp('a read in a log does not help', 'log(flight.gate);'),
  noHelp('logging the whole source does not help', 'log(flight);'),
  noHelp('a write to another object does not help', 'const audit = { gate: flight.gate }; log(audit);'),
  noHelp('a shadowing name does not help', `{ const flight = { gate: 'A' }; void flight.gate; }`),
  quiet('a whole spread', converter('return { ...flight };')),
  quiet('a spread over empty defaults', converter(`return { seats: 0, gate: '', ...(flight as FlightDto) };`)),
  quiet('a name beside a rest element', converter('const { gate: _gate, ...rest } = flight; return rest;')),
  quiet('a deleted field', converter('const dto: FlightDto = { ...flight }; delete dto.gate; return dto;')),
  quiet('a copy through JSON', converter('return JSON.parse(JSON.stringify(flight));')),
  reported(
    'a value merged into another field, whose own place stays empty',
    ['lost gate'],
    converter('return { code: `${flight.code}@${flight.gate}`, seats: flight.seats };'),
    {
      preset: 'errors',
    },
  ),
  twins(
    'pushed into an array of the target',
    ['lost tags'],
    `interface Post { title: string; tags: string[] } class PostDto { title = ''; tags: string[] = [] }
    export function toDto(post: Post): PostDto {
      const dto = new PostDto();
      dto.title = post.title;
      «for (const tag of post.tags) dto.tags.push(tag);»
      return dto;
    }`,
  ),
  quiet(
    'collections and counters that start empty',
    `interface Post { tags: string[]; votes: Map<string, number>; views: number[]; pinned: boolean; meta: Record<string, string> }
    interface PostDto { tags: Set<string>; votes: Record<string, number>; views: number; pinned: boolean; meta: object }
    export function toDto(post: Post): PostDto {
      const dto: PostDto = { tags: new Set(), votes: {}, views: 0, pinned: false, meta: {} };
      post.tags.forEach((tag) => dto.tags.add(tag));
      for (const [voter, vote] of post.votes) dto.votes[voter] = vote;
      for (const view of post.views) dto.views += view;
      if (post.pinned) dto.pinned = true;
      Object.assign(dto.meta, post.meta);
      return dto;
    }`,
  ),
  twins(
    'set by reflection',
    ['lost gate'],
    converter(`const dto: FlightDto = { code: flight.code, seats: flight.seats };
    «Reflect.set(dto, 'gate', flight.gate);» return dto;`),
  ),
];
