import type { Diff } from '../../syntax/diff/diff.js';
import { entriesOnlyIn } from '../../syntax/diff/versions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { type Declaration, type Entry, type Group } from '../../syntax/group.js';
import { holderOf } from '../../syntax/holder.js';
import { declaredField } from '../../syntax/languages/reading.js';
import type { FieldMatches } from '../find-matches.js';
import { fileExclusion, type Matcher } from '../matching/matcher.js';
import type { SoughtField } from '../new-fields.js';
import { atLevel } from './levels.js';
import { groupsNaming, isNamedIn, namedIn } from './names.js';

/** Two lists of fewer names may be alike by chance. */
const MIN_TWIN_NAMES = 4;
/** A list that has this share of the names, and little else, is a hint. */
const NEARLY_ALL = 0.75;

/** Its entries do nothing but name fields. */
function isPlainList({ form, entries }: Group): boolean {
  return ['keys', 'descriptors', 'query'].includes(form) && entries.every(({ role }) => role === 'names');
}

/** The list stands in for the type that nobody has written. */
// lost-fields-ignore node, purpose, isOpen -- it is only a set of names
function asDeclaration(group: Group, source: FileRecord): Declaration {
  const entries = group.entries.map(({ name, origin, span }) => declaredField({ name, span }, { origin }));
  const name = holderOf(group).name ?? 'list';
  return { form: group.form, span: group.span, name, kind: 'list', filePath: source.path, entries };
}

/** The names that a change adds to lists which it did not add, and to no type. */
export function newKeysOf(diff: Diff): SoughtField[] {
  const { added: newTypes } = diff.declarations();
  const declared: Entry[] = [
    ...diff.types().flatMap(({ added, renamed }) => [...added, ...renamed.map(({ after }) => after)]),
    ...newTypes.flatMap(({ group }) => group.entries),
  ];
  return diff.lists().pairs.flatMap(({ before: { group: before }, after: { group, source } }) => {
    const added = entriesOnlyIn(group.entries, before.entries);
    // A list that loses a name too is being rewritten.
    const hasOnlyGrown = added.length > 0 && entriesOnlyIn(before.entries, group.entries).length === 0;
    if (!hasOnlyGrown || before.entries.length < MIN_TWIN_NAMES || !isPlainList(group)) return [];
    if (fileExclusion(source) !== undefined || source.isGenerated()) return [];
    const declaration = asDeclaration(group, source);
    return entriesOnlyIn(declaration.entries, [...before.entries, ...declared]).map((field) => ({
      name: field.name,
      change: 'added',
      declaration,
      source,
      declared: field,
    }));
  });
}

/** For each such name, the lists that had the same names as its own. */
export function findTwinMatches(keys: readonly SoughtField[], matcher: Matcher): FieldMatches[] {
  return keys.map((key) => {
    const { declaration, declared } = key;
    const subject = matcher.subjectOf(key);
    const old = [...subject.siblings.values()];
    const matches = groupsNaming(old, Math.ceil(old.length * NEARLY_ALL), matcher.project).flatMap(
      ({ group, source, shared }) => {
        const isItself = source === key.source && group.span.start === declaration.span.start;
        if (isItself || !isPlainList(group) || !declared || isNamedIn(group.entries, declared)) return [];
        const others = group.entries.length - namedIn(declaration.entries, group.entries).length;
        const match = matcher.compare(group, source, subject);
        if (match.verdict.objection !== undefined || shared < group.entries.length * NEARLY_ALL) return [];
        const isTwin = shared === old.length && others === 0 && match.verdict.doubt === undefined;
        return atLevel(match, isTwin ? 'finding' : 'hint');
      },
    );
    return { subject, matches };
  });
}
