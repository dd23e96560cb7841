// Each list is given to the edits directly, as a hint or `--like` would give it, whatever the matcher thinks of it.
import { describe, expect, test } from 'vitest';
import { additionsTo } from './list-additions.js';

const FIELDS = 'id: string; nickname: string; homePort: string; callSign: string; seenAt: Date; rank: number';
const skipper = (field: string) => ({ 'model.ts': `export interface Skipper { ${FIELDS}; «${field}» }` });
const entriesFor = (code: string, field = 'motto: string') => additionsTo(code, skipper(field)).map(({ text }) => text);

const KEYS = "'nickname', 'homePort', 'callSign'";
const each = (entry: string, joint = ', ') =>
  ['nickname', 'homePort', 'callSign'].map((name) => entry.replaceAll('$', name)).join(joint);
const COPY = `{ ${each('$: s.$')} }`;
const STRING = 'motto: string';

describe('a field gets no entry where another would', () => {
  test.each<[string, string, string, string?]>([
    ['a secret in a response', `res.json(${COPY});`, 'passwordHash: string'],
    ['a secret in a selection', `const shown = { ${each('$: true')} };`, 'apiKey: string'],
    ['a secret in a second type', `interface Shown { ${each('$: string', '; ')} }`, 'resetToken: string'],
    ['an internal field', `res.json(${COPY});`, '\n/** @internal */\nnotes: string'],
    ['a permission among editable keys', `const EDITABLE = [${KEYS}];`, 'isAdmin: boolean', 'isAway: boolean'],
    ['an owner among editable keys', `const EDITABLE = [${KEYS}];`, 'ownerId: string'],
    ['a balance from a request', each('s.$ = req.body.$;', '\n'), 'balance: string'],
    ['an owner from a destructured request', `const { ${each('$')} } = req.body; save({ ${each('$')} });`, 'tenantId: string'],
    ['a row among picked keys', `pick(s, [${KEYS}]);`, 'mate: User'],
    ['an optional field among required keys', `const REQUIRED = [${KEYS}];`, 'motto?: string'],
    ['an optional field in `Required`', `type T = Required<Pick<Skipper, ${each("'$'", ' | ')}>>;`, 'motto?: string'],
    ['a number among the keys of texts', `const SEARCHABLE = [${KEYS}];`, 'berth: number'],
  ])('%s', (_, code, field, harmless = STRING) => {
    expect(entriesFor(code, field)).toEqual([]);
    expect(entriesFor(code, harmless)).not.toEqual([]);
  });
});

describe('a list gets no entry where its twin would', () => {
  const LIST = `const KEYS = [${KEYS}];`;
  test.each<[string, string, string]>([
    ['destructured results', `const [a, b, c] = store.get([${KEYS}]);`, `const found = store.get([${KEYS}]);`],
    ['arguments of an unknown function', `load(${KEYS});`, `select(${KEYS});`],
    ['a header', `export const CSV_HEADER = [${KEYS}];`, `export const COLUMNS = [${KEYS}];`],
    ['keys beside their values', `${LIST} const row = [a, b, c];`, `${LIST} const row = [a, b];`],
    ['keys beside placeholders', `${LIST} run(KEYS.join(), '(?, ?, ?)');`, `${LIST} run(KEYS.join());`],
    ['keys that are counted', `${LIST} if (cells.length !== KEYS.length) fail();`, `${LIST} use(KEYS);`],
    ['keys paired by index', `${LIST} KEYS.map((key, at) => cells[at]);`, `${LIST} KEYS.map((key) => s[key]);`],
    ['keys spread before others', `${LIST} use([...KEYS, 'x']);`, `${LIST} use(['x', ...KEYS]);`],
    ['a tuple', `const KEYS: [string, string, string] = [${KEYS}];`, `const KEYS: string[] = [${KEYS}];`],
    ['an object whose values make a row', `write(Object.values(${COPY}));`, `write(Object.entries(${COPY}));`],
    ['values that are written in turn', each('out.setText(s.$);', '\n'), each("out.set('$', s.$);", '\n')],
    ['a sort order', `use(${each('a.$ < b.$', ' || ')});`, `use(${each('a.$ !== b.$', ' || ')});`],
    ['columns that are switched off', `find({ columns: { ${each('$: false')} } });`, `find({ columns: { ${each('$: true')} } });`],
    ['fields that are blanked', `use({ ...s, ${each('$: undefined')} });`, `use({ ${each("$: ''")} });`],
    ['keys under `omit`', `find({ omit: { ${each('$: true')} } });`, `find({ select: { ${each('$: true')} } });`],
    ['keys under `exclude`', `find({ attributes: { exclude: [${KEYS}] } });`, `find({ attributes: [${KEYS}] });`],
    ['`Omit`', `type T = Omit<Skipper, ${each("'$'", ' | ')}>;`, `type T = Pick<Skipper, ${each("'$'", ' | ')}>;`],
    ['keys that are omitted later', `${LIST} omit(s, KEYS);`, `${LIST} pick(s, KEYS);`],
    ['keys that are deleted', `${LIST} for (const k of KEYS) delete s[k];`, `${LIST} for (const k of KEYS) t[k] = s[k];`],
    ['keys that are filtered out', `${LIST} all.filter((k) => !KEYS.includes(k));`, `${LIST} all.filter((k) => KEYS.includes(k));`],
    [
      'keys that are skipped',
      `${LIST} for (const k in s) { if (KEYS.includes(k)) continue; }`,
      `${LIST} for (const k in s) { if (!KEYS.includes(k)) continue; }`,
    ],
    ['a unique key', `table.unique([${KEYS}]);`, `table.select([${KEYS}]);`],
    ['the target of an upsert', `upsert({ conflictPaths: [${KEYS}] });`, `upsert({ overwrite: [${KEYS}] });`],
    ['a filter', `remove({ where: { AND: [${COPY}] } });`, `save({ data: [${COPY}] });`],
    ['an object of another type', `(s: Request) => use(${COPY});`, `(s: SkipperRow) => use(${COPY});`],
    ['an unknown object with two of the names', 'use({ id: s.id, nickname: s.nickname });', `use(${COPY});`],
    ['a class that would not compile', `class Shown { ${each('$: string', '; ')} }`, `class Shown { ${each('$!: string', '; ')} }`],
  ])('%s', (_, harmful, harmless) => {
    expect(entriesFor(harmful)).toEqual([]);
    expect(entriesFor(harmless)).not.toEqual([]);
  });
});

