import { cached } from '../core/cached.js';
import type { Cause } from '../core/cause.js';
import type { Checklist, Location } from '../core/checklist.js';
import { type FieldRoute, type Finding, identityOf, type Wording } from '../core/finding.js';
import { shown } from '../core/paths.js';
import type { Sensitivity } from '../core/sensitive-fields.js';
import type { Span } from '../core/span.js';
import { counted, listed } from '../core/words.js';
import { mustBeComplete } from '../lists/directives.js';
import { sensitivityOfNew, type SoughtField } from '../lists/new-fields.js';
import type { FieldPlaces, Place } from '../lists/places.js';
import type { FileRecord } from '../syntax/file-record.js';
import type { Form, Group } from '../syntax/group.js';
import { holderOf } from '../syntax/holder.js';
import { isList } from '../syntax/languages/typescript/forms/list.js';
import { isOldName, ruleOf } from './checklists.js';
import { suggestionsFor } from './list-suggestions.js';
import { namesAndRanks } from './ranks.js';

/** An editor shows a message in a small box. */
const MAX_LOCATIONS = 10;

export const FORM_NOUNS: Readonly<Record<Form, string>> = {
  object: 'object',
  props: 'element',
  keys: 'list of keys',
  schema: 'schema',
  statements: 'run of statements',
  comparison: 'comparison',
  pattern: 'destructuring',
  type: 'type',
  members: 'set of members',
  descriptors: 'list of descriptors',
  elements: 'run of elements',
  constants: 'run of constants',
  cases: 'switch',
  parameters: 'list of parameters',
  query: 'query',
  data: 'mapping',
  template: 'template',
  lines: 'run of lines',
};

export function nounOf({ declaration }: SoughtField): Checklist['noun'] {
  return declaration.kind === 'members' ? 'member' : 'field';
}

/** A field that is gone, or not yet written, has only its owner to point at. */
function declaredSpanOf({ declared, declaration, change, source }: SoughtField): Span {
  if (declared && change !== 'removed') return declared.span;
  const { start } = declaration.span;
  return { start, end: start + (/.*/.exec(source.text.slice(start, declaration.span.end))?.[0].length ?? 0) };
}

export function declaredAt(field: SoughtField): Location {
  return field.source.locationOf(declaredSpanOf(field).start);
}

function othersIn({ clues: { shared, siblings } }: Place, kind: string): string {
  if (shared === siblings) return shared === 1 ? `its other ${kind}` : `its ${String(shared)} other ${kind}s`;
  return `${String(shared)} of its ${String(siblings)} other ${kind}s`;
}

function nounFor({ group, holder }: Place, isNew: boolean): string {
  const noun = `this ${isNew ? 'new ' : ''}${FORM_NOUNS[group.form]}`;
  if (holder === undefined) return noun;
  return group.form === 'type' && group.name === holder ? `${noun}, \`${holder}\`,` : `${noun} in \`${holder}\``;
}

function wordingAt(place: Place, field: SoughtField): Wording {
  const { name, declaration, change, formerName = name } = field;
  const { via, clues } = place;
  const data = { owner: declaration.name, list: nounFor(place, change === 'repeated') };
  if (isOldName(field)) return { messageId: change, data: { ...data, field: formerName, renamed: name } };
  if (via) {
    const behind = via.name === undefined ? `another ${FORM_NOUNS[via.form]}` : `\`${via.name}\``;
    const others = counted(clues.shared, nounOf(field));
    return { messageId: 'forgottenBehind', data: { ...data, field: name, others, via: behind } };
  }
  const messageId = change === 'repeated' ? 'forgottenInNewList' : 'forgotten';
  return { messageId, data: { field: name, ...data, others: othersIn(place, nounOf(field)) } };
}

/** Taking an old name out of a place gives nothing away. */
export function sensitivityOfSought(field: SoughtField): Sensitivity | undefined {
  return isOldName(field) ? undefined : sensitivityOfNew(field);
}

function routeOf(sought: SoughtField): FieldRoute {
  const field = sought.formerName ?? sought.name;
  const verdict = isOldName(sought) ? 'stale' : 'missing';
  return {
    field,
    verdict,
    from: `${sought.declaration.name}.${field}`,
    to: undefined,
    sensitivity: sensitivityOfSought(sought),
  };
}

function citationOf(field: SoughtField): Cause {
  const { name, formerName = name, change, declaration } = field;
  const events = {
    added: 'was added to',
    removed: 'was removed from',
    renamed: `became \`${name}\` in`,
    repeated: 'is declared in',
  };
  return { message: `\`${formerName}\` ${events[change]} \`${declaration.name}\``, ...declaredAt(field) };
}

const sitesByFile = new WeakMap<FileRecord, Map<Group, unknown[]>>();

/** A run of lines is no group of its file's, and is known by the first name in it. */
function siteOf({ source, group }: Place): unknown[] {
  const namesOf = (each: Group): unknown[] => [each.form, holderOf(each).name];
  const sites = cached(sitesByFile, source, () => namesAndRanks(source.groups(), namesOf));
  return sites.get(group) ?? [...namesOf(group), group.entries[0]?.name];
}

const findingsByPlace = new WeakMap<Place, Finding>();

/** The one finding about a place that has not followed the change. */
export function listFindingAt(place: Place, { field, subject }: FieldPlaces): Finding {
  return cached(findingsByPlace, place, () => {
    const state = place.state === 'excused' || place.state === 'hinted' ? place.state : 'reported';
    const route = routeOf(field);
    return {
      rule: ruleOf(field),
      state,
      ...wordingAt(place, field),
      span: place.span,
      suggestions: state === 'excused' ? [] : suggestionsFor(place, subject, undefined),
      identity: identityOf(siteOf(place), [route.verdict, route.field]),
      route,
      cited: citationOf(field),
    };
  });
}

function isReportedAt({ state }: Place): boolean {
  return state === 'lacks' || state === 'stale';
}

/** Whether a place is reported or hinted. */
export function isUnanswered(place: Place): boolean {
  return isReportedAt(place) || place.state === 'hinted';
}

/** Whether a `lost-fields-all` ties the place to a type, so that `no-incomplete-lists` may report what it lacks. */
export function isMarkedComplete({ group, state }: Place): boolean {
  return state === 'lacks' && isList(group) && mustBeComplete(group);
}

/** One finding at each changed field that a list has not followed, by file: its author has that file open, and not the others. */
export function declarationFindingsOf(found: readonly FieldPlaces[], cwd: string): Map<string, Finding[]> {
  const byFile = new Map<string, Finding[]>();
  for (const { field, places } of found) {
    const { name, declaration, change } = field;
    const locations = places
      .filter(isReportedAt)
      .map(({ filePath, line }) => `${shown(cwd, filePath)}:${String(line)}`);
    // The author of a new list has that list open.
    if (change === 'repeated' || locations.length === 0) continue;
    const route = routeOf(field);
    cached(byFile, declaration.filePath, () => []).push({
      rule: ruleOf(field),
      state: 'reported',
      messageId: isOldName(field) ? `${change}Elsewhere` : 'forgottenElsewhere',
      data: {
        field: route.field,
        renamed: name,
        kind: nounOf(field),
        owner: declaration.name,
        places: `${counted(locations.length, 'place')} ${locations.length === 1 ? 'names' : 'name'}`,
        locations: listed(locations, MAX_LOCATIONS),
      },
      span: declaredSpanOf(field),
      suggestions: [],
      route,
    });
  }
  return byFile;
}
