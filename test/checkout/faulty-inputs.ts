import { randomUUID } from 'node:crypto';
import { shipTo } from '../support/shopping.js';

export const line = (sku, quantity) => ({ sku, quantity });
export const payWith = (token) => ({ payment: { method: 'test', token } });

/** What is wrong, the part of the input that has it, and the problem that it gives. */
export const FAULTS = [
  [
    'an unknown SKU',
    { lines: [line('FUNNEL', 1), line('FUNNEL', 1), line('NONE', 1)] },
    'NOT_FOUND lines.2.sku',
  ],
  ['a disabled product', { lines: [line('RETIRED', 1)] }, 'NOT_FOUND lines.0.sku'],
  ['a disabled variant', { lines: [line('PAUSED', 1)] }, 'NOT_FOUND lines.0.sku'],
  ['a quantity of zero', { lines: [line('FUNNEL', 0)] }, 'INVALID_INPUT lines.0.quantity'],
  [
    'a negative quantity that another line would cover',
    { lines: [line('FUNNEL', 3), line('FUNNEL', -1)] },
    'INVALID_INPUT lines.1.quantity',
  ],
  ['a huge quantity', { lines: [line('FUNNEL', 2 ** 31 - 1)] }, 'INVALID_INPUT lines.0.quantity'],
  [
    'lines that merge into a huge quantity',
    { lines: [line('FUNNEL', 600_000), line('FUNNEL', 600_000)] },
    'INVALID_INPUT lines.0.quantity',
  ],
  ['an empty list of lines', { lines: [] }, 'INVALID_INPUT lines'],
  ['too many lines', { lines: Array(2001).fill(line('FUNNEL', 1)) }, 'INVALID_INPUT lines'],
  ['neither lines nor a cart', { lines: null }, 'INVALID_INPUT lines'],
  ['both lines and a cart', { cartId: randomUUID() }, 'INVALID_INPUT lines'],
  ['an unknown cart', { lines: null, cartId: randomUUID() }, 'NOT_FOUND cartId'],
  ['a blank key', { idempotencyKey: ' ' }, 'INVALID_INPUT idempotencyKey'],
  ['a guest with no email', { email: null }, 'INVALID_INPUT email'],
  ['a malformed email', { email: 'guest@example' }, 'INVALID_INPUT email'],
  ['shipped goods with no address', { shippingAddress: null }, 'INVALID_INPUT shippingAddress'],
  ['an unknown country', shipTo({ country: 'ZZ' }), 'INVALID_INPUT shippingAddress.country'],
  ['a short ZIP code', shipTo({ postalCode: '2903' }), 'INVALID_INPUT shippingAddress.postalCode'],
  ['no shipping method', { shippingMethod: null }, 'INVALID_INPUT shippingMethod'],
  ['an unknown shipping method', { shippingMethod: 'pigeon' }, 'NOT_FOUND shippingMethod'],
  ['no payment', { payment: null }, 'INVALID_INPUT payment'],
  ['an unknown payment method', { payment: { method: 'barter', token: 'ok' } }, 'NOT_FOUND payment.method'],
  ['no token', payWith(null), 'INVALID_INPUT payment.token'],
  ['a malformed total', { expectedTotal: '1e3' }, 'INVALID_INPUT expectedTotal'],
  ['a NUL in a SKU', { lines: [line('FUN\0NEL', 1)] }, 'INVALID_INPUT lines.0.sku'],
  ['a NUL in an address', shipTo({ name: 'a\0b' }), 'INVALID_INPUT shippingAddress.name'],
  ['half of an emoji', shipTo({ line1: 'a\ud83c' }), 'INVALID_INPUT shippingAddress.line1'],
];
