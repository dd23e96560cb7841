import { twins } from '../../case.js';

const TYPEDEFS = `
  /** @typedef {{ code: string, seats: number, gate: string }} Flight */
  /**
   * @typedef {object} FlightDto
   * @property {string} code
   * @property {number} [seats]
   * @property {string} [gate]
   */
`;
const BODY = '{ code: flight.code, seats: flight.seats, «gate: flight.gate» }';

const typed = (name: string, code: string) => twins(name, ['lost gate'], { 'file.js': TYPEDEFS + code });

export default [
  typed(
    '@param and @returns',
    `/** @param {Flight} flight\n @returns {FlightDto} */\nexport function toDto(flight) { return ${BODY}; }`,
  ),
  typed(
    '@type on a function',
    `/** @type {(flight: Flight) => FlightDto} */\nexport const toDto = (flight) => (${BODY});`,
  ),
  typed(
    '@type on a local',
    `/** @param {Flight} flight */\nexport function toDto(flight) {\n/** @type {FlightDto} */\nconst dto = ${BODY}; return dto; }`,
  ),
  typed(
    'a cast',
    `/** @param {Flight} flight */\nexport const toDto = (flight) => /** @type {FlightDto} */ (${BODY});`,
  ),
  typed(
    '@satisfies',
    `/** @param {Flight} flight */\nexport const toDto = (flight) => /** @satisfies {FlightDto} */ (${BODY});`,
  ),
  typed(
    'an object that grows by assignment',
    `/** @param {Flight} flight\n @returns {FlightDto} */
    export function toDto(flight) { const dto = {}; dto.code = flight.code; dto.seats = flight.seats; «dto.gate = flight.gate;» return dto; }`,
  ),
  typed(
    'a class whose constructor declares its fields',
    `class FlightModel { constructor() { this.code = ''; this.seats = 0; this.gate = ''; } }
    /** @param {Flight} flight */
    export function toModel(flight) { const model = new FlightModel(); model.code = flight.code; model.seats = flight.seats; «model.gate = flight.gate;» return model; }`,
  ),
  twins('types imported from TypeScript', ['lost gate'], {
    'file.js': `/** @param {import('./types').Flight} flight\n @returns {import('./types').FlightDto} */\nexport const toDto = (flight) => (${BODY});`,
    'types.ts': `export interface Flight { code: string; seats: number; gate: string }
      export interface FlightDto { code: string; seats?: number; gate?: string }`,
  }),
];
