import { cached } from '../core/cached.js';
import { type Directive, directivesOf } from '../core/directives/directives.js';
import { coversPath } from '../core/settings/globs.js';
import { encloses, type Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import type { FileRecord } from '../syntax/file-record.js';
import type { Group } from '../syntax/group.js';
import { isTextGroup } from '../syntax/languages/reading.js';
import type { List } from '../syntax/languages/typescript/forms/list.js';
import { listsIn } from '../syntax/languages/typescript/forms/lists-in.js';
import { looseName } from '../syntax/names.js';
import type { SoughtField } from './new-fields.js';

function reachedBy<Kind extends Group>({ reaches, comment }: Directive, groups: readonly Kind[]): Kind[] {
  const around = groups.filter(({ span }) => encloses(span, comment)).slice(-1);
  // A comment above the first of a run of statements is about the whole run.
  const startsIn = (reach: Span, { span, entries }: Group): boolean =>
    encloses(reach, { start: span.start, end: entries[0]?.node?.end ?? entries[0]?.span.end ?? span.end });
  for (const reach of reaches) {
    const reached = new Set([...groups.filter((group) => startsIn(reach, group)), ...around]);
    if (reached.size > 0) return [...reached];
  }
  return around;
}

function holderOf(group: Group): Span {
  return isTextGroup(group) ? group.holder : group.span;
}

/** In another language: the innermost groups around the comment, and all in what starts on the line that it is about. */
function reachedInText({ reaches: [line], comment }: Directive, groups: readonly Group[]): Group[] {
  const holders = groups.map(holderOf);
  const starting = holders.filter(({ start }) => line && line.start <= start && start < line.end);
  const around = holders.filter((holder) => encloses(holder, comment));
  const innermost = around.filter((holder) =>
    around.every((other) => !encloses(holder, other) || encloses(other, holder)),
  );
  return groups.filter(
    (group) => innermost.includes(holderOf(group)) || starting.some((holder) => encloses(holder, holderOf(group))),
  );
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

const groupsByDirective = new WeakMap<Directive, ReadonlySet<Group>>();

/** The groups of any kind that a directive of a file is about. */
export function groupsReachedBy(directive: Directive, source: FileRecord): ReadonlySet<Group> {
  return cached(groupsByDirective, directive, () => {
    const file = source.syntax();
    if (!file || !directivesOf(file).includes(directive))
      return new Set(
        reachedInText(
          directive,
          source.groups().filter((group) => !file || isTextGroup(group)),
        ),
      );
    // A nearer group of another kind does not take a directive away from the list that it would reach without it.
    const inScript = source.groups().filter(({ form }) => form !== 'template');
    return new Set([...listsReachedBy(directive, file), ...reachedBy(directive, inScript)]);
  });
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

/** Whether a `lost-fields-all` ties a list to a type, so that `no-incomplete-lists` reports what it lacks. */
export function mustBeComplete(list: List): boolean {
  const file = list.node.getSourceFile();
  return directivesOf(file).some((each) => each.verb === 'all' && listsReachedBy(each, file).includes(list));
}
