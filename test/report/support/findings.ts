import path from 'node:path';
import type { ESLint } from 'eslint';
import type { Checklist, ChecklistPlace } from '../../../src/core/checklist.js';
import type { Finding } from '../../../src/core/finding.js';
import type { Message } from '../../../src/core/message.js';
import type { PlaceState } from '../../../src/report/checklists.js';
import type { Findings } from '../../../src/report/reported.js';

export const ROOT = path.resolve('project');

interface Sample extends Partial<ChecklistPlace> {
  readonly entry?: string;
}

function findingIn(state: PlaceState, { form, entry }: Sample): Finding | undefined {
  if (state === 'has') return undefined;
  const ofList =
    state === 'stale' ? (['no-stale-fields', 'stale'] as const) : (['no-forgotten-fields', 'missing'] as const);
  const [rule, verdict] = form === 'conversion' ? (['no-lost-fields', 'lost'] as const) : ofList;
  const span = { start: 0, end: 1 };
  const suggestions = entry ? [{ messageId: 'add', data: { entry }, edit: { ...span, text: entry } }] : [];
  const route = { field: '', verdict, from: undefined, to: undefined };
  const own = state === 'lacks' || state === 'stale' ? 'reported' : state;
  return { rule, state: own, messageId: verdict, data: {}, span, suggestions, route };
}

export function place(state: PlaceState, file: string, { entry, ...rest }: Sample = {}): ChecklistPlace {
  const location = { filePath: path.join(ROOT, file), line: 3, column: 5 };
  return { ...location, form: 'keys', holder: 'COLUMNS', finding: findingIn(state, { ...rest, entry }), ...rest };
}

export function checklist(places: ChecklistPlace[], field = 'coupon', owner = 'Order'): Checklist {
  const declaration = { filePath: path.join(ROOT, 'src/types.ts'), line: 9, column: 3 };
  for (const { finding } of places) Object.assign(finding?.route ?? {}, { field });
  return { owner, field, noun: 'field', change: 'added', declaration, places };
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
    places.flatMap((each) => (each.finding?.state === 'reported' ? resultFor(each, each.finding) : [])),
  );
  return { results, checklists };
}

export const COUPON = checklist([
  place('has', 'src/schema.ts', { form: 'schema', holder: 'orderSchema' }),
  place('lacks', 'src/store.ts', { entry: "'coupon'" }),
  place('excused', 'src/list.ts', { form: 'object', holder: undefined }),
  place('lacks', 'src/dto.ts', { form: 'conversion', holder: 'toDto', entry: 'if (a.coupon)\n  b.coupon = a.coupon;' }),
]);
