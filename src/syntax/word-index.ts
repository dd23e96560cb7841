import { isAscii } from 'node:buffer';

const FIRST_CAPACITY = 1 << 10;
/** A slot of the table has a word's two hashes, the last file that had it, and its last link. */
const SLOT = 4;

/** A value for each byte, by what the byte is in the loose spelling. `-` and `_` are skipped. */
function tableOf(ofLetter: (lowerCase: number) => number, ofSkipped: number, ofSeparator: number): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte);
    if (byte >= 0x80) return ofLetter(byte);
    if (character === '-' || character === '_') return ofSkipped;
    return /[\w$]/.test(character) ? ofLetter(character.toLowerCase().charCodeAt(0)) : ofSeparator;
  });
}

// A step of a hash is `(hash ^ letter) * factor`. A factor of 1 leaves it as it is, and one of 0 starts a new word.
const LETTERS = tableOf((letter) => letter, 0, 0);
const FIRST_FACTORS = tableOf(() => 0x9e3779b1, 1, 0);
const SECOND_FACTORS = tableOf(() => 0x5bd1e995, 1, 0);
const SEPARATORS = tableOf(() => 0, 0, 1);

/**
 * Writes two hashes of 32 bits for each word, and gives how many numbers that is. It sees every byte of a repository,
 * so it makes no string, and has tables in place of branches.
 */
function hashWords(bytes: Uint8Array, hashes: Int32Array): number {
  let first = 0;
  let second = 0;
  let count = 0;
  for (let at = 0; at <= bytes.length; at++) {
    const byte = at < bytes.length ? (bytes[at] ?? 0) : 0;
    const letter = LETTERS[byte] ?? 0;
    hashes[count] = first;
    hashes[count + 1] = second;
    count += 2 * ((SEPARATORS[byte] ?? 0) & Number((first | second) !== 0));
    first = Math.imul(first ^ letter, FIRST_FACTORS[byte] ?? 0);
    second = Math.imul(second ^ letter, SECOND_FACTORS[byte] ?? 0);
  }
  return count;
}

/** Outside ASCII all counts as a letter, but for U+0080 to U+00BF. The kelvin sign is a `k` in lower case. */
function withPlainSigns(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1');
  return Buffer.from(text.replace(/\xc2[\x80-\xbf]/g, ' ').replaceAll('\xe2\x84\xaa', 'k'), 'latin1');
}

/**
 * Which files have each ASCII word of `looseWordsIn`, from one pass over their UTF-8 bytes. That pass costs about as
 * much as one `git grep` for the fields of one type, and a search asks many times.
 */
export class WordIndex {
  /** The files that may have words with other letters, whose case is not folded here. */
  readonly withOtherLetters: number[] = [];
  private table = new Int32Array(FIRST_CAPACITY * SLOT);
  private wordCount = 0;
  /** Pairs of a file and the link before it. Link 0 ends a chain. */
  private links = new Int32Array(FIRST_CAPACITY);
  private nextLink = 2;
  private hashes = new Int32Array(FIRST_CAPACITY);

  /** Files are added in the order of their numbers. */
  add(file: number, bytes: Buffer): void {
    const isPlain = isAscii(bytes);
    if (!isPlain) this.withOtherLetters.push(file);
    this.noteAll(this.hashesOf(isPlain ? bytes : withPlainSigns(bytes)), file);
  }

  /** In ascending order. */
  filesWith(asciiWord: string): number[] {
    // Anything but one word in the loose spelling is in no file.
    if (!/^[a-z\d$]+$/.test(asciiWord)) return [];
    const [first = 0, second = 0] = this.hashesOf(Buffer.from(asciiWord));
    const files: number[] = [];
    const last = this.table[this.slotOf(first, second) + 3] ?? 0;
    for (let link = last; link !== 0; link = this.links[link + 1] ?? 0) files.push(this.links[link] ?? 0);
    return files.reverse();
  }

  /** Valid until the next call. */
  private hashesOf(bytes: Buffer): Int32Array {
    const most = bytes.length + 2;
    if (this.hashes.length < most) this.hashes = new Int32Array(most);
    return this.hashes.subarray(0, hashWords(bytes, this.hashes));
  }

  private noteAll(hashes: Int32Array, file: number): void {
    for (let at = 0; at < hashes.length; at += 2) this.note(hashes[at] ?? 0, hashes[at + 1] ?? 0, file);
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
