import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { edited } from '../../src/edits/edit.js';
import { Matcher } from '../../src/lists/matching/matcher.js';
import { entryFor } from '../../src/report/list-entries.js';
import { isTextGroup } from '../../src/syntax/languages/reading.js';
import { changeOf, type Files, ROOT } from '../lists/support.js';

const prisma = (field = 'fuelKind String @map("fuel_kind")'): Files => ({
  'schema.prisma': `model Kiln {
  id String @id
  glaze String
  peakTemp Int @map("peak_temp")
  «${field}»
  @@map("kilns")
}
model Studio {
  id String @id
}`,
});
const row = (field = 'fuelKind: string'): Files => ({
  'kiln.ts': `export interface Kiln { id: string; glaze: string; peakTemp: number; «${field}» }`,
});
const schema = (field = 'fuelKind: String!'): Files => ({
  'schema.graphql': `type Kiln { id: ID! glaze: String! peakTemp: Int! «${field}» }`,
});

/** The text after the edit for each of its groups, whatever their scores. */
function mended(model: Files, name: string, text: string) {
  const { fields, project } = changeOf({ ...model, [name]: text });
  const matcher = new Matcher(project, fields);
  const source = project.sourceAt(path.join(ROOT, name));
  const groups = source?.groups().filter(isTextGroup) ?? [];
  if (!source || !fields[0] || groups.length === 0) throw new Error('The case has no new field, or no group.');
  const subject = matcher.subjectOf(fields[0]);
  const places = groups.map((group) => matcher.compare(group, source, subject)).filter(({ clues }) => !clues.hasField);
  return edited(
    text,
    places.flatMap((place) => entryFor(place, subject)?.edit ?? []),
  );
}

/** `⟦…⟧` is what the edits add. */
function check(model: Files, name: string, marked: string) {
  expect(mended(model, name, marked.replace(/⟦[^⟧]*⟧/g, ''))).toBe(marked.replace(/[⟦⟧]/g, ''));
}

const inFunction = (code: string, type = 'Kiln') => `function save(kiln: ${type}) { ${code} }`;
const INSERT = 'insert into kilns (id, glaze, peak_temp) values';

describe('a selected column', () => {
  test.each([
    'select id, glaze, peak_temp⟦, fuel_kind⟧ from kilns order by 2',
    'select\n  id,\n  glaze⟦,⟧ -- the last⟦\n  fuel_kind⟧\nfrom kilns',
    'select id\r\n\t, glaze⟦\r\n\t, fuel_kind⟧\r\nfrom kilns',
    'select k.id, k.peak_temp AS "peakTemp", s.name⟦, k.fuel_kind AS "fuelKind"⟧ from kilns k join studios s on true',
    'select `id`, `glaze`⟦, `fuel_kind`⟧ from `kilns`',
    'delete from kilns returning id, glaze⟦, fuel_kind⟧',
  ])('goes last, like its neighbours: %j', (text) => {
    check(prisma(), 'q.sql', text);
  });

  test.each([
    ['its mapped name', prisma('fuelKind String @map("burns")'), 'select id, peak_temp⟦, burns⟧ from kilns'],
    [
      'its own name where it has no other',
      prisma('fuelKind String'),
      'select "id", peak_temp⟦, "fuelKind"⟧ from kilns',
    ],
    ['no capitals without quotes', prisma('fuelKind String'), 'select id, peak_temp from kilns'],
    ['no keyword without quotes', prisma('order Int'), 'select id, peak_temp from kilns'],
    ["the spelling of a row's other fields", row(), 'select id, glaze, peak_temp⟦, fuel_kind⟧ from kilns'],
  ])('has %s', (_, model, text) => {
    check(model, 'q.sql', text);
  });

  test.each([
    'select id, glaze from kilns union select id, glaze from kilns',
    'select id, glaze from kilns group by 1, 2',
    'select distinct id, glaze from kilns',
    'select id, glaze into a, b from kilns',
    'insert into old_kilns select id, glaze from kilns',
    'select a from b where (c, d) in (select id, glaze from kilns)',
    'with kilns as (select id, glaze from pits) select id, glaze from kilns',
    'select id, glaze from kilns join studios using (a)',
    'select id, glaze from kiln_summaries',
    'select id, glaze, count(*) from kilns',
    'create view kilns as select id, glaze from kilns',
    'create table kilns (id text, glaze text)',
  ])('is not offered in %j', (text) => {
    check(prisma(), 'q.sql', text);
  });

  test.each([
    'run(`select id, glaze⟦, fuel_kind⟧ from kilns where id = ${id}`)',
    'run(`select id, glaze from kilns ${rest}`)',
    'const own = `select id, glaze from kilns`; run(`${own} union ${other}`)',
    'run("select \\"id\\", \\"glaze\\" from kilns")',
  ])('in a string: %s', (text) => {
    check(prisma(), 'q.ts', text);
  });

  test.each([
    ['a secret', prisma('passwordHash String @map("password_hash")')],
    ['a permission', prisma('isAdmin Boolean @map("is_admin")')],
    ['a relation', prisma('studio Studio?')],
    ['what may be a relation', row('studio: Studio')],
  ])('is not offered for %s', (_, model) => {
    check(model, 'q.sql', 'select id, glaze, peak_temp from kilns');
  });

  test('is not offered where the type may be no row of the table', () => {
    check(row(), 'q.sql', 'select id, peak_temp from kilns');
  });
});

