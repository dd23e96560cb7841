import type { Location } from '../core/checklist.js';
import { functionExcuse, globExcuse, tagExcuse } from '../core/settings/excuses.js';
import { DEFAULT_SETTINGS, type Settings } from '../core/settings/settings.js';
import type { Span } from '../core/span.js';
import type { Group } from '../syntax/group.js';
import { holderOf } from '../syntax/holder.js';
import { directiveExcuse, isPromised } from './directives.js';
import type { FieldMatches } from './find-matches.js';
import type { Match } from './matching/matcher.js';
import type { Subject } from './matching/subject.js';
import type { SoughtField } from './new-fields.js';

/** A list that a field belongs in. */
export interface Place extends Match, Location {
  readonly span: Span;
  /** It `lacks` a new name or is `stale` with an old one, and is reported; or it fell short of that, and is `hinted`. */
  readonly state: 'has' | 'lacks' | 'stale' | 'excused' | 'hinted';
  /** The function, or else the declaration, that it stands in. */
  readonly holder: string | undefined;
  /** The directive or the setting that lets it lack the field. */
  readonly excuse: string | undefined;
}

export interface FieldPlaces {
  readonly field: SoughtField;
  readonly subject: Subject;
  readonly places: readonly Place[];
}

/** Undefined for a file that is not to be checked. */
export type SettingsFor = (filePath: string) => Settings | undefined;

function settingsExcuse({ group: list }: Match, field: SoughtField, settings: Settings): string | undefined {
  return (
    tagExcuse(field.declared?.tags ?? [], settings) ??
    globExcuse(field.declaration.name, field.formerName ?? field.name, settings) ??
    functionExcuse(holderOf(list), settings)
  );
}

/** From a list's start to the end of the line of its first entry. */
export function underlineOfList({ span, entries }: Group, text: string): Span {
  const lineEnd = (from: number): number => from + (/.*/.exec(text.slice(from, span.end))?.[0].trimEnd().length ?? 0);
  return { start: span.start, end: lineEnd(Math.max(span.start, entries[0]?.span.start ?? 0)) };
}

/** Whether a group has yet to follow the change: by adding a name, or by giving up an old one. */
function isBehind({ clues }: Match, { change }: SoughtField): boolean {
  return clues.hasField === (change === 'removed' || change === 'renamed');
}

function placeOf(match: Match, field: SoughtField, settings: Settings): Place[] {
  const { group, source, clues, verdict } = match;
  const isOpen = isBehind(match, field);
  const excuse = isOpen ? (directiveExcuse(group, source, field) ?? settingsExcuse(match, field, settings)) : undefined;
  const isSure = verdict.isMatch || field.like !== undefined || isPromised(group, source, field);
  if (isOpen ? !isSure && excuse !== undefined : !clues.hasField) return [];
  const open = !isSure ? 'hinted' : clues.hasField ? 'stale' : 'lacks';
  return [
    {
      ...match,
      ...source.locationOf(group.span.start),
      span: underlineOfList(group, source.text),
      state: !isOpen ? 'has' : excuse === undefined ? open : 'excused',
      excuse,
      holder: holderOf(group).name,
    },
  ];
}

/** The files whose settings decide whether anything is shown. Where there are none, no config has to be read. */
export function filesNeedingSettings(found: readonly FieldMatches[]): string[] {
  const open = found.flatMap(({ subject: { field }, matches }) =>
    matches.filter(
      (match) => isBehind(match, field) && directiveExcuse(match.group, match.source, field) === undefined,
    ),
  );
  return [...new Set(open.map(({ source }) => source.path))];
}

/** Applies directives and settings. The places of each field are in the order of their files and lines. */
export function placesOf(
  found: readonly FieldMatches[],
  settingsFor: SettingsFor = () => DEFAULT_SETTINGS,
): FieldPlaces[] {
  return found.flatMap(({ subject, matches }) => {
    const { field } = subject;
    const places = matches.flatMap((match) => {
      const settings = settingsFor(match.source.path);
      if (!settings || (field.declared?.isPrivate && !settings.includePrivate)) return [];
      return !settings.includeGenerated && match.source.isGenerated() ? [] : placeOf(match, field, settings);
    });
    places.sort((a, b) => a.filePath.localeCompare(b.filePath, 'en') || a.span.start - b.span.start);
    return field.declared?.isPrivate && places.length === 0 ? [] : { field, subject, places };
  });
}
