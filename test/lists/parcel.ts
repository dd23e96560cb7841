export const PARCEL = `export interface Parcel {
  id: string;
  sender: string;
  postCode: string;
  weight: number;
  carrier: string;
  «trackingCode: string;»
}`;

export const KEYS = "['id', 'sender', 'postCode', 'weight', 'carrier']";

export function copiesOf(source: string, names = 'id sender postCode weight carrier') {
  return names.replace(/\w+/g, (name) => `${name}: ${source}.${name},`);
}

/** Code in a file of its own, beside a `Parcel` that gains `trackingCode`. */
export function besideParcel(
  code: string,
  name = 'use.tsx',
  others: Record<string, string> = {},
): Record<string, string> {
  return { 'parcel.ts': PARCEL, [name]: `import type { Parcel } from './parcel';\n${code}`, ...others };
}
