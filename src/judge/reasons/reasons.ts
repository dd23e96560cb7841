import { cached } from '../../cached.js';
import type { TargetObject } from '../../map/conversion.js';
import type { Finding, LostFinding, Reason } from '../finding.js';
import { choice, choiceByCount } from './choice.js';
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

/** Gives each finding of one conversion the means to find its reason. */
export function withReasons(findings: readonly Finding[], excused: readonly Finding[]): Finding[] {
  const known = new Map<Finding, Reason | undefined>();
  const ownReason = (finding: Finding): Reason | undefined => cached(known, finding, () => ownReasonOf(finding));
  const counted = new Map<TargetObject, Reason | undefined>();
  const byCount = (object: TargetObject): Reason | undefined =>
    cached(counted, object, () => {
      const isOwn = (finding: Finding): finding is LostFinding => finding.kind === 'lost' && finding.object === object;
      const open = findings.filter(isOwn).filter((finding) => !finding.isPlaceholder && !ownReason(finding));
      const text = choiceByCount(object, open, excused.filter(isOwn).length);
      return text === undefined ? undefined : { name: 'choice', text };
    });
  return findings.map((finding) => ({
    ...finding,
    reason: () => ownReason(finding) ?? (finding.kind === 'lost' ? byCount(finding.object) : undefined),
  }));
}
