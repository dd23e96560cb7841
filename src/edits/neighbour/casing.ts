const WORD = /\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?\p{Ll}+\d*|\p{Lo}+\d*|\d+/gu;

export function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase());
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

function camel(name: string): string {
  return name.replace(/(?<=[^_-])[_-]+(.)/gu, (_, next: string) => next.toUpperCase());
}

/** The ways in which code may spell a field's name. */
export const CASINGS = {
  declared: (name: string) => name,
  camel,
  pascal: (name: string) => capitalised(camel(name)),
  snake: (name: string) => wordsOf(name).join('_'),
  kebab: (name: string) => wordsOf(name).join('-'),
  constant: (name: string) => wordsOf(name).join('_').toUpperCase(),
  label: (name: string) => capitalised(wordsOf(name).join(' ')),
} as const;

export type Casing = keyof typeof CASINGS;

/** Each spelling of a name, with the casings that give it. A name of one word has few spellings, each from several. */
export function casingsOf(name: string): Map<string, Casing[]> {
  const spellings = new Map<string, Casing[]>();
  for (const casing of Object.keys(CASINGS) as Casing[]) {
    const text = CASINGS[casing](name);
    if (text !== '' || casing === 'declared') spellings.set(text, [...(spellings.get(text) ?? []), casing]);
  }
  return spellings;
}
