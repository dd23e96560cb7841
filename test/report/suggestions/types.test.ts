import { describe } from 'vitest';
import { code } from '../support/drawing.js';
import { type OfferOptions, offers } from '../support/offers.js';

const MONEY = 'interface Money { cents: number } interface MoneyDto { text: string }';
const TO_MONEY = `${MONEY} declare function toMoneyDto(money: Money): MoneyDto;`;
const EXACT = { compilerOptions: { exactOptionalPropertyTypes: true } };

/** The line that carries `fee` from one declaration of it to another, or none. */
function carries(from: string, to: string, line: string | undefined, scope = '', options?: OfferOptions) {
  const source = code`
    interface Order { id: string; ${from} }
    interface OrderDto { id: string; ${to} }
    ${scope}
    function toDto(order: Order): OrderDto {
      return {
        id: order.id,
      } as OrderDto;
    }
  `;
  offers(`${from} to ${to} ${scope.slice(MONEY.length)}`, source, line ? [`+     ${line},`] : [], options);
}

describe('empty values', () => {
  carries('fee: number | null', 'fee?: number', 'fee: order.fee ?? undefined');
  carries('fee?: number', 'fee: number | null', 'fee: order.fee ?? null');
  carries('fee?: number | null', 'fee?: number | null', 'fee: order.fee');
  carries('fee?: number', 'fee: number', undefined);
  carries('fee?: number', 'fee?: number', undefined, '', EXACT);
  carries('fee?: number', 'fee?: number | undefined', 'fee: order.fee', '', EXACT);
});

describe('types that do not fit', () => {
  carries('fee: number', 'fee?: string', undefined);
  carries('fee: unknown', 'fee?: string', undefined);
  carries('fee: Money', 'fee?: MoneyDto', undefined, MONEY);
  carries('fee: number', 'fee?: string', undefined, `${MONEY} declare function pad(width: number): string;`);
  carries('fee: Money', 'fee?: MoneyDto', undefined, `${TO_MONEY} declare function mask(money: Money): MoneyDto;`);
});

describe('a converter in scope', () => {
  carries('fee: Money', 'fee?: MoneyDto', 'fee: toMoneyDto(order.fee)', TO_MONEY);
  carries('fee: Money[]', 'fee?: MoneyDto[]', 'fee: order.fee.map(toMoneyDto)', TO_MONEY);
  carries('fee?: Money[]', 'fee: MoneyDto[] | null', 'fee: order.fee?.map(toMoneyDto) ?? null', TO_MONEY);
  carries(
    'fee: Money | null',
    'fee?: MoneyDto',
    'fee: order.fee !== null ? toMoneyDto(order.fee) : undefined',
    TO_MONEY,
  );
  carries('fee: Date', 'fee?: string', undefined, `${MONEY} const iso = (date: Date) => date.toISOString();`);
  carries(
    'fee: Money[]',
    'fee?: MoneyDto[]',
    'fee: order.fee.map((item) => mapMoney(item))',
    `${MONEY} declare function mapMoney(money: Money, locale?: string): MoneyDto;`,
  );

  offers(
    'is preferred to copying a wider object',
    code`
      interface User { name: string; hash: string } interface UserDto { name: string }
      interface Post { id: string; author: User } interface PostDto { id: string; author?: UserDto }
      declare function toUserDto(user: User): UserDto;
      const toPostDto = (post: Post): PostDto => ({
        id: post.id,
      });
    `,
    ['+   author: toUserDto(post.author),'],
  );

  const ORDER = 'interface Order { id: string; fee: Money } interface OrderDto { id: string; fee?: MoneyDto }';
  const importing = (line: string) => ({
    'file.ts': `${line}\n${ORDER}\nconst toDto = (order: Order): OrderDto => ({\n  id: order.id,\n});\n`,
    'money.ts': TO_MONEY.replace(/interface|declare/g, 'export $&'),
  });
  offers('may be imported', importing("import { type Money, type MoneyDto, toMoneyDto } from './money';"), [
    '+   fee: toMoneyDto(order.fee),',
  ]);
  offers('but not as a type', importing("import type { Money, MoneyDto, toMoneyDto } from './money';"), []);
  offers(
    'is not one that a parameter hides',
    `${TO_MONEY} ${ORDER}\nconst toDto = (order: Order, toMoneyDto: boolean): OrderDto => ({ id: order.id });`,
    [],
  );
  offers(
    'may be a method',
    code`
      ${MONEY} ${ORDER}
      class Mapper {
        toDto(order: Order): OrderDto {
          return {
            id: order.id,
          };
        }
        private money(money: Money): MoneyDto { return { text: String(money.cents) }; }
      }
    `,
    ['+       fee: this.money(order.fee),'],
  );
});

offers(
  'a source that is narrowed only where it is read',
  code`
    interface Order { id: string; coupon: string } interface OrderDto { id?: string; coupon?: string }
    const toDto = (order: Order | undefined): OrderDto => ({
      id: order ? order.id : undefined,
    });
  `,
  ['+   coupon: order ? order.coupon : undefined,'],
);

offers(
  'not where the target may be either member of a union, and only one takes the value',
  code`
    interface Order { kind: 'a' | 'b'; id: string; fee: string }
    type OrderDto = { kind: 'a'; id: string; fee?: string } | { kind: 'b'; id: string; fee?: number };
    const toDto = (order: Order): OrderDto => ({ kind: order.kind, id: order.id });
  `,
  [],
);

offers(
  'not where the name of the source means something else',
  code`
    interface Order { id: string; sum: number; fee: string } interface OrderDto { id: string; sum: number; fee?: string }
    function toDto(order: Order): OrderDto {
      const id = order.id, sum = order.sum;
      { const order = 1; return { id, sum: sum + order }; }
    }
  `,
  [],
);

describe('a rename', () => {
  const renaming = (from: string, to: string) =>
    `interface User { id: string; ${from} } interface UserDto { id: string; ${to} }
const toDto = (user: User): UserDto => ({\n  id: user.id,\n});`;

  offers('by a shared word', renaming('zip: string', 'zipCode?: string'), ['+   zipCode: user.zip,']);
  offers('by a shortened word', renaming('desc: string', 'description?: string'), ['+   description: user.desc,']);
  offers('by spelling', renaming('colour: string', 'color?: string'), ['+   color: user.colour,']);
  offers('takes the likest name', renaming('homeUrl: string; avatarImageUrl: string', 'avatarUrl?: string'), [
    '+   avatarUrl: user.avatarImageUrl,',
  ]);
  offers('not where the types differ', renaming('zip: number', 'zipCode?: string'), []);
  offers('not by a word that many fields have', renaming('teamId: string', 'photoId?: string'), []);
  offers(
    'not by a word that the type uses everywhere',
    renaming('aApi: 1; bApi: 1; cApi: 1; dApi: 1', 'mailApi?: 1'),
    [],
  );
  offers('not between opposites', renaming('minAge: number', 'maxAge?: number'), []);
});
