import assert from 'node:assert/strict';
import { AUSTIN, product } from '../support/fixtures.js';
import { assertRefused, linesOf, quote, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const rate = (name, percent, place) => ({ name, percent, country: 'US', ...place });

describe('matching an address to tax rates', () => {
  const store = useStore({
    file: {
      products: [
        product('CORK', '18.00'),
        product('CASK', '100.00'),
        product('CARAFE', '59.50'),
        product('DECANTER', '40.00'),
        product('COURSE', '100.00', { variant: { requiresShipping: false } }),
      ],
      taxRates: [
        rate('Austin', '1.25', { state: 'TX', city: 'Austin' }),
        rate('Texas', '6.25', { state: 'TX' }),
        rate('Manhattan', '8.875', { postalCode: '10001' }),
        rate('Providence', '7', { postalCode: '02903' }),
        rate('Washington', '6.5', { state: 'WA' }),
        rate('Cook', '1.75', { state: 'IL', county: 'Cook County' }),
        rate('Lake', '0.75', { state: 'IL', county: 'Lake' }),
        rate('Fulton', '3', { state: 'GA', county: 'Fulton', city: 'Atlanta' }),
        rate('DeKalb', '4', { state: 'GA', county: 'DeKalb', city: 'Atlanta' }),
        rate('Chatham', '2', { state: 'GA', county: 'Chatham', city: 'Savannah' }),
        rate('Navarra', '21', { country: 'ES', state: 'NC' }),
      ],
    },
  });
  const taxOn = async (sku, place) =>
    (await quote(store.guest, { [sku]: 1 }, shipTo(place))).quote.taxTotal.amount;
  const assertRefusedAt = (place, field) =>
    assertRefused(store, { lines: linesOf({ CASK: 1 }), ...shipTo(place) }, [
      `INVALID_INPUT shippingAddress.${field}`,
    ]);

  it('stacks a state and a city rate, and rounds each by itself', async () => {
    const order = await store.guest.buy({ CORK: 1 }, shipTo({ city: 'AUSTIN' }));
    assert.deepEqual(
      order.lines[0].taxLines.map((tax) => [tax.strategy, tax.jurisdiction, tax.rate, tax.amount.amount]),
      [
        ['basic', 'US-TX', '6.25', '1.13'],
        ['basic', 'US-TX/Austin', '1.25', '0.23'],
      ],
    );
    assert.equal(order.taxTotal.amount, '1.36');
    assert.deepEqual(await store.gatewayRequests(), ['authorization 19.36']);
  });

  it('leaves out the rate of a city with the same name in another state', async () => {
    assert.equal(await taxOn('CORK', { state: 'MN' }), '0.00');
  });

  it('matches a ZIP code with or without its last four digits', async () => {
    assert.equal(await taxOn('CASK', { state: 'NY', postalCode: '10001-2345' }), '8.88');
    for (const postalCode of ['02903', '02903-1100'])
      assert.equal(await taxOn('CARAFE', { state: 'RI', postalCode }), '4.17');
  });

  it("keeps a ZIP code's leading zero when its rate is edited", async () => {
    await store.owner.apply({ taxRates: [{ name: 'Providence', percent: '8' }] });
    const { rates } = await store.owner.ask('{ taxRates(search: "Providence") { rates { postalCode } } }');
    assert.deepEqual(rates, [{ postalCode: '02903' }]);
    assert.equal(await taxOn('CASK', { state: 'RI', postalCode: '02903' }), '8.00');
  });

  it('reads a state however it is written', async () => {
    for (const state of ['WA', 'wa', ' Washington ', 'US-WA'])
      assert.equal(await taxOn('DECANTER', { state }), '2.60');
  });

  it('refuses a misspelt or missing state that the tax depends on', async () => {
    await assertRefusedAt({ state: 'Wshington' }, 'state');
    await assertRefusedAt({ country: 'ES', state: null }, 'state');
  });

  it("does not give Western Australia Washington's rate", async () => {
    assert.equal(await taxOn('DECANTER', { country: 'AU', state: 'WA', postalCode: '6000' }), '0.00');
  });

  it('matches a county with or without the word', async () => {
    assert.equal(await taxOn('CASK', { state: 'IL', county: 'cook' }), '1.75');
    assert.equal(await taxOn('CASK', { state: 'IL', county: 'Lake County' }), '0.75');
    assert.equal(await taxOn('CASK', { state: 'IL', county: 'Will' }), '0.00');
  });

  it('asks for the county only where the rest of the address does not settle it', async () => {
    await assertRefusedAt({ state: 'IL' }, 'county');
    await assertRefusedAt({ state: 'GA', city: 'Atlanta' }, 'county');
    assert.equal(await taxOn('CASK', { state: 'GA', city: 'Atlanta', county: 'DeKalb' }), '4.00');
    assert.equal(await taxOn('CASK', { state: 'GA', city: 'Savannah' }), '2.00');
  });

  it('taxes where the goods go or, with nothing to ship, at the billing address', async () => {
    const billingAddress = { ...AUSTIN, state: 'WA' };
    assert.equal((await store.guest.buy({ CASK: 1 }, { billingAddress })).taxTotal.amount, '7.50');
    assert.equal((await store.guest.buy({ COURSE: 1 }, { billingAddress })).taxTotal.amount, '6.50');
  });

  it('refuses to leave an order untaxed for want of an address', async () => {
    await assertRefused(store, { lines: linesOf({ CASK: 1 }), shippingAddress: null }, [
      'INVALID_INPUT shippingAddress',
    ]);
    await assertRefused(store, { lines: linesOf({ COURSE: 1 }), shippingAddress: null }, [
      'INVALID_INPUT billingAddress',
    ]);
  });
});
