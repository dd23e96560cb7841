import { expect, test } from 'vitest';
import { joinedByField } from '../../src/lists/kinds/search.js';
import { findMatches } from '../../src/lists/find-matches.js';
import { besideParcel, changeOf } from '../lists/support.js';

test('a field that two searches find has one entry, with each group once', () => {
  const { fields, project } = changeOf(besideParcel("const KEYS = ['id', 'sender', 'postCode', 'weight', 'carrier'];"));
  const joined = joinedByField([...findMatches(fields, project), ...findMatches(fields, project)]);
  expect(joined.map(({ subject, matches }) => [subject.field.name, matches.length])).toEqual([['trackingCode', 1]]);
});
