import { describe } from 'vitest';
import { code } from '../support/drawing.js';
import { offers } from '../support/offers.js';

const TYPES = `interface Order { id: string; coupon: string } interface OrderDto { id: string; coupon?: string }`;
const THREE = `interface Order { id: string; sum: number; coupon: string } class OrderDto { id?: string; sum?: number; coupon?: string }`;

function converter(body: string, types = TYPES, parameter = 'order') {
  return `${types}\nfunction toDto(${parameter}: Order): OrderDto {\n${body}\n}\n`;
}

describe('in a literal', () => {
  offers('on one line', converter('  return { id: order.id };'), [
    '-   return { id: order.id };',
    '+   return { id: order.id, coupon: order.coupon };',
  ]);
  offers('with a trailing comma and a comment', converter('  return {\n    id: order.id, // key\n  };'), [
    '+     coupon: order.coupon,',
  ]);
  offers('without a trailing comma', converter('  return {\n    id: order.id // key\n  };'), [
    '-     id: order.id // key',
    '+     id: order.id, // key',
    '+     coupon: order.coupon',
  ]);
  offers('with tabs and CRLF', converter('\treturn {\n\t\tid: order.id,\n\t};').replaceAll('\n', '\r\n'), [
    '+ ⇥⇥coupon: order.coupon,␍',
  ]);
  offers(
    'not in an empty one, where no entry shows how',
    converter('  return {\n  };', 'interface Order { a: 1; b: 2 } interface OrderDto { a?: 1; b?: 2 }'),
    [],
  );
  offers(
    'whose keys are all quoted',
    converter('  return {\n    "id": order.id,\n    "sum": order.sum,\n  };', THREE),
    ['+     "coupon": order.coupon,'],
  );
  offers(
    'with a key that needs quoting',
    converter('  return {\n    id: order.id,\n  };', TYPES.replaceAll('coupon', '"gift-code"')),
    ['+     "gift-code": order["gift-code"],'],
  );
  offers(
    'that is handed to a constructor',
    code`
      interface Order { id: string; coupon: string }
      class OrderDto { id?: string; coupon?: string; constructor(init: Partial<OrderDto>) { Object.assign(this, init); } }
      const toDto = (order: Order): OrderDto => new OrderDto({
        id: order.id,
      });
    `,
    ['+   coupon: order.coupon,'],
  );
  offers(
    'that is assigned onto the target',
    converter('  return Object.assign(new OrderDto(), {\n    id: order.id,\n    sum: order.sum,\n  });', THREE),
    ['+     coupon: order.coupon,'],
  );
  offers(
    'in JavaScript',
    {
      'file.js': code`
        /** @typedef {{ id: string, coupon: string }} Order */
        /** @typedef {{ id: string, coupon?: string }} OrderDto */
        /** @param {Order} order @returns {OrderDto} */
        export function toDto(order) {
          return {
            id: order.id,
          };
        }
      `,
    },
    ['+     coupon: order.coupon,'],
  );
});

describe('with destructuring', () => {
  offers('in a parameter', converter('  return { id };', TYPES, '{ id }'), [
    '- function toDto({ id }: Order): OrderDto {',
    '-   return { id };',
    '+ function toDto({ id, coupon }: Order): OrderDto {',
    '+   return { id, coupon };',
  ]);
  offers(
    'that has the name already',
    converter('  const { id, coupon } = order;\n  if (coupon === "x") throw new Error();\n  return { id };'),
    ['-   return { id };', '+   return { id, coupon };'],
  );
  offers(
    'where the name is taken',
    converter(
      '  const coupon = 1;\n  const {\n    id,\n  } = order;\n  use(coupon);\n  return {\n    id,\n  };',
      `${TYPES} declare function use(value: number): void;`,
    ),
    ['+     coupon: couponValue,', '+     coupon: couponValue,'],
  );
  offers(
    'where the name is a keyword',
    converter('  const {\n    id,\n  } = order;\n  return {\n    id,\n  };', TYPES.replaceAll('coupon', 'default')),
    ['+     default: defaultValue,', '+     default: defaultValue,'],
  );
});

