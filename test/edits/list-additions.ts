import { edited } from '../../src/edits/edit.js';
import { findMatches } from '../../src/lists/find-matches.js';
import { entryFor } from '../../src/report/list-suggestions.js';
import { recordOf } from '../../src/syntax/file-record.js';
import { changeOf, type Files } from '../lists/support.js';

/** What each group of some code is offered for the field that the model gains, and the code with it. */
export function additionsTo(code: string, model: Files) {
  const { fields, project } = changeOf(model);
  const [found] = findMatches(fields, project);
  if (!found) throw new Error('The model gains no field.');
  const source = recordOf('/shop/use.tsx', code);
  return source.groups().flatMap((group) => {
    const added = entryFor({ group, source, clues: { source: 'unknown', target: 'unknown' } }, found.subject);
    return added ? { text: added.text, code: edited(code, [added.edit]) } : [];
  });
}
