import { ignoreComment } from '../checklists.js';
import { isMarkDeliberate } from './field-message.js';
import type { MessageGroup, ShownMessage } from './groups.js';

const MOST_REMEDIES = 4;

/** What to do where no edit could be worked out. */
const GENERAL_REMEDIES: Readonly<Record<string, string>> = {
  lost: 'carry each lost field over',
  unused: 'use each unused field',
  unset: 'give each unset field a value',
  crossed: 'fill each crossed field from the field of the same name',
  leaks: 'leave each leaking field out of the spread',
  missing: 'add each missing field',
  stale: 'rename or remove each old name',
};

function remedyFor({ message, finding }: ShownMessage): string[] {
  const edit = message.suggestions?.find((suggestion) => !isMarkDeliberate(suggestion));
  const remedy = edit?.desc.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
  return [remedy ?? GENERAL_REMEDIES[finding?.verdict ?? ''] ?? []].flat();
}

/** The ways to end a group's messages: the first suggestion of each, then the directive. */
export function helpFor(group: MessageGroup): string[] {
  const remedies = [...new Set(group.flatMap(remedyFor))];
  const general = new Set(group.flatMap(({ finding }) => GENERAL_REMEDIES[finding?.verdict ?? ''] ?? []));
  const fields = group.flatMap(({ finding }) => finding?.field ?? []);
  return [
    ...(remedies.length > MOST_REMEDIES ? [[...general].join('; ')] : remedies),
    ...(fields.length > 0 ? [`if it is deliberate, say so: \`${ignoreComment(fields)}\``] : []),
  ];
}