describe('in statements', () => {
  const assigning = (lines: string) => converter(`  const dto = new OrderDto()${lines}\n  return dto`, THREE);

  offers('after the last assignment', assigning(';\n  dto.id = order.id;\n  dto.sum = order.sum; // net'), [
    '+   dto.coupon = order.coupon;',
  ]);
  offers('without semicolons', assigning('\n  dto.id = order.id\n  dto.sum = order.sum'), [
    '+   dto.coupon = order.coupon',
  ]);
  offers(
    'not where some copies run only sometimes',
    assigning(';\n  dto.id = order.id;\n  if (order.sum > 0) {\n    dto.id += "!";\n    dto.sum = order.sum;\n  }'),
    [],
  );
  offers(
    'guarded like those before it',
    code`
      interface Shop { name: string; city: string; phone: string }
      interface ShopPatch { name?: string; city?: string; phone?: string }
      function update(shop: Shop, patch: ShopPatch) {
        if (patch.name !== undefined) shop.name = patch.name;
        if (patch.city !== undefined) { shop.city = patch.city; }
      }
    `,
    ['+   if (patch.phone !== undefined) { shop.phone = patch.phone; }'],
  );
  offers(
    'in a constructor, where a field may be read-only',
    code`
      interface Order { id: string; sum: number; coupon: string }
      class OrderDto {
        readonly id: string; readonly sum: number; readonly coupon?: string;
        constructor(order: Order) {
          this.id = order.id;
          this.sum = order.sum;
        }
      }
    `,
    ['+     this.coupon = order.coupon;'],
  );
  offers(
    'never to a read-only field elsewhere',
    converter(
      '  const dto = new OrderDto();\n  dto.id = order.id;\n  dto.sum = order.sum;\n  return dto;',
      THREE.replace('coupon?', 'readonly coupon?'),
    ),
    [],
  );
});

describe('through setters', () => {
  const MESSAGE = `interface Order { id: string; coupon: string }
    declare class OrderDto { getId(): string; setId(id: string): this; getCoupon(): string; setCoupon(coupon: string): this }`;

  offers('in a chain', converter('  return new OrderDto()\n    .setId(order.id);', MESSAGE), [
    '-     .setId(order.id);',
    '+     .setId(order.id)',
    '+     .setCoupon(order.coupon);',
  ]);
  offers('one by one', converter('  const dto = new OrderDto();\n  dto.setId(order.id);\n  return dto;', MESSAGE), [
    '+   dto.setCoupon(order.coupon);',
  ]);
});

offers(
  'as the next argument',
  converter(
    '  return new OrderDto(order.id);',
    `interface Order { id: string; coupon: string }
    class OrderDto { constructor(public id: string, public coupon = '') {} }`,
  ),
  ['-   return new OrderDto(order.id);', '+   return new OrderDto(order.id, order.coupon);'],
);

describe('in JSX', () => {
  const component = (element: string) => ({
    'file.tsx': `interface Order { id: string; sum: number; coupon: string }
declare function Row(props: { id: string; sum: number; coupon?: string }): null;
const view = (order: Order) => (\n${element}\n);\n`,
  });

  offers('on one line', component('  <Row id={order.id} sum={order.sum} />'), [
    '-   <Row id={order.id} sum={order.sum} />',
    '+   <Row id={order.id} sum={order.sum} coupon={order.coupon} />',
  ]);
  offers('on several', component('  <Row\n    id={order.id}\n    sum={order.sum}\n  />'), [
    '+     coupon={order.coupon}',
  ]);
  offers(
    'each element has its own directive',
    component('  <>\n    <Row id={order.id} sum={order.sum} />\n    <Row sum={order.sum} id={order.id} />\n  </>'),
    [
      '-     <Row id={order.id} sum={order.sum} />',
      '+     <Row /* lost-fields-ignore coupon */ id={order.id} sum={order.sum} />',
    ],
    { messageId: 'markDeliberate' },
  );
});
