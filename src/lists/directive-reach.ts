// Which groups a directive is about.
import { cached } from '../core/cached.js';
import { type Directive, directivesOf } from '../core/directives/directives.js';
import { encloses, type Span } from '../core/span.js';
import ts from '../core/typescript.cjs';
import type { FileRecord } from '../syntax/file-record.js';
import type { Group } from '../syntax/group.js';
import { holderSpanOf } from '../syntax/languages/reading.js';
import { queriesIn } from '../syntax/languages/strings.js';
import type { List } from '../syntax/languages/typescript/forms/list.js';
import { listsIn } from '../syntax/languages/typescript/forms/lists-in.js';
import { groupsIn } from '../syntax/languages/typescript/groups.js';

function innermostAround<Kind extends Group>({ comment }: Directive, groups: readonly Kind[]): Kind[] {
  return groups.filter(({ span }) => encloses(span, comment)).slice(-1);
}

function reachedBy<Kind extends Group>({ reaches }: Directive, groups: readonly Kind[], around: Kind[]): Kind[] {
  // A comment above the first of a run of statements is about the whole run.
  const startsIn = (reach: Span, { span, entries }: Group): boolean =>
    encloses(reach, { start: span.start, end: entries[0]?.node?.end ?? entries[0]?.span.end ?? span.end });
  for (const reach of reaches) {
    const reached = new Set([...groups.filter((group) => startsIn(reach, group)), ...around]);
    if (reached.size > 0) return [...reached];
  }
  return around;
}

const listsByDirective = new WeakMap<Directive, List[]>();

/** The lists that a directive is about: the one that it stands in, and those in the nearest code that has any. */
export function listsReachedBy(directive: Directive, file: ts.SourceFile): readonly List[] {
  return cached(listsByDirective, directive, () => {
    const lists = listsIn(file);
    return reachedBy(directive, lists, innermostAround(directive, lists));
  });
}

/** A comment at a class's method is about that method, and not about the fields of the class. */
function standsAmongEntries({ reaches: [nearest] }: Directive, { span, entries }: Group): boolean {
  return !nearest || encloses(nearest, span) || entries.some((entry) => encloses(nearest, entry.span));
}

/** A JSDoc type takes a directive in its own comment, or in one just above. */
function isInDocReachedBy({ comment }: Directive, { node }: Group): boolean {
  const doc = node && node.flags & ts.NodeFlags.JSDoc ? ts.findAncestor(node, ts.isJSDoc) : undefined;
  if (!doc || doc.end <= comment.start) return false;
  return /^(?:\s|\/\/.*\n)*$/.test(doc.getSourceFile().text.slice(comment.end, doc.pos).replaceAll('\r', ''));
}

function reachedInScript(directive: Directive, file: ts.SourceFile, groups: readonly Group[]): Group[] {
  const documented = groups.filter((group) => isInDocReachedBy(directive, group));
  const around = innermostAround(directive, groups).filter((group) => standsAmongEntries(directive, group));
  // A nearer group of another kind does not take a directive away from the list that it would reach without it.
  return [...listsReachedBy(directive, file), ...documented, ...reachedBy(directive, groups, around)];
}

const groupsByFile = new WeakMap<ts.SourceFile, Group[]>();

/** The groups of any kind that a comment of a script is about, for a caller that has the script's tree and no record. */
export function scriptGroupsReachedBy(directive: Directive, file: ts.SourceFile): Group[] {
  const groups = cached(groupsByFile, file, () =>
    [...groupsIn(file), ...queriesIn(file).groups].sort((a, b) => a.span.start - b.span.start),
  );
  return reachedInScript(directive, file, groups);
}

/** In another language: the innermost groups around the comment, and all in what starts on the line that it is about. */
function reachedInText({ reaches: [line], comment }: Directive, groups: readonly Group[]): Group[] {
  const holders = groups.map(holderSpanOf);
  const starting = holders.filter(({ start }) => line && line.start <= start && start < line.end);
  // A comment at the end of a statement's last line stands after it.
  const around = holders.filter(
    (holder) => encloses(holder, comment) || (line && holder.start < line.start && line.start < holder.end),
  );
  const innermost = around.filter((holder) =>
    around.every((other) => !encloses(holder, other) || encloses(other, holder)),
  );
  return groups.filter(
    (group) =>
      innermost.includes(holderSpanOf(group)) || starting.some((holder) => encloses(holder, holderSpanOf(group))),
  );
}

/**
 * A template's reads and controls are spread over its tags, and overlap without nesting. A comment is about all that it
 * stands among or just above, or else about all that come after it, as when it stands above the `<form>`.
 */
function reachedInTemplate({ reaches: [line], comment }: Directive, groups: readonly Group[]): Group[] {
  const near = groups.filter((group) => {
    const { start, end } = holderSpanOf(group);
    return !!line && start < line.end && line.start < end;
  });
  return near.length > 0 ? near : groups.filter(({ purpose, span }) => purpose !== 'props' && span.start > comment.end);
}

const groupsByDirective = new WeakMap<Directive, ReadonlySet<Group>>();

/** The groups of any kind that a directive of a file is about. */
export function groupsReachedBy(directive: Directive, source: FileRecord): ReadonlySet<Group> {
  return cached(groupsByDirective, directive, () => {
    const file = source.syntax();
    if (file && directivesOf(file).includes(directive))
      return new Set(reachedInScript(directive, file, source.groups()));
    const isInMarkup = source.text.startsWith('<!--', directive.comment.start);
    const groups = source.groups().filter(({ form, node }) => !node && (form === 'template') === isInMarkup);
    return new Set((isInMarkup ? reachedInTemplate : reachedInText)(directive, groups));
  });
}
