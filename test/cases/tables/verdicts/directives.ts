import { quiet, reported } from '../../case.js';
import { FLIGHT, NESTED, UNRELATED } from '../../types.js';

const LOSSY = '{ code: flight.code, seats: flight.seats }';
const IGNORE = '// lost-fields-ignore gate -- announced later';
const FUNCTION = `export function toDto(flight: Flight): FlightDto { return ${LOSSY}; }`;
const PARTIAL = 'save({ email: applicant.email, phone: applicant.phone, city: applicant.city });';

const excused = (name: string, code: string) => quiet(name, FLIGHT + code);
const invoice = (names: string) => `${NESTED}
  // lost-fields-ignore ${names}
  export const toDto = (invoice: Invoice): InvoiceDto => ({
    number: invoice.number,
    billing: { street: invoice.billing.street },
    lines: invoice.lines.map((line) => ({ sku: line.sku, quantity: line.quantity })),
  });`;

const wrapped = (directive: string) => `
  interface Card { title: string; lane: string; labels: string[] }
  interface Moved { title: string; lane: string; labels?: string[] }
  declare function emit(event: { payload: { value: Moved } }): void;
  export function move(card: Card) {
    ${directive}
    emit({ payload: { value: { title: card.title, lane: card.lane } } });
  }`;

export default [
  reported('a path starts at the literal that is underlined', ['lost labels'], wrapped('')),
  ...['labels', 'payload.value.labels', 'payload.value.*'].map((path) =>
    quiet(`a field in a wrapper goes by ${path}`, wrapped(`// lost-fields-ignore ${path} -- a move keeps them`)),
  ),
  excused('before a function', `${IGNORE}\n${FUNCTION}`),
  excused('before a doc comment', `${IGNORE}\n/** Converts. */\n${FUNCTION}`),
  excused('in a doc comment', `/**\n * Converts.\n * lost-fields-ignore gate\n */\n${FUNCTION}`),
  excused('in a block comment', `/* lost-fields-ignore gate */\n${FUNCTION}`),
  excused('before an arrow', `${IGNORE}\nexport const toDto = (flight: Flight): FlightDto => (${LOSSY});`),
  excused(
    'before a decorated method',
    `declare const traced: MethodDecorator; export class Mapper {\n${IGNORE}\n@traced toDto(flight: Flight): FlightDto { return ${LOSSY}; } }`,
  ),
  excused(
    'before overloads',
    `${IGNORE}\nexport function toDto(flight: Flight): FlightDto;\nexport function toDto(flight: Flight, x?: 1): FlightDto { return ${LOSSY}; }`,
  ),
  excused(
    'inside a function',
    `export function toDto(flight: Flight): FlightDto {\n${IGNORE}\nconst seats = flight.seats;\nreturn { code: flight.code, seats }; }`,
  ),
  excused(
    'inside a literal',
    `export const toDto = (flight: Flight): FlightDto => ({ code: flight.code, seats: flight.seats,\n${IGNORE}\n});`,
  ),
  excused('at the end of a line', `export function toDto(flight: Flight): FlightDto {\nreturn ${LOSSY}; ${IGNORE}\n}`),
  excused('skip', `// lost-fields-skip -- a teaser\n${FUNCTION}`),
  reported(
    'only the next function is excused',
    ['lost gate'],
    `${FLIGHT}${IGNORE}\n${FUNCTION}\n${FUNCTION.replace('toDto', 'other')}`,
  ),
  reported('a string is no directive', ['lost gate'], `${FLIGHT} const text = \`\n${IGNORE}\`;\n${FUNCTION}`),
  reported(
    'only the next statement is excused',
    ['lost referrer'],
    `${UNRELATED} export function twice(applicant: Applicant) {\n// lost-fields-ignore referrer\n${PARTIAL}\n${PARTIAL} }`,
  ),
  quiet(
    'skip before a statement',
    `${UNRELATED} export function once(applicant: Applicant) {\n// lost-fields-skip\n${PARTIAL} }`,
  ),
  reported('a path excuses only itself', ['lost billing.city', 'lost lines[].price'], invoice('billing.zip')),
  reported('a glob excuses the fields of an object', ['lost lines[].price'], invoice('billing.*')),
  quiet('a path through a list', invoice('billing.city, billing.zip, lines[].price')),
  reported(
    'names from either side',
    ['unused salt'],
    `interface Login { user: string; hash: string; salt: string } interface LoginDto { user: string; avatar?: string }
    // lost-fields-ignore hash -- stays on the server
    // lost-fields-ignore avatar -- added by the caller
    export const toDto = (login: Login): LoginDto => ({ user: login.user });`,
  ),
  quiet(
    'a lost field by the name that the source gives it',
    `interface SeatRow { row_no: number; leg_room: number } interface Seat { rowNo: number; legRoom?: number }
    // lost-fields-ignore leg_room
    export const fromRow = (row: SeatRow): Seat => ({ rowNo: row.row_no });`,
  ),
  quiet(
    'a leak and a crossing',
    `interface Area { width: number; height: number; cache: object } interface AreaDto { width: number; height: number }
    // lost-fields-ignore cache, width, height -- turned on its side
    export const toDto = (area: Area): AreaDto => ({ ...area, width: area.height, height: area.width });`,
  ),
  reported(
    'check makes a converter of any function',
    ['lost phone', 'lost city', 'lost referrer'],
    `${UNRELATED}// lost-fields-check\nexport const enrol = (applicant: Applicant): Contact => ({ email: applicant.email });`,
    { preset: 'recommended' },
  ),
  reported(
    'check widens recommended to unused and unset fields',
    ['unused age', 'unset badge'],
    `interface Runner { name: string; club: string; age: number } interface Entry { name: string; club: string; badge?: string }
    export function enter(runner: Runner): Entry {\n// lost-fields-check\nreturn { name: runner.name, club: runner.club }; }`,
    { preset: 'recommended' },
  ),
];
