import { quiet, twins } from '../../case.js';
import { NESTED } from '../../types.js';

const converter = (body: string) => `${NESTED} export function toDto(invoice: Invoice): InvoiceDto { ${body} }`;
const billing = (name: string, body: string) => twins(name, ['lost billing.zip'], converter(body));
const REST = 'number: invoice.number, lines: invoice.lines';

export default [
  billing(
    'an inner literal',
    `return { ${REST}, billing: { street: invoice.billing.street, city: invoice.billing.city, «zip: invoice.billing.zip» } };`,
  ),
  billing(
    'an inner pattern',
    `const { billing: { street, city, zip } } = invoice; return { ${REST}, billing: { street, city, «zip» } };`,
  ),
  billing(
    'an inner local',
    `const from = invoice.billing; const billing = { street: from.street, city: from.city, «zip: from.zip» }; return { ${REST}, billing };`,
  ),
  billing(
    'a guarded inner literal',
    `const from = invoice.billing; return { ${REST}, billing: from ? { street: from.street, city: from.city, «zip: from.zip» } : undefined };`,
  ),
  billing(
    'dotted assignments',
    `const dto: InvoiceDto = { ${REST} };
    dto.billing = { street: invoice.billing.street };
    dto.billing.city = invoice.billing.city; «dto.billing.zip = invoice.billing.zip;»
    return dto;`,
  ),
  billing(
    'an inner object filled after it is attached',
    `const billing: AddressDto = { street: invoice.billing.street };
    const dto = { ${REST}, billing };
    billing.city = invoice.billing.city; «billing.zip = invoice.billing.zip;»
    return dto;`,
  ),
  twins(
    'elements of an inner list',
    ['lost lines[].price'],
    converter(`return { number: invoice.number, billing: invoice.billing,
      lines: invoice.lines.map((line) => ({ sku: line.sku, quantity: line.quantity, «price: line.price» })) };`),
  ),
  twins(
    'elements pushed into an inner list',
    ['lost lines[].price'],
    converter(`const dto: InvoiceDto = { number: invoice.number, billing: invoice.billing, lines: [] };
      for (const line of invoice.lines) dto.lines?.push({ sku: line.sku, quantity: line.quantity, «price: line.price» });
      return dto;`),
  ),
  twins(
    'a missing object is named by its top path',
    ['lost billing'],
    converter(`return { ${REST}, «billing: { ...invoice.billing }» };`),
  ),
  twins(
    'one type under two keys',
    ['lost to.place.lon'],
    `interface Stop { name: string; place: { lat: number; lon: number } } interface StopDto { name: string; place: { lat: number; lon?: number } }
    interface Trip { from: Stop; to: Stop } interface TripDto { from: StopDto; to: StopDto }
    export const toDto = ({ from, to }: Trip): TripDto => ({
      from: { name: from.name, place: { lat: from.place.lat, lon: from.place.lon } },
      to: { name: to.name, place: { lat: to.place.lat, «lon: to.place.lon» } } });`,
  ),
  twins(
    'lists in lists',
    ['lost rows[].cells[].style'],
    `interface Sheet { rows: { height: number; cells: { text: string; style: string }[] }[] }
    interface SheetDto { rows: { height: number; cells: { text: string; style?: string }[] }[] }
    export const toDto = (sheet: Sheet): SheetDto =>
      ({ rows: sheet.rows.map((row) => ({ height: row.height, cells: row.cells.map((cell) => ({ text: cell.text, «style: cell.style» })) })) });`,
  ),
  twins(
    'a flattened source',
    ['unused engine.torque'],
    `interface Truck { plate: string; engine: { power: number; torque: number } }
    interface TruckRow { plate: string; enginePower: number; «engineTorque: number» }
    export const toRow = (truck: Truck): TruckRow => ({ plate: truck.plate, enginePower: truck.engine.power, «engineTorque: truck.engine.torque» });`,
  ),
  twins(
    'an inner source spilled onto the target',
    ['lost torque'],
    `interface Truck { plate: string; engine: { power: number; fuel: string; torque: number } }
    interface TruckRow { plate: string; power: number; fuel: string; torque?: number }
    export const toRow = (truck: Truck): TruckRow =>
      ({ plate: truck.plate, power: truck.engine.power, fuel: truck.engine.fuel, «torque: truck.engine.torque» });`,
  ),
  twins(
    'a flat source gathered into an inner target',
    ['lost engine.torque'],
    `interface TruckRow { plate: string; power: number; fuel: string; torque: number }
    interface Truck { plate: string; engine: { power: number; fuel: string; torque?: number } }
    export const fromRow = (row: TruckRow): Truck => ({ plate: row.plate, engine: { power: row.power, fuel: row.fuel, «torque: row.torque» } });`,
  ),
  twins(
    'an inner target partly filled',
    ['unset engine.maker'],
    `interface TruckRow { plate: string; power: number } interface Truck { plate: string; engine: { power: number; maker?: string } }
    export const fromRow = (row: TruckRow): Truck => ({ plate: row.plate, engine: { power: row.power, «maker: 'unknown'» } });`,
  ),
  twins(
    'a recursive type is reported once',
    ['lost size'],
    `interface Folder { name: string; size: number; children: Folder[]; parent?: Folder }
    interface FolderDto { name: string; size?: number; children: FolderDto[]; parent?: FolderDto }
    export const toDto = (folder: Folder): FolderDto =>
      ({ name: folder.name, children: folder.children.map(toDto), parent: folder.parent && toDto(folder.parent), «size: folder.size» });`,
  ),
  twins(
    'mutually recursive converters',
    ['lost year'],
    `interface Author { name: string; books: Book[] } interface Book { title: string; year: number; author?: Author }
    interface AuthorDto { name: string; books: BookDto[] } interface BookDto { title: string; year?: number; author?: AuthorDto }
    export const toAuthorDto = (author: Author): AuthorDto => ({ name: author.name, books: author.books.map(toBookDto) });
    export const toBookDto = (book: Book): BookDto => ({ title: book.title, author: book.author && toAuthorDto(book.author), «year: book.year» });`,
  ),
  quiet(
    'a relation reduced to its id',
    `interface Team { id: string; name: string; league: string }
    interface Player { name: string; team: Team; formerTeams: Team[] } interface PlayerDto { name: string; teamId: string; formerTeams: string[] }
    export const toDto = (player: Player): PlayerDto =>
      ({ name: player.name, teamId: player.team.id, formerTeams: player.formerTeams.map((team) => team.id) });`,
  ),
];
