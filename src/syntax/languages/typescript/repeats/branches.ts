import { cached } from '../../../../core/cached.js';
import { unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { listFrom } from '../forms/entries.js';
import type { List, ListEntry } from '../forms/list.js';
import { isFieldWrite, statementsOf } from '../forms/statements.js';
import { operandsOf } from '../nodes.js';
import { entryAt, fieldTestedBy, memberOrStringIn } from './naming.js';

/** Two tests of one thing are a choice, and no list of all that there is. */
const MIN_BRANCHES = 3;

/** What a test is about, and its entry. */
type Branch = readonly [about: string, entry: ListEntry, tested?: ts.Expression];

function isEquality(test: ts.Expression): test is ts.BinaryExpression {
  return ts.isBinaryExpression(test) && /^===?$/.test(ts.tokenToString(test.operatorToken.kind) ?? '');
}

function isChoice(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.BarBarToken;
}

/** `kind === 'a'` or `kind === Kind.A`, alone or among alternatives. */
function memberBranchesOf(statement: ts.IfStatement): Branch[] {
  return operandsOf(statement.expression, isChoice)
    .map(unwrap)
    .filter(isEquality)
    .flatMap(({ left, right }): Branch[] => {
      const naming = ts.isTypeOfExpression(left) ? undefined : memberOrStringIn(right);
      return naming ? [[`${left.getText()} ===`, entryAt(statement, naming), left]] : [];
    });
}

/** `if (x.a) …`, unless it guards a write, which is a part of another list. */
function fieldBranchOf(statement: ts.IfStatement): Branch[] {
  const naming = isFieldWrite(statement) ? undefined : fieldTestedBy(statement.expression);
  if (!naming?.read) return [];
  return [[ts.isIdentifier(naming.read) ? '' : naming.read.expression.getText(), entryAt(statement, naming)]];
}

/** The `if` statements of a block, with their `else if`s, that each test one member of an enum or one field of an object. */
export function branchLists(node: ts.Node): List[] {
  const tests: ts.IfStatement[] = [];
  for (const first of statementsOf(node))
    for (let each: ts.Statement | undefined = first; each && ts.isIfStatement(each); each = each.elseStatement)
      tests.push(each);
  if (tests.length < 2) return [];
  const lists = new Map<string, { entries: Map<string, ListEntry>; tested: ts.Expression | undefined }>();
  for (const test of tests) {
    const members = memberBranchesOf(test);
    for (const [about, entry, tested] of members.length > 0 ? members : fieldBranchOf(test))
      cached(cached(lists, about, () => ({ entries: new Map(), tested })).entries, entry.name, () => entry);
  }
  return [...lists.values()].flatMap(({ entries, tested }) =>
    listFrom('cases', node, [...entries.values()], MIN_BRANCHES).map((list) => ({ ...list, tested })),
  );
}
