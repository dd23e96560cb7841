import { spanOf } from '../../../../core/span.js';
import { descendantsOf, lastNameOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { Entry } from '../../../group.js';
import { looseName } from '../../../names.js';
import type { List, ListEntry } from './list.js';

type Read = NonNullable<ListEntry['read']>;

/** A longer value is a computation or a nested list, and searching it again at each depth would be quadratic. */
const MAX_COPY_NODES = 60;

function namesakeIn(value: ts.Node, name: string): Read | undefined {
  const loose = looseName(name);
  let count = 0;
  for (const node of descendantsOf(value)) {
    if (++count > MAX_COPY_NODES) break;
    if (!ts.isIdentifier(node) || looseName(node.text) !== loose) continue;
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) return parent;
    if (!ts.isPropertyAssignment(parent) || parent.name !== node) return node;
  }
  return undefined;
}

/** `x.name` in `x.name` and in `x.name ?? ''`. A capital starts the name of an enum or a constant. */
function plainReadOf(value: ts.Expression): Read | undefined {
  const inner = unwrap(value);
  if (ts.isBinaryExpression(inner) && /^(?:\?\?|\|\|)$/.test(inner.operatorToken.getText()))
    return ts.isBinaryExpression(inner.left) ? undefined : plainReadOf(inner.left);
  return ts.isPropertyAccessExpression(inner) && !/^[A-Z]/.test(inner.name.text) ? inner : undefined;
}

/** The entry that gives the field `name` a value. */
export function entryWithValue(name: string, node: ts.Node, value: ts.Expression | undefined): ListEntry {
  const read = value && (namesakeIn(value, name) ?? plainReadOf(value));
  const span = spanOf(node);
  return read
    ? { name, node, span, role: 'copies', read, origin: lastNameOf(read) }
    : { name, node, span, role: 'sets' };
}

/** The loose names that an entry stands for: its own, and that of a field that it copies under another name. */
export function looseNamesOf({ name, origin = name }: Entry): string[] {
  return looseName(origin) === looseName(name) ? [looseName(name)] : [looseName(name), looseName(origin)];
}

/** The span of a list that has no brackets of its own. */
export function spanOfEntries(entries: readonly ListEntry[]): List['span'] {
  return { start: entries[0]?.node.getStart() ?? 0, end: entries.at(-1)?.node.end ?? 0 };
}
