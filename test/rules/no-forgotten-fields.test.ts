import { rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { Repository } from '../../src/changes/git/repository.js';
import { command } from '../cli/support/command.js';
import { fingerprint, repository, repositoryAt } from '../cli/support/repository.js';
import { eslintConfig, tsconfig } from '../cli/support/sources.js';
import { runEslint } from '../support/eslint.js';
import { scratchFolder } from '../support/project.js';
import { afterSuggestion, columns, lint, messagesIn, order } from './without-types.js';

const slip = () =>
  order('  courierCode: string;\n  parcelWeight: number;\n  depotName: string;\n').replace('Order', 'OrderSlip');
const SLIP_COPY = `import type { OrderSlip } from './slip';
export const copySlip = (slip: OrderSlip): OrderSlip => ({
  reference: slip.reference, customerName: slip.customerName, street: slip.street, postcode: slip.postcode,
  courierCode: slip.courierCode, parcelWeight: slip.parcelWeight, depotName: slip.depotName,
});
`;

const WITH_FIELD = order('  giftNote?: string;\n');
const PROJECT = { 'src/order.ts': order(), 'src/columns.js': columns() };
const AT_LIST = [expect.stringMatching(/^1: `giftNote` .* `Order`/) as string];
const atField = (...places: string[]) => [
  expect.stringMatching(`^6: \`giftNote\` .*: ${places.join(', ')}\\.$`) as string,
];

test('a saved field is reported at its name and at the list, until it is committed', () => {
  const { folder, write, stage, commit, git } = repository(PROJECT);
  expect(lint(folder, 'src/columns.js')).toEqual([]);
  write({ 'src/order.ts': WITH_FIELD });
  expect(lint(folder, 'src/columns.js')).toEqual(AT_LIST);
  expect(lint(folder, 'src/order.ts')).toEqual(atField('src/columns.js:1'));
  expect(messagesIn(folder, 'src/order.ts')).toMatchObject([{ column: 3, endColumn: 11 }]);
  stage();
  expect(lint(folder, 'src/columns.js')).toEqual(AT_LIST);
  commit();
  expect([...lint(folder, 'src/order.ts'), ...lint(folder, 'src/columns.js')]).toEqual([]);
  git('reset', '--soft', 'HEAD~');
  expect(lint(folder, 'src/columns.js')).toEqual(AT_LIST);
});

describe('unsaved text', () => {
  test('counts in both files, and the suggestion clears both warnings', () => {
    const { folder } = repository(PROJECT);
    expect(lint(folder, 'src/order.ts', WITH_FIELD)).toEqual(atField('src/columns.js:1'));
    const mended = afterSuggestion(columns(), messagesIn(folder, 'src/columns.js')[0]);
    expect(mended).toBe(columns(", 'gift_note'"));
    expect(lint(folder, 'src/columns.js', mended)).toEqual([]);
    expect(lint(folder, 'src/order.ts', WITH_FIELD)).toEqual([]);
  });

  test.for(['it is undone', 'the disk changes', 'it is saved and stashed', 'it is committed elsewhere', 'time passes'])(
    'is forgotten when %s',
    (event) => {
      const { folder, write, git, commit } = repository(PROJECT);
      lint(folder, 'src/order.ts', WITH_FIELD);
      expect(lint(folder, 'src/columns.js')).toEqual(AT_LIST);
      if (event === 'it is undone') lint(folder, 'src/order.ts');
      else if (event === 'the disk changes') write({ 'src/order.ts': `// Orders\n${order()}` });
      else if (event === 'it is saved and stashed') {
        write({ 'src/order.ts': WITH_FIELD });
        git('stash');
      } else if (event === 'it is committed elsewhere') {
        git('switch', '--create', 'notes');
        commit({ 'src/order.ts': WITH_FIELD });
        git('switch', 'main');
      } else vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 11 * 60_000);
      expect(lint(folder, 'src/columns.js')).toEqual([]);
    },
  );
});

