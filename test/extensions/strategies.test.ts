import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { mock } from 'node:test';
import { refuse } from '../../shared/extension-api.js';
import { STRATEGY_KINDS } from '../../shared/strategies/registry.js';
import { about, AT_ONCE, attempt, PAY_AT_ONCE, shippedOrder, succeed } from '../after-sale/helpers.js';
import { faultsOf, PASSWORD } from '../auth/helpers.js';
import { csv, importAll } from '../import/helpers.js';
import { logged } from '../notifications/helpers.js';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { change, movements } from '../support/orders.js';
import {
  assertRefused,
  booked,
  linesOf,
  paymentOffers,
  shippingOffers,
  stockLevels,
} from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { setExtension } from './helpers.js';
import { answerWith, bucket, extensionNameOf, outOfOrder, STAND_IN_EXTENSIONS } from './stand-ins.js';

/** The core has none of these kinds, so the tests of their features run on an extension's. */
const COVERED_ELSEWHERE = {
  claimPolicy: 'after-sale/claims.test.ts',
  shippingCarrier: 'shipping/providers.test.ts',
  staffSignOn: 'extensions/keycloak.test.ts',
};

const BUYER = 'buyer@tap.example';
const ONE_CORK = { lines: linesOf({ CORK: 1 }) };

