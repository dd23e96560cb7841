import type { Remedy } from '../../core/finding.js';
import { sensitivityOf } from '../../core/sensitive-fields.js';
import { namedIn } from '../../lists/kinds/names.js';
import { isOldField, isStorage } from '../../lists/kinds/old-fields.js';
import type { Match } from '../../lists/matching/matcher.js';
import type { Subject } from '../../lists/matching/subject.js';
import { isDeclaration } from '../../syntax/group.js';
import { removingEdit } from './remove-entry.js';
import { renamingEdit } from './rename-entry.js';
import type { SpeltField } from './spelling.js';

/** The suggestion for a group that still has a renamed or a removed field, where one can do no harm. */
export function staleEntryRemedy(match: Match, { field, siblings }: Subject): Remedy | undefined {
  const { group, source } = match;
  if (!isOldField(field)) return undefined;
  const { former, successor, declaration } = field;
  const [entry, repeated] = namedIn([former], group.entries);
  // A table's column holds data, which only a migration may move or drop.
  if (!entry || repeated || (isDeclaration(group) && isStorage(group))) return undefined;
  if ([former, successor].some((each) => each && sensitivityOf(each))) return undefined;
  if (!successor) {
    const edit = removingEdit(group, entry, source.text);
    return edit && { messageId: 'removeEntry', data: { field: entry.name }, edit };
  }
  if (successor.isRelation && !former.isRelation) return undefined;
  const neighbours = [...siblings.values()].flatMap((sibling) =>
    namedIn([sibling], group.entries).map((other): SpeltField => [other, sibling]),
  );
  const edit = renamingEdit(match, entry, { before: former, after: successor }, neighbours, isStorage(declaration));
  return edit && { messageId: 'renameEntry', data: { field: entry.name, entry: edit.text }, edit };
}
