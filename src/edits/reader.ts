import { cached } from '../core/cached.js';
import { ownerNodeOf } from '../conversions/calls/value-type.js';
import { keyOf } from '../core/syntax.js';
import type { Source } from '../conversions/map/conversion.js';
import type { Field } from '../conversions/shapes/field.js';
import type { Fit, Nullability } from '../conversions/shapes/fit.js';
import ts from '../core/typescript.cjs';
import { appendToList, findNode } from './layout.js';
import { nameGiver } from './local-names.js';
import { type Spot, testAround } from './nodes.js';
import { isRepeatable } from './repeatable.js';
import { accessText, entryText, keyText } from './spelling.js';
import type { Edit } from './suggestion.js';

/** An element that a destructuring pattern has to gain. */
export interface Binding {
  readonly pattern: ts.ObjectBindingPattern;
  readonly text: string;
}

/** Code that gives a source field's value. */
export interface Read {
  readonly text: string;
  readonly holds: Nullability;
  /** A test of it narrows its type, which is not so for a call. */
  readonly isNarrowable: boolean;
  readonly binding?: Binding;
}

export type Reader = (field: Field) => Read | undefined;

/** Reads on, from an object that has been read, to a field of it. */
export function readMember(fit: Fit, owner: Read, field: Field, at: ts.Node): Read | undefined {
  const type = fit.readOf(owner.holds.present, field, at);
  if (!type || (field.isCalled && field.isOptional)) return undefined;
  const mayBeEmpty = owner.holds.hasNull || owner.holds.hasUndefined;
  const holds = fit.nullabilityOf(type);
  return {
    ...owner,
    text: owner.text + accessText(field, at, mayBeEmpty) + (field.isCalled ? '()' : ''),
    holds: { ...holds, hasUndefined: holds.hasUndefined || mayBeEmpty },
    isNarrowable: owner.isNarrowable && !field.isCalled,
  };
}

function memberReader(fit: Fit, owner: ts.Node, spot: Spot): Reader | undefined {
  if (!isRepeatable(fit, owner, spot)) return undefined;
  const text = owner.getText();
  // In `a.b ? a.b.c : null`, only the first `a.b` has the type that it will have outside the test.
  const test = testAround(owner, spot.scope);
  const witness = test && findNode(test, (node) => node.kind === owner.kind && node.getText() === text);
  const isNarrowable = !findNode(owner, (node) => ts.isCallExpression(node) || ts.isAssertionExpression(node));
  const object = { text, holds: fit.nullabilityOf(fit.typeAt(witness ?? owner)), isNarrowable };
  return (field) => readMember(fit, object, field, spot.scope);
}

function patternReader(fit: Fit, pattern: ts.ObjectBindingPattern, spot: Spot): Reader | undefined {
  const bound = new Map(
    pattern.elements.flatMap(({ name, propertyName, dotDotDotToken }) =>
      ts.isIdentifier(name) && !dotDotDotToken ? [[keyOf(propertyName ?? name), name] as const] : [],
    ),
  );
  const [sample] = bound.values();
  const { parent } = pattern;
  const whole = ts.isVariableDeclaration(parent) && parent.initializer && memberReader(fit, parent.initializer, spot);
  if (!sample || !fit.isInScope(sample, spot.scope, spot.position)) return whole || undefined;
  const hasRest = !!pattern.elements.at(-1)?.dotDotDotToken;
  const giveName = nameGiver(pattern);
  const reads = new Map<Field, Read | undefined>();
  const read: Reader = (field) => {
    const known = bound.get(field.key);
    if (known && fit.isInScope(known, spot.scope, spot.position))
      return { text: known.text, holds: fit.nullabilityOf(fit.typeAt(known)), isNarrowable: true };
    // A new element would take the field away from whatever gets the rest.
    if (hasRest || field.isCalled || field.isPrivate) return whole ? whole(field) : undefined;
    const type = fit.readOf(fit.typeAt(pattern), field, spot.scope);
    if (!type) return undefined;
    const text = giveName(field.name);
    const binding = { pattern, text: entryText(keyText(field.key, pattern), text) };
    return { text, holds: fit.nullabilityOf(type), isNarrowable: true, binding };
  };
  return (field) => cached(reads, field, () => read(field));
}

/** A source that no code reads by field may still be spread, or passed, in the target. */
function mentionIn(fit: Fit, site: ts.Node, { label, fields }: Source): ts.Node | undefined {
  const isSource = (node: ts.Node): boolean =>
    label === undefined
      ? ts.isSpreadAssignment(node.parent) && fields.every(({ name }) => fit.propertyOf(fit.typeAt(node), name))
      : ts.isExpression(node) && !ts.isPropertyAssignment(node.parent) && node.getText() === label;
  return findNode(site, isSource);
}

/** Reads further fields of a source at `spot`, in the way that the conversion reads the others. */
export function readerFor(fit: Fit, source: Source, site: ts.Node, spot: Spot): Reader | undefined {
  const { sampleRead } = source;
  const parameter = sampleRead && ts.isParameter(sampleRead) ? sampleRead.name : undefined;
  const owner = (sampleRead && ownerNodeOf(sampleRead)) ?? mentionIn(fit, site, source) ?? parameter;
  if (owner?.getSourceFile() !== site.getSourceFile()) return undefined;
  return ts.isObjectBindingPattern(owner) ? patternReader(fit, owner, spot) : memberReader(fit, owner, spot);
}

/** The additions to destructuring patterns that these reads need. */
export function bindingEdits(reads: readonly Read[]): Edit[] {
  const byPattern = new Map<ts.ObjectBindingPattern, Set<string>>();
  for (const { binding } of reads) if (binding) cached(byPattern, binding.pattern, () => new Set()).add(binding.text);
  return [...byPattern].flatMap(([pattern, texts]) => appendToList(pattern, pattern.elements, [...texts]));
}
