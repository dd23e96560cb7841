import path from 'node:path';
import { FileRecord } from '../../../src/syntax/file-record.js';
import { isTextGroup } from '../../../src/syntax/languages/reading.js';

export function recordFor(name: string, text: string) {
  return new FileRecord(path.resolve('/shop', name), text);
}

/** Each group that is read as text, as `purpose name: entries`. `a<b` is an alias of `b`, and `…` marks an open group. */
export function groupsOf(name: string, text: string) {
  return recordFor(name, text)
    .groups()
    .filter(isTextGroup)
    .map(({ purpose = 'keys', name: owner = '?', entries, isOpen }) => {
      const names = entries.map((entry) => [...new Set([entry.name, entry.origin ?? entry.name])].join('<'));
      return `${purpose} ${owner}: ${names.join(' ')}${isOpen ? ' …' : ''}`;
    });
}

type Sample = readonly [title: string, file: string, text: string, ...groups: string[]];

const SQL: Sample[] = [
  ['a select', 'q.sql', 'select id, glaze\n  from kilns\n  where a = 1 order by b, c;', 'select kilns: id glaze'],
  [
    'aliases, casts and the quotes of each database',
    'q.sql',
    'SELECT k.peak_temp AS "peakTemp", `glaze` g, [fuel], k.id::text, count(*) n FROM public.kilns k',
    'select kilns: peakTemp<peak_temp g<glaze fuel id n',
  ],
  [
    'the table that most columns come from',
    'q.sql',
    'select k.id, k.glaze, s.name from studios s join kilns k on k.studio = s.id',
    'select kilns: id glaze name',
  ],
  ['a star', 'q.sql', 'select k.*, s.name, s.town from kilns k join studios s on true', 'select studios: name town …'],
  ['distinct on', 'q.sql', 'select distinct on (a, b) id, glaze from kilns', 'select kilns: id glaze'],
  ['a placeholder among columns', 'q.sql', 'select id, :owner, glaze from kilns', 'select kilns: id glaze'],
  [
    'columns named like keywords',
    'q.sql',
    'select id, offset, k.values from kilns k',
    'select kilns: id offset values',
  ],
  [
    'comments and strings that look like code',
    'q.sql',
    "-- select a, b from c\nselect id, /* x, */ 'it''s; (' as note from kilns",
    'select kilns: id note',
  ],
  [
    'a common table expression and a union',
    'q.sql',
    'with hot as (select id, glaze from kilns) select a, b from hot union select c, d from pits',
    'select kilns: id glaze',
    'select hot: a b',
    'select pits: c d',
  ],
  [
    'an upsert',
    'q.sql',
    'insert into kilns (id, glaze) values ($1, $2)\n  on conflict (id, a) do update set glaze = excluded.glaze, fuel = $3\n  returning id, fuel',
    'insert kilns: id glaze',
    'update kilns: glaze fuel',
    'returning kilns: id fuel',
  ],
  [
    "MySQL's upsert",
    'q.sql',
    'insert into kilns (id, glaze) values (?, ?) on duplicate key update glaze = values(glaze), fuel = ?',
    'insert kilns: id glaze',
    'update kilns: glaze fuel',
  ],
  [
    'an insert and the select that feeds it, as one place',
    'q.sql',
    'insert into kilns (id, glaze) select p.id, p.glaze from plans p on conflict (id) do update set a = 1, b = 2',
    'insert kilns: id glaze',
    'update kilns: a b',
  ],
  ['an update', 'q.sql', 'update kilns set glaze = :glaze, fuel = f(1, 2) where id = 1', 'update kilns: glaze fuel'],
  [
    'a table without its constraints, and with the columns that are added later',
    'schema.sql',
    `create table if not exists kilns (
  id serial,
  key varchar(20) not null,
  price numeric(8, 2),
  primary key (id),
  key by_price (price),
  constraint a check (price > 0)
);
alter table kilns add column if not exists fuel text, add constraint b unique (fuel);`,
    'create kilns: id key price fuel',
  ],
  ['a view', 'schema.sql', 'create view hot as select id, glaze from kilns', 'create hot: id glaze'],
  ['an enum', 'schema.sql', "create type fuel as enum ('gas', 'wood')", 'create fuel: gas wood'],
  [
    'the body of a function',
    'schema.sql',
    'create function f() returns void as $$\nbegin\n  insert into kilns (id, glaze) values (1, 2);\nend;\n$$ language plpgsql;',
    'insert kilns: id glaze',
  ],
];

