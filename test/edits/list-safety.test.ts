import { describe, expect, test } from 'vitest';
import { additionsTo, each, IMPORT, skipper } from './list-additions.js';

const entriesFor = (code: string, field = 'motto: string') => additionsTo(code, skipper(field)).map(({ text }) => text);

const KEYS = "'nickname', 'homePort', 'callSign'";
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
    [
      'an owner from a destructured request',
      `const { ${each('$')} } = req.body; save({ ${each('$')} });`,
      'tenantId: string',
    ],
    ['a row among picked keys', `pick(s, [${KEYS}]);`, 'mate: User'],
    ['an optional field among required keys', `const REQUIRED = [${KEYS}];`, 'motto?: string'],
    ['an optional field in `Required`', `type T = Required<Pick<Skipper, ${each("'$'", ' | ')}>>;`, 'motto?: string'],
    [
      'an owner in the schema of a request',
      `const updateBody = z.object({ ${each('$: z.string()')} });`,
      'ownerId: string',
    ],
    ['a plan in the class of a request', `class CreateDto { ${each('@IsString() $: string;', ' ')} }`, 'plan: string'],
    ['an address in a log', `logger.info(${COPY});`, 'email: string'],
    ['a phone number in analytics', `analytics.identify(id, ${COPY});`, 'phoneNumber: string'],
    ['a birthday in a public profile', `const toPublicProfile = (s) => (${COPY});`, 'birthday: string'],
    ['a creation time in an update', `db.update(t).set(${COPY});`, 'createdBy: string'],
    ['a read-only field in an assignment', each('t.$ = s.$;', '\n'), 'readonly motto: string'],
    ['a prop that React keeps', `<Row ${each('$={s.$}', ' ')} />`, 'key: string'],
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
    [
      'columns that are switched off',
      `find({ columns: { ${each('$: false')} } });`,
      `find({ columns: { ${each('$: true')} } });`,
    ],
    ['fields that are blanked', `use({ ...s, ${each('$: undefined')} });`, `use({ ${each("$: ''")} });`],
    ['keys under `omit`', `find({ omit: { ${each('$: true')} } });`, `find({ select: { ${each('$: true')} } });`],
    ['keys under `exclude`', `find({ attributes: { exclude: [${KEYS}] } });`, `find({ attributes: [${KEYS}] });`],
    ['`Omit`', `type T = Omit<Skipper, ${each("'$'", ' | ')}>;`, `type T = Pick<Skipper, ${each("'$'", ' | ')}>;`],
    ['keys that are omitted later', `${LIST} omit(s, KEYS);`, `${LIST} pick(s, KEYS);`],
    [
      'keys that are deleted',
      `${LIST} for (const k of KEYS) delete s[k];`,
      `${LIST} for (const k of KEYS) t[k] = s[k];`,
    ],
    [
      'keys that are filtered out',
      `${LIST} all.filter((k) => !KEYS.includes(k));`,
      `${LIST} all.filter((k) => KEYS.includes(k));`,
    ],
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
    ['a filter without `where`', `Skippers.deleteMany(${COPY});`, `Skippers.create(${COPY});`],
    ['the filter of an update', `Skippers.updateOne(${COPY}, change);`, `Skippers.updateOne(filter, ${COPY});`],
    ['an index', `schema.index({ ${each('$: 1')} });`, `query.select({ ${each('$: 1')} });`],
    ['counters', `save({ $inc: { ${each('$: 1')} } });`, `find({ projection: { ${each('$: 1')} } });`],
    ['a sort order in an object', `use({ ${each("$: 'asc'")} });`, `use({ ${each('$: true')} });`],
    ['what is hashed', `createHash('sha256').update(JSON.stringify(${COPY}));`, `write(JSON.stringify(${COPY}));`],
    ['the claims of a token', `jwt.sign(${COPY}, key);`, `auth.signUp(${COPY}, key);`],
    [
      'a set of keys that are omitted',
      `${LIST} const SET = new Set(KEYS); omit(s, SET);`,
      `${LIST} const SET = new Set(KEYS); pick(s, SET);`,
    ],
    [
      'a union that is omitted',
      `type K = ${each("'$'", ' | ')}; type T = Omit<S, K>;`,
      `type K = ${each("'$'", ' | ')}; type T = Pick<S, K>;`,
    ],
    [
      'texts of which one is escaped',
      `use({ id: escapeHtml(s.id), ${each('$: s.$')} });`,
      `use({ id: shorten(s.id), ${each('$: s.$')} });`,
    ],
    [
      'setters, of which none is new',
      `b${each('.$(s.$)', '').replace(/\.(\w)(?=\w+\()/g, (_, first: string) => `.set${first.toUpperCase()}`)};`,
      `b${each(".set('$', s.$)", '')};`,
    ],
    ['the attributes of HTML', `<input ${each('$={s.$}', ' ')} />`, `<Input ${each('$={s.$}', ' ')} />`],
    [
      'another table',
      `@Entity() class Copy { ${each('@Column() $!: string;', ' ')} }`,
      `class Copy { ${each('@Expose() $!: string;', ' ')} }`,
    ],
    [
      'a destructuring whose literal has no room',
      `const { ${each('$')} } = s; interface Old { ${each('$: Name', '; ')} } const old: Old = { ${each('$')} };`,
      `const { ${each('$')} } = s; const old = { ${each('$')} };`,
    ],
    ['joined keys that are a header', "write('id,nickname,homePort');", "select('id,nickname,homePort');"],
    ['joined keys that are sorted by', "orderBy('id, nickname, homePort');", "returning('id, nickname, homePort');"],
    ['joined keys of two tables', "select('a.id, b.nickname, b.homePort');", "select('b.id, b.nickname, b.homePort');"],
    [
      'descriptors with translations',
      `use([${each("{ key: '$', label: t('$') }")}]);`,
      `use([${each("{ key: '$', wide: true }")}]);`,
    ],
    [
      'descriptors that read labels',
      `use([${each("{ key: '$', label: labels.$ }")}]);`,
      `use([${each("column('$')")}]);`,
    ],
    [
      'descriptors that are sorted by',
      `find({ orderBy: [${each("{ field: '$' }")}] });`,
      `find({ fields: [${each("{ field: '$' }")}] });`,
    ],
    [
      'the cells of a row',
      `${IMPORT} (s: Skipper) => <tr>${each('<td>{s.$}</td>', '')}</tr>;`,
      `${IMPORT} (s: Skipper) => <ul>${each('<li>{s.$}</li>', '')}</ul>;`,
    ],
    [
      'constants that are not passed on',
      each("const $ = form.get('$');", ' '),
      `${each("const $ = form.get('$');", ' ')} use({ ${each('$')} });`,
    ],
    [
      'parameters',
      `function make(${each('$: string')}) {}`,
      `function make({ ${each('$')} }) { return { ${each('$')} }; }`,
    ],
    [
      'a class that would not compile',
      `class Shown { ${each('$: string', '; ')} }`,
      `class Shown { ${each('$!: string', '; ')} }`,
    ],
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
    [
      'both in a copy of a raw row',
      MAPPED,
      'use({ id: r.id, berthCode: r.berth_code, homePort: r.port });',
      ['callSign: r.radio_id'],
    ],
    ['no column that it does not have', 'callSign String', "select('id', 'berth_code', 'hull_length');", []],
    ['no relation', 'owners Owner[]', SELECT, []],
  ])('%s', (_, field, code, expected) => {
    expect(additionsTo(code, model(field)).map(({ text }) => text)).toEqual(expected);
  });
});

