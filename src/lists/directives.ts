import { type Directive, directivesOf } from '../core/directives/directives.js';
import { coversPath } from '../core/settings/globs.js';
import type { FileRecord } from '../syntax/file-record.js';
import type { Group } from '../syntax/group.js';
import type { List } from '../syntax/languages/typescript/forms/list.js';
import { looseName } from '../syntax/names.js';
import { groupsReachedBy, listsReachedBy } from './directive-reach.js';
import type { SoughtField } from './new-fields.js';

/** Whether a name in a `lost-fields-ignore` stands for a field: in any spelling, as a glob, or at the end of a path. */
export function namesField(text: string, owner: string, field: string): boolean {
  const leaf = text.slice(text.lastIndexOf('.') + 1);
  if (looseName(leaf) === looseName(field) || coversPath(text, [field])) return true;
  return text.includes('.') && coversPath(text, [...owner.split('.'), field]);
}

/** The directives that are about a group. */
export function directivesAt(source: FileRecord, group: Group): Directive[] {
  return source.directives().filter((directive) => groupsReachedBy(directive, source).has(group));
}

/** The loose names that a comment says a group may lack. */
export function namesIgnoredAt(group: Group, source: FileRecord): string[] {
  return directivesAt(source, group).flatMap(({ fields }) =>
    fields.map(({ text }) => looseName(text.slice(text.lastIndexOf('.') + 1))),
  );
}

/** The keyword of the directive that lets a group lack a field. */
export function directiveExcuse(group: Group, source: FileRecord, field: SoughtField): string | undefined {
  // A renamed field is reported under its old name.
  const { declaration, formerName: name = field.name } = field;
  const excuses = ({ verb, fields }: Directive): boolean =>
    verb === 'skip' || (verb === 'ignore' && fields.some(({ text }) => namesField(text, declaration.name, name)));
  return directivesAt(source, group).find(excuses)?.keyword.text;
}

/** Whether a `lost-fields-all` names the type that has gained a field. That settles every doubt about the group. */
export function isPromised(group: Group, source: FileRecord, { change, declaration }: SoughtField): boolean {
  return change === 'added' && directivesAt(source, group).some(({ type }) => type?.text === declaration.name);
}

/** Whether a `lost-fields-all` ties a list to a type, so that `no-incomplete-lists` reports what it lacks. */
export function mustBeComplete(list: List): boolean {
  const file = list.node.getSourceFile();
  return directivesOf(file).some((each) => each.verb === 'all' && listsReachedBy(each, file).includes(list));
}
