import { cached } from '../../../../core/cached.js';
import { spanOf } from '../../../../core/span.js';
import { isAssigned, keyWrittenBy, lastNameOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { isOtherPurpose } from '../../../names.js';
import { callsOf } from '../nodes.js';
import { entryWithValue, spanOfEntries } from './entries.js';
import { keyIn } from './keys.js';
import type { List, ListEntry } from './list.js';

const MIN_LINKS = 2;

interface Write {
  readonly receiver: ts.Expression;
  readonly name: string | undefined;
  readonly value: ts.Expression | undefined;
}

function writeByCall({ expression: callee, arguments: [first, ...rest] }: ts.CallExpression): Write | undefined {
  if (!first) return undefined;
  // `setValue('a', x.a)`
  if (ts.isIdentifier(callee) && rest[0]) return { receiver: callee, name: keyIn(first), value: rest[0] };
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const receiver = callee.expression;
  if (rest.length > 0) return { receiver, name: keyIn(first), value: rest.at(-1) };
  return { receiver, name: keyWrittenBy(callee.name.text), value: first };
}

function writeIn(expression: ts.Expression): Write | undefined {
  const inner = unwrap(ts.isAwaitExpression(expression) ? expression.expression : expression);
  if (ts.isCallExpression(inner)) return writeByCall(inner);
  if (!ts.isBinaryExpression(inner)) return undefined;
  const { left, right: value, operatorToken } = inner;
  if (operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) return writeIn(value);
  if (!isAssigned(left)) return undefined;
  if (ts.isPropertyAccessExpression(left)) return { receiver: left.expression, name: left.name.text, value };
  if (ts.isElementAccessExpression(left))
    return { receiver: left.expression, name: keyIn(left.argumentExpression), value };
  // `query = query.where('a', x.a)`
  return ts.isCallExpression(value) ? writeByCall(value) : undefined;
}

/** The writes of a statement, and those that it guards. */
function writesOf(statement: ts.Statement, isGuarded = false): Write[] {
  if (ts.isExpressionStatement(statement)) return [writeIn(statement.expression) ?? []].flat();
  if (ts.isIfStatement(statement)) return writesOf(statement.thenStatement, true);
  return isGuarded && ts.isBlock(statement) ? statement.statements.flatMap((each) => writesOf(each)) : [];
}

/** Whether a statement writes a field of some object, and so belongs to a list of statements. */
export function isFieldWrite(statement: ts.Statement): boolean {
  return writesOf(statement).some(({ name }) => name !== undefined);
}

export const STATEMENT_HOLDERS = ['Block', 'SourceFile', 'CaseClause', 'DefaultClause'] as const;

export function statementsOf(node: ts.Node): readonly ts.Statement[] {
  return ts.isBlock(node) || ts.isSourceFile(node) || ts.isCaseOrDefaultClause(node) ? node.statements : [];
}

/** The calls of a chain such as `a.b().c()`, if `node` is its last. */
function linksOf(node: ts.Node): ts.CallExpression[] {
  if (!ts.isCallExpression(node)) return [];
  if (ts.isPropertyAccessExpression(node.parent) && ts.isCallExpression(node.parent.parent)) return [];
  return callsOf(node)
    .filter(({ expression }) => ts.isPropertyAccessExpression(expression))
    .reverse();
}

/** `query.set('a', x.a).set('b', x.b)` */
export function chainLists(node: ts.Node): List[] {
  const links = linksOf(node);
  if (links.length < MIN_LINKS) return [];
  const entries = links.flatMap((link) => {
    const { name, value } = writeByCall(link) ?? {};
    const isFilter = isOtherPurpose(lastNameOf(link.expression) ?? '');
    return name === undefined || isFilter ? [] : entryWithValue(name, link, value);
  });
  const isList = entries.filter(({ role }) => role === 'copies').length >= MIN_LINKS;
  return isList ? [{ form: 'statements', node, span: spanOf(node), entries, spreads: [] }] : [];
}

/** A branch that writes several fields of one object is a list of its own. */
function loneWritesOf(statement: ts.Statement): Write[] {
  const writes = writesOf(statement);
  if (writes.length < 2) return writes;
  const names = new Map<string, Set<string | undefined>>();
  for (const { receiver, name } of writes) cached(names, receiver.getText(), () => new Set()).add(name);
  return writes.filter(({ receiver }) => names.get(receiver.getText())?.size === 1);
}

/** `to.a = from.a`, `query.set('a', x.a)` or `builder.setA(x.a)`, guarded or not: one list for each receiver. */
export function statementLists(node: ts.Node): List[] {
  const statements = statementsOf(node);
  if (statements.length === 0) return [];
  const groups = new Map<string, { receiver: ts.Expression; entries: ListEntry[] }>();
  for (const statement of statements) {
    for (const { receiver, name, value } of loneWritesOf(statement)) {
      if (name === undefined) continue;
      const { entries } = cached(groups, receiver.getText(), () => ({ receiver, entries: [] }));
      if (entries.at(-1)?.node !== statement) entries.push(entryWithValue(name, statement, value));
    }
  }
  return [...groups.values()].map((group) => ({
    form: 'statements',
    node,
    span: spanOfEntries(group.entries),
    spreads: [],
    ...group,
  }));
}
