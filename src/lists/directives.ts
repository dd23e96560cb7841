import { type Directive, directivesOf } from '../core/directives/directives.js';
import { coversPath } from '../core/settings/globs.js';
import { encloses } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import type { List } from './forms/list.js';
import { listsIn } from './forms/lists-in.js';
import { looseName } from './names.js';

/** The lists that a directive is about: those that it stands in, or else those in the nearest code that has one. */
export function listsReachedBy({ reaches, comment }: Directive, file: ts.SourceFile): List[] {
  const lists = listsIn(file);
  const around = lists.filter(({ span }) => encloses(span, comment));
  for (const reach of reaches) {
    const reached = lists.filter(
      ({ span, entries: [first] }) =>
        encloses(reach, span) || (first && encloses(reach, { start: span.start, end: first.node.end })),
    );
    if (reached.length > 0 || around.length > 0) return [...new Set([...reached, ...around.slice(-1)])];
  }
  return around.slice(-1);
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
