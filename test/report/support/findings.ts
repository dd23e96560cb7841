import path from 'node:path';
import type { ESLint } from 'eslint';
import type { Checklist, ChecklistPlace } from '../../../src/core/checklist.js';
import type { Finding } from '../../../src/core/finding.js';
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

function findingAt({ form, entry }: ChecklistPlace, field: string): Finding {
  const [rule, verdict] =
    form === 'conversion' ? (['no-lost-fields', 'lost'] as const) : (['no-forgotten-fields', 'missing'] as const);
  const span = { start: 0, end: 1 };
  const suggestions = entry ? [{ messageId: 'add', data: { entry }, edit: { ...span, text: entry } }] : [];
  const route = { field, verdict, from: undefined, to: undefined };
  return { rule, messageId: verdict, data: {}, span, suggestions, route };
}

export function checklist(all: ChecklistPlace[], field = 'coupon', owner = 'Order'): Checklist {
  const declaration = { filePath: path.join(ROOT, 'src/types.ts'), line: 9, column: 3 };
  const places = all
    .filter(({ state }) => state !== 'hinted')
    .map((each) => (each.state === 'lacks' ? Object.assign(each, { finding: findingAt(each, field) }) : each));
  return { owner, field, change: 'added', declaration, places, hints: all.filter(({ state }) => state === 'hinted') };
}

function resultFor({ filePath, line, column, form }: ChecklistPlace, finding: Finding) {
  const message: Message = {
    ruleId: `lost-fields/${finding.rule}`,
    severity: form === 'conversion' ? 2 : 1,
    message: `\`${String(finding.route?.field)}\` is ${finding.messageId}: look here.`,
    line,
    column,
    finding,
  };
  return { filePath, source: '\n\nconst COLUMNS = [];', messages: [message] } as ESLint.LintResult;
}

/** The checklists, and a message for each place that lacks its field, as the command has them. */
export function findingsWith(...checklists: Checklist[]): Findings {
  const results = checklists.flatMap(({ places }) =>
    places.flatMap((each) => (each.finding ? resultFor(each, each.finding) : [])),
  );
  return { results, checklists };
}

export const COUPON = checklist([
  place('has', 'src/schema.ts', { form: 'schema', holder: 'orderSchema' }),
  place('lacks', 'src/store.ts', { entry: "'coupon'" }),
  place('excused', 'src/list.ts', { form: 'object', holder: undefined }),
  place('lacks', 'src/dto.ts', { form: 'conversion', holder: 'toDto', entry: 'if (a.coupon)\n  b.coupon = a.coupon;' }),
]);
