import type { DirectiveProblem } from '../conversions/judge/directive-problems.js';
import type { NamedField } from '../core/directives/directives.js';
import { nearest } from '../core/nearest.js';
import type { Settings } from '../core/settings/settings.js';
import type ts from '../core/typescript.cjs';
import { markingsIn } from '../lists/complete/check.js';
import { withContinuations } from '../lists/complete/marked-code.js';
import { projectFilesWith } from '../lists/complete/type-names.js';
import { declarationsIn } from '../lists/declarations/declarations-in.js';
import { listsReachedBy, namesField } from '../lists/directives.js';
import { looseNamesOf } from '../lists/forms/entries.js';
import type { List } from '../lists/forms/list.js';
import { MIN_NAMES } from '../lists/matching/verdict.js';
import { looseName } from '../lists/names.js';

function lastSegmentOf({ text }: NamedField): string {
  return text.slice(text.lastIndexOf('.') + 1);
}

function lacks(list: List, name: NamedField): boolean {
  const entries = withContinuations(list, list.node).flatMap((each) => each.entries);
  return !entries.some((entry) => looseName(entry.name) === looseName(lastSegmentOf(name)));
}

/** Whether some declaration has the field beside names of the list, so that the list may have been asked for it. */
function isDeclaredBeside(program: ts.Program, list: List, name: NamedField): boolean {
  const listed = new Set(list.entries.flatMap(looseNamesOf));
  return projectFilesWith(program, lastSegmentOf(name).replace(/[*{].*/, ''))
    .flatMap(declarationsIn)
    .some(
      ({ name: owner, fields }) =>
        fields.some((field) => namesField(name.text, owner, field.name)) &&
        fields.filter((field) => listed.has(looseName(field.name))).length >= MIN_NAMES,
    );
}

/**
 * `directiveProblems` knows conversions only. This takes back what it says of a directive that answers a list rule.
 * Which fields were once new cannot be known, so an ignore stays in force for as long as its list lacks the field.
 */
export function problemsBesideLists(
  problem: DirectiveProblem,
  program: ts.Program,
  file: ts.SourceFile,
  settings: Settings,
): DirectiveProblem[] {
  const { directive, kind } = problem;
  if (kind !== 'unattached' && kind !== 'needless' && kind !== 'unknownField') return [problem];
  if (directive.verb === 'check') return [problem];
  const markings = markingsIn(program, file, settings).filter(({ ignores }) => ignores.includes(directive));
  const comparisons = markings.flatMap(({ comparison }) => comparison ?? []);
  // A faulty `lost-fields-all` has its own report, and says nothing about what it would require.
  if (markings.length > comparisons.length) return [];
  const isUsed = (name: NamedField): boolean => comparisons.some(({ usedNames }) => usedNames.includes(name));
  const lists = listsReachedBy(directive, file).filter(({ entries }) => entries.length >= MIN_NAMES);

  if ('name' in problem) {
    const { name } = problem;
    const mayLack = (list: List): boolean => lacks(list, name) && (list.form === 'keys' || list.spreads.length === 0);
    return isUsed(name) || lists.some((list) => mayLack(list) && isDeclaredBeside(program, list, name))
      ? []
      : [problem];
  }
  const [comparison] = comparisons;
  if (!comparison && lists.length === 0) return [problem];
  return directive.fields.flatMap((name): DirectiveProblem[] => {
    const lacking = lists.filter((list) => lacks(list, name));
    // With no conversion here, the declaration may be in another package or a `.prisma` file, out of our sight.
    if (!comparison) return lacking.length > 0 ? [] : [{ directive, kind: 'needless', name }];
    if (isUsed(name) || lacking.some((list) => isDeclaredBeside(program, list, name))) return [];
    const { typeName, set, missing } = comparison;
    const fields = [...set.fields.keys()];
    if (fields.some((field) => namesField(name.text, typeName, field))) return [{ directive, kind: 'needless', name }];
    const unexcused = nearest(name.text, missing);
    const intended = unexcused ?? nearest(name.text, fields);
    return [{ directive, kind: 'unknownField', name, intended, wouldExcuse: unexcused !== undefined, typeName }];
  });
}