const STRINGS: Sample[] = [
  ['a template with holes', 'q.ts', 'sql`select id, glaze\n  from kilns where id = ${id}`', 'select kilns: id glaze'],
  ['a hole among columns', 'q.ts', 'run(`select id, glaze, ${more} from kilns`)', 'select kilns: id glaze …'],
  ['joined strings', 'q.js', "run('select id, ' +\n  'glaze from kilns where id = ' + id)", 'select kilns: id glaze'],
  ['escaped quotes', 'q.ts', 'run("select \\"id\\", \\"peakTemp\\" from kilns")', 'select kilns: id peakTemp'],
  ['columns kept apart', 'q.ts', 'const KILN_COLUMNS = `id, k.glaze as g, lower(a) b`', 'select ?: id g<glaze b'],
  ['a sentence', 'q.ts', "say('Select a name, a date, a place from the list')"],
  ['GraphQL', 'q.ts', 'gql`\n  { kiln { id glaze } }\n  ${PARTS}`', 'select kiln: id glaze'],
  [
    "a query in a component's script",
    'A.vue',
    '<script setup>\nrun(`select id, glaze from kilns`)\n</script>',
    'select kilns: id glaze',
  ],
];

const GRAPHQL: Sample[] = [
  [
    'aliases, directives and pages',
    'q.graphql',
    'query {\n  kilns(first: 3) { edges { node { id, hot: peakTemp @include(if: $a) __typename } } }\n}',
    'select kilns: id hot<peakTemp',
  ],
  [
    'variables and the arguments that pass them on, as one place',
    'q.graphql',
    'mutation Add($glaze: String!, $fuel: Fuel = GAS) { addKiln(glaze: $glaze, fuel: $fuel) { id } }',
    'variables Add: glaze fuel',
  ],
  [
    'an input object, and no filter',
    'q.gql',
    'mutation { setKiln(where: { a: 1, b: 2 }, data: { glaze: $g, fuel: $f }) { id } }',
    'arguments setKiln: where data',
    'arguments setKiln: glaze fuel',
  ],
  [
    'fragments',
    'q.graphql',
    'fragment Brief on Kiln { id }\nquery { kiln { glaze fuel ...Brief } all { a b ...Other ... on Pit { depth } } }',
    'select Kiln: id',
    'select ?: kiln all',
    'select kiln: glaze fuel id',
    'select all: a b …',
    'select Pit: depth',
  ],
  [
    'a schema',
    'schema.graphql',
    `"""type No { a: Int }"""
type Kiln implements Node & Owned @key(fields: "id") {
  "The id" id: ID!
  type: String # input: No
  photo(width: Int, height: Int): [String!]
}
enum Fuel { GAS WOOD }
union Oven = Kiln | Pit
input KilnInput { glaze: String = "none" }
type Query { kiln: Kiln, pit: Pit }`,
    'type Kiln: id type photo',
    'parameters photo: width height',
    'enum Fuel: GAS WOOD',
    'input KilnInput: glaze',
  ],
];

const PROTO: Sample[] = [
  [
    'messages',
    'kiln.proto',
    `syntax = "proto3";
message Kiln {
  option deprecated = true;
  reserved 4, 5;
  string id = 1; // int32 no = 9;
  map<string, int32> peak_temps = 2 [json_name = "peaks"];
  oneof heat { string gas = 3; string wood = 6; }
  message Shelf { repeated double loads = 1; }
  enum Fuel { GAS = 0; }
}
service Kilns { rpc Get (Kiln) returns (Kiln) {} }`,
    'message Kiln: id peak_temps gas wood',
    'message Kiln.Shelf: loads',
    'enum Kiln.Fuel: GAS',
  ],
];

