import { quiet, twins } from '../../case.js';

const COPY = 'export const toDto = (song: Song): SongDto => ({ title: song.title, «bpm: song.bpm» });';
const SONG = 'interface Song { title: string; bpm: number }';
const DTO = 'interface SongDto { title: string; bpm?: number }';

const declared = (name: string, types: string) => twins(name, ['lost bpm'], `${types}\n${COPY}`);

export default [
  declared('inherited', `interface Timed { bpm: number } interface Song extends Timed { title: string } ${DTO}`),
  declared('intersected', `${SONG} type SongDto = { title: string } & { bpm?: number };`),
  declared('merged declarations', `interface Song { title: string } interface Song { bpm: number } ${DTO}`),
  declared('parameter properties', `class Song { constructor(readonly title: string, public bpm: number) {} } ${DTO}`),
  declared('a getter of the source', `class Song { title = ''; get bpm() { return 120; } } ${DTO}`),
  declared('an auto-accessor', `class Song { title = ''; accessor bpm = 1; } ${DTO}`),
  declared('abstract members', `abstract class Song { abstract title: string; abstract bpm: number } ${DTO}`),
  declared('Partial', `${SONG} type SongDto = Partial<Song>;`),
  declared('Pick and Partial', `${SONG} type SongDto = Pick<Song, 'title'> & Partial<Omit<Song, 'title'>>;`),
  declared('a mapped type', `${SONG} type SongDto = { [K in keyof Song]?: Song[K] | null };`),
  declared('Record over literal keys', `${SONG} type SongDto = Partial<Record<'title' | 'bpm', unknown>>;`),
  declared('typeof a value', `const sample = { title: '', bpm: 0 }; type Song = typeof sample; ${DTO}`),
  declared(
    'an indexed access',
    `interface Api { songs: { title: string; bpm?: number }[] } type SongDto = Api['songs'][number]; ${SONG}`,
  ),
  declared(
    'a return type',
    `declare function load(): Promise<{ title: string; bpm: number }>; type Song = Awaited<ReturnType<typeof load>>; ${DTO}`,
  ),
  declared('a generic alias', `type Row<T> = T & { bpm: number }; type Song = Row<{ title: string }>; ${DTO}`),
  declared(
    'an index signature beside fields',
    `${SONG} interface SongDto { title: string; bpm?: number; [extra: string]: unknown }`,
  ),
  declared(
    'methods and statics are not fields',
    `class Song { static count = 0; title = ''; bpm = 0; play() {} toString() { return this.title; } } ${DTO}`,
  ),
  declared(
    'symbols and brands are not fields',
    `declare const brand: unique symbol;
    interface Song { title: string; bpm: number; [brand]: 'Song'; readonly __brand: 'Song'; [Symbol.toStringTag]: string } ${DTO}`,
  ),
  declared(
    'inaccessible members are not fields',
    `class Song { title = ''; bpm = 0; private plays = 0; protected owner = ''; #key = 1 } ${DTO}`,
  ),
  declared(
    'the markers of generated code are skipped',
    `interface Song { __typename: 'Song'; $typeName: 'Song'; title: string; bpm: number }
    interface SongDto { __typename?: 'Song'; $type?: string; $unknown?: unknown[]; title: string; bpm?: number }`,
  ),
  declared(
    'a callback on one side is not a field',
    `interface Song { title: string; bpm: number; onEnd: () => void }
    interface SongDto { title: string; bpm?: number; render?: () => string }`,
  ),
  twins(
    'a callback on both sides is a field',
    ['lost onEnd'],
    `interface Song { title: string; onEnd: () => void } interface SongDto { title: string; onEnd?: () => void }
    export const toDto = (song: Song): SongDto => ({ title: song.title, «onEnd: song.onEnd» });`,
  ),
  twins(
    "a target's accessor counts only with a setter",
    ['lost bpm'],
    `interface Song { title: string; bpm: number }
    class SongDto { title = ''; #bpm = 0; get bpm() { return this.#bpm; } set bpm(value) { this.#bpm = value; } get slug() { return this.title; } }
    export function toDto(song: Song): SongDto { const dto = new SongDto(); dto.title = song.title; «dto.bpm = song.bpm;» return dto; }`,
  ),
  quiet(
    'dates, URLs, buffers and patterns are values',
    `declare class URL { href: string; host: string; port: string }
    interface Song { at: Date; link: URL; audio: Uint8Array; raw: ArrayBuffer; match: RegExp }
    interface SongDto { at: number; link: string; audio: number; raw: number; match: string }
    export const toDto = (song: Song): SongDto =>
      ({ at: song.at.getTime(), link: song.link.href, audio: song.audio.length, raw: song.raw.byteLength, match: song.match.source });`,
  ),
  quiet(
    'a branded primitive is a value',
    `type Isrc = string & { readonly kind: 'isrc' };
    interface Song { title: string; isrc: Isrc } interface SongDto { title: string; isrc: string }
    export const toDto = (song: Song): SongDto => ({ title: song.title, isrc: song.isrc.toUpperCase() });`,
  ),
  quiet(
    'a field of type never cannot be set',
    `interface Song { title: string; bpm: number } interface SongDto { title: string; bpm: number; album?: never }
    export const toDto = (song: Song): SongDto => ({ title: song.title, bpm: song.bpm });`,
  ),
  twins(
    'snake case and camel case are namesakes',
    ['lost albumArtistId'],
    `interface SongRow { song_title: string; album_artist: string; album_artist_id: number }
    interface Song { songTitle: string; albumArtist?: string; albumArtistId?: number }
    export const fromRow = (row: SongRow): Song =>
      ({ songTitle: row.song_title, albumArtist: row.album_artist, «albumArtistId: row.album_artist_id» });`,
  ),
  twins(
    'kebab case and capitals are namesakes',
    ['lost content-type'],
    `interface Upload { ETAG: string; contentType: string } interface UploadHeaders { etag: string; 'content-type'?: string }
    export const toHeaders = (upload: Upload): UploadHeaders => ({ etag: upload.ETAG, «'content-type': upload.contentType» });`,
  ),
  twins(
    'an exact namesake wins over a loose one',
    ['lost _id'],
    `interface Song { id: string; _id: string; title: string } interface SongDto { id?: string; _id?: string; title: string }
    export const toDto = (song: Song): SongDto => ({ id: song.id, title: song.title, «_id: song._id» });`,
  ),
  twins(
    'names beyond ASCII',
    ['lost größe'],
    `interface Schuh { 名前: string; größe: number } interface SchuhDto { 名前: string; größe?: number }
    export const toDto = (schuh: Schuh): SchuhDto => ({ 名前: schuh.名前, «größe: schuh.größe» });`,
  ),
  twins(
    'names that every object inherits',
    ['lost prototype'],
    `interface Car { name: string; length: number; prototype: boolean } interface CarDto { name: string; length?: number; prototype?: boolean }
    export const toDto = (car: Car): CarDto => ({ name: car.name, length: car.length, «prototype: car.prototype» });`,
  ),
  twins(
    'generic types',
    ['lost cursor'],
    `interface Page<T> { items: T[]; cursor: string } interface PageDto<T> { items: T[]; cursor?: string }
    export const toDto = <A, B>(page: Page<A>, each: (a: A) => B): PageDto<B> => ({ items: page.items.map(each), «cursor: page.cursor» });`,
  ),
];
