import { unwrap } from '../flow/syntax.js';
import type { Tracked } from '../flow/values.js';
import { typesInside } from '../shapes/containers.js';
import ts from '../typescript.cjs';
import type { Tracer } from './tracer.js';

/** The expression or pattern that a read or a write reaches into: `order` in `order.coupon`. */
export function ownerNodeOf(access: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(access) || ts.isElementAccessExpression(access)) return access.expression;
  if (ts.isCallExpression(access)) return ownerNodeOf(unwrap(access.expression));
  if (ts.isBinaryExpression(access)) return ownerNodeOf(unwrap(access.left));
  return ts.isBindingElement(access) ? access.parent : undefined;
}

/** The type at a node, looking behind an assertion to `any` and the like. */
export function typeBehindAssertions(tracer: Tracer, node: ts.Node): ts.Type {
  const type = tracer.checker.getTypeAtLocation(node);
  const inner = ts.isExpression(node) ? unwrap(node) : node;
  return inner !== node && tracer.shapes.of(type).kind === 'dictionary'
    ? tracer.checker.getTypeAtLocation(inner)
    : type;
}

function typesOfInput(tracer: Tracer, node: ts.Node): ts.Type[] {
  const { checker } = tracer;
  if (!ts.isFunctionLike(node) && !ts.isClassLike(node)) return [checker.getTypeAtLocation(node)];
  const [first] = ts.isFunctionLike(node) ? node.parameters : [];
  if (first?.name.getText() === 'this') return [checker.getTypeAtLocation(first)];
  const holder = ts.findAncestor(node, ts.isClassLike);
  const symbol = holder && checker.getTypeAtLocation(holder).getSymbol();
  return symbol ? [checker.getDeclaredTypeOfSymbol(symbol)] : [];
}

/** The types that a value has by itself, whatever it is later used as. */
export function ownTypesOf(tracer: Tracer, value: Tracked): ts.Type[] {
  if (value.kind === 'input') return typesOfInput(tracer, value.node);
  if (value.kind === 'member') {
    const [read] = value.reads;
    return read
      ? [tracer.checker.getTypeAtLocation(read)]
      : typesInside(tracer.checker, ownTypesOf(tracer, value.owner), value.key);
  }
  // A function passed by name, as in `map(toDto)`, has no call expression of its own.
  if (value.kind === 'call' && value.calleeNode !== unwrap(value.node.expression)) {
    return tracer.checker
      .getTypeAtLocation(value.calleeNode)
      .getCallSignatures()
      .map((signature) => signature.getReturnType());
  }
  return [tracer.checker.getTypeAtLocation(value.node)];
}
