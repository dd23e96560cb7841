import { type Unknown, unseen } from '../../../core/limits.js';
import { contains } from '../../../core/syntax.js';
import { looseName } from '../../../syntax/names.js';
import { calleeOf } from '../../calls/callees.js';
import type { Tracer } from '../../calls/tracer.js';
import { isInlineArgument, isSetterCall, isStatement, RECEIVER, type Tracked } from '../../flow/values.js';
import type { Pairing } from '../../pair/pairing.js';
import { stepOf } from '../../pair/placement.js';
import { alternativesOf, isValueType } from '../../shapes/containers.js';
import type { Field } from '../../shapes/field.js';
import { mayHoldField } from '../../shapes/shapes.js';
import { fillOf } from '../../writes/fill.js';
import { stateOf, writesOfField, type WriteState } from '../../writes/write-state.js';
import { isCompletedLater, isLeftToHelper } from '../completion.js';
import type { Completion } from '../conversion.js';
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
  if (!fill.parameterNames || fill.parameterNames.some((parameter) => looseName(parameter) === looseName(name)))
    return false;
  if (target.kind !== 'input') return true;
  return declaration?.getSourceFile() !== target.node.getSourceFile() || !contains(target.node.parent, declaration);
}

/**
 * Whether an unseen constructor cannot have set a field: no argument could hold it, and only setters are called
 * afterwards.
 */
function isLeftByConstructor({ shapes, checker }: Tracer, { target }: Pairing, field: Field): boolean {
  if (target.kind !== 'call' || !target.isNew || !target.writes || field.isReadonly) return false;
  if (target.handoffs?.some(({ call, position }) => position === RECEIVER && isStatement(call) && !isSetterCall(call)))
    return false;
  const types = (target.node.arguments ?? []).map((argument) => checker.getTypeAtLocation(argument));
  return types.every((type) =>
    field.isOptional ? !mayHoldField(shapes, type, field.name) : alternativesOf(checker, type).every(isValueType),
  );
}

/** Why a field that the conversion does not write may be set all the same. */
export function unknownAbout(tracer: Tracer, pairing: Pairing, field: Field): Unknown | undefined {
  const isUnseen = mayBeSetUnseen(pairing, field) && !isLeftByConstructor(tracer, pairing, field);
  return (
    pairing.fill.unknowns[0] ?? (isUnseen ? unseen('a constructor whose code is not visible may set it') : undefined)
  );
}

/** The state of a field whose writes amount to nothing, or to a default. */
export function stateOfMissing(pairing: Pairing, field: Field, written: WriteState): WriteState {
  if (written !== 'unwritten') return written;
  return mayBeSetUnseen(pairing, field) ? 'initialised' : STATE_BY_INITIALISER[field.initialiser];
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
