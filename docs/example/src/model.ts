/** What the shop keeps in its database. */

export interface Address {
  street: string;
  city: string;
  latitude: number;
  longitude: number;
}

export interface Customer {
  id: string;
  name: string;
  email: string;
  photoUrl: string | null;
  passwordHash: string;
}

export interface OrderLine {
  sku: string;
  quantity: number;
  priceInCents: number;
}

export interface Order {
  id: string;
  placedAt: Date;
  lines: OrderLine[];
  shipTo: Address;
  coupon: string | null;
  fraudScore: number;
}
