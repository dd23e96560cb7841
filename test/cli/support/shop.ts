const FIELDS = ['customerId', 'placedAt', 'grandTotal', 'currency'];

/** `Order` with the given fields from line 6 on, and a list of keys and a comparison that have only the others. */
export function shop(...added: string[]) {
  const members = [...FIELDS.map((name) => `${name}: string`), ...added.map((name) => `${name}?: string`)];
  return {
    'src/order.ts': `export interface Order {\n${members.map((member) => `  ${member};\n`).join('')}}\n`,
    'src/columns.ts': `export const COLUMNS: (keyof import('./order.js').Order)[] = ['${FIELDS.join("', '")}'];\n`,
    'src/same.ts': `import type { Order } from './order.js';
export const isSame = (a: Order, b: Order) => ${FIELDS.map((name) => `a.${name} === b.${name}`).join(' && ')};\n`,
  };
}
