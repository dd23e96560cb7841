import { spanOf } from '../../../../core/span.js';
import { keyOf, lastNameOf, literalKeyOf, outermostWrapperOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { onOneLine } from '../../../group.js';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptField } from '../forms/list.js';

type SchemaKind = 'schema' | 'table';

export function propertyNamed(literal: ts.ObjectLiteralExpression, key: string): ts.Expression | undefined {
  const property = literal.properties.find(({ name }) => name && keyOf(name) === key);
  return property && ts.isPropertyAssignment(property) ? unwrap(property.initializer) : undefined;
}

/** The JSON schema whose `properties` a literal is. */
function jsonSchemaAround(literal: ts.ObjectLiteralExpression): ts.ObjectLiteralExpression | undefined {
  const { parent } = outermostWrapperOf(literal);
  if (!ts.isPropertyAssignment(parent) || keyOf(parent.name) !== LIBRARY_SYNTAX.schemaProperties) return undefined;
  const type = propertyNamed(parent.parent, 'type');
  const isSchema = type ? type.getText().includes('object') : propertyNamed(parent.parent, LIBRARY_SYNTAX.requiredKeys);
  return isSchema ? parent.parent : undefined;
}

/** The call that takes a literal, either as its first object or as what a callback returns. */
export function callTaking(literal: ts.ObjectLiteralExpression): ts.CallExpression | ts.NewExpression | undefined {
  let argument = outermostWrapperOf(literal);
  if (ts.isArrowFunction(argument.parent)) argument = argument.parent;
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call)) return undefined;
  return call.arguments?.find((each) => !ts.isStringLiteralLike(each)) === argument ? call : undefined;
}

/** Whether a literal holds the fields of a schema or the columns of a table. */
export function schemaKindOf(literal: ts.ObjectLiteralExpression): SchemaKind | undefined {
  if (jsonSchemaAround(literal)) return 'schema';
  const callee = callTaking(literal)?.expression;
  const name = callee && lastNameOf(callee);
  // `Object.keys({ a: 1 })` and `console.table({ a: 1 })` take values.
  if (!callee || !name || /^(?:Object|console)\./.test(callee.getText())) return undefined;
  if (LIBRARY_SYNTAX.tableCall.test(name)) return 'table';
  return LIBRARY_SYNTAX.schemaCall.test(name) ? 'schema' : undefined;
}

function requiredKeysOf(schema: ts.ObjectLiteralExpression): Set<string | undefined> {
  const keys = propertyNamed(schema, LIBRARY_SYNTAX.requiredKeys);
  return new Set(keys && ts.isArrayLiteralExpression(keys) ? keys.elements.map(literalKeyOf) : []);
}

/** Whether `optional` or its like is one of the outer calls: in `z.array(z.string().optional())` it is not. */
function isMadeOptional(schema: ts.Expression | undefined): boolean {
  let link = schema;
  while (link && ts.isCallExpression(link)) {
    if (LIBRARY_SYNTAX.optionalCall.test(lastNameOf(link.expression) ?? '')) return true;
    link = ts.isPropertyAccessExpression(link.expression) ? link.expression.expression : undefined;
  }
  return false;
}

export function schemaFieldsOf(literal: ts.ObjectLiteralExpression, kind: SchemaKind): ScriptField[] {
  const jsonSchema = jsonSchemaAround(literal);
  const required = jsonSchema && requiredKeysOf(jsonSchema);
  const isOptional = (name: string, value: ts.Expression | undefined): boolean => {
    if (required) return !required.has(name);
    return kind === 'table' ? !LIBRARY_SYNTAX.requiredColumn.test(value?.getText() ?? '') : isMadeOptional(value);
  };
  return literal.properties.flatMap((node) => {
    const name = node.name && keyOf(node.name);
    if (!node.name || name === undefined) return [];
    const value = ts.isPropertyAssignment(node) ? node.initializer : undefined;
    const type = onOneLine(value?.getText() ?? '');
    return {
      name,
      span: spanOf(node.name),
      node,
      role: 'names',
      type,
      isOptional: isOptional(name, value),
      isPrivate: false,
    };
  });
}
