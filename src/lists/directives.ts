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

export function directivesAt(list: List): Directive[] {
  const file = list.node.getSourceFile();
  return directivesOf(file).filter((directive) => listsReachedBy(directive, file).includes(list));
}

/** The keyword of the directive that lets a list lack a field. */
export function excusingDirective(list: List, owner: string, field: string): string | undefined {
  const isNamed = ({ text }: { text: string }): boolean =>
    looseName(text) === looseName(field) ||
    text.endsWith(`.${field}`) ||
    coversPath(text, [field]) ||
    (text.includes('.') && coversPath(text, [owner, field]));
  return directivesAt(list).find(({ verb, fields }) => verb === 'skip' || (verb === 'ignore' && fields.some(isNamed)))
    ?.keyword.text;
}
