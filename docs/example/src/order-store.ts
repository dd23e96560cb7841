import type { Order } from './model.js';

/** What is read from the `orders` table. */
export const ORDER_COLUMNS = ['id', 'placed_at', 'lines', 'ship_to', 'coupon', 'fraud_score'];

/** An order is saved only if it has changed. Its parts are immutable, so references are enough. */
export function isSameOrder(a: Order, b: Order): boolean {
  return (
    a.id === b.id &&
    a.placedAt === b.placedAt &&
    a.lines === b.lines &&
    a.shipTo === b.shipTo &&
    a.coupon === b.coupon &&
    a.fraudScore === b.fraudScore
  );
}
