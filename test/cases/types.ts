/** Type pairs that many cases share. The target's last fields are optional, so that the compiler misses a loss. */

export const FLIGHT = `
  interface Flight { code: string; seats: number; gate: string }
  interface FlightDto { code: string; seats?: number; gate?: string }
`;

/** Names that do not overlap: only the data shows a conversion. */
export const UNRELATED = `
  interface Applicant { email: string; phone: string; city: string; referrer: string }
  interface Contact { email: string; phone?: string; city?: string; referrer?: string }
  declare function save(contact: Contact): void;
`;

export const NESTED = `
  interface Address { street: string; city: string; zip: string }
  interface AddressDto { street: string; city?: string; zip?: string }
  interface Line { sku: string; quantity: number; price: number }
  interface LineDto { sku: string; quantity?: number; price?: number }
  interface Invoice { number: string; billing: Address; lines: Line[] }
  interface InvoiceDto { number: string; billing?: AddressDto; lines?: LineDto[] }
`;

export const FLIGHT_CLASS = `
  interface Flight { code: string; seats: number; gate: string }
  class FlightDto { code?: string; seats?: number; gate?: string }
`;
