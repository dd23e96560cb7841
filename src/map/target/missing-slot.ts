import { calleeOf } from '../../calls/callees.js';
import type { Tracer } from '../../calls/tracer.js';
import { contains } from '../../flow/syntax.js';
import { isInlineArgument, RECEIVER, type Tracked } from '../../flow/values.js';
import type { Pairing } from '../../pair/pairing.js';
import { stepOf } from '../../pair/placement.js';
import type { Field } from '../../shapes/field.js';
import { loosely } from '../../shapes/namesakes.js';
import { fillOf } from '../../writes/fill.js';
import { stateOf, type WriteState, writesOfField } from '../../writes/write-state.js';
import { isCompletedLater, isLeftToHelper } from '../completion.js';
import type { Completion, SlotState } from '../conversion.js';
import { isForOtherBranch } from '../other-branches.js';
import { isAmendedLater } from './later-writes.js';

const STATE_BY_INITIALISER = { none: 'unwritten', constant: 'initialised', generated: 'generated' } as const;

/** What the constructor or factory that is given this literal does about a field left out of it. */
function defaultInResult(tracer: Tracer, target: Tracked, field: Field): Completion | undefined {
  const call = target.handoffs?.find(
    (handoff) => handoff.position !== RECEIVER && isInlineArgument(target, handoff.call),
  )?.call;
  if (!call || typeof calleeOf(tracer, call) === 'string') return undefined;
  const state = stateOf(tracer, call, writesOfField(fillOf(tracer, call), field));
  if (state === 'unwritten') return undefined;
  const becomesResult = stepOf(tracer, target)?.holder === call;
  if (state === 'generated') return state;
  if (!becomesResult) return undefined;
  return state === 'written' && !call.isNew ? 'caller' : 'initialised';
}

/** An unseen constructor may set whatever its parameters do not name; an unseen base constructor, the base's fields. */
function mayBeSetUnseen({ target, fill }: Pairing, { name, declaration }: Field): boolean {
  if (!fill.parameterNames || fill.parameterNames.some((parameter) => loosely(parameter) === loosely(name)))
    return false;
  if (target.kind !== 'input') return true;
  return declaration?.getSourceFile() !== target.node.getSourceFile() || !contains(target.node.parent, declaration);
}

/** The state of a field whose writes amount to nothing, or to a default. */
export function stateOfMissing(pairing: Pairing, field: Field, written: WriteState): SlotState {
  if (pairing.fill.unknowns.length > 0 || mayBeSetUnseen(pairing, field)) return 'unknown';
  return written === 'unwritten' ? STATE_BY_INITIALISER[field.initialiser] : written;
}

export function completionOf(
  tracer: Tracer,
  pairing: Pairing,
  field: Field,
  isInSource: boolean,
): Completion | undefined {
  const { target } = pairing;
  if (!isInSource && isForOtherBranch(tracer, pairing, field)) return 'otherBranch';
  if (isLeftToHelper(tracer, target, field.name, isInSource)) return 'helper';
  if (isCompletedLater(tracer, target, field) || isAmendedLater(tracer, pairing, field)) return 'caller';
  return defaultInResult(tracer, target, field);
}
