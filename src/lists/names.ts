import { remembered } from '../core/cached.js';
import { CONVENTIONS } from '../core/conventions.js';

/** One spelling for `ownerName`, `owner_name` and `owner-name`. */
export const looseName = remembered((name) => name.replace(/[-_#]/g, '').toLowerCase());

/** Every word of a text, in the loose spelling. */
export function looseWordsIn(text: string): Set<string> {
  const loose = text.replace(/[-_]/g, '').toLowerCase();
  return new Set(loose.match(/[\w$\u00c0-\uffff]+/g));
}

/** What a name is about: `order` and `item` for `createOrderItemsDto`. */
export const stemsOf = remembered((name): readonly string[] =>
  (name.match(/[A-Z]?[a-z]{2,}|[A-Z]{2,}(?![a-z])/g) ?? [])
    .map((word) => word.toLowerCase())
    .filter((word) => !CONVENTIONS.roleWords.has(word))
    .map((word) => word.replace(/ies$/, 'y').replace(/(?<!s)s$/, '')),
);
