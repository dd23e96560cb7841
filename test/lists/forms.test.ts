import { describe, expect, test } from 'vitest';
import { entryFor } from '../../src/report/list-entries.js';
import { besideParcel, placesIn, summaryOf } from './support.js';

const NAMES = ['id', 'sender', 'postCode', 'weight', 'carrier'];
const snake = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** `⟨…⟩` is written once for each field: `$` is its name, `%` the same in snake case, `^` with a capital. */
function written(template: string, names: readonly string[]) {
  return template.replace(/⟨([^⟩]*)⟩/g, (_, entry: string) =>
    names
      .map((name) =>
        entry
          .replace(/\$(?!\{)/g, name)
          .replaceAll('%', snake(name))
          .replaceAll('^', name.charAt(0).toUpperCase() + name.slice(1)),
      )
      .join(''),
  );
}

const wordsOf = (text = '') => text.match(/\w+/g)?.join(' ');

/** Where no neighbour can be copied safely. */
const WITHOUT_ENTRY = [
  'a literal with other keys',
  'columns of a table in a constant',
  'a row of values',
  'a Drizzle table',
  'a Mongoose schema',
  'setters',
  'a destructuring',
];

describe.each([
  ['a literal', 'object', 'const toRow = (p: Parcel) => ({ ⟨%: p.$,⟩ });'],
  ['a literal from an untyped row', 'object', 'const fromRow = (row: any) => ({ ⟨$: row.%,⟩ });'],
  ['a literal with other keys', 'object', 'const toWire = (p: Parcel) => ({ ⟨the^: p.$,⟩ });'],
  ['conditional spreads', 'object', 'const patch = (p: Parcel) => ({ ⟨...(p.$ && { $: p.$ }),⟩ });'],
  ['spreads with two branches', 'object', 'const patch = (p: Parcel) => ({ ⟨...(p.$ ? { $: p.$ } : {}),⟩ });'],
  ['JSX attributes', 'props', 'const Row = (p: Parcel) => <Label key="a" ⟨$={p.$} ⟩/>;'],
  ['an array of keys', 'keys', "const COLUMNS = [⟨'$',⟩] as const;"],
  ["Kysely's select", 'keys', "db.selectFrom('parcels').select([⟨'parcels.$',⟩]);"],
  ["Knex's select", 'keys', "db('parcels as p').select(⟨'p.%',⟩);"],
  ['columns with aliases', 'keys', "db.select([⟨'p.% as $',⟩]);"],
  ['columns with prefixed aliases', 'keys', "db.select([⟨'p.% as parcel_%',⟩]);"],
  ['columns of a table in a constant', 'keys', 'db.select([⟨`${TABLE}.%`,⟩]);'],
  ["lodash's pick", 'keys', "const brief = (p: Parcel) => _.pick(p, ⟨'$',⟩);"],
  ["Prisma's select", 'keys', 'prisma.parcel.findMany({ select: { ⟨$: true,⟩ owner: { select: { name: true } } } });'],
  ["Mongoose's select", 'keys', "Parcels.find().select('owner⟨ $⟩');"],
  ["MongoDB's projection", 'keys', 'parcels.find({}, { projection: { ⟨$: 1,⟩ } });'],
  ['the keys of a Pick', 'keys', "type Brief = Pick<Parcel, ⟨| '$'⟩>;"],
  ['a row of values', 'keys', 'const toCsv = (p: Parcel) => [⟨p.$,⟩].join();'],
  ['a zod object', 'schema', 'const body = z.object({ ⟨$: z.string(),⟩ });'],
  ['a Drizzle table', 'schema', "const parcels = pgTable('parcels', { ⟨$: text('%'),⟩ });"],
  ['a Mongoose schema', 'schema', 'const parcels = new mongoose.Schema({ ⟨$: String,⟩ });'],
  ['a JSON schema', 'schema', "const body = { type: 'object', properties: { ⟨$: { type: 'string' },⟩ } };"],
  ['a validator class', 'schema', 'class ParcelDto { ⟨@IsString() $: string;⟩ }'],
  ['assignments', 'statements', 'function fill(to: any, p: Parcel) { ⟨to.$ = p.$;⟩ }'],
  ['guarded assignments', 'statements', "function fill(to: any, p: Parcel) { ⟨if (p.$) { to['%'] = p.$; }⟩ }"],
  ['calls with a key', 'statements', "function ask(p: Parcel) { ⟨if (p.$) query.set('%', String(p.$));⟩ }"],
  ['setters', 'statements', 'function build(p: Parcel) { ⟨message.set^(p.$);⟩ }'],
  ['a chain of calls', 'statements', "const ask = (p: Parcel) => new HttpParams()⟨.set('$', p.$)⟩.toString();"],
  ['a chain of comparisons', 'comparison', 'const same = (a: Parcel, b: Parcel) => ⟨a.$ === b.$ && ⟩true;'],
  ['comparisons by a function', 'comparison', 'const differ = (a: any, b: any) => ⟨!isEqual(a.$, b.$) || ⟩false;'],
  [
    'early returns',
    'comparison',
    'function same(a: Parcel, b: Parcel) { ⟨if (a.$ !== b.$) return false;⟩ return true; }',
  ],
  ['a destructuring', 'pattern', 'function send({ ⟨$,⟩ }: Parcel) { post(⟨$,⟩); }'],
])('%s', (title, form, template) => {
  test('lacks the new field', () => {
    expect(summaryOf(besideParcel(written(template, NAMES)))).toEqual([`use.tsx ${form} lacks`]);
  });

  test('gets the entry that its author would write, or none', () => {
    const [found] = placesIn(besideParcel(written(template, NAMES)));
    const place = found?.places[0];
    if (!place) throw new Error('The list is not matched.');
    const { text } = place.source;
    const edit = entryFor(place, found.subject)?.edit;
    const edited = edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end);
    const complete = besideParcel(written(template, [...NAMES, 'trackingCode']))['use.tsx'];
    expect(edited && wordsOf(edited)).toEqual(WITHOUT_ENTRY.includes(title) ? undefined : wordsOf(complete));
  });

  test('has it once it is written', () => {
    expect(summaryOf(besideParcel(written(template, [...NAMES, 'trackingCode'])))).toEqual([`use.tsx ${form} has`]);
  });
});
