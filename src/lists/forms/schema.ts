import { spanOf } from '../../core/span.js';
import { decoratorNamesOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Declaration } from '../declarations/declaration.js';
import { declarationAt } from '../declarations/declarations-in.js';
import { LIBRARIES } from '../libraries.js';
import type { Entry, List } from './list.js';

function isValidated(member: ts.Node): boolean {
  return decoratorNamesOf(member).some((name) => LIBRARIES.validatorDecorator.test(name));
}

/** Whether a declaration is a list too, and so may itself have been forgotten. */
export function isSchemaList({ kind, node }: Declaration): boolean {
  return kind === 'schema' || kind === 'table' || (!!node && ts.isClassLike(node) && node.members.some(isValidated));
}

/** `z.object({…})`, a table, the `properties` of a JSON schema, or a class of validator decorators. */
export function schemaLists(node: ts.Node): List[] {
  const isLiteral = ts.isObjectLiteralExpression(node);
  const declaration = isLiteral || ts.isClassLike(node) ? declarationAt(node) : undefined;
  if (!declaration || !isSchemaList(declaration)) return [];
  const entries = declaration.fields.flatMap(({ name, node }): Entry[] =>
    node ? [{ name, node, role: 'names' }] : [],
  );
  const spreads = isLiteral ? node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression) : [];
  return [{ form: 'schema', node, span: { ...spanOf(node), start: declaration.start }, entries, spreads }];
}
