import ts from '../../core/typescript.cjs';
import type { Fit, Nullability } from '../types/fit.js';
import type { Member } from './members.js';

/** What an expression may give: these types, and perhaps nothing. */
export interface Outcomes extends Omit<Nullability, 'present'> {
  readonly types: readonly ts.Type[];
}

function either(first: Outcomes | undefined, second: Outcomes | undefined): Outcomes | undefined {
  if (!first || !second) return undefined;
  return {
    types: [...first.types, ...second.types],
    hasNull: first.hasNull || second.hasNull,
    hasUndefined: first.hasUndefined || second.hasUndefined,
  };
}

/** What a guard rules out for the neighbour's field, it rules out for the new one. */
function outcomesOfRead(fit: Fit, read: ts.Node, { type, modelType }: Member): Outcomes {
  const declared = fit.nullabilityOf(type);
  const [before, here] = [fit.nullabilityOf(modelType ?? type), fit.nullabilityOf(fit.typeAt(read))];
  const survives = (kind: 'hasNull' | 'hasUndefined'): boolean => declared[kind] && (here[kind] || !before[kind]);
  const isCutShort = ts.isOptionalChain(read) && here.hasUndefined;
  return {
    types: [declared.present],
    hasNull: survives('hasNull'),
    hasUndefined: survives('hasUndefined') || isCutShort,
  };
}

/** What a neighbour's value would give if it read the new members. Undefined if it does more than choose among them. */
export function outcomesOf(fit: Fit, node: ts.Node, members: ReadonlyMap<ts.Node, Member>): Outcomes | undefined {
  const of = (inner: ts.Node): Outcomes | undefined => outcomesOf(fit, inner, members);
  const member = members.get(node);
  if (member) return outcomesOfRead(fit, node, member);
  if (ts.isParenthesizedExpression(node)) return of(node.expression);
  if (ts.isConditionalExpression(node)) return either(of(node.whenTrue), of(node.whenFalse));
  if (ts.isBinaryExpression(node) && /^(?:\?\?|\|\|)$/.test(node.operatorToken.getText())) {
    const left = of(node.left);
    const right = of(node.right);
    const isNeeded = node.operatorToken.getText() === '||' || left?.hasNull || left?.hasUndefined;
    return either(
      left && { ...left, hasNull: false, hasUndefined: false },
      right && (isNeeded ? right : { ...right, hasNull: false, hasUndefined: false }),
    );
  }
  const text = node.getText();
  return /^(?:null|undefined)$/.test(text)
    ? { types: [], hasNull: text === 'null', hasUndefined: text !== 'null' }
    : undefined;
}
