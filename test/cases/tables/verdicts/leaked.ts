import { quiet, reported, twins } from '../../case.js';

const ACCOUNT = `
  interface Account { id: number; email: string; «→apiKey: string» }
  interface AccountDto { id: number; email: string }
  declare function send(dto: AccountDto): void;`;
const SECRET = ACCOUNT.replace(/«→|»/g, '');

const leak = (name: string, code: string) => twins(name, ['leaked apiKey'], ACCOUNT + code);
const converter = (body: string) => `export function toDto(account: Account): AccountDto { ${body} }`;
const sealed = (name: string, body: string) => quiet(name, SECRET + converter(body));

export default [
  leak('a spread', converter('return { ...account, email: account.email.trim() };')),
  leak('a spread of a rest', converter('const { email, ...rest } = account; return { ...rest, email };')),
  leak('a spread through a local', converter('const copy = { ...account }; return copy;')),
  leak('a conditional spread', converter(`return { id: 0, email: 'none', ...(account.id > 0 ? account : {}) };`)),
  leak('a spread under an assertion', converter('return { ...account } as AccountDto;')),
  leak(
    'a spread in a list',
    'export const toDtos = (all: Account[]): AccountDto[] => all.map((account) => ({ ...account }));',
  ),
  leak('a spread into an argument', 'export function reply(account: Account) { send({ ...account }); }'),
  twins(
    'a spread in an inner object',
    ['leaked members[].account.apiKey'],
    `${ACCOUNT} interface Member { role: string; account: Account } interface Roster { members: { role: string; account: AccountDto }[] }
    declare function load(): Promise<Member[]>;
    export async function list(): Promise<Roster> {
      const members = await load();
      return { members: members.map((member) => ({ ...member, account: { ...member.account, email: member.account.email.trim() } })) };
    }`,
  ),
  reported(
    'recommended reports a leak in a converter',
    ['leaked apiKey'],
    SECRET + converter('return { ...account };'),
    { preset: 'recommended' },
  ),
  quiet(
    'recommended leaves other spreads alone',
    `${SECRET} export function reply(account: Account) { send({ ...account }); }`,
    { preset: 'recommended' },
  ),
  sealed('a name beside the rest', 'const { apiKey: _, ...rest } = account; return { ...rest };'),
  sealed('a field overwritten with undefined', 'const dto = { ...account, apiKey: undefined }; return dto;'),
  sealed(
    'a field deleted afterwards',
    'const dto: AccountDto & { apiKey?: string } = { ...account }; delete dto.apiKey; return dto;',
  ),
  quiet(
    'a typed omit',
    `${SECRET} declare function omit<T, K extends keyof T>(from: T, key: K): Omit<T, K>; ${converter(`return { ...omit(account, 'apiKey') };`)}`,
  ),
  quiet(
    'a target that accepts any key',
    `${SECRET} interface AccountBag { id: number; [key: string]: unknown } export const toBag = (account: Account): AccountBag => ({ ...account });`,
  ),
  quiet(
    'an untyped target',
    `${SECRET} export const stamped = (account: Account) => ({ ...account, at: Date.now() });`,
  ),
  quiet(
    'a generic target',
    `${SECRET} export const stamped = <T extends Account>(account: T): T & AccountDto => ({ ...account, email: '-' });`,
  ),
  quiet(
    'a spread copies no accessors, methods or #private members',
    `class Account { id = 0; email = ''; #key = ''; get domain() { return this.email; } rotate() {} } interface AccountDto { id: number; email: string }
    export const toDto = (account: Account): AccountDto => ({ ...account });`,
    { rules: { 'lost-fields/no-unused-source-fields': 'off' } },
  ),
  twins(
    'a spread of a class does not carry its getters',
    ['lost domain'],
    `class Account { id = 0; email = ''; get domain() { return 'example.test'; } } interface AccountDto { id: number; email: string; domain?: string }
    export const toDto = (account: Account): AccountDto => ({ ...account, «domain: account.domain» });`,
  ),
  twins(
    'a spread does not translate names',
    ['lost displayName'],
    `interface AccountRow { id: number; email: string; display_name: string } interface Account { id: number; email: string; displayName?: string }
    export const fromRow = (row: AccountRow): Account => ({ ...row, «displayName: row.display_name» });`,
    { preset: 'errors' },
  ),
];
