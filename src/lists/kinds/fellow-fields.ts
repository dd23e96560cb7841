import { cached } from '../../core/cached.js';
import { sensitivityOf } from '../../core/sensitive-fields.js';
import type { Diff } from '../../syntax/diff/diff.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Declaration } from '../../syntax/group.js';
import { isList, type List } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import { sourceOfEntries } from '../../syntax/types/of-lists.js';
import type { FieldMatches } from '../find-matches.js';
import { fileExclusion, type Matcher } from '../matching/matcher.js';
import { usesAround } from '../matching/surroundings.js';
import type { SoughtField } from '../new-fields.js';
import { atLevel } from './levels.js';

/** With fewer old fields, a function may use them all and still be about something else. */
const MIN_OLD_FIELDS = 2;

/** An object that copies one new field, and lacks another that the same type gains. */
interface PartialCopy {
  readonly list: List;
  readonly source: FileRecord;
  readonly copied: List['entries'];
  readonly field: SoughtField;
}

export function partialCopiesOf(diff: Diff, added: readonly SoughtField[]): PartialCopy[] {
  const byType = new Map<Declaration, SoughtField[]>();
  for (const field of added) cached(byType, field.declaration, () => []).push(field);
  const together = [...byType.values()].filter((fields) => fields.length > 1);
  if (together.length === 0) return [];
  const { added: newLists, pairs } = diff.lists();
  return [...newLists, ...pairs.map(({ after }) => after)].flatMap(({ group: list, source }) => {
    if (list.form !== 'object' || !isList(list) || list.spreads.length > 0 || fileExclusion(source)) return [];
    return together.flatMap((fields) => {
      const copied = list.entries.filter(({ origin }) => fields.some(({ name }) => name === origin));
      const unused =
        copied.length > 0 ? fields.filter(({ name }) => usesAround(list, looseName(name)).length === 0) : [];
      return unused.map((field) => ({ list, source, copied, field }));
    });
  });
}

/** Such an object may have too few names to match its type. It counts where its function uses every old field. */
export function findFellowMatches(copies: readonly PartialCopy[], matcher: Matcher): FieldMatches[] {
  return copies.map(({ list, source, copied, field }) => {
    const subject = matcher.subjectOf(field);
    const { siblings } = subject;
    const usesAll =
      siblings.size >= MIN_OLD_FIELDS && [...siblings.keys()].every((name) => usesAround(list, name).length > 0);
    if (!usesAll || !sourceOfEntries(matcher.types, list, copied).declarations.includes(field.declaration))
      return { subject, matches: [] };
    const match = matcher.compare(list, source, subject);
    const level = sensitivityOf(field.declared ?? field) || field.declared?.isRelation ? 'hint' : 'finding';
    return { subject, matches: match.clues.target === 'lacks' ? [] : atLevel(match, level) };
  });
}
