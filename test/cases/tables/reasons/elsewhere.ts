import { reasoned, reported, twins } from '../../case.js';

const POST = `
  interface Letter { to: string; body: string; stamp: string }
  declare function post(mail: { to: string; body: string; stamp?: string }): void;
  declare function charge(stamp: string): void;`;

const SEND = 'post({ to: letter.to, body: letter.body });';

const LOAN = `
  interface Loan { title: string; reader: string }
  export interface LoanDto { title: string; reader: string; fine?: number }
  export const toLoanDto = (loan: Loan): LoanDto => ({ title: loan.title, reader: loan.reader });`;

export default [
  reasoned(
    'the value goes to another call',
    ['lost stamp'],
    `${POST} export function send(letter: Letter) { «charge(letter.stamp);» ${SEND} }`,
  ),
  reasoned(
    'a log is no other way',
    ['lost stamp'],
    `${POST} declare const logger: { info(text: string): void };
    export function send(letter: Letter) { «charge→logger.info»(letter.stamp); ${SEND} }`,
  ),
  reasoned(
    'nor is a call on another branch',
    ['lost stamp'],
    `${POST} export function send(letter: Letter, isLate: boolean) {
      if (isLate) { charge(letter.stamp); «→} else {» ${SEND} }
    }`,
  ),
  reasoned(
    'the value is kept in a member',
    ['lost stamp'],
    `${POST} export class Desk { lastStamp = ''; send(letter: Letter) { «this.lastStamp = letter.stamp;» ${SEND} } }`,
  ),
  reasoned(
    'one of the callers adds it',
    ['unset fine'],
    `${LOAN}
    export const listed = (loan: Loan) => toLoanDto(loan);
    export const overdue = (loan: Loan) => ({ ...toLoanDto(loan), «fine→days»: 2 });`,
  ),
  reasoned(
    'a later update sets it',
    ['unset fine'],
    `${LOAN} export function penalise(dto: LoanDto) { «dto.fine = 2→dto.title += '!'»; }`,
  ),
  reasoned(
    'another source gives it',
    ['unset fine'],
    `${LOAN} export const lost = (title: string): LoanDto => ({ title, reader: 'unknown'«, fine: 20» });`,
  ),
  reasoned(
    'a second converter reads it',
    ['unused shelf'],
    `interface Book { title: string; author: string; shelf: string }
    interface BookDto { title: string; author: string }
    const toBookDto = (book: Book): BookDto => ({ title: book.title, author: book.author });
    const locate = (book: Book) => book.«shelf→author».toUpperCase();
    export const find = (book: Book) => [toBookDto(book), locate(book)] as const;`,
  ),
  reasoned(
    'a rest element takes it to another call',
    ['lost cook'],
    `
interface Ferry { name: string; port: string; cook?: string }
declare function file(entry: Ferry): void; declare function hire(crew: object): void;
export function enter(ferry: Ferry) { const { name, port«, ...crew» } = ferry; «hire(crew);» file({ name, port }); }`,
  ),
  reported(
    'a call that also gets the carried fields shares nothing out',
    ['lost cook'],
    `
interface Ferry { name: string; port: string; cook?: string }
declare function file(entry: Ferry): void; declare function announce(...words: unknown[]): void;
export function enter(ferry: Ferry) { announce(ferry.name, ferry.cook); file({ name: ferry.name, port: ferry.port }); }`,
    { preset: 'recommended' },
  ),
  twins(
    'each result fills one of several like fields, and a field of another kind is none of them',
    ['unset note', 'unset note'],
    `interface Payment { amount: number; till: string; reference: string; isCard: boolean }
    interface PaymentRow { amount: number; till: string; cardId?: string; voucherId?: string; «chequeId→note»?: string }
    export function toPaymentRow({ amount, till, reference, isCard }: Payment): PaymentRow {
      if (isCard) return { amount, till, cardId: reference };
      return { amount, till, voucherId: reference };
    }`,
    { preset: 'recommended' },
  ),
];
