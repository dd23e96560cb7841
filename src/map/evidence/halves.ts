import { cached } from '../../cached.js';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { contains } from '../../flow/syntax.js';
import type { Tracked } from '../../flow/values.js';
import { candidatesOf } from '../../pair/candidates.js';
import { nodeOf } from '../../pair/source-type.js';
import ts from '../../typescript.cjs';
import { type Contribution, feedsOf } from '../../writes/feeds.js';

/** Another object that the same function fills, in much the same way, from a source of the same type. */
export interface Half {
  readonly target: Tracked;
  readonly source: Tracked;
  readonly contribution: Contribution;
}

function outermostFunctionOf(node: ts.Node): ts.Node | undefined {
  let outermost: ts.Node | undefined;
  for (let around = node; !ts.isSourceFile(around) && !ts.isClassLike(around); around = around.parent)
    if (ts.isFunctionLike(around)) outermost = around;
  return outermost;
}

/** The candidates of a file, by the function that they lie in. */
const copiesIn = memoised((tracer: Tracer, file: ts.SourceFile): ReadonlyMap<ts.Node | undefined, Tracked[]> => {
  const byFunction = new Map<ts.Node | undefined, Tracked[]>();
  for (const candidate of candidatesOf(tracer, file).keys())
    cached(byFunction, outermostFunctionOf(nodeOf(candidate)), () => []).push(candidate);
  byFunction.delete(undefined);
  return byFunction;
}, new Map());

/** The two halves of an upsert, the branches of a create-or-update, or two copies in one function. */
export function halvesOf(tracer: Tracer, target: Tracked, source: Tracked): Half[] {
  const site = nodeOf(target);
  const own = feedsOf(tracer, target).contributions.get(source)?.namesakes ?? new Set();
  const siblings = copiesIn(tracer, site.getSourceFile()).get(outermostFunctionOf(site)) ?? [];
  const isApart = (other: Tracked): boolean =>
    other !== target && !contains(site, nodeOf(other)) && !contains(nodeOf(other), site);
  return siblings.filter(isApart).flatMap((other) =>
    [...feedsOf(tracer, other).contributions].flatMap(([place, contribution]) => {
      const shared = [...contribution.namesakes].filter((key) => own.has(key)).length;
      const isAlike = shared >= 2 && shared * 2 >= contribution.namesakes.size;
      return isAlike ? { target: other, source: place, contribution } : [];
    }),
  );
}
