import { remembered } from '../core/cached.js';

const SEPARATOR = 0;
const SKIPPED = 1;
const NOT_ASCII = 2;

/** For each byte, the letter that it stands for in the loose spelling, or one of the three kinds above. */
const LETTERS = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  if (byte >= 0x80) return NOT_ASCII;
  if (character === '-' || character === '_') return SKIPPED;
  return /[\w$]/.test(character) ? character.toLowerCase().charCodeAt(0) : SEPARATOR;
});

/** What the word that is being read has so far, as bits. */
const NO_WORD = 0;
const HAS_LETTERS = 1;
const HAS_OTHER_LETTERS = 2;

const LATIN_SIGN = { letter: SEPARATOR, length: 2 };
const KELVIN_SIGN = { letter: 0x6b, length: 3 };
const OTHER_BYTE = { letter: NOT_ASCII, length: 1 };

/** What a byte outside ASCII begins. U+0080 to U+00BF are no letters, and the kelvin sign is a `k` in lower case. */
function signAt(bytes: Uint8Array, at: number): typeof OTHER_BYTE {
  const three = ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
  if ((three & 0xffc000) === 0xc28000) return LATIN_SIGN;
  return three === 0xe284aa ? KELVIN_SIGN : OTHER_BYTE;
}

/** A word is known by two hashes of 32 bits, so that none has to be made into a string. */
const FIRST_FACTOR = 0x01000193;
const SECOND_FACTOR = 0x5bd1e995;
const SEED = 0x2545f491;
const FIRST_CAPACITY = 1 << 10;

const hashesOf = remembered((word): readonly [number, number] => {
  let [first, second] = [SEED, SEED];
  for (const letter of Buffer.from(word)) {
    first = Math.imul(first ^ letter, FIRST_FACTOR);
    second = Math.imul(second + letter, SECOND_FACTOR) ^ (second >>> 15);
  }
  return [first, second];
});

/** A slot of the table has a word's two hashes, the last file that had it, and its last link. */
const SLOT = 4;

/**
 * Which files have each ASCII word of `looseWordsIn`, from one pass over their UTF-8 bytes. That pass costs about as
 * much as one `git grep` for the fields of one type, and a search asks many times.
 */
export class WordIndex {
  /** The files that may have words with other letters, which are not indexed. */
  readonly withOtherLetters: number[] = [];
  private table = new Int32Array(FIRST_CAPACITY * SLOT);
  private wordCount = 0;
  /** Pairs of a file and the link before it. Link 0 ends a chain. */
  private links = new Int32Array(FIRST_CAPACITY);
  private nextLink = 2;

  /** Files are added in the order of their numbers. */
  add(file: number, bytes: Uint8Array): void {
    // This loop sees every byte of a repository, so it makes no object and asks as little as it can.
    let first = SEED;
    let second = SEED;
    let word = NO_WORD;
    const { length } = bytes;
    for (let at = 0; at <= length; at++) {
      let letter = at < length ? (LETTERS[bytes[at] ?? 0] ?? SEPARATOR) : SEPARATOR;
      if (letter === NOT_ASCII) {
        const sign = signAt(bytes, at);
        letter = sign.letter;
        at += sign.length - 1;
        if (letter === NOT_ASCII) {
          word |= HAS_OTHER_LETTERS;
          if (this.withOtherLetters.at(-1) !== file) this.withOtherLetters.push(file);
        }
      }
      if (letter > NOT_ASCII) {
        first = Math.imul(first ^ letter, FIRST_FACTOR);
        second = Math.imul(second + letter, SECOND_FACTOR) ^ (second >>> 15);
        word |= HAS_LETTERS;
      } else if (word !== NO_WORD && letter === SEPARATOR) {
        if (word === HAS_LETTERS) this.note(first, second, file);
        first = second = SEED;
        word = NO_WORD;
      }
    }
  }

  /** In ascending order. */
  filesWith(asciiWord: string): number[] {
    const files: number[] = [];
    const last = this.table[this.slotOf(...hashesOf(asciiWord)) + 3] ?? 0;
    for (let link = last; link !== 0; link = this.links[link + 1] ?? 0) files.push(this.links[link] ?? 0);
    return files.reverse();
  }

  /** The word's slot, or the free one where it belongs. */
  private slotOf(first: number, second: number): number {
    const { table } = this;
    const mask = table.length - SLOT;
    let slot = ((second ^ (second >>> 16)) * SLOT) & mask;
    while (table[slot + 3] !== 0 && (table[slot] !== first || table[slot + 1] !== second)) slot = (slot + SLOT) & mask;
    return slot;
  }

  private note(first: number, second: number, file: number): void {
    const { table } = this;
    const slot = this.slotOf(first, second);
    const last = table[slot + 3] ?? 0;
    if (last !== 0 && table[slot + 2] === file) return;
    if (this.nextLink === this.links.length) this.growLinks();
    this.links[this.nextLink] = file;
    this.links[this.nextLink + 1] = last;
    table[slot] = first;
    table[slot + 1] = second;
    table[slot + 2] = file;
    table[slot + 3] = this.nextLink;
    this.nextLink += 2;
    if (last === 0 && ++this.wordCount * SLOT * 2 > table.length) this.growTable();
  }

  private growLinks(): void {
    const old = this.links;
    this.links = new Int32Array(old.length * 4);
    this.links.set(old);
  }

  private growTable(): void {
    const old = this.table;
    this.table = new Int32Array(old.length * 4);
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 3] === 0) continue;
      const to = this.slotOf(old[from] ?? 0, old[from + 1] ?? 0);
      for (let part = 0; part < SLOT; part++) this.table[to + part] = old[from + part] ?? 0;
    }
  }
}