describe('what a model says of a field', () => {
  const model = (field: string) => ({
    'schema.prisma': `model Vessel {
  id String @id
  berthCode String @map("berth_code")
  homePort String @map("port")
  hullLength Int @map("hull_length")
  «${field}»
}
model Owner {
  id String @id
}`,
  });
  const MAPPED = 'callSign String @map("radio_id")';
  const SELECT = 'find({ select: { id: true, berthCode: true, homePort: true } });';
  test.each<[string, string, string, string[]]>([
    ['its column among columns', MAPPED, "select('id', 'berth_code', 'port');", ["'radio_id'"]],
    ['its name among names', MAPPED, "select('id', 'berthCode', 'homePort');", ["'callSign'"]],
    ['its name in a selection', MAPPED, SELECT, ['callSign: true']],
    ['both in a copy of a raw row', MAPPED, 'use({ id: r.id, berthCode: r.berth_code, homePort: r.port });', ['callSign: r.radio_id']],
    ['no column that it does not have', 'callSign String', "select('id', 'berth_code', 'hull_length');", []],
    ['no relation', 'owners Owner[]', SELECT, []],
  ])('%s', (_, field, code, expected) => {
    expect(additionsTo(code, model(field)).map(({ text }) => text)).toEqual(expected);
  });
});

describe('an entry', () => {
  const edited = (code: string, field = STRING) => [...new Set(additionsTo(code, skipper(field)).map((each) => each.code))];
  test.each<[string, string, string?]>([
    ['goes last where order may matter', `const KEYS = [${KEYS}, 'version'«, 'motto'»];`],
    ['is destructured and passed on', `const { ${each('$')}«, motto» } = input; save({ ${each('$')}«, motto», at: now() });`],
    [
      'is destructured and passed on, where its neighbours are also checked',
      `const { ${each('$')}«, motto» } = input; check({ nickname }); if (!homePort) fail(); save({ ${each('$')}«, motto» });`,
    ],
    [
      'is destructured and passed on among mixed neighbours',
      `const { id, nickname, homePort«, motto», callSign, seenAt } = input; save({ id: id ?? uuid(), nickname, homePort«, motto», callSign: callSign || null, seenAt: day(seenAt) });`,
    ],
    [
      'is a plain copy among mixed neighbours',
      'save({ id: s.id.trim(), nickname: s.nickname, homePort: s.homePort«, motto: s.motto», callSign: s.callSign.trim() });',
    ],
    ['is a member like its neighbours', `interface Shown { ${each('readonly $: string;', ' ')}« readonly motto: string;» }`],
    ['is a member of a plain type', `type Shown = { ${each('$?: string', '; ')}«; away?: boolean» };`, 'away: boolean'],
    ['is a member that follows a date on its way', 'interface Shown { id: string; seenAt: string; rank: number;« bornAt: string;» }', 'bornAt: Date'],
  ])('%s', (_, code, field) => {
    expect(edited(code.replace(/«[^»]*»/g, ''), field)).toEqual([code.replace(/[«»]/g, '')]);
  });

  test('is no member of a type that would need an import', () => {
    expect(edited(`interface Shown { ${each('$: string', '; ')} }`, 'mate: User')).toEqual([]);
  });
});
