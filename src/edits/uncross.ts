import { keyOf } from '../core/syntax.js';
import type { CrossedMismatch } from '../conversions/judge/mismatch.js';
import { spanOf } from '../core/span.js';
import ts from '../core/typescript.cjs';
import { findNode } from './layout.js';
import { nodeAround } from './nodes.js';
import { editFor, type Plan, type Planner, suggestPlan } from './plans.js';
import { type Advised, replace, type Suggestion } from './suggestion.js';

/** Where a value reads the wrong field: as a member, through a getter, or under a destructured name. */
function wrongReadsIn(value: ts.Node, { usedField }: CrossedMismatch): ts.Node[] {
  const { name } = usedField.symbol;
  const reads: ts.Node[] = [];
  findNode(value, (node) => {
    const { parent } = node;
    const isKey = (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === node;
    const key = ts.isPropertyAccessExpression(node)
      ? node.name.text
      : ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)
        ? keyOf(node.argumentExpression)
        : ts.isIdentifier(node) && !isKey && !ts.isShorthandPropertyAssignment(parent)
          ? node.text
          : undefined;
    if (key === name) reads.push(usedField.isCalled ? parent : node);
    return false;
  });
  return reads;
}

/** Reads the namesake in place of the wrong field, and keeps whatever the code does with the value. */
function planUncrossing(planner: Planner, mismatch: CrossedMismatch): Plan | undefined {
  const { fit, file } = planner.tools;
  const { slot, source, sourceField, usedField, span } = mismatch;
  const node = nodeAround(file, span);
  const wrongReads = wrongReadsIn(node, mismatch);
  const isBare = wrongReads[0] === node || ts.isShorthandPropertyAssignment(node) || ts.isIdentifier(node);
  if (isBare && slot.sole()?.form === undefined) return planner.plan(slot.field, source, [sourceField], span);

  const read = planner.read(source, [sourceField], { scope: node, position: span.start });
  if (!read || wrongReads.length === 0 || !fit.isAssignable(sourceField.type, usedField.type)) return undefined;
  const writer = {
    demandFor: () => undefined,
    write: () => wrongReads.map((wrong) => replace(spanOf(wrong), read.text)),
  };
  return { field: slot.field, value: { text: read.text, read }, writer };
}

/** Fills the crossed fields of one object from their namesakes. */
export function adviseOnCrossed(planner: Planner, mismatches: readonly CrossedMismatch[]): Advised[] {
  const { file } = planner.tools;
  const planned = mismatches.flatMap((mismatch) => {
    const plan = planUncrossing(planner, mismatch);
    return plan ? { mismatch, plan } : [];
  });
  const byNamesake = new Map(planned.map((entry) => [entry.mismatch.sourceField, entry]));
  return planned.map(({ mismatch, plan }) => {
    // With half of a swap put right, one field would be used twice.
    const partner = mismatch.isSwap ? byNamesake.get(mismatch.usedField) : undefined;
    if (!partner) return [mismatch, { suggestions: [suggestPlan(file, 'useNamesake', mismatch.path, plan)] }];
    const [field = '', other = ''] = [mismatch, partner.mismatch].map(({ path }) => path.join('.')).sort();
    const swap: Suggestion = {
      messageId: 'swapBack',
      data: { field, other },
      edit: editFor(file, [plan, partner.plan]),
    };
    return [mismatch, { suggestions: [swap] }];
  });
}
