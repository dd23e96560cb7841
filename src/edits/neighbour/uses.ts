import { unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';

/**
 * What an entry does with a field's value. The first two suit any type.
 * - `copy`: it is written as it is, or compared with the same field of another object or with `null`.
 * - `presence`: it is tested for being `undefined`.
 * - `truth`: it is tested for being truthy.
 */
export type Use = 'copy' | 'presence' | 'truth' | 'other';

export function isNullish(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === 'undefined');
}

/** `fields` are the expressions of the entry that read or write its field. */
export function useOf(read: ts.Node, entry: ts.Node, fields: ReadonlySet<ts.Node | undefined>): Use {
  const { parent } = read;
  if (read === entry) return 'copy';
  const areFieldsOrEmpty = (...nodes: ts.Expression[]): boolean =>
    nodes.every((node) => node === read || fields.has(unwrap(node)) || isNullish(node));
  const onward = (): Use => useOf(parent, entry, fields);
  if (ts.isParenthesizedExpression(parent)) return onward();
  if (ts.isTypeOfExpression(parent)) return /['"]undefined['"]$/.test(parent.parent.getText()) ? 'presence' : 'other';
  if (ts.isIfStatement(parent)) return 'truth';
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken ? 'truth' : 'other';
  if (ts.isConditionalExpression(parent)) {
    if (parent.condition === read) return 'truth';
    return areFieldsOrEmpty(parent.whenTrue, parent.whenFalse) ? onward() : 'other';
  }
  if (ts.isCallOrNewExpression(parent)) return fields.has(parent) ? 'copy' : 'other';
  if (!ts.isBinaryExpression(parent))
    return ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isJsxExpression(parent)
      ? 'copy'
      : 'other';
  const operator = parent.operatorToken.getText();
  if (operator === '&&' || operator === '||') return 'truth';
  if (operator === '=') return 'copy';
  if (!areFieldsOrEmpty(parent.left, parent.right)) return 'other';
  if (operator === '??') return onward() === 'copy' ? 'presence' : 'other';
  const other = (parent.left === read ? parent.right : parent.left).getText();
  if (/^[!=]==?$/.test(operator))
    return other === 'undefined' || (other === 'null' && operator.length === 2) ? 'presence' : 'copy';
  return operator === '??=' ? 'copy' : 'other';
}
