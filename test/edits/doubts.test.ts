import { describe, expect, test } from 'vitest';
import { offers } from '../report/support/offers.js';
import { brokenSuggestions } from '../report/support/suggestions.js';
import { lint } from '../support/lint.js';

describe('an object that is wider than its place', () => {
  const copying = (from: string, to: string, neighbour = '') => `interface User { id: string; note: string }
interface Post { id: string; editor: User; author: ${from} }
interface PostDto { id: string; editor?: { id: string }; author?: ${to} }
// lost-fields-ignore editor
const toDto = (post: Post): PostDto => ({\n  id: post.id,\n${neighbour}});`;

  for (const [from, to] of [
    ['User', '{ id: string }'],
    ['User[]', '{ id: string }[]'],
    ['{ user: User }', '{ user: { id: string } }'],
    ['Record<string, User>', 'Record<string, { id: string }>'],
    ['Map<string, User>', 'Map<string, { id: string }>'],
    ['User | string', '{ id: string } | string'],
    ['User', 'unknown'],
    ['any', '{ id: string }'],
    ['Record<string, unknown>', '{ fields?: unknown }'],
  ] as const)
    offers(`is not copied: ${from} to ${to}`, copying(from, to), []);

  const beside = (neighbour: string) => copying('User', '{ id: string }', neighbour).replace(/\/\/.*/, '');
  offers('not even where its neighbour is', beside('  editor: post.editor,\n'), []);
  offers('is cut down like its neighbour', beside('  editor: { id: post.editor.id },\n'), [
    '+   author: { id: post.author.id },',
  ]);
  offers('one as wide is copied', copying('User[]', 'readonly { id: string; note: string }[]'), [
    '+   author: post.author,',
  ]);
});

describe('what is done to other strings', () => {
  const converting = (names: string, entries: string[]) => {
    const fields = (mark: string) => names.replace(/\w+/g, `$&${mark}: string;`);
    return `interface Site { ${fields('')} } interface SiteDto { ${fields('?')} }
declare function clean(text: string): string;
const toDto = (site: Site): SiteDto => ({\n${entries.map((entry) => `  ${entry},\n`).join('')}});`;
  };
  const cleaned = (name: string) => `${name}: clean(site.${name})`;

  offers('is done again if all have it', converting('a b c', ['a', 'b'].map(cleaned)), ['+   c: clean(site.c),']);
  offers('not if only one has it', converting('a b', [cleaned('a')]), []);
  offers('not if one lacks it', converting('id a b c', ['id: site.id', ...['a', 'b'].map(cleaned)]), []);
  offers('not if it goes with their names', converting('aUrl bUrl title', ['aUrl', 'bUrl'].map(cleaned)), []);
  offers(
    'is not skipped for a field named like the one that has it',
    converting('id a madeAt seenAt', ['id: site.id', 'a: site.a', cleaned('madeAt')]),
    [],
  );
});

offers(
  'an optional parameter is read as its neighbours read it, without strictNullChecks',
  `interface Lamp { hue?: number; fade?: number; dim?: boolean } interface LampDto { hue?: number; fade?: number; dim?: boolean }
const toDto = (lamp?: Lamp): LampDto => ({\n  hue: lamp?.hue,\n  fade: lamp?.fade,\n});`,
  ['+   dim: lamp?.dim,'],
  { compilerOptions: { strict: false } },
);

describe('a patch', () => {
  const applying = (body: string) => `interface Shop { name: string; phone: string; motto?: string }
interface Patch { name?: string; phone?: string; motto?: string }
declare function check(value: unknown): asserts value;
function apply(shop: Shop, patch: Patch): Shop {\n${body}\n  return shop;\n}`;
  const each = (entry: string) => ['name', 'phone'].map((name) => `  ${entry.replaceAll('#', name)}`).join('\n');
  const COPIES = each('shop.# = patch.#;');

  for (const entry of [
    'shop.# = patch.# || shop.#;',
    'if (patch.#) shop.# = patch.#.trim();',
    'patch.# && (shop.# = patch.#);',
  ])
    offers(`keeps its guard for an optional place: ${entry}`, applying(each(entry)), [
      `+   ${entry.replaceAll('#', 'motto')}`,
    ]);

  offers(
    'is not copied under a test of the other fields',
    applying(`if (patch.name && patch.phone) {\n${COPIES}\n}`),
    [],
  );
  offers('nor after one', applying(`if (!patch.name || !patch.phone) return shop;\n${COPIES}`), []);
  offers('nor after an assertion', applying(`${each('check(patch.#);')}\n${COPIES}`), []);
  offers('nor with one', applying(each('shop.# = patch.#!;')), []);
});

describe('a crossed field', () => {
  const patching = (
    body: string,
  ) => `interface Shop { a: string; b: string; c: string } interface Patch { a?: string; b?: string; c?: string }
function apply(shop: Shop, patch: Patch): Shop {
  if (patch.c !== undefined) shop.c = patch.c;
${body}
  return shop;
}`;
  const RIGHT = '  if (patch.a !== undefined) shop.a = patch.a;\n';

  offers(
    'is fixed with the guard that was copied with it',
    patching(`${RIGHT}  if (patch.a !== undefined) shop.b = patch.a;`),
    ['-   if (patch.a !== undefined) shop.b = patch.a;', '+   if (patch.b !== undefined) shop.b = patch.b;'],
  );
  offers('also where the guard asks for its key', patching(`${RIGHT}  if ('a' in patch) shop.b = patch.a!;`), [
    "-   if ('a' in patch) shop.b = patch.a!;",
    "+   if ('b' in patch) shop.b = patch.b!;",
  ]);
  offers(
    'and in a conditional spread',
    `interface Pin { a?: string; b?: string; c?: string } interface PinDto { a?: string; b?: string; c?: string }
const toDto = (pin: Pin): PinDto => ({
  ...(pin.a && { a: pin.a }),
  ...(pin.a && { b: pin.a }),
  ...(pin.c && { c: pin.c }),
});`,
    ['-   ...(pin.a && { b: pin.a }),', '+   ...(pin.b && { b: pin.b }),'],
    { messageId: 'useNamesake' },
  );
  offers(
    'is left alone under a guard that it shares with the other field',
    patching('  if (patch.a !== undefined) {\n    shop.a = patch.a;\n    shop.b = patch.a;\n  }'),
    [],
  );
});