test('places come and go with the files on disk', () => {
  const { folder, write } = repository({ ...PROJECT, '.gitignore': 'dist\n' });
  write({ 'src/order.ts': WITH_FIELD, 'dist/columns.js': columns() });
  expect(lint(folder, 'src/order.ts')).toEqual(atField('src/columns.js:1'));
  expect(lint(folder, 'dist/columns.js')).toEqual([]);
  write({ 'web/export/orders.js': columns() });
  expect(lint(folder, 'src/order.ts')).toEqual(atField('src/columns.js:1', 'web/export/orders.js:1'));
  rmSync(path.join(folder, 'web'), { recursive: true });
  write({ 'src/columns.js': `// lost-fields-ignore giftNote\n${columns()}` });
  expect(lint(folder, 'src/order.ts')).toEqual([]);
});

test('a field of a Prisma model, a moved file, a linked worktree, CRLF and a byte order mark', () => {
  const model = (more = '') =>
    `model Order {\n  reference String\n  customerName String\n  street String\n  postcode String\n${more}}\n`;
  const main = repository({ 'schema.prisma': model(), 'src/columns.js': `\uFEFF${columns()}`.replace('\n', '\r\n') });
  const folder = path.join(scratchFolder(), 'linked');
  main.git('worktree', 'add', folder);
  const { git, write, commit } = repositoryAt(folder);
  git('mv', 'schema.prisma', 'shop.prisma');
  write({ 'shop.prisma': model('  giftNote String?\n') });
  expect(lint(folder, 'src/columns.js')).toEqual(AT_LIST);
  expect(lint(main.folder, 'src/columns.js')).toEqual([]);
  commit();
  expect(lint(folder, 'src/columns.js')).toEqual([]);
});

test('a field that a merge brings in is not new', () => {
  const { folder, git, commit } = repository(PROJECT);
  git('checkout', '-b', 'notes');
  commit({ 'src/order.ts': WITH_FIELD });
  git('checkout', 'main');
  commit({ 'src/other.ts': 'export {};\n' });
  git('merge', '--no-commit', 'notes');
  expect(lint(folder, 'src/columns.js')).toEqual([]);
});

test('settings apply, at the list and at the field', () => {
  const { folder, write } = repository(PROJECT);
  write({ 'src/order.ts': WITH_FIELD });
  expect(lint(folder, 'src/columns.js', undefined, { ignoreFields: ['Order.gift*'] })).toEqual([]);
  expect(lint(folder, 'src/order.ts')).toEqual([]);
});

test.for<[string, boolean]>([
  ['// eslint-disable-next-line lost-fields/no-forgotten-fields', true],
  ['// oxlint-disable-next-line lost-fields/no-forgotten-fields -- kept elsewhere', true],
  ['// oxlint-disable', true],
  ['/* oxlint-disable lost-fields/no-forgotten-fields */', true],
  ['/* oxlint-disable */ /* oxlint-enable */', false],
  ['// oxlint-disable-next-line lost-fields/no-stale-fields', false],
  ['// eslint-disable lost-fields/no-forgotten-fields', false],
  ["'// eslint-disable-next-line';", false],
])('`%s` at a list takes it out of the warning at the field: %s', ([comment, isDisabled]) => {
  const { folder } = repository({ ...PROJECT, 'src/columns.js': `${comment}\n${columns()}` });
  expect(lint(folder, 'src/order.ts', WITH_FIELD)).toEqual(isDisabled ? [] : atField('src/columns.js:2'));
});

