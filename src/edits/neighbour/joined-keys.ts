import ts from '../../core/typescript.cjs';
import { insertAt } from '../edit.js';
import { mentionsOfList } from '../safety/destinations.js';
import { meansOtherwiseFor } from '../safety/meaning.js';
import { takesASet } from '../safety/order.js';
import type { ListContext } from './context.js';
import type { FieldInfo } from './field-type.js';
import { namerFor } from './namer.js';
import type { FieldEntry, Neighbour } from './neighbours.js';
import type { NewEntry } from './new-entry.js';
import { templateOf } from './template.js';

/** One more key at the end of `select('id, name')`, where the call that takes the string reads its keys by name. */
export function joinedKeyFor(
  string: ts.StringLiteralLike,
  entries: readonly FieldEntry[],
  field: FieldInfo,
  { project }: ListContext,
): NewEntry | undefined {
  const { text } = string;
  const neighbours = entries.flatMap((entry): Neighbour[] => {
    const template = templateOf(string, [entry.name, entry.column ?? entry.name]);
    const mention = template?.mentions.find(({ from }) => !/\w/.test(text.charAt(from - 1)));
    return template && mention ? [{ ...template, mentions: [mention], shape: 'key', field: entry }] : [];
  });
  const model = neighbours.at(-1);
  const uses = mentionsOfList(string, project);
  if (!model?.mentions[0] || string.getText().slice(1, -1) !== text) return undefined;
  if (!uses.some(takesASet) || uses.some(({ parent }) => ts.isPropertyAccessExpression(parent))) return undefined;
  // With keys of two tables, the new one may be of either.
  const [table = '', other] = new Set(text.match(/[\w.]+/g)?.map((key) => key.replace(/\w+$/, '')));
  const name = namerFor(neighbours, model, field)(model.mentions[0], false);
  if (other !== undefined || !name?.match(/^\w+$/) || meansOtherwiseFor(field, model, neighbours, uses))
    return undefined;
  const joint = /\s*,\s*|\s+/.exec(text.trim())?.[0] ?? ', ';
  return { text: table + name, edit: insertAt(string.getStart() + 1 + text.trimEnd().length, joint + table + name) };
}
