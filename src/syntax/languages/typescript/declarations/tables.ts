import { cached } from '../../../../core/cached.js';
import { decoratorsOf, keyOf, lastNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { propertyNamed, stringIn } from './options.js';
import { callTaking, entityAround } from './schema-kinds.js';

/** The name among the arguments of a call: an option, or else the first of them. */
function nameAmong(given: readonly ts.Expression[]): string | undefined {
  const options = given.filter(ts.isObjectLiteralExpression);
  const values = LIBRARY_SYNTAX.tableOptions.flatMap((key) => options.map((each) => propertyNamed(each, key)));
  return [...values, given[0]].map(stringIn).find((name) => name !== undefined);
}

const tablesByFile = new WeakMap<ts.SourceFile, Map<string, string | undefined>>();

/** By the name of its type, each table of `interface Database { orders: OrderTable }`. */
function tablesIn(file: ts.SourceFile): Map<string, string | undefined> {
  return cached(tablesByFile, file, () => {
    const members = file.statements
      .filter(ts.isInterfaceDeclaration)
      .flatMap(({ name, members }) => (LIBRARY_SYNTAX.databaseType.test(name.text) ? members : []))
      .filter(ts.isPropertySignature);
    return new Map(
      members.flatMap(({ name, type }) =>
        type && ts.isTypeReferenceNode(type) ? [[type.typeName.getText(), keyOf(name)]] : [],
      ),
    );
  });
}

/** The name in the database of the table that a class, an interface or a literal of columns declares. */
export function tableNameOf(node: ts.Node): string | undefined {
  if (ts.isInterfaceDeclaration(node)) return tablesIn(node.getSourceFile()).get(node.name.text);
  if (ts.isObjectLiteralExpression(node)) {
    const entity = entityAround(node);
    return nameAmong(entity ? [entity] : (callTaking(node)?.arguments?.filter((each) => each !== node) ?? []));
  }
  for (const { expression } of decoratorsOf(node)) {
    const isCall = ts.isCallExpression(expression);
    if (LIBRARY_SYNTAX.tableDecorator.test(lastNameOf(isCall ? expression.expression : expression) ?? ''))
      return nameAmong(isCall ? expression.arguments : []) ?? (node as ts.ClassDeclaration).name?.text;
  }
  return undefined;
}
