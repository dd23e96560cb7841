/** The same text is run with the real library and read as syntax, and both must tell of the same fields. */
import { runInNewContext } from 'node:vm';
import { getTableColumns, type Table } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { recordOf } from '../../../src/syntax/file-record.js';

function readFrom(code: string) {
  const fields = recordOf('/schema.ts', code)
    .declarations()
    .flatMap((declaration) => declaration.entries);
  return Object.fromEntries(fields.map(({ name, isOptional }) => [name, isOptional]));
}

const SHAPE = `{
  a: z.string(), b: z.string().optional(), c: z.number().nullish(), d: z.number().default(1), e: z.string().nullable(),
  f: z.optional(z.string()), g: z.array(z.string().optional()), h: z.string().optional().describe('h'),
}`;

test.each(['z.object', 'z.strictObject', 'z.looseObject', 'z.object({}).extend', 'z.object({}).safeExtend'])(
  '%s',
  (maker) => {
    const code = `${maker}(${SHAPE})`;
    const { shape } = runInNewContext(code, { z }) as z.ZodObject<Record<string, z.ZodType>>;
    const real = Object.entries(shape).map(([name, field]) => [name, field.safeParse(undefined).success]);
    expect(readFrom(code)).toEqual(Object.fromEntries(real));
  },
);

const COLUMNS = "{ a: t.text('a').primaryKey(), b: t.text().notNull(), c: t.text('c_c') }";

test.each([
  [`t.pgTable('x', ${COLUMNS})`, pg],
  [`t.pgTable('x', (t) => (${COLUMNS}))`, pg],
  [`t.pgSchema('s').table('x', ${COLUMNS})`, pg],
  [`t.mysqlTable('x', ${COLUMNS})`, mysql],
  [`t.sqliteTable('x', ${COLUMNS}, (x) => ({ byA: t.index('i').on(x.a) }))`, sqlite],
])('%s', (code, t) => {
  const columns = getTableColumns(runInNewContext(code, { t }) as Table);
  const real = Object.entries(columns).map(([name, { notNull }]) => [name, !notNull]);
  expect(readFrom(code)).toEqual(Object.fromEntries(real));
});
