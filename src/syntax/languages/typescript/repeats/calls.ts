import { cached } from '../../../../core/cached.js';
import { dottedNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { listFrom } from '../forms/entries.js';
import type { List, ListEntry } from '../forms/list.js';
import { isFieldWrite, statementsOf } from '../forms/statements.js';
import { callsOf } from '../nodes.js';
import { entryAt, keyGivenTo } from './naming.js';

/** Calls in a row with a few keys are common, as in `all(t('yes'), t('no'))`. */
const MIN_CALLS = 3;

function callIn(code: ts.Node): ts.Expression | undefined {
  if (ts.isCallExpression(code)) return code;
  if (!ts.isExpressionStatement(code)) return undefined;
  // `form.set('a', x.a)` writes the field, and `t.field('a', { … })` describes it.
  const hasOptions = callsOf(code.expression).some((call) => call.arguments.some(ts.isObjectLiteralExpression));
  return hasOptions || !isFieldWrite(code) ? code.expression : undefined;
}

/** One call for each field, as statements or as arguments: `t.string('a'); t.int('b');`, `post(body('a'), body('b'))`. */
export function describingCallLists(node: ts.Node): List[] {
  const parts: readonly ts.Node[] = ts.isCallExpression(node) ? node.arguments : statementsOf(node);
  if (parts.length < MIN_CALLS) return [];
  const byReceiver = new Map<string, ListEntry[]>();
  for (const code of parts) {
    const first = callsOf(callIn(code)).findLast((call) => call.arguments.length > 0);
    const naming = first && keyGivenTo(first);
    const receiver = first && dottedNameOf(first.expression)?.split('.')[0];
    if (naming && receiver) cached(byReceiver, receiver, () => []).push(entryAt(code, naming));
  }
  return [...byReceiver.values()].flatMap((entries) => listFrom('descriptors', node, entries, MIN_CALLS));
}
