import type { Order } from './model.js';

export const FIND_ORDER = `
  select id, placed_at, lines, ship_to, coupon, fraud_score
  from orders where id = $1`;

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
