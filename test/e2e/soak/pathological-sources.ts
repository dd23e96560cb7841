const times = (count: number, write: (index: string, next: string) => string, separator = '\n') =>
  Array.from({ length: count }, (_, index) => write(String(index), String(index + 1))).join(separator);

const PAIR = `
  interface Item { a: string; b: string; c: string }
  interface ItemDto { a: string; b?: string; c?: string }`;

const wide = (count: number) => `
  interface Wide { ${times(count, (n) => `f${n}: string;`)} }
  interface WideDto { ${times(count, (n) => `f${n}?: string;`)} }
  export const toWideDto = (wide: Wide): WideDto => ({ ${times(count, (n) => `f${n}: wide.f${n},`)} });`;

/** Complete conversions, so that any finding in them is a false one. */
export const PATHOLOGICAL_SOURCES: Record<string, string> = {
  'types and helpers that recurse through each other': `
    interface Ping { id: string; pong: Pong; self: Ping[] } interface Pong { id: string; ping: Ping }
    interface PingDto { id: string; pong: PongDto; self: PingDto[] } interface PongDto { id: string; ping: PingDto }
    export const toPing = (ping: Ping): PingDto => ({ ...head(ping), pong: toPong(ping.pong), self: ping.self.map(toPing) });
    const toPong = (pong: Pong): PongDto => ({ ...tail(pong), ping: toPing(pong.ping) });
    function head(from: { id: string }): { id: string } { return from.id ? { id: from.id } : { ...tail(from) }; }
    function tail(from: { id: string }): { id: string } { return { ...head(from), ...tail(from) }; }`,

  'a generic type that grows as it recurses': `
    interface Nest<T> { value: T; deeper: Nest<T[]> } interface NestDto<T> { value: T; deeper: NestDto<T[]> }
    type Loop = Loop[] | Promise<Loop> | Map<string, Loop>;
    export const toDto = <T>(nest: Nest<T>): NestDto<T> => ({ value: nest.value, deeper: toDto(nest.deeper) });
    export const same = (loop: Loop): Loop => [loop];`,

  'objects that hold each other': `${PAIR}
    export function toDto(item: Item): ItemDto {
      let left: any = { a: item.a, b: item.b }, right: any = { c: item.c, left };
      while (left.a) { left.right = right; right = { ...left, ...right }; left = { ...right, ...left }; }
      return { a: left.a ?? item.a, b: right.b ?? item.b, c: left.right.left.c ?? item.c };
    }`,

  'a union of 1,000 members': `
    type Signal = ${times(1000, (n) => `{ kind: ${n}; at: number; f${n}: string }`, ' | ')};
    type SignalDto = ${times(1000, (n) => `{ kind: ${n}; at: number; f${n}?: string }`, ' | ')};
    export function toDto(signal: Signal): SignalDto {
      switch (signal.kind) { ${times(1000, (n) => `case ${n}: return { kind: ${n}, at: signal.at, f${n}: signal.f${n} };`)} }
    }`,

  'a type of 5,000 fields': wide(5000),
  'a type of 2,500 fields': wide(2500),

  'objects nested 1,000 deep': `
    ${times(1000, (n, next) => `interface Level${n} { id: string; next: Level${next} } interface Level${n}Dto { id?: string; next?: Level${next}Dto }`)}
    type Level1000 = string; type Level1000Dto = string;
    export function toDto(from0: Level0): Level0Dto {
      ${times(1000, (n, next) => `const from${next} = from${n}.next;`)}
      const to1000 = from1000;
      ${times(1000, (n) => `const to${String(999 - Number(n))}: Level${String(999 - Number(n))}Dto = { id: from${String(999 - Number(n))}.id, next: to${String(1000 - Number(n))} };`)}
      return to0;
    }`,

  'blocks nested as deep as the parser allows': `${PAIR}
    export function toDto(item: Item): ItemDto {
      const dto: ItemDto = { a: item.a, b: item.b };
      ${'{'.repeat(500)} dto.c = item.c; ${'}'.repeat(500)}
      return dto;
    }`,

  'a chain of 1,000 helpers that return a part': `${PAIR}
    ${times(1000, (n, next) => `function part${n}(item: Item): { c: string } { return { ...part${next}(item) }; }`)}
    function part1000(item: Item) { return { c: item.c }; }
    export const toDto = (item: Item): ItemDto => ({ a: item.a, b: item.b, ...part0(item) });`,

  'a chain of 1,000 helpers that fill in place': `${PAIR}
    ${times(1000, (n, next) => `function fill${n}(dto: ItemDto, item: Item): void { fill${next}(dto, item); }`)}
    function fill1000(dto: ItemDto, item: Item) { dto.c = item.c; }
    export function toDto(item: Item): ItemDto { const dto = { a: item.a, b: item.b }; fill0(dto, item); return dto; }`,

  'helpers that each call the next twice': `${PAIR}
    ${times(60, (n, next) => `function part${n}(item: Item): { c: string } { return { ...part${next}(item), ...part${next}(item) }; }`)}
    function part60(item: Item) { return { c: item.c }; }
    export const toDto = (item: Item): ItemDto => ({ a: item.a, b: item.b, ...part0(item) });`,

  'a value passed through 5,000 locals': `${PAIR}
    export function toDto(item: Item): ItemDto {
      const v0 = item.c;
      ${times(5000, (n, next) => `const v${next}: string = v${n} + v${n};`)}
      return { a: item.a, b: item.b, c: v5000 };
    }`,

  'a target copied 1,000 times': `${PAIR}
    export function toDto(item: Item): ItemDto {
      const v0 = { a: item.a, b: item.b };
      ${times(1000, (n, next) => `const v${next}: ItemDto = { ...v${n} };`)}
      return { ...v1000, c: item.c };
    }`,

  '40 branches in a row that write': `
    interface Flags { ${times(40, (n) => `f${n}: number;`)} } interface FlagsDto { ${times(40, (n) => `f${n}?: number;`)} }
    export function toDto(flags: Flags): FlagsDto {
      const dto: FlagsDto = {};
      ${times(40, (n) => `if (flags.f${n} > 0) dto.f${n} = flags.f${n}; else dto.f${n} = -flags.f${n};`)}
      return dto;
    }`,

  '40 branches in a row that rebuild': `
    interface Flags { ${times(40, (n) => `f${n}: number;`)} } interface FlagsDto { ${times(40, (n) => `f${n}?: number;`)} }
    export function toDto(flags: Flags): FlagsDto {
      let dto: FlagsDto = {};
      ${times(40, (n) => `dto = flags.f${n} > 0 ? { ...dto, f${n}: flags.f${n} } : { ...dto, f${n}: -flags.f${n} };`)}
      return dto;
    }`,
};
