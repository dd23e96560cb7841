import { cached } from '../core/cached.js';
import ts from '../core/typescript.cjs';
import { findNode } from './layout.js';
import { isIdentifierName } from './spelling.js';

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield __proto__`.split(/\s+/),
);

const countsByScope = new WeakMap<ts.Node, Map<string, number>>();

function isMemberName(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent);
  return isMember && parent.name === node;
}

/** How often each name is declared or mentioned in the function around a node. */
export function nameCountsAround(node: ts.Node): ReadonlyMap<string, number> {
  const scope = ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();
  return cached(countsByScope, scope, () => {
    const counts = new Map<string, number>();
    findNode(scope, (inner) => {
      if (ts.isIdentifier(inner) && !isMemberName(inner)) counts.set(inner.text, (counts.get(inner.text) ?? 0) + 1);
      return false;
    });
    return counts;
  });
}

function asIdentifier(name: string): string {
  if (isIdentifierName(name)) return name;
  const joined = name.replace(/[^\p{ID_Continue}$]+(\p{ID_Continue})?/gu, (_, next: string | undefined, at: number) =>
    at === 0 ? (next ?? '') : (next ?? '').toUpperCase(),
  );
  return isIdentifierName(joined) ? joined : `field${joined}`;
}

/** Gives out names for new variables near a node. None hides a name that the function uses, or repeats another. */
export function nameGiver(near: ts.Node): (wanted: string) => string {
  const given = new Set<string>();
  return (wanted) => {
    const used = nameCountsAround(near);
    const base = asIdentifier(wanted);
    let name = base;
    for (let attempt = 1; RESERVED.has(name) || used.has(name) || given.has(name); attempt += 1)
      name = `${base}Value${attempt > 1 ? String(attempt) : ''}`;
    given.add(name);
    return name;
  };
}
