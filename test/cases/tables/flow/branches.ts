import { quiet, twins } from '../../case.js';
import { FLIGHT } from '../../types.js';

const FULL = '{ code: flight.code, seats: flight.seats, gate: flight.gate }';
const BODY = '{ code: flight.code, seats: flight.seats, «gate: flight.gate» }';

const branch = (name: string, body: string) =>
  twins(name, ['lost gate'], `${FLIGHT} export function toDto(flight: Flight, short: boolean): FlightDto { ${body} }`);

const OPTIONAL = `
  interface Parcel { id: string; weight: number; note?: string; sender?: { name: string } }
  interface ParcelDto { id?: string; weight?: number; note?: string; sender?: { name: string } }`;
const COMPLETE = '{ id: parcel.id, weight: parcel.weight, note: parcel.note, sender: parcel.sender }';

export default [
  branch('an early return', `if (short) return ${BODY}; return ${FULL};`),
  branch('a ternary', `return short ? ${FULL} : ${BODY};`),
  branch('a catch', `try { return ${FULL}; } catch { return ${BODY}; }`),
  branch('a local set in each arm', `let dto: FlightDto; if (short) dto = ${BODY}; else dto = ${FULL}; return dto;`),
  branch(
    'a shared base that one return completes',
    `const base = { code: flight.code, seats: flight.seats };
    if (short) return { ...base, «gate: flight.gate» };
    return { ...base, gate: flight.gate };`,
  ),
  twins(
    'a write after both arms, each of which is reported',
    ['lost gate', 'lost gate'],
    `${FLIGHT} export function toDto(flight: Flight, short: boolean): FlightDto {
    const dto: FlightDto = short ? { code: flight.code, seats: flight.seats } : { code: flight.code, seats: -flight.seats };
    «dto.gate = flight.gate;» return dto; }`,
  ),
  branch(
    'a write under an unrelated condition',
    'const dto: FlightDto = { code: flight.code, seats: flight.seats }; «if (!short) dto.gate = flight.gate;» return dto;',
  ),
  quiet(
    'an early empty object',
    `${OPTIONAL} export function toDto(parcel: Parcel | null): ParcelDto { if (!parcel) return {}; return ${COMPLETE}; }`,
  ),
  quiet(
    'an empty object in a ternary',
    `${OPTIONAL} export const toDto = (parcel?: Parcel): ParcelDto => (parcel ? ${COMPLETE} : {});`,
  ),
  quiet(
    'an empty object after the main path',
    `${OPTIONAL} export function toDto(parcel?: Parcel): ParcelDto { if (parcel) return ${COMPLETE}; return {}; }`,
  ),
  quiet(
    'an empty object in a catch',
    `${OPTIONAL} export function toDto(parcel: Parcel): ParcelDto { try { return ${COMPLETE}; } catch { return {}; } }`,
  ),
  quiet(
    'an empty object beside a false flag',
    `${OPTIONAL} export const toDto = (parcel: Parcel): [ParcelDto, boolean] => parcel.weight < 0 ? [{}, false] : [${COMPLETE}, true];`,
  ),
  quiet(
    'defaults for a missing source',
    `${OPTIONAL} export function toDto(parcel?: Parcel): ParcelDto { if (!parcel) return { id: '', weight: 0 }; return ${COMPLETE}; }`,
  ),
  quiet(
    'an empty target returned before it is filled',
    `${OPTIONAL} export function toDto(parcel?: Parcel): ParcelDto {
      const dto: ParcelDto = {};
      if (!parcel) return dto;
      dto.id = parcel.id; dto.weight = parcel.weight; dto.note = parcel.note; dto.sender = parcel.sender;
      return dto;
    }`,
  ),
  quiet(
    'a branch in which the field is known to be absent',
    `${OPTIONAL} export function toDto(parcel: Parcel): ParcelDto {
      if (parcel.note === undefined) return { id: parcel.id, weight: parcel.weight, sender: parcel.sender };
      return ${COMPLETE};
    }`,
  ),
  quiet(
    'a ternary on the presence of the field',
    `${OPTIONAL} export function toDto({ id, weight, note, sender }: Parcel): ParcelDto {
      return note ? { id, weight, note, sender } : { id, weight, sender };
    }`,
  ),
  quiet(
    'a base returned when the field is absent',
    `${OPTIONAL} export function toDto(parcel: Parcel): ParcelDto {
      const base = { id: parcel.id, weight: parcel.weight, note: parcel.note };
      if (!parcel.sender) return base;
      return { ...base, sender: { name: parcel.sender.name } };
    }`,
  ),
  quiet(
    'an empty list in the branch where the list is empty',
    `interface Post { title: string; tags: string[] } interface PostDto { title: string; tags: string[] }
    export function toDto(post: Post): PostDto {
      if (post.tags.length === 0) return { title: post.title, tags: [] };
      return { title: post.title, tags: post.tags.map((tag) => tag.trim()) };
    }`,
  ),
  quiet(
    'a cache in front of the conversion',
    `${FLIGHT} const seen = new WeakMap<Flight, FlightDto>();
    export function toDto(flight: Flight): FlightDto {
      let dto = seen.get(flight);
      if (!dto) seen.set(flight, (dto = ${FULL}));
      return dto;
    }`,
  ),
];
