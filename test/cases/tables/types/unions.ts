import { quiet, twins } from '../../case.js';

const PAYMENT = `
  interface Card { method: 'card'; amount: number; last4: string; expiry: string }
  interface Transfer { method: 'transfer'; amount: number; iban: string; reference: string }
  interface CardDto { method: 'card'; amount: number; last4: string; expiry?: string }
  interface TransferDto { method: 'transfer'; amount: number; iban: string; reference?: string }
  type Payment = Card | Transfer;
  type PaymentDto = CardDto | TransferDto;`;
const CARD = `{ method: 'card', amount: payment.amount, last4: payment.last4, «expiry: payment.expiry» }`;
const TRANSFER = `{ method: 'transfer', amount: payment.amount, iban: payment.iban, reference: payment.reference }`;

const narrowed = (name: string, body: string) =>
  twins(name, ['lost expiry'], `${PAYMENT} export function toDto(payment: Payment): PaymentDto { ${body} }`);

export default [
  narrowed('a switch', `switch (payment.method) { case 'card': return ${CARD}; case 'transfer': return ${TRANSFER}; }`),
  narrowed('the remaining member', `if (payment.method === 'transfer') return ${TRANSFER}; return ${CARD};`),
  narrowed('the in operator', `return 'iban' in payment ? ${TRANSFER} : ${CARD};`),
  narrowed(
    'a type guard',
    `const isCard = (one: Payment): one is Card => 'last4' in one; return isCard(payment) ? ${CARD} : ${TRANSFER};`,
  ),
  narrowed('a destructured tag', `const { method } = payment; return method === 'card' ? ${CARD} : ${TRANSFER};`),
  narrowed(
    'a cast in each arm',
    `if (payment.method !== 'card') return ${TRANSFER};
    const card = payment as Card; return { method: card.method, amount: card.amount, last4: card.last4, «expiry: card.expiry» };`,
  ),
  narrowed(
    'a shared base',
    `const base = { amount: payment.amount };
    if (payment.method === 'card') return { ...base, method: payment.method, last4: payment.last4, «expiry: payment.expiry» };
    return { ...base, method: payment.method, iban: payment.iban, reference: payment.reference };`,
  ),
  narrowed(
    'an exhaustive default',
    `switch (payment.method) {
      case 'card': return ${CARD};
      case 'transfer': return ${TRANSFER};
      default: { const unreachable: never = payment; throw new Error(String(unreachable)); }
    }`,
  ),
  twins(
    'a table of handlers',
    ['lost expiry'],
    `${PAYMENT} export const handlers: { [M in Payment['method']]: (payment: Extract<Payment, { method: M }>) => PaymentDto } = {
      card: (payment) => (${CARD}), transfer: (payment) => (${TRANSFER}) };`,
  ),
  twins(
    'a union into one flat row',
    ['lost expiry'],
    `${PAYMENT} interface PaymentRow { method: string; amount: number; last4?: string; expiry?: string; iban?: string; reference?: string }
    export const toRow = (payment: Payment): PaymentRow => (payment.method === 'card' ? ${CARD} : ${TRANSFER});`,
  ),
  twins(
    'one flat row into a union',
    ['lost expiry'],
    `${PAYMENT} interface PaymentRow { method: string; amount: number; last4: string; expiry: string; iban: string; reference: string }
    export const fromRow = (payment: PaymentRow): PaymentDto => (payment.method === 'card' ? ${CARD} : ${TRANSFER});`,
  ),
  twins(
    'a flat row filled arm by arm',
    ['lost expiry'],
    `${PAYMENT} interface PaymentRow { method: string; amount: number; last4?: string; expiry?: string; iban?: string; reference?: string }
    export function toRow(payment: Payment): PaymentRow {
      const row: PaymentRow = { method: payment.method, amount: payment.amount };
      if (payment.method === 'card') { row.last4 = payment.last4; «row.expiry = payment.expiry;» }
      else { row.iban = payment.iban; row.reference = payment.reference; }
      return row;
    }`,
  ),
  twins(
    'instanceof',
    ['lost dashed'],
    `class Shape { colour = '' } class Ring extends Shape { radius = 0; dashed = false }
    interface ShapeDto { colour: string; radius?: number; dashed?: boolean }
    export function toDto(shape: Shape): ShapeDto {
      if (shape instanceof Ring) return { colour: shape.colour, radius: shape.radius, «dashed: shape.dashed» };
      return { colour: shape.colour };
    }`,
    { preset: 'errors' },
  ),
  twins(
    'a shorthand string beside the object',
    ['lost version'],
    `interface PluginSpec { name: string; version: string } interface Plugin { name: string; version?: string }
    export const toPlugin = (spec: string | PluginSpec): Plugin =>
      typeof spec === 'string' ? { name: spec } : { name: spec.name, «version: spec.version» };`,
  ),
  twins(
    'an enum as the tag',
    ['lost alt'],
    `enum Kind { Text, Image }
    type Block = { kind: Kind.Text; text: string } | { kind: Kind.Image; url: string; alt: string };
    type BlockDto = { type: 'text'; text: string } | { type: 'image'; url: string; alt?: string };
    export const toDto = (block: Block): BlockDto =>
      block.kind === Kind.Text ? { type: 'text', text: block.text } : { type: 'image', url: block.url, «alt: block.alt» };`,
  ),
  quiet(
    'a failure member of the target',
    `interface Signup { email: string; name: string; plan: string }
    type SignupResult = { ok: true; email: string; name: string; plan: string } | { ok: false; email: string; error: string };
    export function check(signup: Signup): SignupResult {
      if (!signup.email.includes('@')) return { ok: false, email: signup.email, error: 'bad address' };
      return { ok: true, email: signup.email, name: signup.name, plan: signup.plan };
    }`,
  ),
  quiet(
    'a failure value of a flat result',
    `interface Signup { email: string; name: string } interface SignupResult { success: boolean; email?: string; name?: string; error?: string }
    export function check(signup: Signup): SignupResult {
      if (!signup.email.includes('@')) return { success: false, error: 'bad address' };
      return { success: true, email: signup.email, name: signup.name };
    }`,
  ),
];
