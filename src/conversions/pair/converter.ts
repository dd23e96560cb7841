import { isMarkedConverter } from '../../core/directives/directives.js';
import type ts from '../../core/typescript.cjs';
import type { Tracer } from '../calls/tracer.js';
import { ownTypesOf } from '../calls/value-type.js';
import { closestNames } from '../discover/name-overlap.js';
import { convertsItself, inputAnnotationsOf, outputAnnotationsOf } from '../discover/signatures.js';
import {
  ELEMENT,
  type FunctionValue,
  isIndex,
  isTracked,
  keysBetween,
  optionsOf,
  rootOf,
  type Tracked,
} from '../flow/values.js';
import { annotationsAround } from '../shapes/annotations.js';
import { isSameType, type Shape } from '../shapes/shapes.js';
import { findWritten, namesOf } from '../shapes/type-names.js';
import type { Enclosure, Result } from './placement.js';
import { nodeOf } from './source-type.js';

export interface ConverterMatch {
  readonly converter: FunctionValue;
  /** The overlapping type names, or undefined when a directive makes it a converter. */
  readonly names: readonly [string, string] | undefined;
  readonly similarity: number;
  /** The target is what the function declares that it returns, whatever wraps it. */
  readonly isOutput: boolean;
  readonly level: Enclosure;
}

export function inputsOf(owner: FunctionValue): Tracked[] {
  const given = owner.parameters.flatMap((parameter, position) =>
    optionsOf(owner.given?.[position] ?? parameter).filter(isTracked),
  );
  return owner.self && convertsItself(owner) ? [...given, owner.self] : given;
}

/** Whether a value is reached from an input through calls, like the entries of `Object.entries(input)`. */
function comesFrom(value: Tracked, inputs: readonly Tracked[]): boolean {
  const reached = new Set([value]);
  for (const current of reached) {
    if (inputs.some((input) => keysBetween(input, current))) return true;
    const root = rootOf(current);
    for (const part of root.kind === 'call' ? [root.receiver, root.args[0]] : [])
      if (part && isTracked(part)) reached.add(part);
  }
  return false;
}

function firstWritten(tracer: Tracer, annotations: readonly ts.Node[], shape: Shape): ts.TypeNode | undefined {
  for (const annotation of annotations) {
    const written = findWritten(tracer.checker, annotation, shape);
    if (written) return written;
  }
  return undefined;
}

/** How a source's type is written in the signature of the function that it comes into. */
export function writtenSourceType(tracer: Tracer, source: Tracked, shape: Shape): ts.TypeNode | undefined {
  const root = rootOf(source);
  const annotations =
    root.kind === 'input' && root.scope ? inputAnnotationsOf(root.scope) : annotationsAround(root.node);
  return firstWritten(tracer, annotations, shape);
}

export function writtenTargetType(tracer: Tracer, target: Tracked, shape: Shape): ts.TypeNode | undefined {
  if (rootOf(target).kind === 'input') return writtenSourceType(tracer, target, shape);
  return firstWritten(
    tracer,
    [...annotationsAround(nodeOf(target)), ...(target.scope ? outputAnnotationsOf(target.scope) : [])],
    shape,
  );
}

/** What the classes and factories that the target is handed to make of it. */
function builtShapesOf(tracer: Tracer, levels: readonly Enclosure[]): Shape[] {
  const builders = levels.slice(1).filter(({ value, keys }) => keys.length === 0 && value.kind === 'call');
  return builders.flatMap(({ value }) => tracer.shapes.alternatives(ownTypesOf(tracer, value)));
}

export interface Pair {
  readonly source: Tracked;
  readonly sourceShape: Shape;
  readonly targetShape: Shape;
  readonly levels: readonly Enclosure[];
}

/** Whether a function that returns the target is a converter from this source. */
export function matchConverter(tracer: Tracer, { from, level }: Result, pair: Pair): ConverterMatch | undefined {
  const { source, sourceShape, targetShape, levels } = pair;
  const inputs = inputsOf(from);
  if (!comesFrom(source, inputs)) return undefined;
  const sourceKeys = inputs.map((input) => keysBetween(input, source)).find((keys) => keys !== undefined);
  // Reducing many objects to one is a summary, not a conversion.
  if (sourceKeys?.includes(ELEMENT) && !level.keys.includes(ELEMENT)) return undefined;

  const writtenInput = firstWritten(tracer, inputAnnotationsOf(from), sourceShape);
  if (!writtenInput && !sourceKeys?.every(isIndex)) return undefined;
  const writtenOutput = firstWritten(tracer, outputAnnotationsOf(from), targetShape);
  const isOutput = writtenOutput !== undefined || level.keys.every(isIndex);
  const isGathered = sourceKeys?.[0] === ELEMENT;
  if (!isOutput && !isGathered) return undefined;

  if (isMarkedConverter(from.node)) return { converter: from, names: undefined, similarity: 1, isOutput, level };
  if (writtenInput && writtenInput.getText() === writtenOutput?.getText()) return undefined;
  const built = builtShapesOf(tracer, levels);
  if (built.some((shape) => isSameType(shape, sourceShape))) return undefined;
  const outputNames = [...namesOf(targetShape, writtenOutput), ...built.flatMap((shape) => namesOf(shape, undefined))];
  const overlap = closestNames(namesOf(sourceShape, writtenInput), outputNames, tracer.settings.nameSimilarity);
  return overlap && { converter: from, ...overlap, isOutput, level };
}
