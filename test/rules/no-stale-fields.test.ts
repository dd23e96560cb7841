import { expect, test } from 'vitest';
import { repository } from '../cli/support/repository.js';
import { afterSuggestion, columns, lint, messagesIn, order } from './without-types.js';

const query = (more = '') => `select reference, customer_name, street, postcode${more} from orders;\n`;

const LIST = columns(", 'gift_note'");
const QUERY = query(', gift_note');
const PROJECT = { 'src/order.ts': order('  giftNote?: string;\n'), 'src/columns.js': LIST, 'db/orders.sql': QUERY };
const RENAMED = order('  giftMessage?: string;\n');
const WARNING = { ruleId: 'lost-fields/no-stale-fields', severity: 1 };

test('a rename is reported at the new name and at each place, whose suggestion keeps its spelling', () => {
  const { folder } = repository(PROJECT);
  const message = expect.stringMatching(
    /^`giftNote` .*`giftMessage`.*: db.orders\.sql:1, src.columns\.js:1\.$/,
  ) as string;
  expect(messagesIn(folder, 'src/order.ts', RENAMED)).toMatchObject([{ ...WARNING, message, line: 6, column: 3 }]);
  for (const [name, text] of Object.entries({ 'src/columns.js': LIST, 'db/orders.sql': QUERY })) {
    const messages = messagesIn(folder, name);
    expect(messages).toMatchObject([WARNING]);
    const mended = afterSuggestion(text, messages[0]);
    expect(mended).toBe(text.replace('gift_note', 'gift_message'));
    expect(lint(folder, name, mended)).toEqual([]);
  }
  expect(lint(folder, 'src/order.ts', RENAMED)).toEqual([]);
});

test('a removal is reported at the type and at each place, whose suggestions delete or keep the entry', () => {
  const { folder } = repository(PROJECT);
  expect(lint(folder, 'src/order.ts', order())).toEqual([expect.stringMatching(/^1: `giftNote` is gone: .*2 places/)]);
  const [atList] = messagesIn(folder, 'src/columns.js');
  expect(afterSuggestion(LIST, atList)).toBe(columns());
  expect(afterSuggestion(QUERY, messagesIn(folder, 'db/orders.sql')[0])).toBe(query());
  const kept = afterSuggestion(LIST, atList, -1);
  expect(kept).toBe(`// lost-fields-ignore giftNote\n${LIST}`);
  expect(lint(folder, 'src/columns.js', kept)).toEqual([]);
  expect(lint(folder, 'db/orders.sql', `-- lost-fields-ignore giftNote\n${QUERY}`)).toEqual([]);
  expect(lint(folder, 'src/order.ts', order())).toEqual([]);
});

test('the warning lasts until the change is committed, or under `since` until it is merged', () => {
  const { folder, git, write, commit } = repository(PROJECT);
  git('switch', '--create', 'messages');
  write({ 'src/order.ts': RENAMED });
  expect(messagesIn(folder, 'src/columns.js')).toMatchObject([WARNING]);
  commit();
  expect(lint(folder, 'src/columns.js')).toEqual([]);
  expect(messagesIn(folder, 'src/columns.js', LIST, { since: 'main' })).toMatchObject([WARNING]);
  git('branch', '--force', 'main');
  expect(lint(folder, 'src/columns.js', LIST, { since: 'main' })).toEqual([]);
});
