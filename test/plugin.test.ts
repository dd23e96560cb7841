import { expect, test } from 'vitest';
import { lint } from './support/lint.js';

test('a lost field is reported at the name of its converter', () => {
  const code = [
    'interface Order { id: number; coupon: string }',
    'interface OrderDto { id: number; coupon?: string }',
    'export const toOrderDto = (order: Order): OrderDto => ({ id: order.id });',
  ].join('\n');
  expect(lint(code)).toMatchObject([
    {
      ruleId: 'lost-fields/no-lost-fields',
      message: '`coupon` is lost: `Order` and `OrderDto` both have it, but `toOrderDto` does not carry it over.',
      line: 3,
      column: 14,
      endColumn: 24,
    },
  ]);
});
