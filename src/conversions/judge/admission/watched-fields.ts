import { directivesOf } from '../../../core/directives/directives.js';
import ts from '../../../core/typescript.cjs';
import type { Tracer } from '../../calls/tracer.js';
import { ownTypesOf } from '../../calls/value-type.js';
import { rootOf, type Tracked } from '../../flow/values.js';
import { nodeOf } from '../../pair/source-type.js';
import type { Field } from '../../shapes/field.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import { type Contribution, emptyContribution, feedsOf } from '../../writes/feeds.js';
import { directivesAround, isNamedIn } from '../excuses.js';
import { hasNewFields, newFieldBehind } from '../new-fields.js';

// A field is watched while it is new: it counts even where too little else is copied to make a conversion. So does one
// that a directive names, or the directive that answered a new field would look stale after the commit.

/** Whether any field may be watched in a file. */
export function mayWatchFields({ program }: Tracer, file: ts.SourceFile): boolean {
  return hasNewFields(program) || directivesOf(file).length > 0;
}

function excuseTestFor(site: ts.Node): (name: string) => boolean {
  const directives = directivesAround(site);
  return (name) => directives.some(({ verb }) => verb === 'skip') || isNamedIn(directives, name);
}

/** The parameters that give a target anything, and the props of the component that renders an element. */
export function inputsWithWatchedFields(tracer: Tracer, target: Tracked): Map<Tracked, Contribution> {
  const site = nodeOf(target);
  if (!hasNewFields(tracer.program) && directivesAround(site).length === 0) return new Map();
  const inputs = new Map(
    [...feedsOf(tracer, target).contributions].filter(([place]) => rootOf(place).kind === 'input'),
  );
  let component = target.scope;
  while (component?.given && component.outer) component = component.outer;
  const props = ts.isJsxAttributes(site) ? component?.parameters[0] : undefined;
  if (props && !inputs.has(props)) inputs.set(props, emptyContribution());

  const isNamed = excuseTestFor(site);
  const isWatched = (field: Field): boolean => isNamed(field.name) || !!newFieldBehind(tracer.program, field);
  const hasWatched = (place: Tracked): boolean =>
    tracer.shapes.alternatives(ownTypesOf(tracer, place)).some(({ fields }) => fields.items.some(isWatched));
  return new Map([...inputs].filter(([place, { isSpread }]) => !isSpread && hasWatched(place)));
}

/** Gives a test for a pair of namesakes that a target leaves out. */
export function watchTestFor(
  { program }: Tracer,
  target: Tracked,
  { namesakes }: Contribution,
): (offered: Field, wanted: Field) => boolean {
  const site = nodeOf(target);
  const isNamed = excuseTestFor(site);
  return (offered, wanted) => {
    if (isNamed(offered.name) || isNamed(wanted.name)) return true;
    const [inSource, inTarget] = [newFieldBehind(program, offered), newFieldBehind(program, wanted)];
    if (namesakes.size >= MIN_COPIED_FIELDS) return !!(inSource ?? inTarget);
    // With next to nothing copied, the change itself has to link the two types, by adding the field to each.
    return !!inSource && !!inTarget && (inSource !== inTarget || (namesakes.size > 0 && ts.isJsxAttributes(site)));
  };
}
