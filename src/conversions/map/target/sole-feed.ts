import type { Tracer } from '../../calls/tracer.js';
import { keysBetween, type Tracked } from '../../flow/values.js';
import type { Field } from '../../shapes/field.js';
import type { NameIndex } from '../../shapes/namesakes.js';
import { spanOf } from '../../../core/span.js';
import ts from '../../../core/typescript.cjs';
import type { FieldWrite } from '../../writes/field-writes.js';
import type { Origin } from '../../writes/origins.js';
import type { SoleFeed, Source, SourceField } from '../conversion.js';

/** A source, with its fields by name. */
export interface IndexedSource {
  readonly source: Source;
  readonly place: Tracked;
  readonly fields: NameIndex<SourceField>;
}

function valueNodeOf(node: ts.Node): ts.Node {
  if (ts.isPropertyAssignment(node)) return node.initializer;
  if (ts.isBinaryExpression(node)) return node.right;
  if (ts.isJsxAttribute(node) && node.initializer && ts.isJsxExpression(node.initializer))
    return node.initializer.expression ?? node;
  return ts.isCallExpression(node) ? (node.arguments.at(-1) ?? node) : node;
}

function fieldsFeeding(origins: readonly Origin[], { place, fields }: IndexedSource): Set<SourceField> {
  const names = origins.flatMap((origin) => keysBetween(place, origin.place)?.[0] ?? []);
  return new Set(names.flatMap((name) => fields.find(name) ?? []));
}

/** The node in the conversion's own code that gives a write its value, also through a constructor's parameter. */
export function ownValueNodeOf({ node, frame, value }: FieldWrite): ts.Node | undefined {
  if (!frame) return valueNodeOf(node);
  const given = value.kind === 'choice' ? value.options[0] : value;
  const position = given?.kind === 'input' && !frame.outer && given.scope === frame.callee ? given.position : undefined;
  return position === undefined ? undefined : frame.call.node.arguments?.[position];
}

function withoutName(text: string, name: string): string {
  return text.replace(/[\p{ID_Continue}$]+/gu, (word) => (word === name ? '\0' : word));
}

/** The one source field that a field's value comes from, if there is just one. Crossed fields are found from this. */
export function soleFeedOf(
  tracer: Tracer,
  field: Field,
  writes: readonly FieldWrite[],
  origins: readonly Origin[],
  sources: readonly IndexedSource[],
): SoleFeed | undefined {
  const [write, ...others] = writes;
  const node =
    write && others.length === 0 && write.by !== 'spread' && write.by !== 'key' ? ownValueNodeOf(write) : undefined;
  if (!node) return undefined;
  const members = origins.filter(({ place, role }) => place.kind === 'member' || role === 'exact');
  for (const indexed of sources) {
    const [feeding, ...more] = fieldsFeeding(origins, indexed);
    const isAlone = members.every(
      ({ place }) => place.kind === 'call' || keysBetween(indexed.place, place) !== undefined || isNoData(place),
    );
    if (!feeding || more.length > 0 || !isAlone) continue;
    const isExact = origins.some(
      ({ place, role }) => role === 'exact' && place.kind === 'member' && place.owner === indexed.place,
    );
    const namesake = indexed.fields.find(field.name);
    const namesakeFits =
      !!namesake &&
      (namesake === feeding ||
        tracer.checker.isTypeAssignableTo(
          tracer.checker.getNonNullableType(namesake.field.type),
          tracer.checker.getBaseTypeOfLiteralType(feeding.field.type),
        ));
    const form = isExact ? undefined : withoutName(node.getText(), feeding.field.symbol.name);
    return { source: indexed.source, field: feeding, form, span: spanOf(node), namesakeFits };
  }
  return undefined;
}

/** Members of imports and globals, like `Math.round`, are not data. */
function isNoData(place: Tracked): boolean {
  return place.kind === 'member' && (place.scope === undefined || place.owner.kind === 'call');
}
