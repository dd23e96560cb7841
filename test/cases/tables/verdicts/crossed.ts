import { quiet, twins } from '../../case.js';

const SIZE = `
  interface Photo { name: string; width: number; height: number }
  interface PhotoDto { name: string; width: number; height: number }`;
const BOTH = ['crossed width', 'crossed height'];

const converter = (body: string) => `${SIZE} export function toDto(photo: Photo, turned = false): PhotoDto { ${body} }`;

export default [
  twins(
    'two fields swapped',
    BOTH,
    converter('return { name: photo.name, width: photo.«width→height», height: photo.«height→width» };'),
  ),
  twins(
    'swapped in a pattern',
    BOTH,
    converter('const { name, «width, height→width: height, height: width» } = photo; return { name, width, height };'),
  ),
  twins(
    'swapped under a coercion',
    BOTH,
    converter(
      'return { name: photo.name, width: Math.round(photo.«width→height»), height: Math.round(photo.«height→width») };',
    ),
  ),
  twins(
    'one field used twice',
    ['crossed height'],
    converter('return { name: photo.name, width: photo.width, height: photo.«height→width» };'),
  ),
  twins(
    'swapped constructor arguments',
    BOTH,
    `interface Photo { width: number; height: number } class PhotoView { constructor(readonly width: number, readonly height: number) {} }
    export const frame = (photo: Photo) => new PhotoView(«photo.width, photo.height→photo.height, photo.width»);`,
  ),
  twins(
    'a pasted line in an update',
    ['crossed height'],
    `${SIZE} export function apply(photo: Photo, dto: PhotoDto) { photo.name = dto.name; photo.width = dto.width; photo.height = dto.«height→width»; }`,
  ),
  twins(
    'a pasted setter',
    ['crossed updatedAt'],
    `interface Note { text: string; createdAt: number; updatedAt: number }
    declare class NoteMessage { getText(): string; setText(v: string): this; getCreatedAt(): number; setCreatedAt(v: number): this; getUpdatedAt(): number; setUpdatedAt(v: number): this }
    export const toMessage = (note: Note) => new NoteMessage().setText(note.text).setCreatedAt(note.createdAt).setUpdatedAt(note.«updatedAt→createdAt»);`,
  ),
  twins(
    'across naming styles',
    ['crossed lastName'],
    `interface UserRow { first_name: string; last_name: string } interface User { firstName: string; lastName: string }
    export const fromRow = (row: UserRow): User => ({ firstName: row.first_name, lastName: row.«last_name→first_name» });`,
  ),
  twins(
    'names that differ only by case',
    ['crossed mm'],
    `interface Format { MM: string; mm: string } interface FormatDto { MM: string; mm: string }
    export const toDto = (format: Format): FormatDto => ({ MM: format.MM, mm: format.«mm→MM» });`,
  ),
  twins(
    'in the elements of a list',
    ['crossed photos[].height'],
    `${SIZE} interface Album { photos: Photo[] } interface AlbumDto { photos: PhotoDto[] }
    export const toDto = (album: Album): AlbumDto =>
      ({ photos: album.photos.map((photo) => ({ name: photo.name, width: photo.width, height: photo.«height→width» })) });`,
  ),
  twins(
    'two objects of one type',
    ['crossed shipping'],
    `interface Place { city: string } interface Sale { billing: Place; shipping: Place } interface SaleDto { billing: Place; shipping: Place }
    const copy = (place: Place): Place => ({ city: place.city });
    export const toDto = (sale: Sale): SaleDto => ({ billing: copy(sale.billing), shipping: copy(sale.«shipping→billing») });`,
  ),
  quiet(
    'a fallback',
    converter('return { name: photo.name, width: photo.width, height: photo.height || photo.width };'),
  ),
  quiet(
    'a conditional swap',
    converter(
      'return { name: photo.name, width: turned ? photo.height : photo.width, height: turned ? photo.width : photo.height };',
    ),
  ),
  quiet(
    'values computed from both',
    converter(
      'return { name: photo.name, width: Math.max(photo.width, photo.height), height: Math.min(photo.width, photo.height) };',
    ),
  ),
  quiet(
    'a reuse that void excuses',
    converter('void photo.height; return { name: photo.name, width: photo.width, height: photo.width };'),
  ),
  quiet(
    'a rename',
    `interface Account { id: number; uuid: string; name: string } interface AccountDto { id: string; name: string }
    export const toDto = (account: Account): AccountDto => ({ id: account.uuid, name: account.name });`,
    { preset: 'errors' },
  ),
  quiet(
    'a chain of renames',
    `interface ItemV1 { name: string; title: string } interface ItemV2 { slug: string; name: string }
    export const migrate = (item: ItemV1): ItemV2 => ({ slug: item.name, name: item.title });`,
  ),
  quiet(
    'one value for two fields when the second has no namesake',
    `interface Note { text: string; createdAt: number } interface NoteRow { text: string; createdAt: number; updatedAt: number }
    export const toRow = (note: Note): NoteRow => ({ text: note.text, createdAt: note.createdAt, updatedAt: note.createdAt });`,
  ),
];
