import path from 'node:path';
import type { ESLint } from 'eslint';
import type { Checklist, ChecklistPlace } from '../../../src/core/checklist.js';
import type { Message } from '../../../src/core/message.js';
import type { Findings } from '../../../src/report/reported.js';

export const ROOT = path.resolve('project');

export function place(
  state: ChecklistPlace['state'],
  file: string,
  rest: Partial<ChecklistPlace> = {},
): ChecklistPlace {
  const location = { filePath: path.join(ROOT, file), line: 3, column: 5 };
  return { ...location, state, form: 'keys', holder: 'COLUMNS', entry: undefined, ...rest };
}

export function checklist(places: ChecklistPlace[], field = 'coupon', owner = 'Order'): Checklist {
  return { owner, field, declaration: { filePath: path.join(ROOT, 'src/types.ts'), line: 9, column: 3 }, places };
}

function resultFor({ filePath, line, column, form, entry }: ChecklistPlace, field: string) {
  const [rule, verdict, severity] =
    form === 'conversion' ? (['no-lost-fields', 'lost', 2] as const) : (['no-forgotten-fields', 'missing', 1] as const);
  const span = { start: 0, end: 1 };
  const suggestions = entry ? [{ messageId: 'add', data: { entry }, edit: { ...span, text: entry } }] : [];
  const route = { field, verdict, from: undefined, to: undefined };
  const message: Message = {
    ruleId: `lost-fields/${rule}`,
    severity,
    message: `\`${field}\` is ${verdict}: look here.`,
    line,
    column,
    finding: { rule, messageId: verdict, data: {}, span, suggestions, route },
  };
  return { filePath, source: '\n\nconst COLUMNS = [];', messages: [message] } as ESLint.LintResult;
}

/** The checklists, and a message for each place that lacks its field, as the command has them. */
export function findingsWith(...checklists: Checklist[]): Findings {
  const results = checklists.flatMap(({ field, places }) =>
    places.filter(({ state }) => state === 'lacks').map((lacking) => resultFor(lacking, field)),
  );
  return { results, checklists };
}

export const COUPON = checklist([
  place('has', 'src/schema.ts', { form: 'schema', holder: 'orderSchema' }),
  place('lacks', 'src/store.ts', { entry: "'coupon'" }),
  place('excused', 'src/list.ts', { form: 'object', holder: undefined }),
  place('lacks', 'src/dto.ts', { form: 'conversion', holder: 'toDto', entry: 'if (a.coupon)\n  b.coupon = a.coupon;' }),
]);
