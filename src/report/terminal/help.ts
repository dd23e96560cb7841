import type { FieldRoute } from '../../core/finding.js';
import type { Message } from '../../core/message.js';
import { asComments, DECISIONS, ignoreDirective } from '../checklist-words.js';
import { isMarkDeliberate, sensitivityAlong } from '../reported.js';
import type { MessageGroup } from './groups.js';

const MOST_REMEDIES = 4;

/** What to do where no edit could be worked out. */
const GENERAL_REMEDIES: Readonly<Record<FieldRoute['verdict'], string>> = {
  lost: 'carry each lost field over',
  unused: 'use each unused field',
  unset: 'give each unset field a value',
  crossed: 'fill each crossed field from the field of the same name',
  leaks: 'leave each leaking field out of the spread',
  missing: 'add each missing field',
  stale: 'rename or remove each old name',
};

function generalRemedyFor({ finding }: Message): string[] {
  if (!finding?.route) return [];
  const { field, verdict } = finding.route;
  const sensitivity = sensitivityAlong(finding.route);
  return [
    sensitivity
      ? `\`${field}\` looks like a ${sensitivity}: decide ${DECISIONS[sensitivity]}`
      : GENERAL_REMEDIES[verdict],
  ];
}

function remedyFor(message: Message): string[] {
  const edit = message.suggestions?.find((suggestion) => !isMarkDeliberate(suggestion));
  return edit ? [edit.desc.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())] : generalRemedyFor(message);
}

/** The ways to end a group's messages: the first suggestion of each, then the directive. */
export function helpFor(group: MessageGroup, filePath: string): string[] {
  const remedies = [...new Set(group.flatMap(remedyFor))];
  const general = new Set(group.flatMap(generalRemedyFor));
  const fields = group.flatMap(({ finding }) => finding?.route?.field ?? []);
  const comment = asComments(ignoreDirective(fields), [{ filePath }]);
  return [
    ...(remedies.length > MOST_REMEDIES ? [[...general].join('; ')] : remedies),
    ...(fields.length > 0 ? [`if it is deliberate, say so: ${comment}`] : []),
  ];
}
