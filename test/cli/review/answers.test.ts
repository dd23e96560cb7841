import fc from 'fast-check';
import { expect, test } from 'vitest';
import { carrying, marking } from '../../../src/review/answers.js';
import { encodeLike } from '../../../src/edits/encode.js';
import { findings } from '../../support/lint.js';
import { emitted, questionsIn as questionsInFiles } from '../support/questions.js';
import { converter, orderTypes } from '../support/sources.js';

const RECOMMENDED = { preset: 'recommended' } as const;

const questionsIn = (text: string) => questionsInFiles({ 'file.tsx': text });

/** The text after pressing the key for carrying, for as long as it is offered. */
async function carried(text: string): Promise<string> {
  const [question] = await questionsIn(text);
  const offer = question && carrying(question);
  return offer ? carried(offer.after) : text;
}

const CARDS = `import React from 'react';
${orderTypes('coupon')}declare function Card(props: OrderDto): null;
export const cards = (a: Order, b: Order) => (
  <div>
    Text <Card id={a.id} total={a.total} />
    <Card
      id={b.id}
      total={b.total}
    />
  </div>
);
`;

test('any reason stays comment text, in JSX too', async () => {
  const questions = await questionsIn(CARDS);
  const pieces = [
    '*/',
    '*',
    '/',
    '\n',
    '\r',
    '\u2028',
    '}',
    '{',
    '<a>',
    ' -- ',
    'x()',
    '\\',
    'lost-fields-skip',
    '\u202e',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
      const after = marking(questions, parts.join(''))?.after ?? '';
      expect(after).toMatch(/\/\* lost-fields-ignore coupon[^]*\/\/ lost-fields-ignore coupon/);
      expect(emitted(after)).toBe(emitted(CARDS));
      expect(findings({ 'file.tsx': after }, RECOMMENDED)).toEqual([]);
    }),
    { seed: 1, numRuns: 15, examples: [[['*/', 'x()', '\n', 'x()']], [['*', '*/', '/']]] },
  );
});

test('findings of several kinds in one conversion are all fixed, and their directive goes', async () => {
  const text = `interface Pin { lat: number; lng: number; name: string; note: string; icon: string; photoUrl: string }
interface PinDto { lat: number; lng: number; name: string; note?: string; icon?: string; photoUri?: string }
// lost-fields-ignore lat, lng, note, icon, photoUrl, photoUri -- unreviewed
export function toPinDto(pin: Pin): PinDto {
  return { lat: pin.lng, lng: pin.lat, name: pin.name };
}
`;
  const after = await carried(text);
  expect(after).toContain('}\nexport function');
  expect(after).toContain(
    '{ lat: pin.lat, lng: pin.lng, name: pin.name, note: pin.note, icon: pin.icon, photoUri: pin.photoUrl }',
  );
  expect(findings(after, RECOMMENDED)).toEqual([]);
});

test('a directive inside the code that an answer rewrites is taken out of it', async () => {
  const after = await carried(`interface User { id: string; name: string; hash: string }
interface UserDto { id: string; name: string; online: boolean }
export const toUserDto = (user: User): UserDto => ({
  // lost-fields-ignore hash -- unreviewed
  ...user,
  online: true,
});
`);
  expect(after).toContain('const { hash, ...rest } = user;\n  return {\n    ...rest,');
});

test('an unreviewed name that two conversions share stays until both are answered', async () => {
  const directive = '// lost-fields-ignore coupon -- unreviewed\n';
  const text = `${orderTypes('coupon')}${directive}export namespace Both {\n${converter('a')}${converter('b')}}\n`;
  const [first] = await questionsIn(text);
  expect(first && carrying(first)?.after).toContain(directive);
  expect(await carried(text)).not.toContain(directive);
});

test.each([
  '// lost-fields-ignore coupon -- unreviewed by legal',
  '// lost-fields-ignore coupon -- was -- unreviewed',
  '/* lost-fields-ignore coupon */ // -- unreviewed',
])('%s is an answer already', async (directive) => {
  expect(await questionsIn(`${orderTypes('coupon')}${directive}\n${converter()}`)).toEqual([]);
});

test('a file in an unknown encoding takes no character that it might not have', () => {
  const original = Buffer.from('// crème\n', 'latin1');
  expect(encodeLike(original, `${original.toString()}// é`)).toBeUndefined();
});
