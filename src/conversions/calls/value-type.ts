import { unwrap } from '../../core/syntax.js';
import { isPassedByName, type Tracked } from '../flow/values.js';
import { typesInside } from '../shapes/containers.js';
import ts from '../../core/typescript.cjs';
import { mayBeNarrowed } from './narrowing.js';
import type { Tracer } from './tracer.js';

/** The expression or pattern that a read or a write reaches into: `order` in `order.coupon`. */
export function ownerNodeOf(access: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(access) || ts.isElementAccessExpression(access)) return access.expression;
  if (ts.isCallExpression(access)) return ownerNodeOf(unwrap(access.expression));
  if (ts.isBinaryExpression(access)) return ownerNodeOf(unwrap(access.left));
  return ts.isBindingElement(access) ? access.parent : undefined;
}

/** The type that a value has at a node that stands for it. */
function typeOfValueAt(tracer: Tracer, value: Tracked, node: ts.Node): ts.Type {
  const declared = tracer.declared.objectTypeOf(node);
  return declared && !mayBeNarrowed(tracer, value, node) ? declared : tracer.checker.getTypeAtLocation(node);
}

/** The same, looking behind an assertion to `any` and the like. */
export function typeBehindAssertions(tracer: Tracer, value: Tracked, node: ts.Node): ts.Type {
  const type = typeOfValueAt(tracer, value, node);
  const inner = ts.isExpression(node) ? unwrap(node) : node;
  return inner !== node && tracer.shapes.of(type).kind === 'dictionary' ? typeOfValueAt(tracer, value, inner) : type;
}

function typesOfInput(tracer: Tracer, node: ts.Node): ts.Type[] {
  const { checker } = tracer;
  if (!ts.isFunctionLike(node) && !ts.isClassLike(node)) return [tracer.declared.typeAt(node)];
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
      ? [typeOfValueAt(tracer, value, read)]
      : typesInside(tracer.checker, ownTypesOf(tracer, value.owner), value.key);
  }
  if (value.kind === 'call' && isPassedByName(value)) {
    return tracer.declared
      .typeAt(value.calleeNode)
      .getCallSignatures()
      .map((signature) => signature.getReturnType());
  }
  return [tracer.declared.typeAt(value.node)];
}
