import assert from 'node:assert/strict';
import { z } from 'zod';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, shippingOffers, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';

describe('a shipping calculator from an extension', () => {
  let calculate;
  const carrier = {
    name: 'carrier',
    config: z.object({ base: z.string() }),
    calculate: (...given) => calculate(...given),
  };
  const cheaperFlatRate = {
    name: 'flat_rate',
    config: z.object({ amount: z.string() }),
    calculate: () => [{ amount: '1' }],
  };
  const store = useStore(
    withStrategies(
      { shippingCalculator: [carrier, cheaperFlatRate] },
      {
        products: [product('BOTTLE', '25.00')],
        shippingMethods: [
          { code: 'parcel', calculator: 'carrier', config: { base: '8.005' } },
          { code: 'flat', config: { amount: '6.00' } },
        ],
      },
    ),
  );
  const offers = (client = store.guest) => shippingOffers(client, { BOTTLE: 1 });
  const assertUnavailable = (shippingMethod) =>
    assertRefused(store, { lines: linesOf({ BOTTLE: 1 }), shippingMethod }, [
      'SHIPPING_UNAVAILABLE shippingMethod',
    ]);

  it('offers each of its services, and replaces a core one of its name, where it is on', async () => {
    calculate = (_shipment, { config }) => [
      { service: 'air', amount: '20', name: 'Next day', transitDays: 1 },
      { service: 'road', amount: config.base },
    ];
    assert.deepEqual(await offers(), ['flat 1.00', 'parcel:road 8.01', 'parcel:air 20.00']);
    assert.deepEqual(await offers(store.guest.in('plain')), ['flat 6.00']);

    await store.guest.buy({ BOTTLE: 1 }, { shippingMethod: 'parcel:air' });
    assert.deepEqual(await store.gatewayRequests(), ['authorization 45.00']);
    await assertUnavailable('parcel:sea');
  });

  for (const [what, answer] of Object.entries({
    throws: () => assert.fail('out of order'),
    'answers nothing': () => undefined,
    'gives a negative rate': () => [{ amount: '-5' }],
    'gives half a day in transit': () => [{ amount: '5', transitDays: 0.5 }],
    'gives a name that cannot be stored': () => [{ amount: '5', name: 'a\0b' }],
  })) {
    it(`loses only its own method where it ${what}`, async () => {
      calculate = answer;
      assert.deepEqual(await offers(), ['flat 1.00']);
      await assertUnavailable('parcel');
    });
  }

  it('is told to stop, and left out, where it never answers', async () => {
    let signal;
    calculate = (_shipment, context) => new Promise(() => ({ signal } = context));
    assert.deepEqual(await offers(), ['flat 1.00']);
    assert.equal(signal.aborted, true);
  });
});
