import { spanOf } from '../../core/span.js';
import { unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Tracer } from '../calls/tracer.js';
import { type Tracked, trackedOptionsOf } from '../flow/values.js';
import { targetTypeOf } from '../pair/target-type.js';
import { displayNameOf } from '../shapes/display-name.js';
import type { Field } from '../shapes/field.js';
import type { Shape } from '../shapes/shapes.js';
import { namesOf } from '../shapes/type-names.js';
import { fillOf } from '../writes/fill.js';
import type { Spread } from './conversion.js';

type SpreadNode = ts.SpreadAssignment | ts.JsxSpreadAttribute;

export function spreadNodesOf(target: Tracked): SpreadNode[] {
  return (target.copies ?? [])
    .map(({ node }) => node)
    .filter((node) => ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node));
}

function textOf({ expression }: SpreadNode): string {
  const text = expression.getText();
  if (/^[^\n`]{1,40}$/.test(text)) return `...${text}`;
  const inner = unwrap(expression);
  return ts.isCallExpression(inner) && /^[\w$.]{1,40}$/.test(inner.expression.getText())
    ? `...${inner.expression.getText()}(…)`
    : '...(…)';
}

function spreadSpanOf(node: SpreadNode): Spread['span'] {
  const { start, end } = spanOf(node);
  const lineEnd = node.getText().search(/[\r\n]/);
  return { start, end: lineEnd < 0 ? end : start + lineEnd };
}

/** `hash` in `const { hash, ...rest } = user`, where `rest` is spread and `hash` is never used. */
function removalsBefore({ copies }: Tracked, node: SpreadNode): string[] {
  const rest = copies?.find((copy) => copy.node === node)?.from;
  if (rest?.kind !== 'rest') return [];
  return trackedOptionsOf(rest.whole)
    .flatMap(({ members }) => [...(members?.values() ?? [])])
    .filter(({ namedBeside, mentions, isWaived }) => namedBeside?.includes(rest) && (isWaived ?? !mentions))
    .map(({ key }) => key);
}

/** What each spread of a literal copies beyond the fields that the literal's type declares. */
export function mapSpreads(tracer: Tracer, target: Tracked): Spread[] {
  const nodes = spreadNodesOf(target);
  if (nodes.length === 0) return [];
  const { shape, alternatives, isOpen } = targetTypeOf(tracer, target);
  if (shape.kind !== 'object' || isOpen) return [];
  const { writes } = fillOf(tracer, target);
  const isDeclared = (name: string): boolean =>
    alternatives.some((alternative) => alternative.types.some((type) => type.getProperty(name)));
  const seen = new Set<string>();
  const isExtra = (node: SpreadNode, field: Field): boolean => {
    if (
      field.isOnPrototype ||
      field.isBuiltIn ||
      field.access === 'method' ||
      (field.isPrivate && !tracer.settings.includePrivate)
    )
      return false;
    // A later property or a `delete` replaces the value, and a helper may declare more than it returns.
    const written = writes.get(field.name) ?? [];
    const isReplaced = written.some(
      (write) => !write.frame && (write.by === 'name' || write.by === 'key') && write.node.pos >= node.end,
    );
    return (
      written.length > 0 &&
      !isReplaced &&
      !isDeclared(field.name) &&
      field.content === 'data' &&
      !seen.has(field.name) &&
      !!seen.add(field.name)
    );
  };
  return nodes.map((node) => {
    const shapes = tracer.shapes.alternatives([tracer.checker.getTypeAtLocation(node.expression)]);
    const extraFields = shapes.flatMap(({ fields }: Shape) => fields.items.filter((field) => isExtra(node, field)));
    const common = tracer.shapes.commonTo(shapes);
    const hasBaseType = shapes.some(({ fields }) => fields.items.length === common.fields.items.length);
    return {
      text: textOf(node),
      span: spreadSpanOf(node),
      typeName: displayNameOf(tracer.checker, common, undefined),
      typeNames: namesOf(common, undefined),
      extraFields,
      subtypeFields: extraFields.filter(({ name }) => hasBaseType && !common.fields.get(name)),
      removals: removalsBefore(target, node),
    };
  });
}
