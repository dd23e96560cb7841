import { cached, once } from '../../../core/cached.js';
import type { TargetObject } from '../../map/conversion.js';
import type { Evidence } from '../../pair/evidence/evidence.js';
import {
  hasStrongEvidence,
  isUnfounded,
  type LostMismatch,
  type Mismatch,
  type Reason,
  type Terms,
} from '../mismatch.js';
import type { NewField } from '../new-fields.js';
import { choice, chosenProps } from './choice.js';
import { leavesOutMost, takesLittle } from './counts.js';
import { dealtWithElsewhere } from './elsewhere.js';
import { nothingToLose } from './nothing-to-lose.js';
import { belongsToOtherRow, ownedByStore } from './store.js';
import { testDouble } from './test-double.js';
import { unrelated } from './unrelated.js';

/** Says what the code shows, as a clause, if a mismatch has this reason. */
type Test = (mismatch: Mismatch) => string | undefined;

interface Rule {
  readonly name: Reason['name'];
  readonly test: Test;
  /** Most reasons only say that an old omission is likely to be meant, which does not hold for a field that is new. */
  readonly holdsForNewField?: true;
}

/** The cheap ones first: the last three search the project. */
const RULES: readonly Rule[] = [
  { name: 'test-double', test: testDouble, holdsForNewField: true },
  { name: 'unrelated', test: unrelated, holdsForNewField: true },
  { name: 'store', test: ownedByStore, holdsForNewField: true },
  { name: 'store', test: belongsToOtherRow },
  { name: 'choice', test: choice },
  { name: 'choice', test: chosenProps },
  { name: 'elsewhere', test: dealtWithElsewhere, holdsForNewField: true },
  { name: 'nothing-to-lose', test: nothingToLose },
];

function ownReasonOf(mismatch: Mismatch): Reason | undefined {
  for (const { name, test } of RULES) {
    const text = test(mismatch);
    if (text !== undefined) return { name, text };
  }
  return undefined;
}

/** Gives each mismatch of one conversion the means to find its reason, and what outweighs one. */
export function withReasons(mismatches: readonly Mismatch[], excused: readonly Mismatch[], terms: Terms): Mismatch[] {
  const known = new Map<Mismatch, Reason | undefined>();
  const ownReason = (mismatch: Mismatch): Reason | undefined => cached(known, mismatch, () => ownReasonOf(mismatch));
  const counted = new Map<TargetObject, string | undefined>();
  const byCount = (object: TargetObject): string | undefined =>
    cached(counted, object, () => {
      const isOwn = (mismatch: Mismatch): mismatch is LostMismatch =>
        mismatch.kind === 'lost' && mismatch.object === object;
      const open = mismatches
        .filter(isOwn)
        .filter((mismatch) => !mismatch.isPlaceholder && !takesLittle(mismatch) && !ownReason(mismatch));
      return leavesOutMost(object, open, excused.filter(isOwn).length);
    });

  return mismatches.flatMap((mismatch): Mismatch | Mismatch[] => {
    if (mismatch.kind !== 'lost') return { ...mismatch, reason: () => ownReason(mismatch) };
    const countReason = once(() => takesLittle(mismatch) ?? byCount(mismatch.object));
    const reason = (): Reason | undefined => {
      const text = ownReason(mismatch) ? undefined : countReason();
      return text === undefined || hasStrongEvidence(mismatch) ? ownReason(mismatch) : { name: 'choice', text };
    };
    // Evidence that is true of most lost fields is worth citing only where the report depends on it.
    const evidence = (): Evidence | undefined => {
      const found = mismatch.evidence();
      if (found?.kind === 'otherCopy') return mismatch.object.isSingleFields ? found : undefined;
      return found?.kind !== 'unread' || mismatch.object.isSingleFields || countReason() !== undefined
        ? found
        : undefined;
    };
    const newField = once((): NewField | undefined => {
      const { newFieldBehind } = terms;
      const added = newFieldBehind(mismatch.sourceField) ?? newFieldBehind(mismatch.slot.field);
      return added && !RULES.some((rule) => rule.holdsForNewField && rule.test(mismatch)) ? added : undefined;
    });
    return isUnfounded(mismatch) ? [] : { ...mismatch, reason, evidence, newField };
  });
}
