import { cached } from '../core/cached.js';
import { type Directive, directivesOf } from '../core/directives/directives.js';
import { coversPath } from '../core/settings/globs.js';
import { encloses, type Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import type { FileRecord } from '../syntax/file-record.js';
import type { Group } from '../syntax/group.js';
import { isList, type List } from '../syntax/languages/typescript/forms/list.js';
import { listsIn } from '../syntax/languages/typescript/forms/lists-in.js';
import { looseName } from '../syntax/names.js';
import type { SoughtField } from './new-fields.js';

function reachedBy({ reaches, comment }: Directive, lists: readonly List[]): List[] {
  const around = lists.filter(({ span }) => encloses(span, comment)).slice(-1);
  // A comment above the first of a run of statements is about the whole run.
  const startsIn = (reach: Span, { span, entries }: List): boolean =>
    encloses(reach, { start: span.start, end: entries[0]?.node.end ?? span.end });
  for (const reach of reaches) {
    const reached = new Set([...lists.filter((list) => startsIn(reach, list)), ...around]);
    if (reached.size > 0) return [...reached];
  }
  return around;
}

const listsByDirective = new WeakMap<Directive, List[]>();

/** The lists that a directive is about: the one that it stands in, and those in the nearest code that has any. */
export function listsReachedBy(directive: Directive, file: ts.SourceFile): readonly List[] {
  return cached(listsByDirective, directive, () => reachedBy(directive, listsIn(file)));
}

/** Whether a name in a `lost-fields-ignore` stands for a field: in any spelling, as a glob, or at the end of a path. */
export function namesField(text: string, owner: string, field: string): boolean {
  const leaf = text.slice(text.lastIndexOf('.') + 1);
  if (looseName(leaf) === looseName(field) || coversPath(text, [field])) return true;
  return text.includes('.') && coversPath(text, [...owner.split('.'), field]);
}

/** The directives that are about a group. */
export function directivesAt(source: FileRecord, group: Group): Directive[] {
  const file = isList(group) ? source.syntax() : undefined;
  return file ? directivesOf(file).filter((each) => listsReachedBy(each, file).some((list) => list === group)) : [];
}

/** The loose names that a comment says a group may lack. */
export function namesIgnoredAt(group: Group, source: FileRecord): string[] {
  return directivesAt(source, group).flatMap(({ fields }) =>
    fields.map(({ text }) => looseName(text.slice(text.lastIndexOf('.') + 1))),
  );
}

/** The keyword of the directive that lets a group lack a field. */
export function directiveExcuse(
  group: Group,
  source: FileRecord,
  { declaration, name }: SoughtField,
): string | undefined {
  const excuses = ({ verb, fields }: Directive): boolean =>
    verb === 'skip' || (verb === 'ignore' && fields.some(({ text }) => namesField(text, declaration.name, name)));
  return directivesAt(source, group).find(excuses)?.keyword.text;
}

/** Whether a `lost-fields-all` ties a list to a type, so that `no-incomplete-lists` reports what it lacks. */
export function mustBeComplete(list: List): boolean {
  const file = list.node.getSourceFile();
  return directivesOf(file).some((each) => each.verb === 'all' && listsReachedBy(each, file).includes(list));
}
