import type { Analysis } from '../conversions/analyse.js';
import type { DirectiveProblem } from '../conversions/judge/directive-problems.js';
import type { Directive, NamedField } from '../core/directives/directives.js';
import { nearest } from '../core/nearest.js';
import { encloses } from '../core/span.js';
import { isDeclaredBeside, lacks } from '../lists/complete/answers.js';
import { type Completeness, markingsIn } from '../lists/complete/check.js';
import { listsReachedBy, scriptGroupsReachedBy } from '../lists/directive-reach.js';
import { namesField } from '../lists/directives.js';
import { MIN_NAMES } from '../lists/matching/verdict.js';
import { type Group, isDeclaration } from '../syntax/group.js';
import { isList } from '../syntax/languages/typescript/forms/list.js';
import type { AnalysedFile } from './findings.js';

/**
 * Whether the code nearest to a directive is a conversion, as opposed to one further out that it only falls back on.
 */
function standsAtConversion(directive: Directive, { attachments }: Analysis): boolean {
  const [closest] = directive.reaches;
  const objects = attachments.find((each) => each.directive === directive)?.objects ?? [];
  return objects
    .flatMap(({ anchors }) => anchors)
    .some((anchor) => encloses(anchor, directive.comment) || (closest && encloses(closest, anchor)));
}

/** What is wrong with a name that excuses nothing under `lost-fields-all`. */
function problemUnder(
  { typeName, set, missing }: Completeness,
  directive: Directive,
  name: NamedField,
): DirectiveProblem {
  const fields = [...set.fields.keys()];
  if (fields.some((field) => namesField(name.text, typeName, field))) return { directive, kind: 'needless', name };
  const unexcused = nearest(name.text, missing);
  const intended = unexcused ?? nearest(name.text, fields);
  return { directive, kind: 'unknownField', name, intended, wouldExcuse: unexcused !== undefined, typeName };
}

/**
 * `directiveProblems` knows conversions only. This drops its complaints about a directive that answers a list rule.
 * Which fields were once new cannot be known, so an ignore stays valid for as long as its list lacks the field.
 */
export function problemsBesideLists(problem: DirectiveProblem, subject: AnalysedFile): DirectiveProblem[] {
  const { program, file, settings, analysis } = subject;
  const { directive, kind } = problem;
  if (directive.verb === 'check' || !['unattached', 'needless', 'unknownField'].includes(kind)) return [problem];
  const markings = markingsIn(program, file, settings).filter(({ ignores }) => ignores.includes(directive));
  const comparisons = markings.flatMap(({ comparison }) => comparison ?? []);
  // A faulty `lost-fields-all` has its own report, and says nothing about what it would require.
  if (markings.length > comparisons.length) return [];
  const [comparison] = comparisons;
  const lists = listsReachedBy(directive, file).filter(({ entries }) => entries.length >= MIN_NAMES);
  const others = scriptGroupsReachedBy(directive, file).filter(
    (group) => !lists.some((list) => list === group) && (isDeclaration(group) || group.entries.length >= MIN_NAMES),
  );
  if (!comparison && lists.length + others.length === 0) return [problem];

  // The declaration may be in another package or a `.prisma` file, so it is required only where the code is a
  // conversion too.
  const [closest = directive.comment] = directive.reaches;
  const isPlain = ({ span }: Group): boolean =>
    !comparison &&
    (kind === 'unattached' ||
      (!standsAtConversion(directive, analysis) && span.start < closest.end && closest.start < span.end));
  const mayHaveAsked = (group: Group, name: NamedField): boolean =>
    isPlain(group) ||
    ((!isList(group) || group.form === 'keys' || group.spreads.length === 0) && isDeclaredBeside(program, group, name));
  const isNeeded = (name: NamedField): boolean =>
    comparisons.some(({ usedNames }) => usedNames.includes(name)) ||
    [...lists, ...others].some((group) => lacks(group, name) && mayHaveAsked(group, name));
  if ('name' in problem) return isNeeded(problem.name) ? [] : [problem];
  return directive.fields
    .filter((name) => !isNeeded(name))
    .map((name) => (comparison ? problemUnder(comparison, directive, name) : { directive, kind: 'needless', name }));
}
