import { wordsOf } from '../../core/name-words.js';

/** A number stays with the word before it, as in `address_line1`. */
function joined(name: string, joint: string): string {
  return wordsOf(name).reduce(
    (text, word) => text + (text === '' || (/^\d/.test(word) && !/[_-]\d/.test(name)) ? '' : joint) + word,
    '',
  );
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
  snake: (name: string) => joined(name, '_'),
  kebab: (name: string) => joined(name, '-'),
  constant: (name: string) => joined(name, '_').toUpperCase(),
  label: (name: string) => capitalised(joined(name, ' ')),
  title: (name: string) => joined(name, ' ').split(' ').map(capitalised).join(' '),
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
