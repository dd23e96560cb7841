import type { Span } from '../../core/span.js';
import { contains, namedFunctionAround } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Tracer } from '../calls/tracer.js';
import { isBuilt } from '../discover/candidates.js';
import { flowOf } from '../flow/file-flow.js';
import { ELEMENT, type Tracked, trackedOptionsOf } from '../flow/values.js';
import { writtenSourceType, writtenTargetType } from '../pair/converter.js';
import { describeFeeder } from '../pair/feeders.js';
import { pairingOf, pairOrRefuse, placeTarget } from '../pair/pairing.js';
import { isAccepted, type Refusal } from '../pair/refusal.js';
import { nodeOf } from '../pair/source-type.js';
import { displayNameOf } from '../shapes/display-name.js';
import { type Contribution, feedsOf } from '../writes/feeds.js';
import { siteNodeOf } from './map-object.js';
import { openingOf } from './underline.js';

/** An object that is no conversion. */
export interface RefusedObject {
  readonly refusal: Refusal;
  readonly span: Span;
  readonly functionName: string | undefined;
  readonly typeName: string | undefined;
  readonly isTyped: boolean;
  /** The object that gives it most, if any gives it anything. */
  readonly source: { readonly typeName: string | undefined; readonly namesakes: readonly string[] } | undefined;
}

export interface ObjectsAt {
  /** Where the objects are made or first written, as `Site.node` has it. */
  readonly sites: ReadonlySet<ts.Node>;
  readonly refused: readonly RefusedObject[];
}

function describeRefused(tracer: Tracer, target: Tracked, refusal: Refusal): RefusedObject {
  const placed = placeTarget(tracer, target);
  const { shape } = placed.type;
  const weight = ([, { namesakes, fed }]: [Tracked, Contribution]): number =>
    namesakes.size + fed.size / (fed.size + 1);
  const [best] = [...feedsOf(tracer, target).contributions].sort((first, second) => weight(second) - weight(first));
  const feeder = best && describeFeeder(tracer, placed, ...best);
  return {
    refusal,
    span: openingOf(target),
    functionName: namedFunctionAround(nodeOf(target)),
    typeName: displayNameOf(tracer.checker, shape, writtenTargetType(tracer, target, shape)),
    isTyped: shape.kind === 'object',
    source: feeder && {
      typeName: displayNameOf(tracer.checker, feeder.shape, writtenSourceType(tracer, feeder.place, feeder.shape)),
      namesakes: [...feeder.contribution.namesakes],
    },
  };
}

/** The code of an object. That of an element's props is the whole element. */
function extentOf(value: Tracked): ts.Node {
  const node = nodeOf(value);
  if (!ts.isJsxAttributes(node)) return node;
  return ts.isJsxOpeningElement(node.parent) ? node.parent.parent : node.parent;
}

/** The objects that begin or are written to within a line; else the innermost around it; else those of its function. */
function valuesAt(file: ts.SourceFile, line: Span): Tracked[] {
  const { objects, constructions, written, functions } = flowOf(file);
  const isObject = (value: Tracked): boolean =>
    isBuilt(value) || (value.kind !== 'list' && !!value.writes?.some(({ key }) => key !== ELEMENT)) || !!value.copies;
  const all = [...new Set<Tracked>([...objects, ...constructions, ...written])].filter(isObject);
  const startsHere = (node: ts.Node): boolean => line.start <= node.getStart() && node.getStart() < line.end;
  const touches = (node: ts.Node): boolean => node.getStart() < line.end && line.start < node.end;
  // A child is written to its parent's `children`, but a line with a child is about that child.
  const writesOf = ({ writes = [] }: Tracked): ts.Node[] =>
    writes.map(({ node }) => node).filter((node) => !ts.isJsxElement(node.parent));
  const here = all.filter((value) => [extentOf(value), ...writesOf(value)].some(startsHere));
  if (here.length > 0) return here;
  const innermost = (nodes: readonly ts.Node[]): ts.Node | undefined =>
    nodes.filter(touches).sort((first, second) => second.pos - first.pos)[0];
  const around = innermost(all.map(extentOf)) ?? innermost([...functions.keys()]);
  const isInOtherElement = (node: ts.Node): boolean =>
    !!around && ts.isJsxElement(around) && node !== around && !contains(around.openingElement, node);
  return around ? all.filter((value) => contains(around, extentOf(value)) && !isInOtherElement(extentOf(value))) : [];
}

/** What the code of one line is taken for. */
export function objectsAt(tracer: Tracer, file: ts.SourceFile, line: Span): ObjectsAt {
  const values = new Set(valuesAt(file, line));
  // A part is judged with the object that it is spread into.
  for (const value of values)
    if (pairOrRefuse(tracer, value) === 'part') for (const outer of value.copiedInto ?? []) values.add(outer);
  return {
    sites: new Set([...values].map(siteNodeOf)),
    refused: [...values].flatMap((value) => {
      const outcome = pairOrRefuse(tracer, value);
      const holdsConversion = value.writes?.some((write) =>
        trackedOptionsOf(write.value).some((inner) => values.has(inner) && pairingOf(tracer, inner)),
      );
      return isAccepted(outcome) || holdsConversion ? [] : describeRefused(tracer, value, outcome);
    }),
  };
}
