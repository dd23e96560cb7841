import { shown } from '../core/paths.js';
import { DEFAULT_SETTINGS } from '../core/settings/settings.js';
import { counted, listed } from '../core/words.js';
import { type ListExplanation, explainedListsAt } from '../lists/explain.js';
import { holderOf } from '../lists/matching/surroundings.js';
import type { SoughtField } from '../lists/new-fields.js';
import { placeOf, type SettingsFor } from '../lists/places.js';
import type { ProjectFiles } from '../lists/project.js';
import { FORM_NOUNS } from './list-findings.js';

const MAX_NAMES = 8;

function linesOf(
  { list, source, exclusion, comparisons, closest }: ListExplanation,
  cwd: string,
  settingsFor: SettingsFor,
): string[] {
  const holder = holderOf(list).name;
  const names = listed(
    list.entries.map(({ name }) => name),
    MAX_NAMES,
  );
  const heading = `The ${FORM_NOUNS[list.form]} at line ${String(source.locationOf(list.span.start).line)}${holder === undefined ? '' : `, in \`${holder}\`,`} names ${counted(list.entries.length, 'field')}: ${names}.`;
  if (exclusion !== undefined) return [heading, `  It is not checked: ${exclusion}.`];
  const settings = settingsFor(source.path) ?? DEFAULT_SETTINGS;
  const verdicts = comparisons.map(({ subject: { field }, match }) => {
    const { state, excuse } = placeOf(match, field, settings);
    const outcome = {
      has: 'it has the field',
      lacks: 'it lacks the field',
      excused: `it lacks the field (not reported: ${excuse ?? ''})`,
    };
    const counts = `It has ${String(match.clues.shared)} of the ${counted(match.clues.siblings, 'other field')}`;
    const verdict = match.verdict.isMatch
      ? `matched, and ${outcome[state]}. ${counts}, and`
      : `not matched. ${counts}, but`;
    return `  \`${field.declaration.name}.${field.name}\`: ${verdict} ${match.verdict.reason}.`;
  });
  if (verdicts.length > 0) return [heading, ...verdicts];
  if (!closest) return [heading, '  No declaration has enough of these names.'];
  const { subject, match } = closest;
  const { declaration, source: declaring } = subject.field;
  const where = `${shown(cwd, declaration.filePath)}:${String(declaring.locationOf(declaration.start).line)}`;
  return [
    heading,
    `  It is closest to \`${declaration.name}\` (${where}), with ${String(match.clues.shared)} of its ${counted(match.clues.siblings, 'field')}.`,
    `  No field of that is new. One added at its end would ${match.verdict.isMatch ? '' : 'not '}be reported here: ${match.verdict.reason}.`,
  ];
}

/** Why each list at a line is or is not matched, as lines of text. There are none where no list is. */
export function explainListsAt(
  filePath: string,
  line: number,
  fields: readonly SoughtField[],
  files: ProjectFiles,
  cwd: string,
  settingsFor: SettingsFor = () => DEFAULT_SETTINGS,
): string[] {
  return explainedListsAt(filePath, line, fields, files).flatMap((each) => linesOf(each, cwd, settingsFor));
}
