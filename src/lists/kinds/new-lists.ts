import { CONVENTIONS } from '../../core/conventions.js';
import type { Diff } from '../../syntax/diff/diff.js';
import type { Placed } from '../../syntax/diff/versions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { type Declaration, type DeclaredField, type Group, isDeclaration } from '../../syntax/group.js';
import { isList } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import type { FieldMatches } from '../find-matches.js';
import { fileExclusion, type Matcher } from '../matching/matcher.js';
import { atLevel } from './levels.js';
import { isNamedIn, shareInCommon, namedIn, sourcesNaming } from './names.js';

const MIN_NAMES = 5;
const MIN_COMPARED_NAMES = 3;
const MIN_PURITY = 0.8;
const MIN_COVERAGE = 0.65;
const MOVED_LIKENESS = 0.8;

function mayRepeatType(group: Group): boolean {
  const { form, entries } = group;
  if (entries.length < (form === 'comparison' ? MIN_COMPARED_NAMES : MIN_NAMES)) return false;
  if (group.isOpen === true || (isList(group) && group.spreads.length > 0)) return false;
  if (isDeclaration(group)) return group.kind === 'schema';
  if (form === 'object' || form === 'statements')
    return entries.filter(({ role }) => role !== 'sets').length >= entries.length * 0.7;
  return form === 'keys' || form === 'comparison' || form === 'query';
}

/** The groups that a change adds and that may repeat a type. It reads the changed files alone. */
export function newListsOf(diff: Diff): Placed[] {
  const parts = [diff.lists(), diff.declarations()];
  const deleted = parts.flatMap((part): readonly Placed[] => part.deleted);
  return parts
    .flatMap((part): readonly Placed[] => part.added)
    .filter(({ group, source }) => mayRepeatType(group) && fileExclusion(source) === undefined)
    .filter(({ group }) => !deleted.some((old) => shareInCommon(group.entries, old.group.entries) >= MOVED_LIKENESS));
}

function isOwed(field: DeclaredField): boolean {
  const name = looseName(field.name);
  const isAutomatic = CONVENTIONS.keyField.test(field.name) || CONVENTIONS.auditTimeField.test(name);
  return !isAutomatic && !field.isPrivate && !field.isRelation && !field.isReadOnly && !field.isGenerated;
}

interface Original {
  declaration: Declaration;
  source: FileRecord;
  fields: DeclaredField[];
  lacking: DeclaredField[];
  likeness: number;
}

function originalsOf(group: Group, { project, types }: Matcher): Original[] {
  const { entries } = group;
  const needed = Math.ceil(entries.length * MIN_PURITY);
  return sourcesNaming(entries, needed, project)
    .flatMap((source) =>
      source.declarations().flatMap((declaration) => {
        if (
          declaration === group ||
          declaration.kind === 'members' ||
          namedIn(entries, declaration.entries).length * 2 < needed
        )
          return [];
        const fields = [...types.ofDeclaration(declaration).fields.values()];
        if (namedIn(fields, entries).length < needed) return [];
        const lacking = fields.filter((field) => isOwed(field) && !isNamedIn(entries, field));
        return { declaration, source, fields, lacking, likeness: shareInCommon(entries, fields) };
      }),
    )
    .sort((a, b) => a.lacking.length - b.lacking.length || b.likeness - a.likeness);
}

export function findRepeatMatches(lists: readonly Placed[], matcher: Matcher): FieldMatches[] {
  return lists.flatMap(({ group, source }) => {
    const [original] = originalsOf(group, matcher);
    if (!original) return [];
    const { declaration, lacking, fields } = original;
    const shared = namedIn(group.entries, fields).length;
    if (shared < (shared + lacking.length) * MIN_COVERAGE) return [];
    return lacking
      .filter((declared) => !matcher.allNew.has(declared) && declaration.entries.includes(declared))
      .map((declared) => {
        const { name } = declared;
        const subject = matcher.subjectOf({ name, change: 'repeated', declaration, declared, source: original.source });
        const match = matcher.compare(group, source, subject);
        const isIdle = match.clues.hasField || match.verdict.objection !== undefined;
        const isSure = lacking.length <= 2 && match.verdict.doubt === undefined;
        return { subject, matches: atLevel(match, isIdle ? undefined : isSure ? 'finding' : 'hint') };
      });
  });
}
