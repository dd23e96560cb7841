import fc from 'fast-check';
import { FIELD_STYLES, type FieldStyle, FRAMES, type Frame, type Part } from './styles.js';

export interface Conversion {
  frame: Frame;
  fields: { name: string; style: FieldStyle; isSnakeCase: boolean }[];
  /** Names for the source, the target and the stem of every other local. */
  locals: [string, string, string];
  /** The orders in which the source and the target declare their fields. */
  orders: [string[], string[]];
}

const FIELD_NAMES = [
  'title',
  'unitPrice',
  'unitPriceNet',
  'colour',
  'ownerId',
  'size',
  'isActive',
  'notes',
  'value',
  'data',
];
const LOCAL_NAMES = ['a', 'input', 'result', 'x1', '$it', '_tmp', 'source', 'target', 'größe', 'self'];

export const locals = fc.shuffledSubarray(LOCAL_NAMES, { minLength: 3, maxLength: 3 }) as fc.Arbitrary<
  Conversion['locals']
>;
const order = fc.shuffledSubarray(FIELD_NAMES, { minLength: FIELD_NAMES.length });
export const orders = fc.tuple(order, order);

const keyOf = <Key extends string>(table: Record<Key, unknown>) => fc.constantFrom(...(Object.keys(table) as Key[]));

/** Three fields or more, so that two are left as evidence when one is removed. */
export const conversions: fc.Arbitrary<Conversion> = fc.record({
  frame: keyOf(FRAMES),
  fields: fc.uniqueArray(
    fc.record({ name: fc.constantFrom(...FIELD_NAMES), style: keyOf(FIELD_STYLES), isSnakeCase: fc.boolean() }),
    { selector: ({ name }) => name, minLength: 3, maxLength: 8 },
  ),
  locals,
  orders,
});

/** The conversion as a file. It copies every field but `omitted`. */
export function write({ frame, fields, locals: [from, to, stem], orders }: Conversion, omitted?: string) {
  const named = fields.map(({ name, style, isSnakeCase }) => ({
    name,
    style,
    // A key that serves both sides needs one spelling.
    key:
      isSnakeCase && style !== 'constantKeys' ? name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`) : name,
  }));
  const sorted = (by: string[]) => named.toSorted((a, b) => by.indexOf(a.name) - by.indexOf(b.name));
  const parts = named
    .filter(({ name }) => name !== omitted)
    .map(({ name, key, style }) => FIELD_STYLES[style]({ from, to, name, key, local: `${stem}_${name}` }));
  const joined = (place: keyof Part) => parts.flatMap((part: Part) => part[place] ?? []).join('\n');
  const code = FRAMES[frame]({
    from,
    to,
    build: (start) =>
      `${joined('before')}\nconst ${to}: To = ${start(`{\n${joined('inside')}\n}`)};\n${joined('after')}\n`,
  });
  return `
    interface Product { ${sorted(orders[0])
      .map(({ key }) => `${key}: string;`)
      .join(' ')} }
    class To { ${sorted(orders[1])
      .map(({ name }) => `${name}?: string;`)
      .join(' ')} }
    declare function unseen(text: string): string;
    ${joined('helper')}
    ${code.body}`.replace(/\bTo\b/g, code.target);
}