describe('under `since`', () => {
  const onBranch = () => {
    const created = repository(PROJECT);
    created.git('switch', '--create', 'notes');
    created.commit({ 'src/order.ts': WITH_FIELD });
    return { ...created, listUnder: (since: string) => lint(created.folder, 'src/columns.js', undefined, { since }) };
  };

  test('a committed field stays new on its branch, and one that the other branch gained is not', () => {
    const { folder, git, commit, listUnder } = onBranch();
    git('switch', 'main');
    commit({ 'src/order.ts': order('  carrier: string;\n') });
    git('switch', 'notes');
    expect(listUnder('main')).toEqual(AT_LIST);
    expect(lint(folder, 'src/order.ts', undefined, { since: 'main' })).toEqual(atField('src/columns.js:1'));
    expect(lint(folder, 'src/columns.js')).toEqual([]);
  });

  test.for(['origin/main', 'origin/HEAD', 'origin', 'origin/main~0'])(
    '%s is followed as it comes and moves',
    (since) => {
      const { git, listUnder } = onBranch();
      expect(listUnder(since)).toEqual([]);
      git('update-ref', 'refs/remotes/origin/main', 'main');
      git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/main');
      expect(listUnder(since)).toEqual(AT_LIST);
      git('pack-refs', '--all');
      expect(listUnder(since)).toEqual(AT_LIST);
      git('update-ref', 'refs/remotes/origin/main', 'notes');
      expect(listUnder(since)).toEqual([]);
    },
  );

  test.for(['missing', 'unrelated'])('a ref that is %s gives way to HEAD', (since) => {
    const { git, write, listUnder } = onBranch();
    git('branch', 'unrelated', git('commit-tree', 'main^{tree}', '-m', 'Start').trim());
    expect(listUnder(since)).toEqual([]);
    write({ 'src/order.ts': order('  giftNote?: string;\n  carrier: string;\n') });
    expect(listUnder(since)).toEqual([expect.stringMatching(/^1: `carrier`/)]);
  });

  test.for([true, '', '--all', 'a b', ['main']])('%j is refused', (since) => {
    expect(() => lint(scratchFolder(PROJECT), 'src/columns.js', undefined, { since })).toThrow(
      /\.since must be one branch, tag or commit/,
    );
  });

  test('a range is refused, with its start as a guess', () => {
    expect(() => onBranch().listUnder('origin/main...HEAD')).toThrow('Did you mean "origin/main"?');
  });
});

describe('nothing is reported, and nothing thrown,', () => {
  const expectQuiet = (folder: string) => {
    expect([...lint(folder, 'src/order.ts', WITH_FIELD), ...lint(folder, 'src/columns.js')]).toEqual([]);
  };

  test('outside git', () => {
    expectQuiet(scratchFolder(PROJECT));
  });

  test('before the first commit', () => {
    const { folder, stage, commit } = repository();
    stage(PROJECT);
    expectQuiet(folder);
    commit();
    expect(lint(folder, 'src/order.ts', WITH_FIELD)).toEqual(atField('src/columns.js:1'));
  });

  test('without git', () => {
    const { folder } = repository(PROJECT);
    vi.stubEnv('PATH', scratchFolder());
    expectQuiet(folder);
  });

  test('in a broken repository', () => {
    const { folder, write } = repository(PROJECT);
    write({ '.git/index': 'broken' });
    expectQuiet(folder);
  });
});

test('git runs for the first file only, and the repository stays as it is', () => {
  const names = Array.from({ length: 20 }, (_, index) => `src/file${String(index)}.js`);
  const { folder, write } = repository({ ...PROJECT, ...Object.fromEntries(names.map((name) => [name, ''])) });
  // With a file that is only touched, `git status` would write the index.
  write({ 'src/order.ts': WITH_FIELD, 'src/columns.js': columns(), '.git/index.lock': '' });
  const before = fingerprint(folder);
  expect(lint(folder, 'src/columns.js')).toEqual(AT_LIST);
  const spies = [vi.spyOn(Repository.prototype, 'run'), vi.spyOn(Repository.prototype, 'ask')];
  for (const name of names) lint(folder, name);
  lint(folder, 'src/order.ts', `${WITH_FIELD}\n`);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  expect(fingerprint(folder)).toEqual(before);
});

