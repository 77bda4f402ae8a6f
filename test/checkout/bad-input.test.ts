import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { product } from '../support/fixtures.js';
import { assertRefused, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const line = (sku, quantity) => ({ sku, quantity });
const payWith = (token) => ({ payment: { method: 'test', token } });

const FAULTS = [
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

describe('a checkout with bad input', () => {
  const store = useStore({
    file: {
      products: [
        product('FUNNEL', '7.50'),
        product('RETIRED', '1.00', { enabled: false }),
        product('PAUSED', '1.00', { variant: { enabled: false } }),
      ],
      shippingMethods: [{ code: 'ground', config: { amount: '6.00' } }],
    },
  });
  const good = { lines: [line('FUNNEL', 1)], shippingMethod: 'ground' };

  for (const [what, input, fault] of FAULTS) {
    it(`refuses ${what}`, () => assertRefused(store, { ...good, ...input }, [fault]));
  }

  for (const token of [
    '4111111111111111',
    '4111 1111 1111 1111',
    '4111-1111-1111-1111',
    '378282246310005',
    '4111111111111111 12/30 123',
    '2031 4111111111111111',
    '{"number":"4111111111111111"}',
  ]) {
    it(`keeps the card number in ${token} out of its answer and of Temporal`, async () => {
      const checkout = await assertRefused(store, { ...good, ...payWith(token) }, [
        'INVALID_INPUT payment.token',
      ]);
      assert.ok(!checkout.problems[0].message.includes(token));
      assert.equal(await store.guest.readCheckout(checkout.id), null);
    });
  }

  it('leaves the key free where the input was malformed', async () => {
    const input = { ...good, idempotencyKey: 'mended' };
    await assertRefused(store, { ...input, email: 'guest' }, ['INVALID_INPUT email']);
    assert.equal((await store.guest.checkout(input)).status, 'PLACED');
  });
});
