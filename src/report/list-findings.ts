import { cached } from '../core/cached.js';
import type { Finding } from '../core/finding.js';
import { shown } from '../core/paths.js';
import { counted, listed } from '../core/words.js';
import { SUGGESTIONS } from '../edits/labels.js';
import { mustBeComplete } from '../lists/directives.js';
import type { FieldPlaces, Place } from '../lists/places.js';
import type { Form } from '../syntax/group.js';
import { holderOf } from '../syntax/holder.js';
import { isList } from '../syntax/languages/typescript/forms/list.js';
import { suggestionsFor } from './list-suggestions.js';

const RULE = 'no-forgotten-fields';

export const LIST_MESSAGES = {
  forgotten: '`{{field}}` may be forgotten: it is new in `{{owner}}`, and {{list}} has {{others}} but not this one.',
  forgottenElsewhere: '`{{field}}` is new: {{places}} the other fields of `{{owner}}` but not this one: {{locations}}.',
  addEntry: 'Add `{{entry}}`',
  markDeliberate: SUGGESTIONS.markDeliberate,
} as const;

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
};

function othersIn({ clues: { shared, siblings } }: Place): string {
  if (shared === siblings) return shared === 1 ? 'its other field' : `its ${String(shared)} other fields`;
  return `${String(shared)} of its ${String(siblings)} other fields`;
}

function findingAt(place: Place, found: FieldPlaces, reason: string | undefined): Finding {
  const { name: field, declaration, declared, source } = found.field;
  const holder = holderOf(place.group).name;
  const list = `this ${FORM_NOUNS[place.group.form]}${holder === undefined ? '' : ` in \`${holder}\``}`;
  return {
    rule: RULE,
    messageId: 'forgotten',
    data: { field, owner: declaration.name, list, others: othersIn(place) },
    span: place.span,
    suggestions: suggestionsFor(place, found.subject, reason),
    route: { field, verdict: 'missing', from: `${declaration.name}.${field}`, to: undefined },
    cited: {
      message: `\`${field}\` was added to \`${declaration.name}\``,
      ...source.locationOf(declared?.span.start ?? declaration.span.start),
    },
  };
}

function lackingIn({ places }: FieldPlaces): Place[] {
  return places.filter(({ state }) => state === 'lacks');
}

/** A finding at each list that lacks a field, by file. `reason` is what a new directive gives as its reason. */
export function listFindingsOf(
  found: readonly FieldPlaces[],
  { reason }: { reason?: string | undefined } = {},
): Map<string, Finding[]> {
  const byFile = new Map<string, Finding[]>();
  for (const each of found)
    for (const place of lackingIn(each).filter(({ group: list }) => !isList(list) || !mustBeComplete(list)))
      cached(byFile, place.filePath, () => []).push(findingAt(place, each, reason));
  return byFile;
}

/** One finding at each new field that some list lacks, by file: its author has that file open, and not the others. */
export function declarationFindingsOf(found: readonly FieldPlaces[], cwd: string): Map<string, Finding[]> {
  const byFile = new Map<string, Finding[]>();
  for (const each of found) {
    const { name: field, declaration, declared } = each.field;
    const locations = lackingIn(each).map(({ filePath, line }) => `${shown(cwd, filePath)}:${String(line)}`);
    if (!declared || locations.length === 0) continue;
    const places = `${counted(locations.length, 'place')} ${locations.length === 1 ? 'names' : 'name'}`;
    cached(byFile, declaration.filePath, () => []).push({
      rule: RULE,
      messageId: 'forgottenElsewhere',
      data: { field, owner: declaration.name, places, locations: listed(locations, MAX_LOCATIONS) },
      span: declared.span,
      suggestions: [],
      route: { field, verdict: 'missing', from: `${declaration.name}.${field}`, to: undefined },
    });
  }
  return byFile;
}
