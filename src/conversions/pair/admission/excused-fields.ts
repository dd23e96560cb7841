import ts from '../../../core/typescript.cjs';
import type { Tracer } from '../../calls/tracer.js';
import { ownTypesOf } from '../../calls/value-type.js';
import { rootOf, type Tracked } from '../../flow/values.js';
import { type Contribution, emptyContribution, feedsOf } from '../../writes/feeds.js';
import { nodeOf } from '../source-type.js';
import { directivesAround, isNamedByDirective } from './directives-around.js';

// A field that a directive names counts even where too little else is copied to make a conversion. Otherwise the
// directive that answered a new field would look stale after the commit.

/** Gives a test of whether a directive at a target excuses a field. */
export function excuseTestFor(target: Tracked): (name: string) => boolean {
  const directives = directivesAround(nodeOf(target));
  return (name) => directives.some(({ verb }) => verb === 'skip') || isNamedByDirective(directives, name);
}

/** Of the parameters that give a target anything, and the props of the component around an element, those with such a field. */
export function inputsWithExcusedFields(tracer: Tracer, target: Tracked): Map<Tracked, Contribution> {
  const site = nodeOf(target);
  if (directivesAround(site).length === 0) return new Map();
  const inputs = new Map(
    [...feedsOf(tracer, target).contributions].filter(([place]) => rootOf(place).kind === 'input'),
  );
  let component = target.scope;
  while (component?.given && component.outer) component = component.outer;
  const props = ts.isJsxAttributes(site) ? component?.parameters[0] : undefined;
  if (props && !inputs.has(props)) inputs.set(props, emptyContribution());

  const isExcused = excuseTestFor(target);
  const hasExcused = (place: Tracked): boolean =>
    tracer.shapes
      .alternatives(ownTypesOf(tracer, place))
      .some(({ fields }) => fields.items.some(({ name }) => isExcused(name)));
  return new Map([...inputs].filter(([place, { isSpread }]) => !isSpread && hasExcused(place)));
}
