import type { CustomerDto, CustomerSession } from './api.js';
import type { Customer } from './model.js';

const SESSION_LENGTH_MS = 30 * 60 * 1000;

// lost-fields-ignore passwordHash -- never leaves the server
export function toCustomerDto(customer: Customer): CustomerDto {
  return { id: customer.id, name: customer.name, email: customer.email };
}

export function toSession(customer: Customer): CustomerSession {
  return { ...customer, expiresAt: Date.now() + SESSION_LENGTH_MS };
}
