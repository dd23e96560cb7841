import { cached } from '../../../core/cached.js';
import type { TargetObject } from '../../map/conversion.js';
import type { Evidence } from '../../pair/evidence/evidence.js';
import type { Finding, LostFinding, Reason } from '../mismatch.js';
import { choice, choiceByCount, choiceOfFew } from './choice.js';
import { dealtWithElsewhere } from './elsewhere.js';
import { nothingToLose } from './nothing-to-lose.js';
import { ownedByStore } from './store.js';
import { testDouble } from './test-double.js';
import { unrelated } from './unrelated.js';

/** Gives the evidence for one reason, as a clause, if a finding has it. */
type Test = (finding: Finding) => string | undefined;

/** The cheap ones first: the last two search the project. */
const TESTS: readonly (readonly [Reason['name'], Test])[] = [
  ['test-double', testDouble],
  ['unrelated', unrelated],
  ['store', ownedByStore],
  ['choice', choice],
  ['elsewhere', dealtWithElsewhere],
  ['nothing-to-lose', nothingToLose],
];

function ownReasonOf(finding: Finding): Reason | undefined {
  for (const [name, test] of TESTS) {
    const text = test(finding);
    if (text !== undefined) return { name, text };
  }
  return undefined;
}

/** Gives each finding of one conversion the means to find its reason, and the evidence that outweighs one. */
export function withReasons(findings: readonly Finding[], excused: readonly Finding[]): Finding[] {
  const known = new Map<Finding, Reason | undefined>();
  const ownReason = (finding: Finding): Reason | undefined => cached(known, finding, () => ownReasonOf(finding));
  const counted = new Map<TargetObject, string | undefined>();
  const byCount = (object: TargetObject): string | undefined =>
    cached(counted, object, () => {
      const isOwn = (finding: Finding): finding is LostFinding => finding.kind === 'lost' && finding.object === object;
      const open = findings
        .filter(isOwn)
        .filter((finding) => !finding.isPlaceholder && !choiceOfFew(finding) && !ownReason(finding));
      return choiceByCount(object, open, excused.filter(isOwn).length);
    });

  return findings.map((finding) => {
    if (finding.kind !== 'lost') return { ...finding, reason: () => ownReason(finding) };
    const weakReason = (): string | undefined => choiceOfFew(finding) ?? byCount(finding.object);
    const reason = (): Reason | undefined => {
      const text = ownReason(finding) ? undefined : weakReason();
      return text === undefined || finding.evidence() ? ownReason(finding) : { name: 'choice', text };
    };
    // That nothing reads a field is true of most lost ones, and worth saying only where it decides.
    const evidence = (): Evidence | undefined => {
      const found = finding.evidence();
      return found?.kind !== 'deadEnd' || finding.object.isHinted || weakReason() !== undefined ? found : undefined;
    };
    return { ...finding, reason, evidence };
  });
}
