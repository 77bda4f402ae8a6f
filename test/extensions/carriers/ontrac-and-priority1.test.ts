import assert from 'node:assert/strict';
import { ONTRAC, ontracSimulator } from '../../simulators/ontrac.js';
import { PRIORITY1_KEY, priority1Simulator } from '../../simulators/priority1.js';
import { useSimulator } from '../../simulators/server.js';
import { faults, PROBLEMS } from '../../support/client.js';
import { product } from '../../support/fixtures.js';
import { logLines } from '../../support/logs.js';
import { LONDON, quote, shippingOffers, shipTo } from '../../support/shopping.js';
import { useStore } from '../../support/store.js';
import { forgetRates, JUG } from './helpers.js';

const ALASKA = shipTo({ state: 'AK', postalCode: '99501' });

describe('rates from', () => {
  const ontrac = useSimulator(ontracSimulator());
  const priority1 = useSimulator(priority1Simulator());
  const store = useStore(() => ({
    file: {
      channels: [{ code: 'default', extensions: { ontrac: true, priority1: true } }],
      products: [
        JUG,
        product('CASK', '300.00', {
          traits: { ltl_freight_class: '92.5' },
          variant: { weightGrams: 453_592 },
        }),
      ],
      shippingProviders: [
        {
          code: 'ontrac',
          carrierCode: 'ontrac',
          config: {
            ...ONTRAC,
            origin_street: '1 Dock St',
            origin_city: 'Commerce',
            origin_state: 'CA',
            base_url: ontrac.url,
          },
        },
        {
          code: 'p1',
          carrierCode: 'priority1',
          config: {
            api_key: PRIORITY1_KEY,
            origin_postal_code: '72201',
            min_weight: 150,
            base_url: priority1.url,
          },
        },
      ],
      shippingMethods: [
        { code: 'parcel', provider: 'ontrac', eligibility: { maxWeightGrams: 60_000 } },
        { code: 'freight', provider: 'p1' },
      ],
    },
  }));
  beforeEach(() => forgetRates(store));
  const settings = (code, config) => ({ shippingProviders: [{ code, config }] });

  describe('OnTrac', () => {
    const offers = (input) => shippingOffers(store.guest, { JUG: 1 }, input);

    it('are charged at checkout as they were quoted', async () => {
      const { shippingOptions } = await quote(store.guest, { JUG: 1 });
      assert.deepEqual(shippingOptions, [
        { code: 'parcel:GRND', name: 'OnTrac Ground', price: { amount: '8.90' }, transitDays: 2 },
      ]);
      assert.equal(
        (await store.guest.buy({ JUG: 1 }, { shippingMethod: 'parcel:GRND' })).grandTotal.amount,
        '28.90',
      );
      const [{ Weight, Length, Width, Height }] = ontrac.requests[0].json.Pieces;
      assert.deepEqual(
        [ontrac.requests.length, priority1.requests.length, Weight, Length, Width, Height],
        [1, 0, 2, 8, 6, 4],
      );
    });

    it('are missing, and not replaced, on a lane that it does not price', async () => {
      assert.deepEqual(await offers(ALASKA), []);
      assert.deepEqual(await offers(shipTo(LONDON)), []);
      ontrac.answerWith({ json: { Error: false, ServicesAndCharges: { GRND: { Charges: [] } } } });
      assert.deepEqual(await offers(), []);
    });

    it('fall back on the weight where it fails, and the log does not get the key', async () => {
      for (const fail of [
        () => ontrac.outage(),
        () => ontrac.malformed(),
        () => ontrac.answerWith({ json: { Error: true, ErrorMessage: 'Down' } }),
      ]) {
        await forgetRates(store);
        fail();
        assert.deepEqual(await offers(), ['parcel:GRND 10.50']);
      }
      assert.match(logLines.join(), /OnTrac answered with status 503/);
      assert.doesNotMatch(logLines.join(), /ontrac(\/|%2F)key/);
    });

    it('fall back without credentials, and need all of an account or none', async () => {
      assert.deepEqual(faults(await store.owner.tryApply(settings('ontrac', { wskey: null }))), [
        'INVALID_INPUT shippingProviders.0.config.wskey',
      ]);
      await store.owner.apply(settings('ontrac', { wsid: null, wskey: null, fallback_base: '5' }));
      assert.deepEqual([await offers(), ontrac.requests], [['parcel:GRND 6.50'], []]);
    });
  });

  describe('Priority1', () => {
    const offers = (input) => shippingOffers(store.guest, { CASK: 1 }, input);
    const run = (mutation, fields) => store.owner.ask(`mutation { ${mutation} { ${fields} ${PROBLEMS} } }`);

    it("are for pallets of the goods' class, and are kept for the checkout", async () => {
      assert.deepEqual(await shippingOffers(store.guest, { CASK: 3 }), [
        'freight:SAIA.STANDARD 625.00',
        'freight:EXLA.STD 760.00',
        'freight:FXFE.FEDEX_FREIGHT_PRIORITY 900.00',
      ]);
      assert.equal(
        (await store.guest.buy({ CASK: 3 }, { shippingMethod: 'freight:EXLA.STD' })).shippingTotal.amount,
        '760.00',
      );
      const [{ json }, ...more] = priority1.requests;
      assert.deepEqual(
        json.items.map(({ freightClass, totalWeight }) => `${freightClass} ${totalWeight}`),
        ['92.5 2045', '92.5 1045'],
      );
      assert.deepEqual([json.apiConfiguration.timeout, more], [21, []]);
      assert.deepEqual(await store.sql("select name from term where slug = 'ltl_freight_class'"), [
        { name: 'LTL Freight Class' },
      ]);
    });

    it('are filtered, cut short and padded', async () => {
      await store.owner.apply(
        settings('p1', { allowed_carriers: 'fxfe, EXLA,ABCD', max_rates: 1, transit_days_padding: 2 }),
      );
      const { shippingOptions } = await quote(store.guest, { CASK: 1 });
      assert.deepEqual(shippingOptions, [
        { code: 'freight:EXLA.STD', name: 'Estes', price: { amount: '380.00' }, transitDays: 6 },
      ]);
    });

    it('fall back, where that is on, after an outage, a malformed reply or a timeout', async () => {
      priority1.outage();
      assert.deepEqual(await offers(), []);
      assert.deepEqual(faults(await store.owner.tryApply(settings('p1', { fallback_enabled: true }))), [
        'INVALID_INPUT shippingProviders.0.config.fallback_rate',
      ]);
      await store.owner.apply(settings('p1', { fallback_enabled: true, fallback_rate: 499 }));
      assert.deepEqual(await offers(ALASKA), []);
      for (const fault of ['outage', 'malformed', 'hang']) {
        if (fault === 'hang') await store.owner.apply(settings('p1', { api_timeout: 1 }));
        await forgetRates(store);
        priority1[fault]();
        assert.deepEqual(await offers(), ['freight 499.00']);
      }
      assert.equal(
        (await store.guest.buy({ CASK: 1 }, { shippingMethod: 'freight' })).shippingTotal.amount,
        '499.00',
      );
    });

    it('can be tried, and their carriers discovered, before the provider is enabled', async () => {
      await store.owner.apply({
        shippingProviders: [{ code: 'p1', enabled: false, config: { api_timeout: null } }],
      });
      priority1.outage({ on: ({ json }) => json.originZipCode === '80216' });
      const { carriers, failedRoutes } = await run(
        'discoverPriority1Carriers',
        'failedRoutes carriers { scac name quoted allowed }',
      );
      assert.deepEqual([priority1.requests.length, failedRoutes], [7, 1]);
      assert.deepEqual(
        carriers.filter(({ scac }) => ['EXLA', 'ODFL', 'SUNF'].includes(scac)),
        [
          { scac: 'EXLA', name: 'Estes', quoted: true, allowed: true },
          { scac: 'ODFL', name: 'Old Dominion', quoted: false, allowed: false },
          { scac: 'SUNF', name: 'Sunshine Freight', quoted: true, allowed: false },
        ],
      );
      assert.deepEqual(await run('testPriority1Connection', 'rateCount'), { rateCount: 3, problems: [] });
      assert.deepEqual(faults(await run('testPriority1Connection(provider: "ontrac")', '')), [
        'NOT_FOUND provider',
      ]);
      await store.owner.apply(settings('p1', { api_key: 'wrong' }));
      for (const mutation of ['testPriority1Connection', 'discoverPriority1Carriers'])
        assert.equal((await run(mutation, '')).problems[0].message, 'Priority1 answered with status 401.');
    });
  });
});
