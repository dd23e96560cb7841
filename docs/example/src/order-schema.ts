/** The server drops from a request whatever this does not name. */
export const orderSchema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    id: { type: 'string' },
    placedAt: { type: 'string' },
    lines: { type: 'array' },
    shipTo: { type: 'object' },
    coupon: { type: 'string' },
  },
};
