import type { Span } from '../../core/span.js';
import { descendantsOf, lastNameOf, nameNodeOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { List } from '../../syntax/languages/typescript/forms/list.js';
import { LIBRARY_SYNTAX } from '../../syntax/libraries.js';
import { namesReadByHelpers, type Read, readsIn, withoutReports } from './field-reads.js';
import { type FieldSet, propertiesOf } from './field-set.js';
import { functionIn, listsFilling, listsWithin, withContinuations } from './marked-code.js';
import { membersHandledIn, membersListedIn } from './members.js';
import { namesSpreadBy } from './spread-names.js';

/** Which fields the marked code has, and in what way. */
export interface Coverage {
  readonly kind: 'list' | 'function' | 'code';
  /** The function or the code that reads the fields, or the node of the first list. */
  readonly node: ts.Node;
  /** The list and its continuations, such as later writes to the same object; or else the lists of the function. */
  readonly lists: readonly List[];
  readonly reads: readonly Read[];
  readonly present: ReadonlySet<string>;
}

function namesOfType(set: FieldSet, type: ts.Type): string[] {
  return propertiesOf(set.checker, type).map(({ name }) => name);
}

/** A class has the fields of its base, and `base.extend({ … })` those of the schema that it extends. */
function inheritedNames({ form, node }: List, set: FieldSet): string[] {
  const { checker } = set;
  if (ts.isClassLike(node)) return namesOfType(set, checker.getTypeAtLocation(node));
  if (form !== 'schema') return [];
  let chain = node;
  while (ts.isCallExpression(chain.parent) || ts.isPropertyAccessExpression(chain.parent)) chain = chain.parent;
  return [node.parent, chain]
    .flatMap((schema) => propertiesOf(checker, checker.getTypeAtLocation(schema)))
    .filter(({ name }) => LIBRARY_SYNTAX.fieldsProperty.test(name))
    .flatMap((shape) => namesOfType(set, checker.getTypeOfSymbol(shape)));
}

function namesIn(list: List, set: FieldSet): string[] {
  return [
    ...list.entries.flatMap(({ name, read }) => [name, (read && lastNameOf(read)) ?? name]),
    ...list.spreads.flatMap((spread) => namesSpreadBy(spread, set)),
    ...inheritedNames(list, set),
    ...membersListedIn(list, set),
  ];
}

function listCoverage(list: List, code: ts.Node, set: FieldSet): Coverage {
  const lists = withContinuations(list, code);
  // `name: `${user.first} ${user.last}`` has both of those.
  const reads = lists
    .flatMap(({ entries }) => entries.flatMap(({ node, role }) => (role === 'names' ? [] : readsIn(node, set))))
    .filter(({ isOfType }) => isOfType);
  const names = [...lists.flatMap((each) => namesIn(each, set)), ...reads.flatMap((read) => read.names)];
  return { kind: 'list', node: list.node, lists, reads: [], present: set.namedBy(names) };
}

function readCoverage(node: ts.Node, reads: readonly Read[], set: FieldSet): Coverage {
  const lists = listsWithin(node);
  // A list of keys counts as reading those fields, and so does a literal of the type itself.
  const counts = ({ form, node: literal }: List): boolean => {
    const expected = form === 'object' ? set.checker.getContextualType(literal as ts.Expression) : undefined;
    return form === 'keys' || form === 'descriptors' || (!!expected && set.isHeldBy(expected));
  };
  const listed = lists.filter(counts).flatMap(({ entries }) => entries.filter(({ role }) => role !== 'copies'));
  const names = [
    ...reads.flatMap((read) => read.names),
    ...listed.map(({ name }) => name),
    ...namesReadByHelpers(node, set),
  ];
  return { kind: ts.isFunctionLike(node) ? 'function' : 'code', node, lists, reads, present: set.namedBy(names) };
}

/** An interface, a class or an alias lists its own fields, and `[]` lists none. */
function bareCoverage(code: ts.Node, set: FieldSet): Coverage[] {
  const isType = ts.isInterfaceDeclaration(code) || ts.isClassLike(code) || ts.isTypeAliasDeclaration(code);
  if (isType) {
    const present = set.namedBy(namesOfType(set, set.checker.getTypeAtLocation(code)));
    return [{ kind: 'list', node: code, lists: [], reads: [], present }];
  }
  return [...descendantsOf(code)]
    .filter((node) => ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node))
    .map((node) => {
      const items = ts.isArrayLiteralExpression(node) ? node.elements : node.properties;
      const spreads = [...items].filter((item) => ts.isSpreadElement(item) || ts.isSpreadAssignment(item));
      const present = set.namedBy(spreads.flatMap(({ expression }) => namesSpreadBy(expression, set)));
      return { kind: 'list', node, lists: [], reads: [], present };
    });
}

/** A function has the members that it tests for or lists. What is missing is shown at its fullest list. */
function memberCoverage(code: ts.FunctionLikeDeclaration, set: FieldSet): Coverage {
  const lists = listsWithin(code).map((list) => listCoverage(list, code, set));
  const [best] = lists.filter(({ present }) => present.size > 0).sort((a, b) => b.present.size - a.present.size);
  const names = [...membersHandledIn(code, set), ...lists.flatMap(({ present }) => [...present])];
  return { kind: 'function', node: code, lists: [], reads: [], ...best, present: set.namedBy(names) };
}

/** The list or the reads, in some code, that cover the most fields of the type. Undefined if it has neither. */
export function coverageOf(code: ts.Node, set: FieldSet): Coverage | undefined {
  const marked = functionIn(code);
  if (marked && set.values.size > 0) return memberCoverage(marked, set);
  const reads = ts.isClassLike(code) ? [] : readsIn(marked ?? code, set);
  const ofType = withoutReports(reads.filter(({ isOfType }) => isOfType));
  const reading = readCoverage(marked ?? code, ofType.length > 0 ? ofType : reads, set);
  if (marked && ofType.length > 0) return reading;
  const lists = [...listsWithin(marked ?? code), ...listsFilling(code)].filter(
    ({ node }) => !ts.isClassLike(code) || node === code,
  );
  const candidates = [
    ...lists.map((list) => listCoverage(list, marked ?? code, set)),
    ...bareCoverage(marked ?? code, set),
  ];
  const [best] = candidates.sort((a, b) => b.present.size - a.present.size);
  const readsMore = !ts.isClassLike(code) && reading.present.size > (best?.present.size ?? 0);
  if (marked) return best && best.present.size > 0 && !readsMore ? best : reading;
  return readsMore && !best?.present.size ? reading : best;
}

/** What to underline where no list is. */
export function headOf(node: ts.Node): Span {
  const name = ts.isFunctionLike(node)
    ? nameNodeOf(node as ts.FunctionLikeDeclaration)
    : (node as ts.NamedDeclaration).name;
  const start = (name ?? node).getStart();
  return { start, end: start + (/.*/.exec((name ?? node).getText())?.[0].trimEnd().length ?? 0) };
}
