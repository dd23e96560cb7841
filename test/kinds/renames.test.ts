import { expect, test } from 'vitest';
import { Diff } from '../../src/syntax/diff/diff.js';

function isRename(code: (field: string) => string, from: string, to: string): boolean {
  const [change] = new Diff([{ path: '/pottery/kiln.ts', before: code(from), after: code(to) }]).types();
  if (!change) throw new Error('No type differs.');
  return change.renamed.length > 0;
}

const inType = (field: string) => `interface Kiln {\n  id: string;\n  ${field};\n}`;
const inTable = (field: string) => `const kilns = pgTable('kilns', {\n  id: serial('id'),\n  ${field},\n});`;

test.each([
  ['a prefix', 'isActive: boolean', 'isPublic: boolean', 'active: boolean'],
  ['a suffix', 'createdAt: Date', 'deletedAt: Date', 'createdOn: Date'],
  ['being a key', 'ownerId: string', 'shelfId: string', 'ownerUserId: string'],
])('two names that have only %s in common are no rename', (_, old, other, renamed) => {
  expect([isRename(inType, old, other), isRename(inType, old, renamed)]).toEqual([false, true]);
});

test("a line and a library's plain type are no rename, but a rare type is a sign of one", () => {
  const isRenameWith = (calls: string) =>
    isRename(inTable, `fax: varchar('fax')${calls}`, `pager: varchar('pager')${calls}`);
  expect([isRenameWith('.notNull()'), isRenameWith('.references(() => lines.id)')]).toEqual([false, true]);
});
