import path from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import format from '../../src/formatter.js';
import plugin from '../../src/index.js';
import { repository } from '../cli/support/repository.js';
import { shop } from '../cli/support/shop.js';
import { tsconfig } from '../cli/support/sources.js';

const COMPLETE = `import type { Order } from './order.js';
// lost-fields-all Order
export const keyOf = (order: Order) => order.customerId + order.placedAt + order.grandTotal;\n`;

test("the formatter shows the two rules for lists from ESLint's own results", async () => {
  const { folder: cwd, write } = repository({ ...shop(), 'src/same.ts': COMPLETE, 'tsconfig.json': tsconfig() });
  write({ 'src/order.ts': shop('coupon')['src/order.ts'] });
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: plugin.configs.standalone });
  const report = format(await eslint.lintFiles(['src']), { cwd, color: false });
  expect(report.replaceAll(path.sep, '/')).toMatchInlineSnapshot(`
    "warning[lost-fields/no-forgotten-fields]: \`coupon\` may be forgotten: it is new
        in \`Order\`, and this list of keys in \`COLUMNS\` has its 4 other fields but
        not this one.
     --> src/columns.ts:1:62
      |
    1 | ...der.js').Order)[] = ['customerId', 'placedAt', 'grandTotal', 'currency'];
      |                        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
      = help: add \`'coupon'\`
      = help: if it is deliberate, say so: \`// lost-fields-ignore coupon\`

    warning[lost-fields/no-forgotten-fields]: \`coupon\` is new: 1 place names the
        other fields of \`Order\` but not this one: src/columns.ts:1.
     --> src/order.ts:6:3
      |
    6 |   coupon?: string;
      |   ^^^^^^

    error[lost-fields/no-incomplete-lists]: \`currency\` is missing: \`Order\` has it,
        but \`keyOf\` does not read it.
    error[lost-fields/no-incomplete-lists]: \`coupon\` is missing: \`Order\` has it, but
        \`keyOf\` does not read it.
     --> src/same.ts:3:14
      |
    3 | export const keyOf = (order: Order) => order.customerId + order.placedAt ...
      |              ^^^^^
      = help: add each missing field
      = help: if it is deliberate, say so: \`// lost-fields-ignore currency, coupon\`

    2 errors and 2 warnings in 3 files"
  `);
});
