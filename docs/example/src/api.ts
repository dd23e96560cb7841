/** What the shop's API sends to its clients. */

export interface AddressDto {
  street: string;
  city: string;
  latitude: number;
  longitude: number;
}

export interface CustomerDto {
  id: string;
  name: string;
  email: string;
  avatarUrl?: string;
}

export interface CustomerSession {
  id: string;
  name: string;
  email: string;
  photoUrl: string | null;
  expiresAt: number;
}

export interface OrderLineDto {
  sku: string;
  quantity: number;
  priceInCents: number;
}

export interface OrderDto {
  id: string;
  placedAt: string;
  lines: OrderLineDto[];
  shipTo: AddressDto;
  coupon?: string;
}
