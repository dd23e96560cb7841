import { shown } from '../core/paths.js';
import { DEFAULT_SETTINGS } from '../core/settings/settings.js';
import { counted, listed } from '../core/words.js';
import { explainedListsAt, type ExplainedMatch, type ListExplanation } from '../lists/explain.js';
import { MIN_POINTS } from '../lists/matching/points.js';
import type { MatchVerdict } from '../lists/matching/verdict.js';
import type { SoughtField } from '../lists/new-fields.js';
import { placesOf, type SettingsFor } from '../lists/places.js';
import type { Codebase } from '../syntax/codebase.js';
import { holderOf } from '../syntax/holder.js';
import { FORM_NOUNS } from './list-findings.js';

const MAX_NAMES = 8;

function reasonsFor({ objection, doubt, scores, points }: MatchVerdict): string[] {
  if (objection !== undefined) return [`    It is ruled out: ${objection}.`];
  return [
    ...(doubt === undefined ? [] : [`    It is at most a hint: ${doubt}.`]),
    `    It has ${points.toFixed(1)} points, and a match needs ${String(MIN_POINTS)}:`,
    ...scores.map((score) => `      ${score.points > 0 ? '+' : ''}${score.points.toFixed(1)}  ${score.says}`),
  ];
}

function outcomeOf({ subject, match }: ExplainedMatch, settingsFor: SettingsFor): string {
  if (!match.verdict.isMatch)
    return match.verdict.isHint ? 'not matched, but it may be shown as a hint' : 'not matched';
  const place = placesOf([{ subject, matches: [match] }], settingsFor)[0]?.places[0];
  if (!place) return 'matched, but not checked: the field is private, or the file is generated or ignored';
  if (place.state === 'has') return 'matched, and it has the field';
  return `matched, and it lacks the field${place.excuse === undefined ? '' : ` (not reported: ${place.excuse})`}`;
}

function linesOnNewField(comparison: ExplainedMatch, settingsFor: SettingsFor): string[] {
  const { declaration, name } = comparison.subject.field;
  const { clues, verdict } = comparison.match;
  const ofLink = clues.link ? ` of \`${clues.link.declaration.name}\`, to which the field leads` : '';
  const count = `It names ${String(clues.shared)} of the ${counted(clues.siblings, 'other field')}${ofLink}.`;
  return [`  \`${declaration.name}.${name}\`: ${outcomeOf(comparison, settingsFor)}. ${count}`, ...reasonsFor(verdict)];
}

function linesOnClosest({ subject, match: { clues, verdict } }: ExplainedMatch, cwd: string): string[] {
  const { declaration, source } = subject.field;
  const where = `${shown(cwd, source.path)}:${String(source.locationOf(declaration.span.start).line)}`;
  return [
    `  It is closest to \`${declaration.name}\` (${where}), with ${String(clues.shared)} of its ${counted(clues.siblings, 'field')}.`,
    `  It has no new field. A new one would ${verdict.isMatch ? '' : 'not '}be reported here.`,
    ...reasonsFor(verdict),
  ];
}

function headingOf({ group, source }: ListExplanation): string {
  const holder = holderOf(group).name;
  const place = `line ${String(source.locationOf(group.span.start).line)}${holder === undefined ? '' : `, in \`${holder}\`,`}`;
  const names = group.entries.map(({ name }) => name);
  return `The ${FORM_NOUNS[group.form]} at ${place} names ${counted(names.length, 'field')}: ${listed(names, MAX_NAMES)}.`;
}

function bodyOf({ exclusion, comparisons, closest }: ListExplanation, cwd: string, settingsFor: SettingsFor): string[] {
  if (exclusion !== undefined) return [`  It is not checked: ${exclusion}.`];
  if (comparisons.length > 0) return comparisons.flatMap((each) => linesOnNewField(each, settingsFor));
  return closest ? linesOnClosest(closest, cwd) : ['  No declaration has enough of these names.'];
}

/** Why each list at a line is or is not matched, as lines of text. There are none where no list is. */
export function explainListsAt(
  filePath: string,
  line: number,
  fields: readonly SoughtField[],
  codebase: Codebase,
  cwd: string,
  settingsFor: SettingsFor = () => DEFAULT_SETTINGS,
): string[] {
  return explainedListsAt(filePath, line, fields, codebase).flatMap((each) => [
    headingOf(each),
    ...bodyOf(each, cwd, settingsFor),
  ]);
}