describe('a list that another file uses', () => {
  const usedAs = (use: string) =>
    additionsTo(`export const KEYS = [${KEYS}];`, {
      ...skipper(STRING),
      'other.ts': `import { KEYS as NAMES } from './use'; ${use}`,
    });
  test.each([
    ['to omit keys', 'omit(s, NAMES);'],
    ['by position', 'NAMES.map((name, at) => cells[at]);'],
  ])('gets no entry if it is used %s', (_, use) => {
    expect(usedAs(use)).toEqual([]);
    expect(usedAs('pick(s, NAMES);')).not.toEqual([]);
  });
});

describe('a column', () => {
  const entity = (column: string) => ({
    'model.ts': `@Entity() export class Skipper { ${each('@Column() $: string;', ' ')} «${column} motto: string;» }`,
  });
  test.each([
    [
      'that is computed is not inserted',
      "@Column({ asExpression: 'a' })",
      `repo.insert(${COPY});`,
      `res.json(${COPY});`,
    ],
    [
      'that is fixed is not updated',
      '@Column({ update: false })',
      `repo.update(id, ${COPY});`,
      `repo.insert(${COPY});`,
    ],
    [
      'that is set later is not inserted',
      '@Column({ insert: false })',
      `repo.insert(${COPY});`,
      `repo.update(id, ${COPY});`,
    ],
    [
      'that is unique is not duplicated',
      '@Column({ unique: true })',
      `const duplicate = (s) => repo.insert(${COPY});`,
      `const add = (s) => repo.insert(${COPY});`,
    ],
  ])('%s', (_, column, harmful, harmless) => {
    expect(additionsTo(harmful, entity(column))).toEqual([]);
    expect(additionsTo(harmless, entity(column))).not.toEqual([]);
  });
});

describe('an object like its neighbours', () => {
  const copied = (fields: string) =>
    additionsTo('use({ id: s.id, name: s.name, from: s.from });', {
      'model.ts': `interface Port { ${fields} } export interface Trip { id: string; name: string; from: Port; «to: Port» }`,
    });
  test.each(['id: string; town: string', 'town: string; gateSecret: string'])('is not copied with %s', (fields) => {
    expect(copied(fields)).toEqual([]);
    expect(copied('town: string')).not.toEqual([]);
  });
});

describe('a new member', () => {
  const offered = (code: string, name = 'Fuel') =>
    additionsTo(code, { 'model.ts': `export type ${name} = 'gas' | 'wood' | 'peat' | 'oil'« | 'coal'»;` });
  const ALL = "['gas', 'wood', 'peat', 'oil']";
  test.each<[string, string, string?]>([
    ['of roles', `const MAY_PUBLISH = ${ALL};`, 'UserRole'],
    ['to a choice of the members', "const SOLID = ['gas', 'wood', 'peat'];"],
    ['to an enum of the database', `const fuel = pgEnum('fuel', ${ALL});`],
  ])('is not added: %s', (_, code, name) => {
    expect(offered(code, name)).toEqual([]);
    expect(offered(`const SOLD = ${ALL};`)).not.toEqual([]);
  });
});

test('a place behind another type gets no entry, unless it is a type itself', () => {
  const behind = (code: string) => additionsTo(code, skipper(STRING), 'behind another type');
  expect(behind(`use(${COPY}); pick(s, [${KEYS}]);`)).toEqual([]);
  expect(behind(`interface Shown { ${each('$: string', '; ')} }`)).toHaveLength(1);
});