const DATA: Sample[] = [
  [
    'OpenAPI, without the keys of the format',
    'api.yaml',
    `openapi: 3.0.0
info:
  title: Kilns
  version: 1
paths:
  /kilns:
    get:
      tags: [kilns, studios]
      description: |
        a: 1
        b: 2
      parameters:
        - name: glaze
          in: query
        - name: fuel
          in: query
          schema: { type: string, enum: [gas, wood, null] }
components:
  schemas:
    Id:
      type: string
      example: a
    Kiln:
      required:
      - id
      - glaze
      properties:
        id: { type: string, format: uuid }
        'glaze':
          type: string # a: b
          nullable: true`,
    'parameters /kilns.get: glaze fuel',
    'enum /kilns.get.fuel: gas wood',
    'required Kiln: id glaze',
    'keys Kiln: id glaze',
  ],
  [
    'a JSON schema',
    'kiln.json',
    '{\n  "title": "Kiln",\n  "properties": { "id": { "type": "string", "maxLength": 3 }, "glaze": true }\n}',
    'keys Kiln: id glaze',
  ],
  [
    'rows with the same keys',
    'kilns.json',
    '[{ "id": 1, "glaze": "a" }, { "id": 2, "glaze": "b" }]',
    'keys kilns: id glaze',
  ],
  [
    'anchors and several documents',
    'kilns.yml',
    'small: &small\n  id: 1\n  url: http://a/#b\n---\nlarge:\n  <<: *small\n  glaze: a\n  fuel: b',
    'keys small: id url',
    'keys large: glaze fuel …',
  ],
  ['a resource of Kubernetes', 'pod.yaml', 'apiVersion: v1\nkind: Pod\nmetadata:\n  name: a\n  namespace: b'],
];

const MARKUP: Sample[] = [
  [
    'Vue',
    'A.vue',
    `<script setup lang="ts" generic="T extends Array<string>">const a = b.c + b.d;</script>
<template>
  <!-- {{ kiln.no }} -->
  <p :title="kiln.id">It's {{ kiln?.glaze }} and it's {{ kiln.fuel.trim() }}</p>
  <input v-model="glaze" /><input v-model.number="peakTemp" />
  <KilnCard class="a" :peak-temp="peak" :fuel @save="save" />
</template>
<style>a.b { c: d.e }</style>`,
    'reads kiln: id glaze fuel',
    'controls ?: glaze peakTemp',
    'props KilnCard: peak-temp<peak fuel',
  ],
  [
    'Svelte',
    'A.svelte',
    '{#if kiln.id}\n  <Card {glaze} fuel={kiln.fuel} on:save={() => a > b} {...rest} />\n{/if}',
    'reads kiln: id fuel',
    'props Card: glaze fuel …',
  ],
  ['Astro', 'A.astro', '---\nconst a = b.c < b.d;\n---\n<h1>{kiln.id}</h1><p>{kiln.glaze}</p>', 'reads kiln: id glaze'],
  [
    'Angular',
    'a.html',
    `<input formControlName="glaze" /><input formControlName="fuel" />
<ng-container matColumnDef="id" sticky>@if (row.id) { {{ row.glaze | json }} }</ng-container>
<ng-container matColumnDef="glaze" />`,
    'controls ?: glaze fuel',
    'columns ?: id glaze',
    'reads row: id glaze',
  ],
  [
    "a template in an Angular component's decorator",
    'a.ts',
    '@Component({\n  template: `<p [title]="kiln.id">{{ kiln.glaze }}</p>`,\n})\nclass A {}',
    'reads kiln: id glaze',
  ],
];

export const SAMPLES = { SQL, strings: STRINGS, GraphQL: GRAPHQL, protobuf: PROTO, data: DATA, markup: MARKUP };
