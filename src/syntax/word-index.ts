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
    let [first, second] = [SEED, SEED];
    let isPlain = true;
    let isEmpty = true;
    let hasOtherLetters = false;
    const { length } = bytes;
    for (let at = 0; at <= length; at++) {
      let letter = at < length ? (LETTERS[bytes[at] ?? 0] ?? SEPARATOR) : SEPARATOR;
      if (letter === NOT_ASCII) {
        // U+0080 to U+00BF are no letters, and the kelvin sign is a `k` in lower case.
        if (bytes[at] === 0xc2 && ((bytes[at + 1] ?? 0) & 0xc0) === 0x80) [letter, at] = [SEPARATOR, at + 1];
        else if (bytes[at] === 0xe2 && bytes[at + 1] === 0x84 && bytes[at + 2] === 0xaa) [letter, at] = [0x6b, at + 2];
        else [isPlain, hasOtherLetters] = [false, true];
      }
      if (letter > NOT_ASCII) {
        first = Math.imul(first ^ letter, FIRST_FACTOR);
        second = Math.imul(second + letter, SECOND_FACTOR) ^ (second >>> 15);
        isEmpty = false;
      } else if (letter === SEPARATOR) {
        if (!isEmpty && isPlain) this.note(first, second, file);
        first = second = SEED;
        isEmpty = isPlain = true;
      }
    }
    if (hasOtherLetters) this.withOtherLetters.push(file);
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
    for (let slot = 0; slot < old.length; slot += SLOT)
      if (old[slot + 3] !== 0)
        this.table.set(old.subarray(slot, slot + SLOT), this.slotOf(old[slot] ?? 0, old[slot + 1] ?? 0));
  }
}
