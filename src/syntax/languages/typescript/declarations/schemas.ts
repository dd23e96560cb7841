import { keyOf, lastNameOf, literalKeyOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { COLUMN_MARKS, LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptField } from '../forms/list.js';
import { callsOf } from '../nodes.js';
import { marksOfColumn, traitsOf } from './columns.js';
import { fieldAt } from './field.js';
import { propertyNamed } from './options.js';
import { entityAround, jsonSchemaAround, type SchemaKind } from './schema-kinds.js';

function requiredKeysOf(schema: ts.ObjectLiteralExpression): Set<string | undefined> {
  const keys = propertyNamed(schema, LIBRARY_SYNTAX.requiredKeys);
  return new Set(keys && ts.isArrayLiteralExpression(keys) ? keys.elements.map(literalKeyOf) : []);
}

/** Whether `optional` or its like is one of the outer calls: in `z.array(z.string().optional())` it is not. */
function isMadeOptional(schema: ts.Expression | undefined): boolean {
  return callsOf(schema).some(({ expression }) => LIBRARY_SYNTAX.optionalCall.test(lastNameOf(expression) ?? ''));
}

export function schemaFieldsOf(literal: ts.ObjectLiteralExpression, kind: SchemaKind): ScriptField[] {
  const jsonSchema = jsonSchemaAround(literal);
  const required = jsonSchema && requiredKeysOf(jsonSchema);
  const isOptional = (key: string, value: ts.Expression | undefined, marks: readonly string[]): boolean => {
    if (required) return !required.has(key);
    if (kind === 'schema') return key.endsWith('?') || isMadeOptional(value);
    if (entityAround(literal)) return marks.some((mark) => COLUMN_MARKS.nullable.test(mark));
    return !marks.some((mark) => COLUMN_MARKS.required.test(mark));
  };
  return literal.properties.flatMap((node) => {
    const key = node.name && keyOf(node.name);
    // ArkType spreads with the key `...`, and marks an optional field as `name?`.
    if (!node.name || key === undefined || key === '...') return [];
    const name = key.replace(/\?$/, '');
    const value = ts.isPropertyAssignment(node) ? node.initializer : undefined;
    const marks = value && kind !== 'schema' ? marksOfColumn(value) : [];
    return fieldAt(node, name, node.name, value, {
      isOptional: isOptional(key, value, marks),
      ...traitsOf(name, node, marks),
    });
  });
}
