import { cached } from '../core/cached.js';
import { type Directive, directivesOf } from '../core/directives/directives.js';
import { coversPath } from '../core/settings/globs.js';
import { encloses, type Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import type { List } from '../syntax/languages/typescript/forms/list.js';
import { listsIn } from '../syntax/languages/typescript/forms/lists-in.js';
import { looseName } from '../syntax/names.js';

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

/** The keyword of the directive that lets a list lack a field. */
export function excusingDirective(list: List, owner: string, field: string): string | undefined {
  const excuses = ({ verb, fields }: Directive): boolean =>
    verb === 'skip' || (verb === 'ignore' && fields.some(({ text }) => namesField(text, owner, field)));
  const file = list.node.getSourceFile();
  return directivesOf(file).find((directive) => excuses(directive) && listsReachedBy(directive, file).includes(list))
    ?.keyword.text;
}

/** Whether a `lost-fields-all` ties a list to a type, so that `no-incomplete-lists` reports what it lacks. */
export function mustBeComplete(list: List): boolean {
  const file = list.node.getSourceFile();
  return directivesOf(file).some((each) => each.verb === 'all' && listsReachedBy(each, file).includes(list));
}
