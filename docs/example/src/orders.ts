import type { AddressDto, OrderDto } from './api.js';
import type { Address, Order } from './model.js';

// lost-fields-ignore fraudScore -- for the shop's eyes only
export function toOrderDto(order: Order): OrderDto {
  return {
    id: order.id,
    placedAt: order.placedAt.toISOString(),
    lines: order.lines.map(({ sku, quantity, priceInCents }) => ({ sku, quantity, priceInCents })),
    shipTo: toAddressDto(order.shipTo),
  };
}

function toAddressDto(address: Address): AddressDto {
  return {
    street: address.street,
    city: address.city,
    latitude: address.latitude,
    longitude: address.latitude,
  };
}
