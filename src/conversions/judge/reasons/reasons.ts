import { cached } from '../../../core/cached.js';
import type { TargetObject } from '../../map/conversion.js';
import type { Evidence } from '../../pair/evidence/evidence.js';
import { isUnfounded, type LostMismatch, type Mismatch, newFieldOf, type Reason, type Terms } from '../mismatch.js';
import type { NewField } from '../new-fields.js';
import { choice, choiceByCount, choiceOfFew } from './choice.js';
import { dealtWithElsewhere } from './elsewhere.js';
import { nothingToLose } from './nothing-to-lose.js';
import { ownedByStore } from './store.js';
import { testDouble } from './test-double.js';
import { unrelated } from './unrelated.js';

/** Gives the evidence for one reason, as a clause, if a finding has it. */
type Test = (mismatch: Mismatch) => string | undefined;

/** The cheap ones first: the last two search the project. */
const TESTS: readonly (readonly [Reason['name'], Test])[] = [
  ['test-double', testDouble],
  ['unrelated', unrelated],
  ['store', ownedByStore],
  ['choice', choice],
  ['elsewhere', dealtWithElsewhere],
  ['nothing-to-lose', nothingToLose],
];

const FOR_NEW_FIELDS = [testDouble, unrelated, ownedByStore, dealtWithElsewhere];

function ownReasonOf(mismatch: Mismatch): Reason | undefined {
  for (const [name, test] of TESTS) {
    const text = test(mismatch);
    if (text !== undefined) return { name, text };
  }
  return undefined;
}

/** Gives each finding of one conversion the means to find its reason, and the evidence that outweighs one. */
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
        .filter((mismatch) => !mismatch.isPlaceholder && !choiceOfFew(mismatch) && !ownReason(mismatch));
      return choiceByCount(object, open, excused.filter(isOwn).length);
    });

  return mismatches.flatMap((mismatch): Mismatch | Mismatch[] => {
    if (mismatch.kind !== 'lost') return { ...mismatch, reason: () => ownReason(mismatch) };
    const weakReason = (): string | undefined => choiceOfFew(mismatch) ?? byCount(mismatch.object);
    const reason = (): Reason | undefined => {
      const text = ownReason(mismatch) ? undefined : weakReason();
      return text === undefined || mismatch.evidence() ? ownReason(mismatch) : { name: 'choice', text };
    };
    // That nothing reads a field is true of most lost ones, and worth saying only where it decides.
    const evidence = (): Evidence | undefined => {
      const found = mismatch.evidence();
      return found?.kind !== 'deadEnd' || mismatch.object.isHinted || weakReason() !== undefined ? found : undefined;
    };
    const newField = (): NewField | undefined => {
      const added = newFieldOf(mismatch, terms);
      return added && !FOR_NEW_FIELDS.some((test) => test(mismatch)) ? added : undefined;
    };
    return isUnfounded(mismatch) && !newField() ? [] : { ...mismatch, reason, evidence, newField };
  });
}
