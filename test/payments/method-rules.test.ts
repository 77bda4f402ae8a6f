import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { linesOf } from '../support/shopping.js';
import { until } from '../support/until.js';
import { useAuthorizeNetStore } from './helpers.js';

describe("a payment method's rules", () => {
  const variant = { requiresShipping: false, prices: { CAD: '12.00' } };
  const store = useAuthorizeNetStore({
    channels: [{ code: 'canada', currency: 'CAD', extensions: { authorize_net: true } }],
    products: [product('GUIDE', '9.00', { variant })],
  });
  const refusal = async (input, client = store.guest) =>
    faults(await client.checkout({ lines: linesOf({ GUIDE: 1 }), ...input }));

  it('refuses another brand before it authorizes on a kept card', async () => {
    const gateway = await store.addGateway({ allowed_card_brands: ['visa'] });
    assert.deepEqual(await refusal(gateway.card({ brand: 'amex' })), ['PAYMENT_DECLINED payment']);
    assert.deepEqual(gateway.ledger(), []);
    await until('the card is deleted', () => gateway.profiles.length === 0);
  });

  it('voids a charge on another brand, or with a wrong or missing security code', async () => {
    const gateway = await store.addGateway({ capture_mode: 'capture', allowed_card_brands: ['visa'] });
    for (const card of [{ brand: 'amex' }, { cvv: 'mismatch' }, { cvv: 'missing' }])
      assert.deepEqual(await refusal(gateway.card(card)), ['PAYMENT_DECLINED payment']);
    assert.deepEqual(gateway.ledger(), ['voided 9.00', 'voided 9.00', 'voided 9.00']);
  });

  it('has no security code to check in authorize mode, which pays with the kept card', async () => {
    const gateway = await store.addGateway({ require_cvv: true });
    await store.guest.buy({ GUIDE: 1 }, gateway.card({ cvv: 'mismatch' }));
    assert.deepEqual([gateway.profiles.length, gateway.ledger()], [1, ['authorizedPendingCapture 9.00']]);
  });

  it('wants a billing address before it calls the gateway', async () => {
    const gateway = await store.addGateway();
    assert.deepEqual(await refusal({ ...gateway.card(), shippingAddress: null }), [
      'INVALID_INPUT billingAddress',
    ]);
    assert.deepEqual(gateway.requests, []);
  });

  it('wants neither code nor address where those rules are off', async () => {
    const gateway = await store.addGateway({
      capture_mode: 'capture',
      require_cvv: false,
      require_billing_address: false,
    });
    await store.guest.buy({ GUIDE: 1 }, { ...gateway.card({ cvv: 'mismatch' }), shippingAddress: null });
    assert.deepEqual(gateway.ledger(), ['capturedPendingSettlement 9.00']);
  });

  it('is not offered in another currency', async () => {
    const gateway = await store.addGateway();
    const canada = store.guest.in('canada');
    const { paymentOptions } = await canada.ask(
      '{ quote(input: { lines: [{ sku: "GUIDE", quantity: 1 }] }) { paymentOptions { code } } }',
    );
    assert.deepEqual(paymentOptions, [{ code: 'test' }]);
    assert.deepEqual(await refusal(gateway.card(), canada), ['PAYMENT_UNAVAILABLE payment.method']);
    assert.deepEqual(gateway.requests, []);
  });

  it('tests the connection with the stored credentials', async () => {
    const test = (method) =>
      store.owner.ask(
        'mutation ($method: String!) { testPaymentConnection(method: $method) { ok message } }',
        { method },
      );
    const [right, wrong] = [
      await store.addGateway(),
      await store.addGateway({ transaction_key: 'anotherKey000016' }),
    ];
    assert.deepEqual(await test(right.code), { ok: true, message: 'Connected to Authorize.net.' });
    const refused = await test(wrong.code);
    assert.equal(refused.ok, false);
    assert.match(refused.message, /E00007/);
    assert.equal((await test('none')).ok, false);
  });
});
