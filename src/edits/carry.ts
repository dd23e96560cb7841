import type { LostMismatch } from '../conversions/judge/mismatch.js';
import type { TargetObject } from '../conversions/map/conversion.js';
import { BorrowedField } from '../conversions/shapes/borrowed-field.js';
import type ts from '../core/typescript.cjs';
import type { Planner } from './fill/planner.js';
import { editFor, suggestPlan } from './fill/plans.js';
import { type Advised, MOST_COPIES, type Suggestion } from './suggestion.js';

/** Carries over each lost field of a conversion whose types fit, and all of them at once. */
export function adviseOnLost(
  file: ts.SourceFile,
  plannerFor: (object: TargetObject) => Planner,
  mismatches: readonly LostMismatch[],
): Advised[] {
  const planned = mismatches.flatMap((mismatch) => {
    const { object, slot, source, sourceField, isPlaceholder } = mismatch;
    // A value that the reverse conversion encodes has to be decoded, and no type says how.
    if ([slot.field, sourceField].some((field) => field instanceof BorrowedField && (!field.isPlain || field.isCalled)))
      return [];
    const planner = plannerFor(object);
    const over = isPlaceholder ? planner.writes().find((write) => write.slot === slot) : undefined;
    const plan = isPlaceholder && !over ? undefined : planner.plan(slot, source, [sourceField], over);
    return plan ? { mismatch, plan } : [];
  });
  const plans = planned.map(({ plan }) => plan);
  const messageId = plans.length === mismatches.length ? 'carryAll' : 'carrySeveral';
  const data = { count: String(plans.length), total: String(mismatches.length) };
  const all: Suggestion[] = plans.length > 1 ? [{ messageId, data, edit: editFor(file, plans) }] : [];
  return planned.map(({ mismatch, plan }, index) => [
    mismatch,
    { suggestions: [suggestPlan(file, 'carry', mismatch.path, plan), ...(index < MOST_COPIES ? all : [])] },
  ]);
}