describe('a strategy from an extension', () => {
  const covered = [];
  const store = useStore({
    extensions: STAND_IN_EXTENSIONS,
    file: {
      channels: [{ code: 'default' }, { code: 'plain' }],
      warehouses: [{ code: 'far', priority: 200 }],
      products: [product('CORK', '10.00'), product('CASK', '1.00', { stock: { main: 20, far: 3 } })],
      taxRates: [{ name: 'Sales tax', country: 'US', percent: '5' }],
      paymentMethods: [TEST_CARD, AT_ONCE],
      salesReps: [{ code: 'south' }],
      commissionRates: [{ percent: '2' }],
      accounts: [
        { code: 'tap', salesRep: 'south', users: [{ email: BUYER, password: PASSWORD, role: 'owner' }] },
      ],
    },
  });
  let buyer, plain;
  before(async () => {
    buyer = await store.guest.signIn(BUYER, PASSWORD);
    plain = store.guest.in('plain');
  });

  /** `tests` run while the kind's stand-in is on in the default channel. `plain` keeps the core's. */
  function replacing(kind, tests) {
    const name = extensionNameOf(kind);
    covered.push(kind);
    describe(kind, () => {
      before(async () => assert.deepEqual(await setExtension(store.owner, name, true), []));
      after(async () => assert.deepEqual(await setExtension(store.owner, name, false), []));
      tests();
    });
  }

  /** Entries of a store file's section that are enabled only for the enclosing `describe`. */
  function withEntries(section, entries) {
    const save = (enabled) =>
      store.owner.apply({ [section]: entries.map((entry) => ({ ...entry, enabled })) });
    before(() => save(true));
    after(() => save(false));
  }

  function eachFault(title, answers, check) {
    for (const [what, fault] of Object.entries(answers)) {
      it(`${title} where it ${what}`, () => {
        answerWith(fault);
        return check();
      });
    }
  }

  const totalFor = async (client, lines = { CORK: 1 }) => (await client.buy(lines)).grandTotal.amount;
  const offers = (client = store.guest) => shippingOffers(client, { CORK: 1 });
  const listed = async (client) =>
    (await client.ask('{ products { products { slug } } }')).products.map(({ slug }) => slug).sort();

  it('is tested for every kind', () => {
    assert.deepEqual([...covered, ...Object.keys(COVERED_ELSEWHERE)].sort(), STRATEGY_KINDS.toSorted());
    for (const file of Object.values(COVERED_ELSEWHERE))
      assert.ok(existsSync(new URL(`../${file}`, import.meta.url)), `${file} is gone`);
  });

  replacing('priceCalculation', () =>
    it('sets what the buyer pays', async () => {
      assert.deepEqual([await totalFor(store.guest, { CORK: 2 }), await totalFor(plain)], ['12.60', '10.50']);
    }),
  );

  replacing('feeCalculation', () =>
    it('adds its fee to the total', async () => {
      const { feeTotal, grandTotal } = await store.guest.buy({ CORK: 2 });
      assert.deepEqual([feeTotal.amount, grandTotal.amount], ['2.00', '23.00']);
    }),
  );

  replacing('taxCalculation', () => {
    const LEVY = { amount: '0.505', rate: '0.505', jurisdiction: 'US', description: 'Levy' };
    const taxesFor = async (client) =>
      (await client.buy({ CORK: 1 })).lines[0].taxLines.map(
        ({ strategy, amount }) => `${strategy} ${amount.amount}`,
      );

    it('adds its tax, rounded, in the channels where it is on', async () => {
      answerWith(() => [[LEVY]]);
      const requests = await booked(store, async () => {
        assert.deepEqual(await taxesFor(store.guest), ['basic 0.50', 'levy 0.51']);
        assert.deepEqual(await taxesFor(plain), ['basic 0.50']);
      });
      assert.deepEqual(requests, ['authorization 11.01', 'authorization 10.50']);
    });

    it('is asked again after a failure', async () => {
      let tries = 0;
      answerWith(() => (++tries < 3 ? outOfOrder() : [[LEVY]]));
      assert.deepEqual(await taxesFor(store.guest), ['basic 0.50', 'levy 0.51']);
    });

    it('can refuse with a problem of its own', async () => {
      answerWith(() => refuse('INVALID_INPUT', 'No such street.', 'shippingAddress.line1'));
      await assertRefused(store, ONE_CORK, ['INVALID_INPUT shippingAddress.line1']);
    });

    eachFault(
      'fails the checkout',
      {
        'keeps throwing': outOfOrder,
        'skips a line': () => [],
        'gives a negative tax': () => [[{ ...LEVY, amount: '-1' }]],
        'gives a rate that is no number': () => [[{ ...LEVY, rate: 'NaN' }]],
        'names no jurisdiction': () => [[{ ...LEVY, jurisdiction: undefined }]],
        'gives text that cannot be stored': () => [[{ ...LEVY, description: 'a\0b' }]],
      },
      () => assertRefused(store, ONE_CORK, ['TAX_UNAVAILABLE']),
    );
  });

  const assertNoShipping = (shippingMethod) =>
    assertRefused(store, { ...ONE_CORK, shippingMethod }, ['SHIPPING_UNAVAILABLE shippingMethod']);
  replacing('shippingCalculator', () => {
    withEntries('shippingMethods', [
      { code: 'parcel', calculator: 'carrier', config: { base: '8.005' } },
      { code: 'flat', config: { amount: '6.00' } },
    ]);

    it('offers each of its services, and replaces a core one of its name, where it is on', async () => {
      answerWith((_shipment, { config }) => [
        { service: 'air', amount: '20', name: 'Next day', transitDays: 1 },
        { service: 'road', amount: config.base },
      ]);
      assert.deepEqual(await offers(), ['flat 1.00', 'parcel:road 8.01', 'parcel:air 20.00']);
      assert.deepEqual(await offers(plain), ['flat 6.00']);

      const requests = await booked(store, () =>
        store.guest.buy({ CORK: 1 }, { shippingMethod: 'parcel:air' }),
      );
      assert.deepEqual(requests, ['authorization 30.50']);
      await assertNoShipping('parcel:sea');
    });

    eachFault(
      'loses only its own method',
      {
        throws: outOfOrder,
        'answers nothing': () => undefined,
        'gives a negative rate': () => [{ amount: '-5' }],
        'gives half a day in transit': () => [{ amount: '5', transitDays: 0.5 }],
        'gives a name that cannot be stored': () => [{ amount: '5', name: 'a\0b' }],
      },
      async () => {
        assert.deepEqual(await offers(), ['flat 1.00']);
        await assertNoShipping('parcel');
      },
    );

    it('is told to stop, and left out, where it never answers', async () => {
      const timers = mock.method(globalThis, 'setTimeout');
      let signal;
      answerWith((_shipment, context) => {
        ({ signal } = context);
        // The engine's timer for this call is the last that was set, and is made to run out at once.
        const [runOut, ms] = timers.mock.calls.at(-1).arguments;
        assert.equal(ms, 5000);
        setImmediate(runOut);
        return new Promise(() => undefined);
      });
      assert.deepEqual(await offers().finally(() => timers.mock.restore()), ['flat 1.00']);
      assert.equal(signal.aborted, true);
    });
  });

  replacing('shippingEligibility', () => {
    withEntries('shippingMethods', [
      { code: 'road', config: { amount: '4.00' } },
      { code: 'air', config: { amount: '9.00' } },
    ]);

    it('takes a method away', async () => {
      assert.deepEqual([await offers(), await offers(plain)], [['road 4.00'], ['road 4.00', 'air 9.00']]);
      await assertNoShipping('air');
    });
  });

  replacing('inventoryAllocation', () => {
    const TWO_CASKS = { lines: linesOf({ CASK: 2 }) };
    const take =
      (...parts) =>
      ({ needs: [{ variantId }] }) =>
        parts.map(([warehouse, quantity]) => ({ variantId, warehouse, quantity }));

    it('chooses the warehouse in the channels where it is on', async () => {
      answerWith(take(['far', 2]));
      await store.guest.buy({ CASK: 2 });
      await plain.buy({ CASK: 1 });
      assert.deepEqual(await stockLevels(store, 'CASK'), { main: '1/20', far: '2/3' });
    });

    it('makes a shortage of a need that it meets in part', async () => {
      answerWith(take(['main', 1]));
      await assertRefused(store, TWO_CASKS, ['OUT_OF_STOCK lines.0.quantity']);
    });

    eachFault(
      'fails the checkout',
      {
        throws: outOfOrder,
        'answers nothing': () => undefined,
        'takes more than is there': take(['far', 1], ['far', 1]),
        'takes more than is needed': take(['main', 3]),
        'takes a fraction': take(['main', 1.5], ['far', 0.5]),
        'takes less than nothing': take(['far', -1], ['main', 3]),
        'names an unknown warehouse': take(['moon', 2]),
        'runs a statement that fails': (_request, { sql }) => sql('select from no_such_table'),
      },
      () => assertRefused(store, TWO_CASKS, ['EXTENSION_FAILED']),
    );
  });

  replacing('paymentProcess', () => {
    withEntries('paymentMethods', [{ code: 'voucher', gateway: 'vouchers' }]);
    const payment = { method: 'voucher', token: 'V-1' };

    it('moves the money, or declines', async () => {
      const seen = [];
      answerWith(({ amount, source }) => ({
        status: 'approved',
        transactionId: `T${seen.push([amount, source])}`,
      }));
      assert.deepEqual(movements(await store.guest.buy({ CORK: 1 }, { payment })), [
        'authorization authorized 10.50',
      ]);
      assert.deepEqual(seen, [['10.50', { token: 'V-1' }]]);

      answerWith(() => ({ status: 'declined', message: 'This voucher is spent.' }));
      const { problems } = await assertRefused(store, { ...ONE_CORK, payment }, ['PAYMENT_DECLINED payment']);
      assert.equal(problems[0].message, 'This voucher is spent.');
    });
  });

  replacing('paymentEligibility', () =>
    it('takes a method away', async () => {
      assert.deepEqual(await paymentOffers(store.guest, { CORK: 1 }), ['test']);
      assert.deepEqual(await paymentOffers(plain, { CORK: 1 }), ['at-once', 'test']);
      await assertRefused(store, { ...ONE_CORK, ...PAY_AT_ONCE }, ['PAYMENT_UNAVAILABLE payment.method']);
    }),
  );

  replacing('fraudScoring', () =>
    it('holds an order, or blocks it', async () => {
      assert.equal(
        (await store.guest.buy({ CORK: 1 }, { email: 'review@example.com' })).state,
        'HeldForReview',
      );
      await assertRefused(store, { ...ONE_CORK, email: 'block@example.com' }, ['FRAUD_BLOCKED']);
    }),
  );

  replacing('ageVerification', () =>
    it('lets a buyer through, or has the payment taken back', async () => {
      await store.guest.buy({ CORK: 1 }, { dateOfBirth: '1980-01-31' });
      const requests = await booked(store, async () => {
        const checkout = await store.guest.checkout({ ...ONE_CORK, dateOfBirth: '2020-01-31' });
        assert.deepEqual(faults(checkout), ['AGE_NOT_VERIFIED']);
      });
      assert.deepEqual(requests, ['authorization 10.50', 'void 10.50']);
    }),
  );

  replacing('orderProcess', () =>
    it('sends an order through a state of its own', async () => {
      const order = await store.guest.buy({ CORK: 1 });
      assert.equal(order.state, 'Inspecting');
      const moved = await change(store.owner, 'transitionOrder', order, { state: 'AwaitingFulfillment' });
      assert.equal(moved.state, 'AwaitingFulfillment');
    }),
  );

  replacing('returnProcess', () =>
    it('approves a return, or refuses it', async () => {
      const order = await shippedOrder(store, buyer, { CORK: 1 }, PAY_AT_ONCE);
      const { problems } = await attempt(
        buyer,
        'requestReturn',
        about(order, { CORK: 1 }, { reason: 'bored' }),
      );
      assert.deepEqual(
        problems.map(({ message }) => message),
        ['No.'],
      );
      assert.equal((await succeed(buyer, 'requestReturn', about(order, { CORK: 1 }))).status, 'approved');
    }),
  );

  replacing('commissionCalculation', () =>
    it('sets what the rep earns', async () => {
      const order = await buyer.buy({ CORK: 3 }, PAY_AT_ONCE);
      const entry = await until('the commission is booked', async () => {
        const { entries } = await store.owner.ask(
          '{ commissionStatement(rep: "south", from: "2000-01-01", to: "2100-01-01") { entries { orderId amount { amount } } } }',
        );
        return entries.find(({ orderId }) => orderId === order.id);
      });
      assert.equal(entry.amount.amount, '3.00');
    }),
  );

  replacing('catalogVisibility', () =>
    it('hides a product from some buyers', async () => {
      assert.deepEqual([await listed(store.guest), await listed(buyer)], [['cork'], ['cask', 'cork']]);
      await assertRefused(store, { lines: linesOf({ CASK: 1 }) }, ['NOT_FOUND lines.0.sku']);
    }),
  );

  replacing('complianceCondition', () => {
    withEntries('complianceRules', [
      { code: 'no-casks', conditions: [{ type: 'slug_is', slug: 'cask' }], enforce: ['prevent_checkout'] },
    ]);

    it('decides what a rule blocks', async () => {
      await assertRefused(store, { lines: linesOf({ CASK: 1 }) }, ['COMPLIANCE_BLOCKED lines.0.sku']);
      await store.guest.buy({ CORK: 1 });
    });
  });

  replacing('searchIndexing', () =>
    it('is given the products, and answers searches', async () => {
      assert.deepEqual(await store.guest.ask('{ products(search: "kroc") { servedBy products { slug } } }'), {
        servedBy: 'backwards',
        products: [{ slug: 'cork' }],
      });
    }),
  );

  replacing('fileStorage', () =>
    it('keeps an upload, which is then read from it', async () => {
      const file = csv('Name,SKU,Price', 'Tube,hose,3.00');
      await importAll(store, 'products', file);
      assert.deepEqual([...bucket.values()], [file]);
      assert.deepEqual(await store.sql("select sku from variant where sku ilike 'hose'"), [{ sku: 'HOSE' }]);
    }),
  );

  replacing('emailDelivery', () =>
    it("sends an order's mail", async () => {
      const { number } = await store.guest.buy({ CORK: 1 }, { email: 'reader@example.com' });
      const { status, providerId } = await logged(store.owner, 'reader@example.com', 'order_placed');
      assert.deepEqual([status, providerId], ['SENT', `reader@example.com: We have your order ${number}`]);
    }),
  );

  replacing('smsDelivery', () =>
    it("sends an order's SMS", async () => {
      assert.deepEqual(await faultsOf(buyer, 'updateMyPhone', { phone: '+15125550123' }), []);
      assert.deepEqual(
        await faultsOf(buyer, 'updateNotificationPreference', { template: 'order_placed', sms: true }),
        [],
      );
      const { number } = await buyer.buy({ CORK: 1 });
      const { status, providerId } = await logged(store.owner, '+1512', 'order_placed');
      assert.deepEqual([status, providerId], ['SENT', `+15125550123: Default: We have your order ${number}`]);
    }),
  );
});
