import { rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from './support/command.js';
import { repository } from './support/repository.js';
import { converter, eslintConfig, importTypes, LOSSY, orderProject, orderTypes, tsconfig } from './support/sources.js';

/** Null removes a file. */
type Edits = Record<string, string | null>;

/** The exact and the quick path must agree: `--since` and `--changed` before the edits are staged, `--staged` after. */
async function judge(before: Record<string, string>, edits: Edits) {
  const { folder, write, stage } = repository(before);
  for (const [name, text] of Object.entries(edits)) {
    if (text === null) rmSync(path.join(folder, name));
    else write({ [name]: text });
  }
  const since = await check(folder, '--since', 'main');
  const changed = await check(folder, '--changed');
  stage();
  const { status, findings, causes } = await check(folder, '--staged');
  for (const other of [since, changed]) expect(other).toMatchObject({ status, findings, causes });
  return { status, findings, causes, whole: (await check(folder)).findings };
}

const OLD = orderProject('coupon');
const convert = (...functions: string[]) => ({ 'src/convert.ts': importTypes() + functions.join('') });
const renamed = (text: string) => text.replaceAll('Order', 'Purchase');
const DISABLE = '// eslint-disable-next-line lost-fields/no-lost-fields\n';

describe('an old finding does not block', () => {
  test.each<[string, Edits]>([
    ['when its lines move', convert('\n\n// moved\n', converter())],
    ['when its function is edited', convert(converter().replace('order.total', 'order.total + 1'))],
    ['when its function is renamed', convert(converter('serialise'))],
    ['when its file is renamed', { 'src/convert.ts': null, 'src/mapping.ts': OLD['src/convert.ts'] }],
    [
      'when its file and function are renamed, and its code is edited',
      {
        'src/convert.ts': null,
        'src/api/out.ts': `${importTypes('../types')}export const send = (value: Order): OrderDto => ({ total: value.total, id: value.id });`,
      },
    ],
    ['when its function moves to another file', { ...convert(), 'src/types.ts': LOSSY }],
    [
      'when its types and function are renamed',
      { 'src/types.ts': renamed(OLD['src/types.ts']), 'src/convert.ts': renamed(OLD['src/convert.ts']) },
    ],
    [
      'when another field is added and carried',
      { ...convert(converter('toOrderDto', 'note')), 'src/types.ts': orderTypes('coupon', 'note') },
    ],
    [
      'when a clean branch is put before it',
      convert(
        converter()
          .replace(
            '  return',
            '  if (order.total < 0) return { id: order.id, total: order.total, coupon: order.coupon };\n  return',
          )
          .replace('total: order.total };', 'total: +order.total };'),
      ),
    ],
    ['when the tsconfig changes', { 'tsconfig.json': tsconfig({ include: ['src'] }, { noUnusedLocals: true }) }],
    [
      'when the whole project moves',
      {
        ...Object.fromEntries(Object.keys(OLD).map((name) => [name, null])),
        ...Object.fromEntries(Object.entries(OLD).map(([name, text]) => [`app/${name}`, text])),
      },
    ],
  ])('%s', async (_name, edits) => {
    const { status, findings, whole } = await judge(OLD, edits);
    expect({ status, findings }).toEqual({ status: 0, findings: [] });
    expect(whole).toEqual([expect.stringContaining('lost coupon')]);
  });

  test('when its function moves to another project', async () => {
    const other = { 'other/tsconfig.json': tsconfig(), 'other/src/index.ts': 'export {};' };
    const edits = { ...convert(), 'other/src/index.ts': importTypes('../../src/types') + converter() };
    expect(await judge({ ...OLD, ...other }, edits)).toMatchObject({
      findings: [],
      whole: ['other/src/index.ts: lost coupon'],
    });
  });

  test.each(['note', 'coupon'])('when an unrelated type gets the field `%s`', async (field) => {
    const other = (fields: string) => ({ 'src/types.ts': `${OLD['src/types.ts']}interface Other { id: 1;${fields} }` });
    expect(await judge({ ...OLD, ...other('') }, other(` ${field}: 2;`))).toMatchObject({
      findings: [],
      whole: ['src/convert.ts: lost coupon'],
    });
  });

  test.each([
    ['that it inherited', 'interface Order extends Base { id: string; total: number;@ }'],
    ['that it has in another spelling', 'interface Order { id: string; total: number; _coupon: string;@ }'],
    [
      'of a type that it is merged with',
      'interface Order { id: string;@ total: number }; export interface Order extends Base {}',
    ],
    ['of a second base', 'interface Order extends Part, Base {}; interface Part { id: string; total: number;@ }'],
    ['that it replaces', 'type Order = Omit<Base, keyof Part> & Part; interface Part { id: string; total: number;@ }'],
  ])('when a type repeats a field %s', async (_how, order) => {
    const types = (repeated: string) => ({
      'src/types.ts': `interface Base { coupon: string }
        export ${order.replace('@', repeated)}
        export interface OrderDto { id: string; total: number; coupon?: string }`,
    });
    expect(await judge({ ...OLD, ...types('') }, types(' coupon: string;'))).toMatchObject({
      findings: [],
      whole: ['src/convert.ts: lost coupon'],
    });
  });

  test('when the project gets its first tsconfig', async () => {
    const { 'tsconfig.json': config, ...sources } = OLD;
    expect(await judge(sources, { 'tsconfig.json': config })).toMatchObject({
      findings: [],
      whole: ['src/convert.ts: lost coupon'],
    });
  });

  test('nor does an old syntax error or a stale directive', async () => {
    const stale = importTypes() + `// lost-fields-ignore total\n${converter()}`;
    const before = { ...orderProject(), 'src/convert.ts': stale, 'src/half.ts': 'export const a = {' };
    const { findings, whole } = await judge(before, {
      'src/convert.ts': `\n${stale}`,
      'src/half.ts': '\nexport const a = {',
    });
    expect(findings).toEqual([]);
    expect(whole).toHaveLength(2);
  });
});

describe('a new finding blocks, and names its cause', () => {
  test('a field is added to the types of an untouched converter', async () => {
    expect(await judge(OLD, { 'src/types.ts': orderTypes('coupon', 'note') })).toMatchObject({
      status: 1,
      findings: ['src/convert.ts: lost note'],
      causes: ['Caused by adding `OrderDto.note` at src/types.ts:11'],
    });
  });

  test('a field is added inside a list, under another spelling on each side', async () => {
    const types = (source: string, target: string) => ({
      'src/types.ts': `export interface Order { id: string; lines: { sku: string; count: number;${source} }[] }
        export interface OrderDto { id: string; lines: { sku: string; count: number;${target} }[] }`,
    });
    const lines = convert(`export const toOrderDto = (order: Order): OrderDto =>
      ({ id: order.id, lines: order.lines.map((line) => ({ sku: line.sku, count: line.count })) });`);
    const edits = types(' unit_price: number;', ' unitPrice?: number;');
    expect((await judge({ ...OLD, ...types('', ''), ...lines }, edits)).findings).toEqual([
      'src/convert.ts: lost lines[].unitPrice',
    ]);
  });

  test.each([
    [
      'unused address.floor',
      'export const toDto = (site: Site): SiteDto => ({ name: site.name, city: site.address.city });',
    ],
    ['leaked floor', 'export const toDto = (address: Address): AddressDto => ({ ...address });'],
    ['lost floor', 'export function copy(a: Address, all: Address[]) { all.push({ city: a.city, zip: a.zip }); }'],
  ])('an added field is the only cause of `%s`', async (finding, code) => {
    const types = (added: string) => ({
      'src/types.ts': `export interface Address { city: string; zip: string;${added} }
        export interface AddressDto { city: string; zip: string }
        export interface Site { name: string; address: { city: string;${added} } }
        export interface SiteDto { name: string; city: string }`,
    });
    const before = {
      ...OLD,
      ...types(''),
      'src/convert.ts': `import type { Address, AddressDto, Site, SiteDto } from './types';\n${code}`,
    };
    const { findings, causes } = await judge(before, types(' floor?: number;'));
    expect(findings.filter((each) => each.startsWith('src/convert.ts'))).toEqual([`src/convert.ts: ${finding}`]);
    expect(causes).toEqual([expect.stringMatching(/^Caused by adding `.*\.floor`/)]);
  });

  test('the source gets a field that the target had', async () => {
    const before = { ...OLD, 'src/types.ts': orderTypes('coupon').replace('  coupon: string;\n', '') };
    expect(await judge(before, OLD)).toMatchObject({
      findings: ['src/convert.ts: lost coupon'],
      causes: ['Caused by adding `Order.coupon` at src/types.ts:4'],
    });
  });

  test('one field is fixed and another lost', async () => {
    const before = { ...orderProject('coupon', 'note'), ...convert(converter('toOrderDto', 'note')) };
    expect(await judge(before, convert(converter('toOrderDto', 'coupon')))).toMatchObject({
      findings: ['src/convert.ts: lost note'],
      causes: ['Caused by changing `toOrderDto` at src/convert.ts:2'],
    });
  });

  test('a field is fixed in one function and lost in another', async () => {
    const before = { ...OLD, ...convert(converter('first'), converter('second', 'coupon')) };
    expect((await judge(before, convert(converter('first', 'coupon'), converter('second')))).causes).toEqual([
      'Caused by changing `second` at src/convert.ts:5',
    ]);
  });

  test('a faulty function is copied', async () => {
    expect((await judge(OLD, convert(converter('copy'), converter()))).causes).toEqual([
      'Caused by adding `copy` at src/convert.ts:2',
    ]);
    expect((await judge(OLD, { 'src/copy.ts': OLD['src/convert.ts'] })).findings).toEqual(['src/copy.ts: lost coupon']);
  });

  test('a function stops converting, and a new one loses the same field', async () => {
    const delegate = 'export function toOrderDto(order: Order): OrderDto { return order; }\n';
    const other = converter('other').replace('order.total', '-order.total');
    expect((await judge(OLD, convert(delegate, other))).findings).toEqual(['src/convert.ts: lost coupon']);
  });

  test('a mapped type, behind a barrel, picks one more field', async () => {
    const picking = (keys: string) =>
      `import type { Order } from './order';\nexport type OrderDto = Partial<Pick<Order, ${keys}>>;`;
    const before = {
      ...OLD,
      'src/types.ts': "export * from './order';\nexport * from './dto';",
      'src/order.ts': 'export interface Order { id: string; total: number; coupon: string }',
      'src/dto.ts': picking("'id' | 'total'"),
    };
    expect(await judge(before, { 'src/dto.ts': picking("'id' | 'total' | 'coupon'") })).toMatchObject({
      findings: ['src/convert.ts: lost coupon'],
      causes: ['Caused by changing `OrderDto` at src/dto.ts:2'],
    });
  });

  test('a barrel passes on other types under the same names', async () => {
    const barrel = (version: string) => ({ 'src/types.ts': `export * from './${version}';` });
    const before = { ...OLD, ...barrel('v1'), 'src/v1.ts': orderTypes(), 'src/v2.ts': orderTypes('coupon') };
    expect((await judge(before, barrel('v2'))).findings).toEqual(['src/convert.ts: lost coupon']);
  });

  test('the property that a method converts gets another type', async () => {
    const basket = (type: string) => ({
      'src/convert.ts': `${importTypes()}export class Basket {
        declare last: ${type};
        send(all: OrderDto[]) { all.push({ id: this.last.id, total: this.last.total }); }
      }`,
    });
    const before = { ...OLD, ...basket("Omit<Order, 'coupon'>") };
    expect((await judge(before, basket('Order'))).findings).toEqual(['src/convert.ts: lost coupon']);
  });

  test('a component and its child get a prop, which is not passed on', async () => {
    const components = (prop: string) => ({
      'src/child.tsx': `export const Child = (props: { title: string; size: number; tone: string;${prop} }) => JSON.stringify(props);`,
      'src/parent.tsx': `import { Child } from './child';
        export const Parent = (props: { title: string; size: number; tone: string;${prop} }) =>
          <Child title={props.title} size={props.size} tone={props.tone} />;`,
    });
    const before = { 'tsconfig.json': tsconfig(undefined, { jsx: 'preserve' }), ...components('') };
    expect((await judge(before, components(' isWide?: boolean'))).findings).toEqual(['src/parent.tsx: lost isWide']);
  });

  test('a helper in another file stops carrying a field', async () => {
    const helper = (body: string) => `export function extras(order: { coupon: string }) { return ${body}; }`;
    const before = {
      ...OLD,
      ...convert(
        "import { extras } from './extras';\n",
        converter().replace('order.total', 'order.total, ...extras(order)'),
      ),
      'src/extras.ts': helper('{ coupon: order.coupon }'),
    };
    expect(await judge(before, { 'src/extras.ts': helper('{}') })).toMatchObject({
      findings: ['src/convert.ts: lost coupon'],
      causes: ['Caused by changing `extras` at src/extras.ts:1'],
    });
  });

  test('the caller of an untouched helper stops completing its result', async () => {
    const caller = (line: string) => `${importTypes()}import { toOrderDto } from './convert';
      export function send(order: Order): OrderDto { const dto = toOrderDto(order); ${line} return dto; }`;
    const before = { ...OLD, 'src/send.ts': caller('dto.coupon = order.coupon;') };
    const { findings, causes, whole } = await judge(before, { 'src/send.ts': caller('') });
    expect(findings).toEqual([expect.stringContaining('lost coupon')]);
    expect(findings).toEqual(whole);
    expect(causes).toEqual(['Caused by changing `send` at src/send.ts:3']);
  });

  test.each([
    ['a global type', (types: string) => types.replaceAll('export ', '')],
    ['an augmentation', (types: string) => `export {};\ndeclare global {\n${types}}`],
  ])('%s, which nothing imports, changes', async (_name, declare) => {
    const before = {
      'tsconfig.json': tsconfig(),
      'src/types.d.ts': declare(orderTypes()),
      'src/convert.ts': converter(),
    };
    expect((await judge(before, { 'src/types.d.ts': declare(orderTypes('coupon')) })).findings).toEqual([
      'src/convert.ts: lost coupon',
    ]);
  });

  test('the tsconfig points an import at other types', async () => {
    const pointing = (file: string) => ({
      'tsconfig.json': tsconfig({ include: ['src'] }, { paths: { '@types': [file] } }),
    });
    const before = {
      ...pointing('./src/v1.ts'),
      'src/v1.ts': orderTypes(),
      'src/v2.ts': orderTypes('coupon'),
      'src/convert.ts': importTypes('@types') + converter(),
    };
    expect((await judge(before, pointing('./src/v2.ts'))).causes).toEqual([
      'Caused by changing `tsconfig.json` at tsconfig.json:1',
    ]);
  });

  test.each([DISABLE, '// lost-fields-ignore coupon\n'])('%s is removed', async (comment) => {
    expect(await judge({ ...OLD, ...convert(comment, converter()) }, OLD)).toMatchObject({
      findings: ['src/convert.ts: lost coupon'],
      causes: ['Caused by changing `toOrderDto` at src/convert.ts:2'],
    });
  });

  test('a field is removed that a directive names', async () => {
    const before = { ...OLD, ...convert('// lost-fields-ignore coupon\n', converter()) };
    const { findings, causes } = await judge(before, { 'src/types.ts': orderTypes() });
    expect(findings).toEqual([expect.stringContaining('`coupon` is not a field')]);
    expect(causes).toEqual([expect.stringMatching(/^Caused by changing `Order(Dto)?` at src\/types\.ts/)]);
  });

  test('a syntax error', async () => {
    expect(await judge(orderProject(), convert('export const a = {'))).toMatchObject({
      status: 1,
      findings: [expect.stringContaining('Parsing error')],
    });
  });
});

test('a disable comment silences a new finding', async () => {
  const before = { ...orderProject(), ...convert(DISABLE, converter()) };
  expect((await judge(before, { 'src/types.ts': orderTypes('coupon') })).findings).toEqual([]);
});

describe('bulk suppressions', () => {
  const allowing = (count: number) => ({
    'eslint-suppressions.json': JSON.stringify({ 'src/convert.ts': { 'lost-fields/no-lost-fields': { count } } }),
  });
  const before = { ...OLD, ...allowing(1), 'eslint.config.mjs': eslintConfig('standalone') };

  test('the room that a fixed field leaves does not excuse another', async () => {
    const edits = { ...convert(converter('toOrderDto', 'coupon')), 'src/types.ts': orderTypes('coupon', 'note') };
    expect(await judge(before, edits)).toMatchObject({ findings: ['src/convert.ts: lost note'], whole: [] });
  });

  test('a count that the same change raises does', async () => {
    expect((await judge(before, { ...allowing(2), 'src/types.ts': orderTypes('coupon', 'note') })).findings).toEqual(
      [],
    );
  });
});