test('where a conversion loses the field, its error stands alone', async () => {
  const converter = `import type { Order } from './order';
export const toOrderDto = (order: Order): Partial<Order> =>
  ({ reference: order.reference, customerName: order.customerName, street: order.street, postcode: order.postcode });`;
  const { folder, write } = repository({
    'src/order.ts': order(),
    'src/dto.ts': converter,
    'tsconfig.json': tsconfig(),
    'eslint.config.mjs': eslintConfig('standalone'),
  });
  write({ 'src/order.ts': WITH_FIELD });
  const rulesIn = async (...args: string[]) =>
    (await runEslint(folder, 'src/dto.ts', ...args)).stdout.match(/(?<=lost-fields\/)\S+/g);
  expect(await rulesIn()).toEqual(['no-lost-fields']);
  expect(await rulesIn('--rule', 'lost-fields/no-lost-fields: off')).toEqual(['no-forgotten-fields']);
});

test('a list under `lost-fields-all` keeps its warning wherever no-incomplete-lists does not report it', async () => {
  const marked = `// lost-fields-all Order\n${columns()}`;
  const { folder, write } = repository({
    'src/order.ts': order(),
    'src/columns.ts': marked,
    'src/export.js': marked,
    'tsconfig.json': tsconfig(),
    'eslint.config.mjs': eslintConfig('standalone', 'plugin.configs.recommended'),
  });
  write({ 'src/order.ts': WITH_FIELD });
  const rulesIn = async (...args: string[]) =>
    (await runEslint(folder, ...args)).stdout.match(/(?<=lost-fields\/)\S+/g);
  expect(await rulesIn('src/columns.ts')).toEqual(['no-incomplete-lists']);
  expect(await rulesIn('src/columns.ts', '--rule', 'lost-fields/no-incomplete-lists: 0')).toEqual([
    'no-forgotten-fields',
  ]);
  expect(await rulesIn('src/export.js')).toEqual(['no-forgotten-fields']);
});

test('a place behind a second type follows an unsaved edit to that type', () => {
  const { folder, write } = repository({
    'src/order.ts': order(),
    'src/slip.ts': slip(),
    'src/label.ts': SLIP_COPY,
  });
  write({ 'src/order.ts': WITH_FIELD });
  const before = lint(folder, 'src/label.ts');
  expect(before).toEqual([expect.stringMatching(/^2: `giftNote` .*`OrderSlip`/)]);
  lint(folder, 'src/slip.ts', 'export {};\n');
  expect(lint(folder, 'src/label.ts')).not.toEqual(before);
  lint(folder, 'src/slip.ts');
  expect(lint(folder, 'src/label.ts')).toEqual(before);
});

test('the warning at the field names the places in other languages, and those along the chain', () => {
  const { folder } = repository({
    'src/order.ts': order(),
    'src/slip.ts': slip(),
    'src/label.ts': SLIP_COPY,
    'db/orders.sql': '-- For the export.\nselect reference, customer_name, street, postcode from orders;\n',
    'web/order.graphql': 'fragment OrderParts on Order {\n  reference\n  customerName\n  street\n  postcode\n}\n',
    'web/Orders.vue': `<script setup>\n${columns()}</script>\n`,
  });
  const [message = ''] = lint(folder, 'src/order.ts', WITH_FIELD);
  expect(message.match(/\S+:\d/g)?.sort()).toEqual([
    'db/orders.sql:2',
    'src/label.ts:2',
    'src/slip.ts:1',
    'web/Orders.vue:2',
    'web/order.graphql:1',
  ]);
});