describe('a comment about the next line', () => {
  const commented = (entries: string) => `interface Order { id: string; sum: number; coupon: string }
interface OrderDto { id?: string; sum: number; coupon?: string }
const toDto = (order: Order): OrderDto => ({\n${entries}\n});`;

  offers('keeps its line below it', commented('  id: order.id,\n  // prettier-ignore\n  sum:   order.sum,'), [
    '+   coupon: order.coupon,',
  ]);
  offers('also from the end of the line above', commented('  id: order.id, // prettier-ignore\n  sum:   order.sum,'), [
    '-   id: order.id, // prettier-ignore',
    '+   id: order.id, coupon: order.coupon, // prettier-ignore',
  ]);

  const leaking = (body: string) => `interface User { id: string; hash: string } interface UserDto { id: string }
${body}`;
  offers(
    'stays above a statement whose spread is taken apart',
    leaking('function toDto(user: User): UserDto {\n  // prettier-ignore\n  return {   ...user };\n}'),
    ['+   const { hash, ...rest } = user;', '-   return {   ...user };', '+   return {   ...rest };'],
  );
  offers(
    'keeps an arrow function on its line',
    leaking('// prettier-ignore\nconst toDto = (user: User): UserDto => ({ ...user });'),
    [
      '- const toDto = (user: User): UserDto => ({ ...user });',
      '+ const toDto = (user: User): UserDto => ({ ...(({ hash, ...rest }) => rest)(user) });',
    ],
  );
});

test('a directive goes beside its object, and not where that is passed on', () => {
  const text = `interface Order { id: string; sum: number; coupon: string } interface OrderDto { id: string; sum: number; coupon?: string }
interface Cart { key: string; owner: string; order: Order } interface CartDto { key: string; owner: string; order: OrderDto }
declare function send(dto: CartDto): void;
function post(cart: Cart) {
  const order = { id: cart.order.id, sum: cart.order.sum };
  send({ key: cart.key, owner: cart.owner, order });
}`;
  expect(lint(text)[0]?.suggestions?.at(-1)?.fix.range[0]).toBe(text.indexOf('const order'));
  expect(brokenSuggestions(text)).toEqual([]);
});

describe('a field that two sources have', () => {
  const merging = (entries: string) => `interface Client { host: string; port: number; label?: string; body?: string }
interface Call { path: string; verb: string; label?: string; body?: string }
declare function send(request: { host: string; port: number; path: string; verb: string; label?: string; body?: string }): void;
function call(client: Client, call: Call) {
  send({
    host: client.host,
    port: client.port,
    path: call.path,
    verb: call.verb,
    label: ${entries},
  });
}`;
  offers('is not taken from one of them', merging('client.label'), []);
});

offers(
  'a base constructor is given no option that it does not declare',
  `declare class Base extends Error { readonly cause?: unknown; constructor(options: { message: string; cause?: unknown }); }
class Failure extends Base {
  readonly code: number;
  readonly text: string | undefined;
  readonly count: number;
  constructor({ message = '', cause, text, count, code }: { code: number; message?: string; cause?: Error; text?: string; count: number }) {
    super({ message, cause });
    this.code = code;
    this.count = count;
  }
}`,
  [],
);

describe('a field that is not carried', () => {
  const converting = (field: string, entry = 'post.title') => `interface User { id: string; passwordHash: string }
declare function escapeHtml(text: string): string;
interface Post { id: string; slug: string; title: string; ${field} }
interface PostDto { id: string; slug: string; title: string; ${field.replace(':', '?:')} }
const toDto = (post: Post): PostDto => ({\n  id: post.id,\n  slug: post.slug,\n  title: ${entry},\n});`;
  offers('unlike its harmless twin', converting('intro: string', 'post.title.trim()'), ['+   intro: post.intro,']);
  offers('or an object that counts tokens', converting('usage: { tokens: number }'), ['+   usage: post.usage,']);
  offers('a secret', converting('editToken: string'), []);
  offers('a permission', converting('isApproved: boolean'), []);
  offers('an object with a secret inside', converting('author: User'), []);
  offers('a text beside one that is escaped', converting('intro: string', 'escapeHtml(post.title)'), []);
});

describe('a field with a like name', () => {
  const renaming = (from: string, to: string) => `interface Job { id: string; rank: number; ${from}: number }
interface JobDto { id: string; rank: number; ${to}?: number }
const toDto = (job: Job): JobDto => ({\n  id: job.id,\n  rank: job.rank,\n});`;
  offers('fills the other', renaming('timeout', 'timeoutValue'), ['+   timeoutValue: job.timeout,']);
  for (const [from, to] of [
    ['timeoutMs', 'timeoutSeconds'],
    ['priceCents', 'price'],
    ['netPrice', 'grossPrice'],
    ['billingZone', 'shippingZone'],
  ] as const)
    offers(`not \`${to}\` from \`${from}\``, renaming(from, to), []);
});
