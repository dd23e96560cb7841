import { expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { check, command } from './support/command.js';
import { converter, orderTypes, tsconfig } from './support/sources.js';

const times = (count: number, line: (index: string, next: string) => string, separator = '\n') =>
  Array.from({ length: count }, (_, index) => line(String(index), String(index + 1))).join(separator);

/** A converter that would lose `coupon`, with more code before its result. */
const filling = (code: string) => `${orderTypes('coupon')}
  export function toOrderDto(order: Order): OrderDto {
    const dto: OrderDto = { id: order.id, total: order.total };
    ${code}
    return dto;
  }`;

const helper = (name: string, body = 'dto.total = order.total;') =>
  `function ${name}(dto: OrderDto, order: Order) { ${body} }`;

const PAST_A_LIMIT: Record<string, [source: string, reason: RegExp]> = {
  fields: [orderTypes(...times(5000, (n) => `field${n}`).split('\n')) + converter(), /type has more than 3000 fields/],
  'union members': [
    `${times(1000, (n) => `interface Kind${n} { id: string; total: number; coupon?: string; only${n}?: 1 }`)}
    interface Order { id: string; total: number; coupon: string }
    type OrderDto = ${times(1000, (n) => `Kind${n}`, ' | ')};
    ${converter()}`,
    /500 union members/,
  ],
  'nested objects': [
    `${times(120, (n, next) => `interface Level${n} { id: string; total: number; inner?: Level${next} }`)}
    interface Level120 { id: string }
    export const wrap = (order: { id: string; total: number }): Level0 =>
      (${'{ id: order.id, total: order.total, inner: '.repeat(119)}undefined${' }'.repeat(119)});`,
    /objects are nested more than 100 deep/,
  ],
  'helpers in helpers': [
    `${filling('fill0(dto, order);')}
    ${times(1000, (n, next) => helper(`fill${n}`, `fill${next}(dto, order);`))}
    ${helper('fill1000')}`,
    /more than 100 levels of calls/,
  ],
  'calls for one target': [filling(times(2100, () => 'fill(dto, order);')) + helper('fill'), /more than 2000 calls/],
  'values of a variable': [
    filling(
      `let from = order; ${times(70, (n) => `if (order.total === ${n}) from = { ...order };`)} dto.id = from.id;`,
    ),
    /a variable may hold more than 64 objects/,
  ],
  'nested statements': [
    filling(`${'{'.repeat(450)} dto.coupon = order.coupon; ${'}'.repeat(450)}`),
    /nested more than 400 levels deep/,
  ],
};

test.each(Object.entries(PAST_A_LIMIT))('past the limit on %s, the command says so', async (_, [source, reason]) => {
  const folder = scratchFolder({ 'tsconfig.json': tsconfig(), 'src/convert.ts': source });
  expect((await check(folder)).findings).toEqual([]);
  expect((await command(folder)).stdout).toMatch(/1 conversion went past a limit, in src.convert\.ts\./);
  expect((await command(folder, '--explain')).stdout.replace(/\s+/g, ' ')).toMatch(reason);
});
