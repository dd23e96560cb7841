import { flowOf } from '../flow/file-flow.js';
import { lastNameOf } from '../../core/syntax.js';
import type { CallValue, FunctionValue, Handoff } from '../flow/values.js';
import { constructorOf, implementationOf } from '../shapes/declarations.js';
import ts from '../../core/typescript.cjs';
import { hasNarrowedReceiver } from './narrowing.js';
import { memoised, type Tracer } from './tracer.js';

export function constructs(call: CallValue): boolean {
  return call.isNew || call.calleeNode.kind === ts.SyntaxKind.SuperKeyword;
}

/** `bind` and `Proxy` put code between an object and its users. */
export function isIndirection({ call, position }: Handoff): boolean {
  return (call.method === 'bind' && position > 0) || (call.isNew && lastNameOf(call.calleeNode) === 'Proxy');
}

/** A function with an empty body is there to be overridden or replaced. */
function isHook({ body, kind }: ts.FunctionLikeDeclaration): boolean {
  return kind !== ts.SyntaxKind.Constructor && !!body && ts.isBlock(body) && body.statements.length === 0;
}

/** What a call runs: a function with a visible body, a class without a constructor, or unseen code. */
export const calleeOf = memoised((tracer: Tracer, call: CallValue): FunctionValue | 'implicit' | 'unseen' => {
  if (call.callee?.kind === 'function') {
    return isHook(call.callee.node) ? 'unseen' : call.callee;
  }
  const found = constructs(call)
    ? constructorOf(tracer.declared, call.calleeNode)
    : implementationOf(tracer.declared, call.calleeNode, hasNarrowedReceiver(tracer, call));
  if (!found || found === 'implicit') return found ?? 'unseen';
  return isHook(found) ? 'unseen' : (flowOf(found.getSourceFile()).functions.get(found) ?? 'unseen');
}, 'unseen');

export function calleeTextOf(call: CallValue): string {
  const name = call.calleeNode.kind === ts.SyntaxKind.SuperKeyword ? 'super' : lastNameOf(call.calleeNode);
  return name === undefined ? 'a call' : `\`${call.isNew ? 'new ' : ''}${name}\``;
}
