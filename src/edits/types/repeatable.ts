import type { Fit } from './fit.js';
import { isWrapper } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { type Spot, thisHolderOf } from '../nodes.js';

/** Whether an expression only names a value, and names the same one when it is written again at `spot`. */
export function isRepeatable(fit: Fit, node: ts.Node, spot: Spot): boolean {
  if (ts.isIdentifier(node)) return fit.isInScope(node, spot.scope, spot.position);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return thisHolderOf(node) === thisHolderOf(spot.scope);
  if (isWrapper(node) || ts.isPropertyAccessExpression(node)) return isRepeatable(fit, node.expression, spot);
  if (ts.isElementAccessExpression(node))
    return [node.expression, node.argumentExpression].every((part) => isRepeatable(fit, part, spot));
  if (!ts.isCallExpression(node)) return ts.isLiteralExpression(node);
  const isGetter = ts.isPropertyAccessExpression(node.expression) && /^get[A-Z]/.test(node.expression.name.text);
  return isGetter && node.arguments.length === 0 && isRepeatable(fit, node.expression, spot);
}
