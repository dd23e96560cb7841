import type { FieldMatches } from '../../lists/find-matches.js';
import type { Form } from '../../syntax/group.js';
import { looseName } from '../../syntax/names.js';
import { parsedFileOf } from './parsed-file.js';
import type { Search } from './search.js';

const CONVERTING_FORMS: readonly Form[] = ['object', 'props', 'statements'];

/** If a reported list is a conversion too, the conversion speaks for it. A hint is not worth loading a project for. */
export function filesWithLackingLists(found: readonly FieldMatches[], search: Search): string[] {
  return found.flatMap(({ subject: { field }, matches }) =>
    matches
      .filter(
        ({ clues, group, verdict }) => verdict.isMatch && !clues.hasField && CONVERTING_FORMS.includes(group.form),
      )
      .filter(({ source }) => parsedFileOf(source)?.conversions().length && search.canSee(source, field.source))
      .map(({ source }) => source.path),
  );
}

/** A `lost-fields-all` may name any type of its project, even one that its file does not import. */
export function filesAskingForAll(search: Search): string[] {
  const files = search.codebase().mentioning(looseName('lost-fields-all'));
  return files.flatMap((source) =>
    parsedFileOf(source) && source.text.includes('lost-fields-all') ? source.path : [],
  );
}
