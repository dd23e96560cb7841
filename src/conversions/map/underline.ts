import { nameNodeOf } from '../../core/syntax.js';
import { optionsOf, type Tracked } from '../flow/values.js';
import { type Span, spanOf } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import type { Pairing } from '../pair/pairing.js';
import { nodeOf } from '../pair/source-type.js';
import { ownerNodeOf } from '../calls/value-type.js';

/** Something short to underline: the opening of a literal, `new Name`, a tag, or the object that is written to. */
export function openingOf(target: Tracked): Span {
  if (target.kind === 'object') {
    const start = target.node.getStart();
    return ts.isJsxAttributes(target.node) ? spanOf(target.node.parent.tagName) : { start, end: start + 1 };
  }
  if (target.kind === 'call' && (target.isNew || !target.writes))
    return { start: target.node.getStart(), end: target.node.expression.end };
  const keyword =
    target.kind === 'input' && ts.isConstructorDeclaration(target.node)
      ? target.node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ConstructorKeyword)
      : undefined;
  const node = nodeOf(target);
  const named = keyword ?? ownerNodeOf(node) ?? (ts.isParameter(node) ? node.name : node);
  const { start, end } = spanOf(named);
  return { start, end: Math.min(end, start + named.getText().search(/[\r\n]|$/)) };
}

/** A converter with one result is underlined by its name; one with several, at each of them. */
export function underlineOf({ target, match, parent, levels }: Pairing): Span {
  const name = match && !parent ? nameNodeOf(match.converter.node) : undefined;
  const results =
    match?.converter.returns.flatMap(({ value }) => optionsOf(value)).filter(({ kind }) => kind !== 'constant') ?? [];
  const isOnlyTarget =
    results.length <= 1 && levels.every(({ value }) => value.kind !== 'list' || (value.writes?.length ?? 0) <= 1);
  return name && isOnlyTarget ? spanOf(name) : openingOf(target);
}
