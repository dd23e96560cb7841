import { code } from '../report/support/drawing.js';
import { testsOf } from './rule-snapshots.js';

const { draws, accepts } = testsOf('no-lost-fields');

draws(
  'a converter is underlined by its name, once for each field',
  code`
    interface Order { id: string; coupon: string; note: string }
    interface OrderDto { id: string; coupon?: string; note?: string }
    function toOrderDto(order: Order): OrderDto {
      return {
        id: order.id,
      };
    }
  `,
);

draws(
  'a nested object is underlined at its opening',
  code`
    interface Order { id: string; lines: { sku: string; price: number }[] }
    interface OrderDto { id: string; lines: { sku: string; price?: number }[] }
    function toOrderDto(order: Order): OrderDto {
      return { id: order.id, lines: order.lines.map((line) => ({ sku: line.sku })) };
    }
  `,
);

draws(
  'each branch is underlined and excused by itself',
  code`
    interface Order { id: string; sum: number; coupon: string }
    interface OrderDto { id: string; sum: number; coupon?: string }
    function toOrderDto(order: Order, isNet: boolean): OrderDto {
      if (isNet) return { id: order.id, sum: order.sum * 0.8 };
      return { id: order.id, sum: order.sum };
    }
  `,
);

draws(
  'a conversion inside other code',
  code`
    interface Applicant { email: string; phone: string; city: string }
    declare function save(contact: { email: string; phone: string; city?: string }): void;
    function hire(applicant: Applicant) {
      console.log('hired');
      save({ email: applicant.email, phone: applicant.phone });
    }
    declare const console: { log(text: string): void };
  `,
);

const PLACEHOLDER = code`
  interface Order { id: string; tags: string[] }
  interface OrderDto { id: string; tags: string[] }
  const toOrderDto = (order: Order): OrderDto => ({ id: order.id, tags: [] });
`;

draws('a placeholder is underlined itself', PLACEHOLDER);
accepts('a placeholder is a decision by default', PLACEHOLDER, { preset: 'recommended' });
