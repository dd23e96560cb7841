import { cached } from '../../../../core/cached.js';
import { dottedNameOf, keyOf, lastNameOf, outermostWrapperOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { callsOf, nodesIn } from '../nodes.js';
import { propertyNamed } from './options.js';

/** A `document` is a table whose fields may nest. `props` are a schema whose fields are optional by default. */
export type SchemaKind = 'schema' | 'props' | 'table' | 'document';

type Call = ts.CallExpression | ts.NewExpression;

/** The JSON schema whose `properties` a literal is. */
export function jsonSchemaAround(literal: ts.ObjectLiteralExpression): ts.ObjectLiteralExpression | undefined {
  const { parent } = outermostWrapperOf(literal);
  if (!ts.isPropertyAssignment(parent) || keyOf(parent.name) !== LIBRARY_SYNTAX.schemaProperties) return undefined;
  const type = propertyNamed(parent.parent, 'type');
  const isSchema = type ? type.getText().includes('object') : propertyNamed(parent.parent, LIBRARY_SYNTAX.requiredKeys);
  return isSchema ? parent.parent : undefined;
}

/** A value, or the callback that returns it. */
function asArgument(value: ts.Node): ts.Node {
  const outer = outermostWrapperOf(value);
  if (ts.isArrowFunction(outer.parent)) return outer.parent;
  const holder = ts.isReturnStatement(outer.parent) ? outer.parent.parent.parent : undefined;
  return holder && ts.isArrowFunction(holder) ? holder : outer;
}

/** The call that takes a value, either as it is or as what a callback returns. */
export function callTaking(value: ts.Node): Call | undefined {
  const argument = asArgument(value);
  return ts.isCallOrNewExpression(argument.parent) && argument.parent.expression !== argument
    ? argument.parent
    : undefined;
}

/** The options of `new EntitySchema({ columns })` whose columns a literal is. */
export function entityAround(literal: ts.Node): ts.ObjectLiteralExpression | undefined {
  const { parent } = asArgument(literal);
  if (!ts.isPropertyAssignment(parent) || !LIBRARY_SYNTAX.entityColumns.test(keyOf(parent.name) ?? ''))
    return undefined;
  const callee = callTaking(parent.parent)?.expression;
  return callee && LIBRARY_SYNTAX.entityCall.test(lastNameOf(callee) ?? '') ? parent.parent : undefined;
}

function kindOfCallee(callee: ts.Expression): SchemaKind | undefined {
  if (ts.isCallExpression(callee))
    return LIBRARY_SYNTAX.classCall.test(lastNameOf(callee.expression) ?? '') ? 'schema' : undefined;
  const name = lastNameOf(callee) ?? '';
  const kind = LIBRARY_SYNTAX.tableCall.test(name)
    ? 'table'
    : LIBRARY_SYNTAX.schemaCall.test(name)
      ? 'schema'
      : undefined;
  // `Object.keys({ a: 1 })` and `console.table({ a: 1 })` take values.
  if (!kind || /^(?:Object|console)\./.test(dottedNameOf(callee) ?? '')) return undefined;
  return name === LIBRARY_SYNTAX.documentCall ? 'document' : kind;
}

function fieldsGivenTo(call: Call): ts.Expression | undefined {
  return call.arguments?.find((each) => !ts.isStringLiteralLike(each));
}

function holdsMostly(literal: ts.ObjectLiteralExpression, test: (value: ts.Expression) => boolean): boolean {
  let lead = 0;
  for (const each of literal.properties)
    if (!ts.isSpreadAssignment(each)) lead += ts.isPropertyAssignment(each) && test(unwrap(each.initializer)) ? 1 : -1;
  return lead > 0;
}

function kindByCall(literal: ts.ObjectLiteralExpression): SchemaKind | undefined {
  const call = callTaking(literal);
  if (!call) return undefined;
  const [kind, argument] = [kindOfCallee(call.expression), asArgument(literal)];
  // The name of a table may be any expression. Its third argument has the indexes.
  if (kind === 'table' && call.arguments?.[1] === argument && holdsMostly(literal, ts.isCallExpression)) return kind;
  if (fieldsGivenTo(call) !== argument) return undefined;
  if (kind || !LIBRARY_SYNTAX.ambiguousSchemaCall.test(lastNameOf(call.expression) ?? '')) return kind;
  // ArkType's schemas are strings. Those of io-ts and superstruct come from where the call does.
  const [head] = dottedNameOf(call.expression)?.split('.') ?? [];
  return head === 'type' || holdsMostly(literal, (value) => startOf(value).startsWith(`${head ?? ''}.`))
    ? 'schema'
    : undefined;
}

/** `z.string` for `z.string().min(1)`. Empty for a bare name, which may hold anything. */
function startOf(value: ts.Expression): string {
  return ts.isIdentifier(value) ? '' : (dottedNameOf(callsOf(value).at(-1)?.expression ?? value) ?? '');
}

function isColumn(value: ts.Expression): boolean {
  const type = ts.isObjectLiteralExpression(value) ? propertyNamed(value, 'type') : value;
  return !!type && LIBRARY_SYNTAX.columnValue.test(startOf(type));
}

function isProp(value: ts.Expression): boolean {
  const type = ts.isObjectLiteralExpression(value) ? propertyNamed(value, 'type') : value;
  if (!type) return false;
  // `String(x.a)` is a value, and so is `new Date()`.
  const name = ts.isNewExpression(type) ? lastNameOf(type.expression) : ts.isIdentifier(type) ? type.text : undefined;
  if (name === undefined) return startOf(type).includes('.') && LIBRARY_SYNTAX.propValue.test(startOf(type));
  return LIBRARY_SYNTAX.propValue.test(name) && (ts.isIdentifier(type) || name.startsWith('GraphQL'));
}

function kindByValues(literal: ts.ObjectLiteralExpression): SchemaKind | undefined {
  if (holdsMostly(literal, (value) => LIBRARY_SYNTAX.schemaValue.test(startOf(value)))) return 'schema';
  // `{ type: DataTypes.TEXT }` is one column.
  if (isColumn(literal) || isProp(literal)) return undefined;
  if (holdsMostly(literal, isColumn)) return 'table';
  return holdsMostly(literal, isProp) ? 'props' : undefined;
}

const usesByFile = new WeakMap<ts.SourceFile, Map<string, SchemaKind>>();

/** The names that a file gives to a schema or a table as its fields, whole or by a spread. */
function usesIn(file: ts.SourceFile): Map<string, SchemaKind> {
  return cached(usesByFile, file, () => {
    const uses = new Map<string, SchemaKind>();
    for (const call of nodesIn(file).filter(ts.isCallOrNewExpression)) {
      const [kind, given] = [kindOfCallee(call.expression), fieldsGivenTo(call)];
      if (!kind || !given) continue;
      const spreads = ts.isObjectLiteralExpression(given) ? given.properties.filter(ts.isSpreadAssignment) : [];
      for (const each of [given, ...spreads.map(({ expression }) => expression)])
        if (ts.isIdentifier(each)) uses.set(each.text, kind);
    }
    return uses;
  });
}

function kindByHolder(literal: ts.ObjectLiteralExpression): SchemaKind | undefined {
  const { parent } = outermostWrapperOf(literal);
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
    const kind = usesIn(literal.getSourceFile()).get(parent.name.text);
    // `_.extend(defaults, …)` and `_.keys(labels)` take values.
    const isField = (value: ts.Expression): boolean => ts.isCallExpression(value) || ts.isIdentifier(value);
    return kind === 'document' || (kind && holdsMostly(literal, isField)) ? kind : undefined;
  }
  const property = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
  if (!ts.isPropertyAssignment(property) || schemaKindOf(property.parent) !== 'document') return undefined;
  // With a `type` it has the options of one field, unless that is a field named `type`.
  const type = propertyNamed(literal, 'type');
  return !type || (ts.isObjectLiteralExpression(type) && propertyNamed(type, 'type')) ? 'document' : undefined;
}

const kinds = new WeakMap<ts.Node, SchemaKind | undefined>();

/** Whether a literal holds the fields of a schema or the columns of a table. */
export function schemaKindOf(literal: ts.ObjectLiteralExpression): SchemaKind | undefined {
  return cached(kinds, literal, () => {
    if (entityAround(literal)) return 'table';
    return jsonSchemaAround(literal)
      ? 'schema'
      : (kindByCall(literal) ?? kindByHolder(literal) ?? kindByValues(literal));
  });
}
