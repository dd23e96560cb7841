/** The readers get samples that are cut, joined and strewn with punctuation, as code is while it is typed. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Codebase } from '../../../src/syntax/codebase.js';
import type { FileRecord } from '../../../src/syntax/file-record.js';
import { isList } from '../../../src/syntax/languages/typescript/forms/list.js';
import { sourceOfEntries, targetOf } from '../../../src/syntax/types/of-lists.js';
import { RoughTypes } from '../../../src/syntax/types/rough-types.js';
import { DECLARATIONS, LISTS, PRISMA } from './samples.js';
import { read } from './support.js';

const NOISE = [...'{}()[]<>,.:;?@=|&"\'`\\\n'.split(''), '...', '=>', '/*', '//', '/**', '${', '\r\n', '😀', 'Kiln'];

function damaged(samples: readonly string[]) {
  const edit = fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom('', ...NOISE));
  return fc
    .tuple(fc.array(fc.constantFrom(...samples), { minLength: 1, maxLength: 4 }), fc.array(edit, { maxLength: 6 }))
    .map(([parts, edits]) =>
      edits.reduce((text, [place, cut, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + cut);
      }, parts.join('\n')),
    );
}

function straySpansIn(source: FileRecord) {
  return [...source.groups(), ...source.declarations()]
    .flatMap((group) => [group, ...group.entries])
    .map(({ span }) => span)
    .filter(({ start, end }) => !(0 <= start && start <= end && end <= source.text.length));
}

function followTypesIn(source: FileRecord) {
  const codebase = new Codebase({
    files: [source.path],
    readFile: (file) => (file === source.path ? source.text : undefined),
  });
  const types = new RoughTypes(codebase);
  for (const declaration of source.declarations()) types.ofWhole(declaration);
  for (const list of source.groups().filter(isList)) {
    targetOf(types, list);
    sourceOfEntries(types, list, list.entries);
  }
}

const SCRIPTS = [...DECLARATIONS, ...LISTS].map(([code]) => code);

test.each([
  ['kiln.tsx', SCRIPTS],
  ['kiln.js', SCRIPTS],
  ['kiln.prisma', [PRISMA]],
])('damaged text in %s is read without an error, and every span lies within it', (name, samples) => {
  const holds = fc.property(damaged(samples), (text) => {
    const source = read(text, name);
    followTypesIn(source);
    expect(straySpansIn(source)).toEqual([]);
    expect(source.isUnreadable()).toBe(false);
  });
  fc.assert(holds, { seed: 29, numRuns: 300 });
});
