import { ownerNodeOf } from '../calls/value-type.js';
import { isBuilt } from '../discover/candidates.js';
import { lastNameOf, outermostWrapperOf } from '../../core/syntax.js';
import { type CallValue, isIndex, RECEIVER, rootOf, type Tracked } from '../flow/values.js';
import { nodeOf } from '../pair/source-type.js';
import ts from '../../core/typescript.cjs';

function plainName(node: ts.Node | undefined): string | undefined {
  const text = node?.getText().replace(/^this\./, '');
  return text !== undefined && /^[\p{ID_Continue}$#.]{1,48}$/u.test(text) ? text : undefined;
}

function calleeNameOf({ calleeNode }: CallValue): string | undefined {
  return plainName(calleeNode) ?? lastNameOf(calleeNode);
}

function byUse(value: Tracked): string | undefined {
  if (value.kind === 'object' && ts.isJsxAttributes(value.node)) {
    const tag = plainName(value.node.parent.tagName);
    return tag && `the props of \`<${tag}>\``;
  }
  const { parent } = outermostWrapperOf(rootOf(value).node);
  const variable = value.kind !== 'member' && ts.isVariableDeclaration(parent) ? plainName(parent.name) : undefined;
  if (variable !== undefined) return `\`${variable}\``;
  const call = value.handoffs?.find(({ position }) => position !== RECEIVER)?.call;
  const callee = call && calleeNameOf(call);
  return callee && `the argument of \`${callee}\``;
}

/** What to call a target whose type has no name: its component, its variable, its call or its key. */
export function describeTargetByUse(target: Tracked): string {
  const storage = target.storedIn?.find(({ key }) => !isIndex(key));
  const around = storage && byUse(storage.holder)?.replace(/^the argument of /, '');
  const part = storage && (around ? `the \`${storage.key}\` of ${around}` : `the new \`${storage.key}\``);
  const written = isBuilt(target) ? undefined : plainName(ownerNodeOf(nodeOf(target)));
  if (written !== undefined) return `\`${written}\``;
  return byUse(target) ?? part ?? (target.returns ? 'the result' : 'the new object');
}

/** What to call a source that has neither a named type nor a short spelling. */
export function describeSourceByUse(source: Tracked): string {
  const callee = source.kind === 'call' ? calleeNameOf(source) : undefined;
  if (callee !== undefined) return `the result of \`${callee}\``;
  if (source.kind === 'member' && !isIndex(source.key)) return `\`${source.key}\``;
  return source.kind === 'input' ? 'the parameter' : 'each item';
}
