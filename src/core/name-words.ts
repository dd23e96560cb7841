const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu;

/** `gas` and `dns` are no plurals. */
const SHORTEST_PLURAL = 4;

/** The words and numbers of a name, in lower case: `api`, `key` and `2` for `APIKey2` and for `api_key_2`. */
export function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase());
}

export function singular(word: string): string {
  if (word.length < SHORTEST_PLURAL) return word;
  return word
    .replace(/ies$/, 'y')
    .replace(/(?<=sh|ss)es$/, '')
    .replace(/(?<![su])s$/, '');
}
