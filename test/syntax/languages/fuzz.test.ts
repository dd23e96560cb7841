import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holderSpanOf, isTextGroup, type TextGroup } from '../../../src/syntax/languages/reading.js';
import { recordFor, SAMPLES } from './samples.js';

const PIECES = [
  ...Array.from('()[]{}<>"\'`\\,;:=.#$@-*&|! \t\r\n\0\uFEFF\uFFFC\uD83Dé'),
  ...'-- /* */ <!-- --> ${ """ ... --- <script> </script> <a lost-fields-ignore'.split(' '),
  ...'select from insert into values set as create table alter add on type fragment message oneof'
    .split(' ')
    .map((word) => ` ${word} `),
];

/** Where to cut, how much, and what to put there: pieces of syntax, or a copy of another part of the text. */
const CHANGES = fc.array(
  fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.nat(), fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }))),
  { minLength: 1, maxLength: 4 },
);

function spansOf(group: TextGroup) {
  return [group.span, holderSpanOf(group), ...group.entries.flatMap(({ span, parts = [] }) => [span, ...parts])];
}

test.each(Object.entries(SAMPLES))('garbled %s never throws, and every span lies in the text', (_, samples) => {
  let groupCount = 0;
  const property = fc.property(fc.constantFrom(...samples), CHANGES, ([, file, sample], changes) => {
    const text = changes.reduce((before, [place, cut, put]) => {
      const at = place % (before.length + 1);
      const piece = typeof put === 'number' ? sample.slice(put % sample.length).slice(0, 20) : put.join('');
      return before.slice(0, at) + piece + before.slice(at + cut);
    }, sample);
    const record = recordFor(file, text);
    const groups = record.groups().filter(isTextGroup);
    groupCount += groups.length;
    const spans = [
      ...groups.flatMap(spansOf),
      ...record.directives().flatMap(({ span, reaches }) => [span, ...reaches]),
    ];
    return spans.every(({ start, end }) => 0 <= start && start <= end && end <= text.length);
  });
  fc.assert(property, { seed: 29, numRuns: 500 });
  expect(groupCount).toBeGreaterThan(50);
});
