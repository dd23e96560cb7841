import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { repositoryAt } from '../cli/support/repository.js';
import { type Diagnostic, openEditor } from './editor-client.js';
import { type Consumer, createConsumer, TSCONFIG } from './support/consumer.js';
import { recipeIn } from './support/recipes.js';
import { TYPED_VERSIONS, typedMessages } from './support/typing.js';

const TYPES = 'src/types.ts';
const MAPPER = 'src/mapper.ts';
const GUEST = 'src/guest.ts';
const COLUMNS = 'src/columns.ts';
const SCHEMA = 'prisma/schema.prisma';

let consumer: Consumer;

beforeAll(async () => {
  consumer = await createConsumer({
    files: {
      'tsconfig.json': TSCONFIG,
      'eslint.config.js': recipeIn('configuration.md', 'Configuration'),
      '.gitignore': 'node_modules\n',
      [GUEST]: `export interface Guest {
  firstName: string;
  lastName: string;
  roomNumber: number;
  arrivalDay: string;
}
`,
      [COLUMNS]: `// What the front desk sees.
export const GUEST_COLUMNS = ['first_name', 'last_name', 'room_number', 'arrival_day'];
`,
      [SCHEMA]: 'model Kiln {\n  potter String\n  firingCone Int\n  glazeName String\n  shelfCount Int\n}\n',
      'src/kilns.ts': "export const KILNS = 'select potter, firing_cone, glaze_name, shelf_count from kiln';\n",
      [TYPES]: `export interface Order { id: string; total: number; coupon: string }
export interface OrderDto { id: string; total?: number; coupon?: string }
`,
      [MAPPER]: `import type { Order, OrderDto } from './types.js';

export function toOrderDto(order: Order): OrderDto {
  return {
    id: order.id,
    total: order.total,
  };
}
`,
    },
  });
});

async function editorOnMapper() {
  const editor = await openEditor(consumer.folder);
  onTestFinished(() => editor.close());
  await editor.open(MAPPER);
  const diagnostics = await editor.diagnostics(MAPPER);
  expect(heads(diagnostics)).toEqual(['`coupon` is lost']);
  return { editor, lost: diagnostics[0] as Diagnostic };
}

function heads(diagnostics: readonly Diagnostic[]) {
  return diagnostics.map(({ message }) => message.split(': ')[0]).sort();
}

