import { remembered } from '../core/cached.js';
import { CONVENTIONS } from '../core/conventions.js';
import { singular, wordsOf } from '../core/name-words.js';
import { LIBRARY_SYNTAX } from './libraries.js';

/** One spelling for `ownerName`, `owner_name` and `owner-name`. */
export const looseName = remembered((name) => name.replace(/[-_#]/g, '').toLowerCase());

/** Every word of a text, in the loose spelling. */
export function looseWordsIn(text: string): Set<string> {
  const loose = text.replace(/[-_]/g, '').toLowerCase();
  return new Set(loose.match(/[\w$\u00c0-\uffff]+/g));
}

/** What a name is about: `order` and `item` for `ICreateOrderItemsDto`. */
export const stemsOf = remembered((name): readonly string[] =>
  wordsOf(name)
    .filter((word) => /^\D./.test(word) && !CONVENTIONS.roleWords.has(word))
    .map(singular),
);

/** Whether the keys under this name are held back, or only find or sort rows: `omit`, `HIDDEN_KEYS`, `andWhere`. */
export function isOtherPurpose(name: string): boolean {
  return LIBRARY_SYNTAX.otherPurpose.test(wordsOf(name).join(' '));
}
