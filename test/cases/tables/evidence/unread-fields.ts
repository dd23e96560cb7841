import { quiet, twins } from '../../case.js';

const RECOMMENDED = { preset: 'recommended' } as const;
const TYPES = `
export interface Wishes { isQuiet?: boolean; floors?: number[]; pillow?: string }
interface Booking { guest: string; wing: string; topFloor?: number; pillow?: string }
declare function book(booking: Booking): void;`;
const reserve = (pillow: string) => `${TYPES}
export function reserve(guest: string, wishes: Wishes) {
  book({ guest, wing: wishes.isQuiet ? 'garden' : 'street', topFloor: wishes.floors?.[0], ${pillow} });
}`;

export default [
  twins('the only namesake among renamed options', ['lost pillow'], reserve('«pillow: wishes.pillow»'), RECOMMENDED),
  twins(
    'a field that another file reads',
    ['lost pillow'],
    {
      'reserve.ts': reserve(''),
      'linen.ts': `import type { Wishes } from './reserve';\nexport const linenFor = (wishes: Wishes) => [«wishes.pillow»];`,
    },
    RECOMMENDED,
  ),
  twins(
    'a field that a pattern reads',
    ['lost pillow'],
    `${reserve('')}\nexport const linenFor = ({ «pillow→floors»: wish }: Wishes) => wish;`,
    RECOMMENDED,
  ),
  twins(
    'a read of a namesake on another type',
    ['lost pillow'],
    `${reserve('')}\nexport const linenFor = (of: «Wishes→Booking») => of.pillow;`,
    RECOMMENDED,
  ),
  twins(
    'a read that only a test makes',
    ['lost pillow'],
    {
      'reserve.ts': reserve('«pillow: wishes.pillow»'),
      'reserve.test.ts': `import type { Wishes } from './reserve';\nexport const check = (wishes: Wishes) => wishes.pillow;`,
    },
    RECOMMENDED,
  ),
  quiet(
    'a name that an untyped read may mean',
    `${reserve('')}\nexport const linenFor = (wishes: any) => wishes.pillow;`,
    RECOMMENDED,
  ),
  quiet(
    'options that are also handed on whole',
    `${TYPES}
declare function remember(anything: object): void;
export function reserve(guest: string, wishes: Wishes) {
  remember(wishes);
  book({ guest, wing: wishes.isQuiet ? 'garden' : 'street', topFloor: wishes.floors?.[0] });
}`,
    RECOMMENDED,
  ),
  twins(
    'options that are not the main source',
    ['lost pillow'],
    `
interface Guest { name: string; city: string; phone: string; email: string; card: string; plate: string }
interface Wishes { isQuiet?: boolean; floor?: number; pillow?: string }
declare function book(booking: Guest & { wing: string; level?: number; pillow?: string }): void;
export function reserve({ name, city, phone, email, card, plate }: Guest, wishes: Wishes) {
  book({ name, city, phone, email, card, plate, wing: wishes.isQuiet ? 'a' : 'b', level: wishes.floor, «pillow: wishes.pillow» });
}`,
    RECOMMENDED,
  ),
];
