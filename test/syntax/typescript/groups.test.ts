import { expect, test } from 'vitest';
import { DECLARATIONS, LISTS, NO_DECLARATIONS } from './samples.js';
import { read, summaryOf } from './support.js';

test.for(DECLARATIONS)('%s', ([code, expected, name]) => {
  expect(read(code, name).declarations().map(summaryOf)).toContain(expected);
});

test.each(NO_DECLARATIONS)('%s declares nothing', (code) => {
  expect(read(code).declarations().map(summaryOf)).toEqual([]);
});

test.each(LISTS)('%s', (code, expected, twin) => {
  const ofForm = (text: string) =>
    read(text)
      .groups()
      .filter(({ form }) => expected.startsWith(`${form}:`))
      .map(summaryOf);
  expect(ofForm(code)).toContain(expected);
  expect(ofForm(twin)).toEqual([]);
});

test('a union of 2,000 members is one group, and one of 2,000 types has a group for each', () => {
  const unionOf = (member: (index: number) => string) =>
    read(`type Event = ${Array.from({ length: 2000 }, (_, index) => member(index)).join(' | ')};`).groups();
  expect(unionOf((index) => `'e${String(index)}'`).map(({ entries }) => entries.length)).toEqual([2000]);
  expect(unionOf((index) => `{ e${String(index)}: string }`)).toHaveLength(2000);
});

test.each([
  [' || ', (name: string) => `a.${name} === b.${name}`],
  ['.', (name: string) => `set('${name}', x.${name})`],
])('a chain joined by "%s" is read unless it is too long, and the code beside it always', (joint, link) => {
  const sizesFor = (length: number) =>
    read(`x.${Array.from({ length }, (_, index) => link(`f${String(index)}`)).join(joint)}; ['a', 'b'];`)
      .groups()
      .map(({ entries }) => entries.length)
      .filter((size) => size > 1);
  expect(sizesFor(400)).toEqual([400, 2]);
  expect(sizesFor(2000)).toEqual([2]);
});
