import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lint } from '../../support/lint.js';
import { offers } from '../support/offers.js';
import { brokenSuggestions } from '../support/suggestions.js';

const TYPES = 'interface Order { id: string; pin: string; coupon: string } interface OrderDto { id: string }';
const CONVERTER = 'function toDto(order: Order): OrderDto { return { id: order.id + order.pin }; }';

function marks(name: string, text: string, change: string[]) {
  offers(name, `${TYPES}\n${text}\n`, change, { messageId: 'markDeliberate' });
}

marks('a new directive goes before the converter', `/** For lists. */\n${CONVERTER}`, [
  '+ // lost-fields-ignore coupon',
]);
marks('it is indented like a method', `class Mapper {\r\n\t${CONVERTER.replace('function ', '')}\r\n}`, [
  '+ ⇥// lost-fields-ignore coupon',
]);
marks(
  'an existing directive gains the name before its reason',
  `// lost-fields-ignore pin -- internal\n${CONVERTER.replace(' + order.pin', '')}`,
  ['- // lost-fields-ignore pin -- internal', '+ // lost-fields-ignore pin, coupon -- internal'],
);
marks('within a line, it is a block comment', `let count; ${CONVERTER}`, [
  `- let count; ${CONVERTER}`,
  `+ let count; ${CONVERTER.replace('return', '/* lost-fields-ignore coupon */ return')}`,
]);

marks(
  'each element of a list has a directive of its own',
  `declare function send(batch: { items: { id: string; pin: string }[] }): void;
function flush(first: Order, second: Order) {
  const items = [];
  items.push({ id: first.id, pin: first.pin });
  items.push({ id: second.id, pin: second.pin });
  send({ items });
}`,
  ['+   // lost-fields-ignore coupon'],
);

test('a comment about the next line stays next to that line', () => {
  const text = `${TYPES}\n// prettier-ignore\n${CONVERTER}`;
  expect(lint(text)[0]?.suggestions?.[0]?.fix.range[0]).toBe(text.indexOf('// prettier-ignore'));
});

function convertersWith(name: string) {
  const key = JSON.stringify(name).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
  return `interface Order { id: string; ${key}: string }
    interface OrderDto { id: string; ${key}?: string }
    interface OrderView { id: string }
    const byMember = (order: Order): OrderDto => ({ id: order.id }); const byPattern = ({ id }: Order): OrderDto => ({ id });
    const bySpread = (order: Order): OrderView => ({ ...order });`;
}

const AWKWARD_NAMES = [
  'a b',
  'a,b',
  'a.b',
  '*',
  '*/',
  'a -- b',
  '--',
  `'"`,
  '\\',
  'a\nb',
  '{{field}}',
  '`',
  '0',
  '1e3',
  '名前',
  '(a|b)',
  '[a]',
  '{a,b}',
  '__proto__',
  '',
];

test.each(AWKWARD_NAMES)('every suggestion works for a field named %j', (name) => {
  expect(lint(convertersWith(name))).toHaveLength(3);
  expect(brokenSuggestions(convertersWith(name))).toEqual([]);
});

test('every suggestion works for random names', () => {
  const unit = fc.constantFrom(...'ab.,*?/\\-"\' {}[]()!$`\n\t\u2028é'.split(''));
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 6 }), (name) => {
      expect(brokenSuggestions(convertersWith(name))).toEqual([]);
    }),
    { seed: 4, numRuns: 25 },
  );
});

test('the edit for all fields is not repeated for each of thousands', () => {
  const fields = Array.from({ length: 2000 }, (_, index) => `field${String(index)}?: number`).join('; ');
  const messages = lint(`interface Wide { id: string; ${fields} } interface WideDto { id: string; ${fields} }
    const toDto = (wide: Wide): WideDto => ({ id: wide.id });`);
  const suggested = messages.flatMap(({ suggestions = [] }) => suggestions.map(({ messageId }) => messageId));
  expect(suggested.filter((id) => id === 'carry')).toHaveLength(2000);
  expect(suggested.filter((id) => id === 'carryAll')).toHaveLength(50);
});
