import { contains } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { List, ListEntry } from '../../syntax/languages/typescript/forms/list.js';
import type { Coverage } from './coverage.js';
import { type FieldSet, keysOf, propertiesOf } from './field-set.js';
import { listsWithin, withContinuations } from './marked-code.js';

/** The object that an entry copies from: `a` for `a.total`, or the pattern that declares `total`. */
function sourceOf(checker: ts.TypeChecker, { read }: ListEntry): ts.Node | undefined {
  if (!read || ts.isPropertyAccessExpression(read)) return read?.expression;
  const { parent } = read;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(read);
  const declaration = symbol?.valueDeclaration;
  return declaration && ts.isBindingElement(declaration) ? declaration.parent : undefined;
}

/** The types that a list reads from, writes to, or takes its keys from. */
function typesAround(checker: ts.TypeChecker, { form, node, entries, receiver }: List): ts.Type[] {
  const objects = [receiver, form === 'pattern' ? node : undefined, ...entries.map((each) => sourceOf(checker, each))];
  const expected = [node, entries[0]?.node].map((each) =>
    each && (ts.isObjectLiteralExpression(each) || ts.isJsxAttributes(each) || ts.isStringLiteralLike(each))
      ? checker.getContextualType(each)
      : undefined,
  );
  return [...objects.map((each) => each && checker.getTypeAtLocation(each)), ...expected].filter((type) => !!type);
}

/** A type that has the list's other fields has to have this one too, or the entry would not compile. */
function hasRoom(list: List, field: string, set: FieldSet): boolean {
  const { checker } = set;
  if (set.namedBy(list.entries.map(({ name }) => name)).has(field)) return false;
  return typesAround(checker, list).every((type) => {
    const keys = keysOf(checker, type);
    const fields = set.namedBy(keys.length > 0 ? keys : propertiesOf(checker, type).map(({ name }) => name));
    return fields.size === 0 || fields.has(field);
  });
}

/** The one list in which a function reads all that it reads. Where there is none, a field may belong anywhere. */
function readingLists({ node, lists, reads, present }: Coverage, set: FieldSet): readonly List[] {
  const readIn = ({ entries }: List): string[] =>
    reads.flatMap((read) => (entries.some((entry) => contains(entry.node, read.node)) ? read.names : []));
  const groups = lists.map((list) => withContinuations(list, node));
  return groups.find((group) => set.namedBy(group.flatMap(readIn)).size === present.size) ?? [];
}

/** The lists to which an entry for a missing field can be added. There are none where that is doubtful. */
export function listsWithRoomFor(field: string, coverage: Coverage, set: FieldSet): readonly List[] {
  const lists = coverage.kind === 'list' ? coverage.lists : readingLists(coverage, set);
  // A name that is destructured is also added where its neighbours are passed on.
  const scopes = lists.flatMap(
    ({ form, node }) => (form === 'pattern' && ts.findAncestor(node, ts.isFunctionLike)) || [],
  );
  return [...lists, ...scopes.flatMap(listsWithin)].every((list) => hasRoom(list, field, set)) ? lists : [];
}
