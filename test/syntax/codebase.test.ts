import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode } from '../../src/core/decode.js';
import { Codebase } from '../../src/syntax/codebase.js';
import { looseWordsIn } from '../../src/syntax/names.js';

const PIECES = [
  'a',
  'B',
  'k',
  'id',
  '$',
  '1',
  '_',
  '-',
  ' ',
  '.',
  '\n',
  '\0',
  'é',
  'É',
  '«',
  '\u00a0',
  '\u212a',
  'İ',
  '名',
  '😀',
  '\ufeff',
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));
const contents = fc.oneof(
  texts.map((text) => Buffer.from(text)),
  texts.map((text) => Buffer.from(`\ufeff${text}`, 'utf16le')),
  texts.map((text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()),
  texts.map((text) => Buffer.from(text, 'latin1')),
);

function codebaseWith(files: Record<string, string>, read: string[] = []): Codebase {
  return new Codebase({ files: Object.keys(files), readFile: (path) => (read.push(path), files[path]) });
}

const pathsWith = (codebase: Codebase, word: string): string[] => codebase.mentioning(word).map(({ path }) => path);

describe('a codebase', () => {
  it('finds the words that splitting each text finds, in any encoding', () => {
    const property = fc.property(fc.array(contents, { maxLength: 6 }), texts, (all, other) => {
      const files = new Map(all.map((bytes, index) => [`/${String(index)}.ts`, bytes]));
      const readBytes = (path: string): Buffer | undefined => files.get(path);
      const codebase = new Codebase({ files: [...files.keys()], readFile: () => undefined, readBytes });
      for (const word of looseWordsIn([other, ...all.map(decode)].join(' '))) {
        const expected = [...files].filter(([, bytes]) => looseWordsIn(decode(bytes)).has(word));
        expect(pathsWith(codebase, word)).toEqual(expected.map(([path]) => path));
      }
      for (const [path, bytes] of files) expect(codebase.sourceAt(path)?.text).toBe(decode(bytes));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('keeps many words apart', () => {
    const words = Array.from({ length: 20_000 }, (_, index) => `w${index.toString(36)}`);
    const half = (rest: number): string => words.filter((_, index) => index % 2 === rest).join(' ');
    const codebase = codebaseWith({ '/0.ts': half(0), '/1.ts': half(1) });
    expect(words.filter((word, index) => pathsWith(codebase, word).join() !== `/${String(index % 2)}.ts`)).toEqual([]);
  });

  it('lists a file that is too large for anyone to have written, and finds no word in it', () => {
    const codebase = codebaseWith({ '/dump.sql': `size${' '.repeat(2 ** 25)}`, '/a.ts': 'size' });
    expect([codebase.paths(), pathsWith(codebase, 'size')]).toEqual([['/dump.sql', '/a.ts'], ['/a.ts']]);
  });

  it('names the files that could not be read, once they have been tried', () => {
    const codebase = codebaseWith({ '/cut.json': '{ "size": [', '/whole.json': '{ "size": 1 }' });
    expect(codebase.unreadablePaths()).toEqual([]);
    for (const source of codebase.mentioning('size')) source.groups();
    expect(codebase.unreadablePaths()).toEqual(['/cut.json']);
    expect(codebase.withTexts([['/cut.json', '{}']]).unreadablePaths()).toEqual([]);
  });

  it('reads one file to give one file', () => {
    const read: string[] = [];
    expect(codebaseWith({ '/a.ts': 'a', '/b.ts': 'b' }, read).sourceAt('/b.ts')?.text).toBe('b');
    expect(read).toEqual(['/b.ts']);
  });

  it('gives another version without changing or reading itself again', () => {
    const read: string[] = [];
    const present = codebaseWith({ '/kept.ts': 'size', '/edited.ts': 'size', '/added.ts': 'size' }, read);
    const earlier = present.withTexts(Object.entries({ '/edited.ts': '', '/added.ts': undefined, '/gone.ts': 'SIZE' }));
    expect(pathsWith(earlier, 'size')).toEqual(['/kept.ts', '/gone.ts']);
    expect(pathsWith(present, 'size')).toEqual(['/kept.ts', '/edited.ts', '/added.ts']);
    expect(read).toHaveLength(3);
  });

  it('follows an edit', () => {
    const codebase = codebaseWith({ '/a.ts': 'class Box {}', '/b.ts': '' });
    expect(codebase.declaring('Box')).toMatchObject([{ path: '/a.ts' }]);
    codebase.edit('/a.ts', 'new Box()');
    codebase.edit('/b.ts', 'class Box {}');
    expect(codebase.declaring('Box')).toMatchObject([{ path: '/b.ts' }]);
    expect(codebase.has({ path: '/a.ts' }, 'class')).toBe(false);
  });

  it('gives the files that have enough of some words', () => {
    const found = codebaseWith({ '/a.ts': 'width', '/b.ts': 'width, max_height' }).lookUp(['width', 'maxheight'], 2);
    expect([...found].map(([{ path }, words]) => [path, ...words])).toEqual([['/b.ts', 'width', 'maxheight']]);
  });

  it('weighs a name by the scripts that have it', () => {
    const weightWith = (path: string): number => codebaseWith({ '/a.ts': 'depth', [path]: 'depth' }).weightOf('depth');
    expect(weightWith('/b.prisma')).toBe(1);
    expect(weightWith('/b.ts')).toBeLessThan(1);
  });
});
