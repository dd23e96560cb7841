import { descendantsOf, functionNameOf, isAssigned, keyOf, literalKeyOf } from '../../../core/syntax.js';
import ts from '../../../core/typescript.cjs';
import { memoised, type Tracer } from '../../calls/tracer.js';
import type { Field } from '../../shapes/field.js';

type Accesses = Readonly<Record<'read' | 'set', ReadonlySet<string>>>;

/** The function that a message about a node names, or else the node's statement at the top of the file. */
function namedFunctionOf(node: ts.Node): ts.Node {
  const isNamed = (around: ts.Node): boolean =>
    ts.isFunctionLike(around) && functionNameOf(around as ts.FunctionLikeDeclaration) !== undefined;
  return ts.findAncestor(node, (around) => isNamed(around) || ts.isSourceFile(around.parent)) ?? node;
}

/** The names of the fields that some code reads and sets, on any object. */
const accessesIn = memoised(
  (_tracer: Tracer, code: ts.Node): Accesses => {
    const [read, set] = [new Set<string>(), new Set<string>()];
    for (const node of descendantsOf(code)) {
      if (ts.isPropertyAccessExpression(node)) (isAssigned(node) ? set : read).add(node.name.text);
      else if (ts.isElementAccessExpression(node))
        (isAssigned(node) ? set : read).add(literalKeyOf(node.argumentExpression) ?? '');
      else if (ts.isBindingElement(node)) read.add(keyOf(node.propertyName ?? node.name) ?? '');
      else if (ts.isObjectLiteralElement(node) && node.name) set.add(keyOf(node.name) ?? '');
    }
    return { read, set };
  },
  { read: new Set<string>(), set: new Set<string>() },
);

/** Whether the function around a node reads a field of this name anywhere, or sets one. */
export function isAccessedAround(tracer: Tracer, node: ts.Node, action: keyof Accesses, { name }: Field): boolean {
  return accessesIn(tracer, namedFunctionOf(node))[action].has(name);
}
