/* eslint-disable @typescript-eslint/no-unsafe-call -- the benchmark is JavaScript without types */
import { expect, test } from 'vitest';
import { compareWithLabels, countSites, readLabels } from './labels.js';

const row = (place: string, field: string, label?: string) => ({ place, rule: 'no-lost-fields', field, label });

test('a label outlives a shorter path, and a row without a finding is gone', () => {
  const rows = [row('a.ts:1:1', 'items[].value.labels', 'real'), row('a.ts:9:1', 'labels', 'real')];
  expect(compareWithLabels([row('a.ts:1:1', 'labels'), row('a.ts:1:1', 'title')], rows)).toMatchObject({
    labelled: [{ label: 'real' }, { label: undefined }],
    gone: [{ place: 'a.ts:9:1' }],
  });
});

test('a site counts once, and is real when one of its findings is', () => {
  const findings = [row('a.ts:1:1', 'a', 'false'), row('a.ts:1:1', 'b', 'real'), row('a.ts:2:1', 'c', 'deliberate')];
  expect(countSites(findings)).toEqual({ real: 1, all: 2 });
});

test('every row of the table has a label', () => {
  const rows: unknown = readLabels();
  expect(compareWithLabels(rows, rows)).toMatchObject({
    labelled: expect.not.arrayContaining([expect.objectContaining({ label: undefined })]) as unknown,
  });
});