describe('a written column', () => {
  test.each([
    'sql`insert into kilns (id, glaze, peak_temp⟦, fuel_kind⟧) values (${kiln.id}, ${kiln.glaze}, 0⟦, ${kiln.fuelKind}⟧)`',
    "db.prepare('insert into kilns (id, glaze, peak_temp⟦, fuel_kind⟧) values (@id, @glaze, 0⟦, @fuelKind⟧)').run(kiln)",
    "run('update kilns set peak_temp = :peakTemp, glaze = :glaze⟦, fuel_kind = :fuelKind⟧ where id = :id', kiln)",
    "run('insert into kilns (id, glaze, fuel_kind) values (?, ?, ?) on conflict (id) do update set peak_temp = 0, glaze = excluded.glaze⟦, fuel_kind = excluded.fuel_kind⟧')",
  ])('comes with its value: %s', (code) => {
    check(prisma(), 'q.ts', inFunction(code));
  });

  test.each([
    `run('${INSERT} ($1, $2, $3)', [kiln.id, kiln.glaze, 0])`,
    `run('${INSERT} (?, ?, ?)', kiln)`,
    `run('${INSERT} (:id, :glaze, 0)', { id: kiln.id, glaze: kiln.glaze })`,
    `run(\`${INSERT} (\${kiln.id}, \${kiln.glaze}, 0)\`)`,
    `sql\`${INSERT} (\${other.id}, \${other.glaze}, 0)\``,
    `sql\`${INSERT} (\${kiln.id}, \${kiln.glaze}, 0), (1, 2, 3)\``,
    `run('insert into kilns (id, glaze, peak_temp) select id, glaze, peak_temp from plans')`,
    `run('${INSERT} (?, ?, ?) on conflict (id) do update set peak_temp = 0, glaze = excluded.glaze')`,
  ])('is not offered without one: %s', (code) => {
    check(prisma(), 'q.ts', inFunction(code));
  });

  test.each([
    ['from an object of another type', prisma(), 'NewKiln'],
    ['for a field that may be absent', row('fuelKind?: string'), 'Kiln'],
    ['for a value that may need a conversion', row('firedAt: Date'), 'Kiln'],
    ['for a column that cannot be written', prisma('shape String @ignore'), 'Kiln'],
  ])('is not offered %s', (_, model, type) => {
    check(model, 'q.ts', inFunction(`sql\`${INSERT} (\${kiln.id}, \${kiln.glaze}, \${kiln.peakTemp})\``, type));
  });
});

describe('GraphQL', () => {
  const served = (decorator: string): Files => ({
    'kiln.ts': `@ObjectType() class Kiln { @Field() id: string; @Field() glaze: string; «${decorator} fuelKind: string» }`,
  });

  test.each([
    [schema(), '{ kilns {\n  id\n  glaze⟦\n  fuelKind⟧\n} }'],
    [schema(), '{ mine { id, glaze, peakTemp⟦, fuelKind⟧ } }'],
    [schema(), 'fragment Brief on Kiln { glaze⟦ fuelKind⟧ }'],
    [served('@Field()'), '{ kiln { id glaze⟦ fuelKind⟧ } }'],
    [schema(), 'type KilnView {\n  id: ID!\n  glaze: String!⟦\n  fuelKind: String!⟧\n  peakTemp: Int!\n}'],
  ])('gets a field that the schema serves: %#', (model, text) => {
    check(model, 'q.graphql', text);
  });

  test.each([
    ['a type that is not the schema', row(), '{ kiln { id glaze peakTemp } }'],
    ['a property that is not served', served(''), '{ kiln { id glaze } }'],
    ['a field that is served under another name', served("@Field({ name: 'fuel' })"), '{ kiln { id glaze } }'],
    ['an object', schema('studio: Studio'), '{ kiln { id glaze } }'],
    ['a field with arguments', schema('photo(width: Int!): String'), '{ kiln { id glaze } }'],
    ['a secret', schema('apiKey: String!'), '{ kiln { id glaze } }'],
    ['a fragment on another type', schema(), 'fragment Brief on Pit { id glaze peakTemp }'],
    ['a selection that may be of another type', schema(), '{ pot { id glaze } }'],
    ['an input', schema(), 'input KilnInput {\n  glaze: String!\n  peakTemp: Int!\n}'],
    ['variables', schema(), 'mutation A($glaze: String!, $peakTemp: Int!) { a(glaze: $glaze, peakTemp: $peakTemp) }'],
  ])('gets nothing for %s', (_, model, text) => {
    check(model, 'q.graphql', text);
  });
});

test('a message of protobuf gets nothing, since a number is a promise', () => {
  check(row(), 'kiln.proto', 'message Kiln {\n  string id = 1;\n  string glaze = 2;\n}');
});
