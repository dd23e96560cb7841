import { descendantsOf, literalKeyOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { chainAround } from '../calls/aliases.js';
import type { Tracer } from '../calls/tracer.js';
import { ownTypesOf } from '../calls/value-type.js';
import { membersBehind } from '../discover/signs.js';
import { type CallValue, type MemberValue, trackedOptionsOf, treeOf, type Value } from '../flow/values.js';
import { isLibraryName } from '../libraries/libraries.js';
import type { Field } from '../shapes/field.js';
import { isOwnIdOrTime, isUniqueColumn } from './columns.js';
import { type Receipt, takesFilter } from './store-calls.js';

/** A column that a filter names, and the code that gives its value. A conflict's column has none. */
export interface Condition {
  readonly column: string;
  readonly values: readonly ts.Node[] | undefined;
  /** The fields of other objects that the value comes from. */
  readonly members: readonly MemberValue[];
}

/** `where('t.code', '=', code)`, `where('code = :code', { code })` and `eq(table.code, code)`. */
function conditionsOfCall({ node, args }: CallValue): Condition[] {
  const [first, ...values] = node.arguments ?? [];
  const text = first && (literalKeyOf(first) ?? (ts.isPropertyAccessExpression(first) ? first.name.text : undefined));
  return (text?.match(/\w+/g) ?? []).map((column) => ({
    column,
    values,
    members: args.slice(1).flatMap(membersBehind),
  }));
}

/** The conditions of a filter, at any depth. One that is made elsewhere shows its columns only where they are read. */
function conditionsIn(start: Value): Condition[] {
  const conditions: Condition[] = [];
  const pending = new Set([start]);
  for (const value of pending) {
    if (value.kind === 'choice') for (const option of value.options) pending.add(option);
    else if (value.kind === 'function') for (const returned of value.returns) pending.add(returned.value);
    else if (value.kind === 'input' || value.kind === 'member')
      conditions.push(...treeOf(value).flatMap((part) => (part.kind === 'member' ? keyColumn(part.key) : [])));
    else if (value.kind === 'call') {
      conditions.push(...conditionsOfCall(value));
      for (const argument of value.args) if (argument.kind !== 'member') pending.add(argument);
    } else if (value.kind === 'object' || value.kind === 'list') {
      for (const { key, value: held, node } of value.writes ?? []) {
        const isNested = value.kind === 'list' || held.kind === 'object' || held.kind === 'list';
        conditions.push({
          column: key,
          values: [ts.isPropertyAssignment(node) ? node.initializer : node],
          members: membersBehind(held),
        });
        if (isNested) pending.add(held);
      }
      for (const { from } of value.copies ?? []) pending.add(from);
    }
  }
  return conditions;
}

function keyColumn(column: string): Condition {
  return { column, values: undefined, members: [] };
}

/** Every word of the code that names a conflict's columns. */
function conflictColumnsIn(nodes: readonly ts.Node[]): Condition[] {
  const isName = (node: ts.Node): node is ts.Identifier | ts.StringLiteralLike =>
    ts.isStringLiteralLike(node) || (ts.isIdentifier(node) && ts.isPropertyAccessExpression(node.parent));
  return nodes.flatMap((node) => [...descendantsOf(node)].filter(isName).map(({ text }) => keyColumn(text)));
}

/** MySQL names no columns. They are those that the table declares unique, or else by custom the first of the insert. */
function impliedConflictOf(tracer: Tracer, links: readonly CallValue[]): Condition[] {
  const columnsGivenTo = ({ args }: CallValue): Field[] =>
    tracer.shapes
      .alternatives(args.flatMap(trackedOptionsOf).flatMap((argument) => ownTypesOf(tracer, argument)))
      .flatMap(({ fields }) => fields.items.filter(({ name }) => !isOwnIdOrTime(name)));
  const unique = links.flatMap(columnsGivenTo).filter(isUniqueColumn);
  const inserted = links.filter(({ method }) => isLibraryName('rowWritingCalls', method)).flatMap(columnsGivenTo);
  return (unique.length > 0 ? unique : inserted.slice(0, 1)).map(({ name }) => keyColumn(name));
}

/** The conditions that the filter or the conflict of a call puts on the row that it writes. */
export function conditionsBeside(tracer: Tracer, { call, position, holder }: Receipt): Condition[] {
  const links = chainAround(call);
  const filters = [
    ...(holder?.writes ?? []).filter(({ key }) => isLibraryName('filterKeys', key)).map(({ value }) => value),
    ...links.filter(({ method }) => isLibraryName('filterKeys', method)),
    ...call.args.flatMap((argument, index) => {
      if (index === position || argument.kind !== 'object') return [];
      const inOptions = argument.writes?.find(({ key }) => isLibraryName('filterKeys', key))?.value;
      return inOptions ?? (takesFilter(tracer, { call, position: index }) ? argument : []);
    }),
  ];
  const conflicts = [
    ...(holder?.writes ?? []).filter(({ key }) => isLibraryName('conflictKeys', key)).map(({ node }) => node),
    ...links
      .filter(({ method, node }) => isLibraryName('conflictKeys', method) && node.end < call.node.end)
      .flatMap(({ node }) => node.arguments ?? []),
  ];
  const implied = isLibraryName('keylessUpsertCalls', call.method) ? impliedConflictOf(tracer, links) : [];
  return [...filters.flatMap(conditionsIn), ...conflictColumnsIn(conflicts), ...implied];
}