test('a finding has its span and its page, and follows unsaved edits here and in another file', async () => {
  const { editor, lost } = await editorOnMapper();
  expect(lost).toMatchObject({ code: 'lost-fields/no-lost-fields', severity: 1 });
  expect(editor.textAt(MAPPER, lost.range)).toBe('toOrderDto');
  const page = fileURLToPath(lost.codeDescription?.href ?? '');
  expect(page).toContain(path.join(consumer.folder, 'node_modules'));
  expect(readFileSync(page, 'utf8')).toMatch(/^# no-lost-fields/);

  await editor.edit(MAPPER, (text) => text.replace('total: order.total', 'coupon: order.coupon'));
  expect(heads(await editor.diagnostics(MAPPER))).toEqual(['`total` is lost']);

  await editor.open(TYPES);
  await editor.edit(TYPES, (text) => text.replace('coupon: string', 'coupon: string; giftNote: string'));
  expect(await editor.diagnostics(TYPES)).toEqual([]);
  expect(heads(await editor.diagnostics(MAPPER))).toEqual(['`giftNote` is unused', '`total` is lost']);
});

test('a finding moves, goes and comes back while another function is typed', async () => {
  const { editor } = await editorOnMapper();
  const shown: ReturnType<typeof typedMessages> = [];
  for (const text of TYPED_VERSIONS) {
    await editor.edit(MAPPER, () => text);
    const diagnostics = await editor.diagnostics(MAPPER);
    shown.push(diagnostics.map(({ range, message }) => ({ line: range.start.line + 1, message })));
  }
  expect(shown).toEqual(typedMessages());
  expect(shown.map(([first]) => first?.line)).toEqual([10, 11, 12, undefined, 13, 14]);
});

test.each([
  ['Carry `coupon` over from `order.coupon`', '    total: order.total,\n    coupon: order.coupon,\n'],
  ['Mark `order.coupon` as deliberate', '// lost-fields-ignore coupon\nexport function'],
])('the code action "%s" clears the finding', async (title, written) => {
  const { editor, lost } = await editorOnMapper();
  const action = (await editor.codeActions(MAPPER, lost)).find((offered) => offered.title.startsWith(title));
  if (!action) throw new Error('The action is not offered.');
  await editor.apply(MAPPER, action);
  expect(editor.textOf(MAPPER)).toContain(written);
  expect(await editor.diagnostics(MAPPER)).toEqual([]);
});

test('ESLint prints the terminal report from the documented path, with the messages of other rules', async () => {
  const formatter = './node_modules/eslint-plugin-lost-fields/dist/src/formatter.js';
  const args = ['--format', formatter, '--rule', 'func-style: warn', MAPPER];
  const { status, stdout } = await consumer.bin('eslint', args, { NO_COLOR: '1' });
  expect(stdout).toContain('warning[func-style]: Expected a function expression.');
  expect(stdout).toContain('| order.coupon → ??  lost');
  expect(stdout).toMatch(/\n1 error and 1 warning in 1 file\n$/);
  expect(status).toBe(1);
});

async function editorInRepository() {
  const { git, commit } = repositoryAt(consumer.folder);
  git('init');
  commit();
  const editor = await openEditor(consumer.folder);
  onTestFinished(() => editor.close());
  return { editor, commit };
}

test('a field that is typed in a Prisma schema gets a warning there, and so does one that is renamed', async () => {
  const { editor } = await editorInRepository();
  const underlined = async () =>
    (await editor.diagnostics(SCHEMA)).map(({ code, range, message }) => [code, editor.textAt(SCHEMA, range), message]);
  const atQuery = expect.stringMatching(/ src\/kilns\.ts:1\.$/) as string;
  await editor.open(SCHEMA, 'prisma');
  const saved = editor.textOf(SCHEMA);
  expect(await underlined()).toEqual([]);
  await editor.edit(SCHEMA, () => saved.replace('}', '  soakMinutes Int?\n}'));
  expect(await underlined()).toEqual([['lost-fields/no-forgotten-fields', 'soakMinutes', atQuery]]);
  await editor.edit(SCHEMA, () => saved.replace('glazeName', 'glazeTitle'));
  expect(await underlined()).toEqual([['lost-fields/no-stale-fields', 'glazeTitle', atQuery]]);
});

test('a field that is typed gets a warning, which goes when its list is fixed or the field is committed', async () => {
  const { editor, commit } = await editorInRepository();
  const messagesIn = async (name: string) => (await editor.diagnostics(name)).map(({ message }) => message);
  await editor.open(GUEST);
  expect(await messagesIn(GUEST)).toEqual([]);

  await editor.edit(GUEST, (text) => text.replace('}', '  dietaryNeeds?: string;\n}'));
  const [atField, ...more] = (await editor.diagnostics(GUEST)) as [Diagnostic];
  expect(more).toEqual([]);
  expect(atField).toMatchObject({ code: 'lost-fields/no-forgotten-fields', severity: 2 });
  expect(atField.message).toMatch(/^`dietaryNeeds` .* src\/columns\.ts:2\.$/);
  expect(editor.textAt(GUEST, atField.range)).toBe('dietaryNeeds');

  await editor.open(COLUMNS);
  const [atList] = (await editor.diagnostics(COLUMNS)) as [Diagnostic];
  expect(editor.textAt(COLUMNS, atList.range)).toMatch(/^\['first_name'/);
  const action = (await editor.codeActions(COLUMNS, atList)).find(({ title }) => title.startsWith('Add '));
  if (!action) throw new Error('The action is not offered.');
  await editor.apply(COLUMNS, action);
  expect(editor.textOf(COLUMNS)).toContain("'arrival_day', 'dietary_needs']");
  expect(await messagesIn(COLUMNS)).toEqual([]);
  expect(await messagesIn(GUEST)).toEqual([]);

  // The next field is left out on purpose.
  await editor.edit(GUEST, (text) => text.replace('}', '  passportNumber?: string;\n}'));
  expect(await messagesIn(GUEST)).toEqual([expect.stringMatching(/^`passportNumber`/)]);
  consumer.write({ [GUEST]: editor.textOf(GUEST), [COLUMNS]: editor.textOf(COLUMNS) });
  expect(await messagesIn(COLUMNS)).toEqual([expect.stringMatching(/^`passportNumber`/)]);
  commit();
  expect(await messagesIn(GUEST)).toEqual([]);
  expect(await messagesIn(COLUMNS)).toEqual([]);
});
