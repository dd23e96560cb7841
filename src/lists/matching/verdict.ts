import { CONVENTIONS } from '../../core/conventions.js';
import { isTable } from '../../syntax/group.js';
import { LIBRARY_SYNTAX } from '../../syntax/libraries.js';
import { isOtherPurpose } from '../../syntax/names.js';
import { sensitivityOfNew } from '../new-fields.js';
import type { Clues } from './clues.js';
import type { Match } from './matcher.js';
import type { Overlap } from './overlap.js';
import {
  MIN_COPYING,
  MIN_HINT_POINTS,
  MIN_NAME_POINTS,
  MIN_POINTS,
  NAME_SIGNS,
  OTHER_SIGNS,
  type Sign,
} from './points.js';

export const MIN_NAMES = 2;

export interface Score {
  readonly says: string;
  readonly points: number;
}

export interface MatchVerdict {
  /** It is sure enough to be reported. */
  readonly isMatch: boolean;
  /** It falls short of that, and may be shown among the best few. */
  readonly isHint: boolean;
  /** What rules a match out, whatever the points. */
  readonly objection: string | undefined;
  /** What keeps it from being more than a hint. */
  readonly doubt?: string | undefined;
  readonly scores: readonly Score[];
  readonly points: number;
}

function scoresOf<Facts>(signs: readonly Sign<Facts>[], facts: Facts): Score[] {
  return signs
    .map(({ points, holds, says }) => ({ says, points: points * Number(holds(facts)) }))
    .filter(({ points }) => points !== 0);
}

function sumOf(scores: readonly Score[]): number {
  return scores.reduce((sum, { points }) => sum + points, 0);
}

/** It asks for no syntax, so a file that fails it is not parsed. */
export function hasEnoughNames(overlap: Overlap): boolean {
  return overlap.shared >= MIN_NAMES && sumOf(scoresOf(NAME_SIGNS, overlap)) >= MIN_NAME_POINTS;
}

/** The key, the clause or the call that it is given to, if that writes a row. */
function writeOf({ purpose, callee }: Clues): string | undefined {
  return [purpose, callee.slice(callee.lastIndexOf('.') + 1)].find((name) => LIBRARY_SYNTAX.writingCall.test(name));
}

export function isUpdate(clues: Clues): boolean {
  return CONVENTIONS.updatingName.test(writeOf(clues) ?? '');
}

function cannotBeWritten(clues: Clues): boolean {
  const { isReadOnly = false, tags = [] } = clues.field.declared ?? {};
  const write = writeOf(clues);
  if (write === undefined) return false;
  if (tags.includes('noUpdate') && isUpdate(clues)) return true;
  return isReadOnly || (CONVENTIONS.creatingCall.test(write) && tags.includes('noInsert'));
}

/** It is a table, or makes a row of one. */
function isStoring(clues: Clues): boolean {
  const makesRow = CONVENTIONS.rowMakingFunction.test(clues.holder) || clues.targetType.declarations.some(isTable);
  return clues.isTable || makesRow || writeOf(clues) !== undefined;
}

/** What says that the field means something else to this group than its siblings do. */
function otherMeaningIn(clues: Clues): string | undefined {
  const { purpose, isOptional } = clues;
  if (purpose === LIBRARY_SYNTAX.requiredKeys ? isOptional : isOtherPurpose(purpose))
    return `it is given to \`${purpose}\``;
  if (clues.isAllOff && LIBRARY_SYNTAX.selectingOption.test(purpose)) return 'it names the fields to leave out';
  if (clues.isInTestDouble) return 'it is in a test double';
  if (CONVENTIONS.migratingFunction.test(clues.holder)) return 'it is in a migration';
  if (clues.isOtherVariant) return 'its tag is that of another variant';
  if (clues.hasField) return undefined;
  if (cannotBeWritten(clues)) return 'the column cannot be written';
  const wantsColumns = clues.namesKey || !clues.namesRelation;
  return clues.isRelation && wantsColumns ? 'the field is a relation, and no column' : undefined;
}

/** What its types rule out. One that was only guessed rules out nothing. */
function typesAgainst(clues: Clues): string | undefined {
  const { laterSource: source, laterTarget: target } = clues;
  if (clues.sourceType.isGuess || clues.targetType.isGuess) return undefined;
  if (source === 'lacks' && /lacks|unknown/.test(target) && clues.readsOneObject)
    return 'it copies from a type that has no such field';
  if (source === 'had' && target === 'had') return 'both its types had the field before the change';
  return clues.form === 'props' && target === 'lacks' ? 'the component does not take the field' : undefined;
}

function objectionTo(clues: Clues): string | undefined {
  if (!hasEnoughNames(clues) && !clues.isNamesake) return 'it has too few of the names, or too common ones';
  const otherMeaning = otherMeaningIn(clues);
  if (otherMeaning !== undefined || clues.hasField) return otherMeaning;
  if (clues.spread === 'source') return 'a spread may bring the field in';
  if (clues.isHandledLater) return 'its function deals with the field afterwards';
  return typesAgainst(clues);
}

/** Why a group is at most a hint, whatever its points. */
function doubtAbout(clues: Clues): string | undefined {
  const { form, field, position, isOptional } = clues;
  if (form === 'lines') return 'its lines are in no form that is known';
  if (clues.hasField) return undefined;
  if (!clues.takesComments) return 'its file takes no comment that could answer a finding';
  if (clues.isInOtherPart) return 'its function has put the field beside other names';
  if (clues.isOtherTable) return 'another table has gained the field';
  const sensitivity = sensitivityOfNew(field);
  if (sensitivity && !isStoring(clues)) return `the field may be a ${sensitivity}, and is not stored here`;
  const mayChoose = form === 'pattern' || position === 'row' || (position === 'argument' && isOptional);
  if (!mayChoose || clues.copying >= MIN_COPYING) return undefined;
  return form === 'pattern' ? 'its names are not passed on' : 'it writes values of its own';
}

export function verdictOn(clues: Clues): MatchVerdict {
  const objection = objectionTo(clues);
  const scores = [...scoresOf(NAME_SIGNS, clues), ...scoresOf(OTHER_SIGNS, clues)];
  const points = sumOf(scores);
  const doubt = objection === undefined ? doubtAbout(clues) : undefined;
  const isMatch = objection === undefined && doubt === undefined && points >= MIN_POINTS;
  const isHint =
    objection === undefined && !isMatch && !clues.hasField && (points >= MIN_HINT_POINTS || clues.isOnType);
  return { isMatch, isHint, objection, doubt, scores, points };
}

/** A finding beats a hint, a hint beats the rest, and otherwise the points decide. */
export function isBetter({ verdict: a }: Pick<Match, 'verdict'>, { verdict: b }: Pick<Match, 'verdict'>): boolean {
  return (Number(a.isMatch) - Number(b.isMatch) || Number(a.isHint) - Number(b.isHint) || a.points - b.points) > 0;
}
