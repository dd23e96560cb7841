// A field that a change adds is reported where the same field, once old, would be quiet.
import { describe, expect, test } from 'vitest';
import { analyseFile } from '../../src/conversions/analyse.js';
import { type NewField, noteNewFields } from '../../src/conversions/judge/new-fields.js';
import { isOnlyForNewField, isReported, type RuleOptions } from '../../src/conversions/judge/rule-options.js';
import { resolveSettings } from '../../src/core/settings/settings.js';
import { createProgram, findings, type Sources } from '../support/lint.js';

/** What the first file reports when each name after a comment that says "new" is a new field. */
function reportsOf(sources: Sources, options: RuleOptions = {}, others: NewField[] = []) {
  const program = createProgram(sources);
  const files = program.getRootFileNames().flatMap((name) => program.getSourceFile(name) ?? []);
  const marked = files.flatMap(({ fileName, text }) =>
    [...text.matchAll(/(?<=\/\*new\*\/ )\w+/g)].map(({ 0: name, index }) => ({
      name,
      filePath: fileName,
      position: index,
    })),
  );
  noteNewFields(program, [...marked, ...others]);
  return files
    .slice(0, 1)
    .flatMap((file) => analyseFile(program, file, resolveSettings(undefined), 'converters').mismatches)
    .filter((mismatch) => isReported(mismatch, options))
    .map((mismatch) => `${isOnlyForNewField(mismatch, options) ? 'warning' : 'error'} ${mismatch.path.join('.')}`);
}

const WIDE =
  'title?: string; price?: number; town?: string; phone?: string; photo?: string; views?: number; rank?: number';
const fewOfMany = (source: string, target: string, before = '') => `
  interface Ad { ${WIDE}; ${source} }
  declare function post(card: { ${WIDE}; ${target} }): void;
  export function repost(ad: Ad) {
    ${before}
    post({ title: ad.title, price: ad.price });
  }`;
const NEW = '/*new*/ badge?: string';
const OLD = 'badge?: string';
const panel = (attributes: string) => ({
  'file.tsx': `import type { ReactNode } from 'react';
    declare function Row(props: { ${WIDE}; ${NEW} }): ReactNode;
    function Panel({ title, price, badge }: { ${WIDE}; ${NEW} }) {
      ${attributes.includes('ignore') ? attributes : ''}
      return <Row ${attributes.includes('ignore') ? '' : attributes} />;
    }
    export const page = <Panel title="Lamp" price={3} />;`,
});

/** An old field is quiet here, since the target takes little but keys. */
const KEYS = 'shopId?: string; sellerId?: string';
const COPY = 'post({ shopId: ad.shopId, sellerId: ad.sellerId })';
const keysOnly = (source: string, target: string, before = '') => `
  interface Ad { ${KEYS}; ${source} }
  declare function post(card: { ${KEYS}; ${target} }): void;
  export function repost(ad: Ad) {
    ${before}
    ${COPY};
  }
  export const badgeOf = (ad: Ad) => ad.badge;`;

describe('a new field is a warning', () => {
  test.each<[string, Sources]>([
    ['where a reason keeps an old one quiet', keysOnly(NEW, NEW)],
    ['when only the source gains it', keysOnly(NEW, OLD)],
    ['when only the target gains it', keysOnly(OLD, NEW)],
    [
      'in a derived type',
      `interface Ad { ${KEYS}; rank?: number; ${NEW} }
      declare function post(card: Partial<Omit<Ad, 'rank'>>): void;
      export const repost = (ad: Readonly<Ad>) => ${COPY};`,
    ],
    [
      "in a schema's type",
      `import { z } from 'zod';
      const text = z.string().optional();
      const schema = z.object({ shopId: text, sellerId: text, /*new*/ badge: text });
      declare function post(card: z.input<typeof schema>): void;
      export const repost = (ad: z.infer<typeof schema>) => ${COPY};
      export const badgeOf = (ad: z.infer<typeof schema>) => ad.badge;`,
    ],
    [
      "in a table's rows",
      `import { pgTable, text } from 'drizzle-orm/pg-core';
      const ads = pgTable('ads', { shopId: text(), sellerId: text(), /*new*/ badge: text() });
      declare function post(card: typeof ads.$inferInsert): void;
      export const repost = (ad: typeof ads.$inferSelect) => ${COPY};`,
    ],
  ])('%s', (_, sources) => {
    expect(reportsOf(sources)).toEqual(['warning badge']);
  });

  test('in the types that are generated for its model, and no other', () => {
    const sources = {
      'file.ts': `import type { Ad, AdCreateInput } from './client';
        declare function post(card: AdCreateInput): void;
        export const repost = (ad: Ad) => ${COPY};`,
      'client.d.ts': `export type Ad = { ${KEYS}; ${OLD} }; export type AdCreateInput = { ${KEYS}; ${OLD} };`,
    };
    const field = { name: 'badge', filePath: 'schema.prisma' };
    expect(reportsOf(sources, {}, [{ ...field, model: 'Ad' }])).toEqual(['warning badge']);
    expect(reportsOf(sources, {}, [{ ...field, model: 'Shop' }])).toEqual([]);
  });
});

test('a new field is an error where an old one is', () => {
  const source = `interface Ad { title: string; ${NEW} } interface AdDto { title: string; ${NEW} }
    export const toAdDto = (ad: Ad): AdDto => ({ title: ad.title });`;
  expect(reportsOf(source)).toEqual(['error badge']);
});

test.each<[string, Sources]>([
  ['an old field', keysOnly(OLD, OLD)],
  ['a new field where too little is copied to make a conversion', fewOfMany(NEW, NEW)],
  ['a new field in an element that forwards few props', panel('title={title} price={price}')],
  ['a namesake that is new in another type', `${keysOnly(OLD, OLD)} interface Shop { ${NEW} }`],
  [
    'a value that goes to another call',
    `${keysOnly(NEW, NEW, 'print(ad.badge);')} declare function print(text?: string): void;`,
  ],
  ['a field that a directive names', keysOnly(NEW, NEW, '// lost-fields-ignore badge')],
  [
    'one type on both sides, of which one field is copied',
    `interface Ad { ${WIDE}; ${NEW} } export const keyOf = (ad: Ad): Ad => ({ title: ad.title });`,
  ],
])('%s is quiet', (_, sources) => {
  expect(reportsOf(sources)).toEqual([]);
});

test.each<[string, Sources]>([
  ['where few fields are carried', fewOfMany(OLD, OLD, '// lost-fields-ignore badge')],
  ['if it skips the place', fewOfMany(OLD, OLD, '// lost-fields-skip')],
  ['in an element that forwards nothing', panel('// lost-fields-ignore badge')],
])('the directive that answered a new field is not stale afterwards, %s', (_, sources) => {
  expect(findings(sources, { preset: 'recommended' })).toEqual([]);
});
