import type { OrderDto } from './api.js';

export const ORDER_FORM: { name: keyof OrderDto; label: string }[] = [
  { name: 'id', label: 'Id' },
  { name: 'placedAt', label: 'Placed at' },
  { name: 'lines', label: 'Lines' },
  { name: 'shipTo', label: 'Ship to' },
  { name: 'coupon', label: 'Coupon' },
];