test('a hint is no warning, at its place or at the field', async () => {
  const keys = '{ "order": { "reference": "A1", "customerName": "Ada", "street": "Quay 1", "postcode": "E1" } }\n';
  const { folder, write } = repository({ ...PROJECT, 'src/order.json': keys, 'src/user.js': columns() });
  write({ 'src/order.ts': order('  passwordHash?: string;\n  giftNote?: string;\n') });
  const { stdout } = await command(folder, '--changed', '--no-types', '--format', 'checklist');
  const hinted = (JSON.parse(stdout) as { maybe: unknown[] }[]).map(({ maybe }) => maybe.length);
  expect(hinted).toEqual([3, 1]);
  expect(lint(folder, 'src/user.js')).toEqual(AT_LIST);
  expect(lint(folder, 'src/order.ts')).toEqual([
    expect.stringMatching(/^7: `giftNote` .*: src\/columns\.js:1, src\/user\.js:1\.$/),
  ]);
});

test('a new member is reported at its name, and at a list of all the others', () => {
  const stage = (more = '') => `export type ParcelStage = 'packed' | 'collected' | 'sorted' | 'delivered'${more};\n`;
  const stages = (more = '') => `export const PARCEL_STAGES = ['packed', 'collected', 'sorted', 'delivered'${more}];\n`;
  const { folder } = repository({ 'src/stage.ts': stage(), 'src/stages.js': stages() });
  expect(lint(folder, 'src/stage.ts', stage(" | 'returned'"))).toEqual([
    expect.stringMatching(/^1: `returned` is new: .* members of `ParcelStage` .*: src\/stages\.js:1\.$/),
  ]);
  expect(afterSuggestion(stages(), messagesIn(folder, 'src/stages.js')[0])).toBe(stages(", 'returned'"));
});

test('a list that is typed without an old field is reported at the list alone', () => {
  const { folder } = repository({ 'src/order.ts': order('  giftNote: string;\n  carrier: string;\n'), 'src/a.ts': '' });
  const list = (more = '') =>
    `import type { Order } from './order';\n${columns(more).replace(' =', ': Key<Order>[] =')}`;
  expect(lint(folder, 'src/a.ts', list(", 'carrier'"))).toEqual([expect.stringMatching(/^2: `giftNote` .* this new /)]);
  expect(lint(folder, 'src/order.ts')).toEqual([]);
  expect(lint(folder, 'src/a.ts', list(", 'carrier', 'gift_note'"))).toEqual([]);
});

test('`eslint --cache` keeps the result of a file that has not changed', async () => {
  const rules = "{ rules: { 'lost-fields/no-forgotten-fields': 'warn' }, plugins: { 'lost-fields': plugin } }";
  const config = eslintConfig(
    rules,
    "{ files: ['**/*.ts'], languageOptions: { parser: standalone.languageOptions.parser } }",
  );
  const { folder, write, commit } = repository({
    ...PROJECT,
    'eslint.config.mjs': config,
    '.gitignore': '.eslintcache',
  });
  const warned = async () => (await runEslint(folder, '--cache', 'src')).stdout.match(/(?<=src.)\w+\.[jt]s$/gm);
  expect(await warned()).toBeNull();
  write({ 'src/order.ts': WITH_FIELD });
  expect(await warned()).toEqual(['order.ts']);
  commit();
  expect(await warned()).toEqual(['order.ts']);
});

test('after a keystroke, the warning follows the edited list and keeps the others', () => {
  const { folder, write } = repository({ ...PROJECT, 'src/export.js': columns() });
  write({ 'src/order.ts': WITH_FIELD });
  expect(lint(folder, 'src/order.ts')).toEqual(atField('src/columns.js:1', 'src/export.js:1'));
  expect(lint(folder, 'src/export.js', `\n${columns()}`)).toHaveLength(1);
  expect(lint(folder, 'src/order.ts', `${WITH_FIELD}// More`)).toEqual(atField('src/columns.js:1', 'src/export.js:2'));
  expect(lint(folder, 'src/order.ts', order('  giftNotes?: string;\n'))).toEqual([
    expect.stringContaining('`giftNotes`'),
  ]);
});
