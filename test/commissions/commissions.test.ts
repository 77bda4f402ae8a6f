import assert from 'node:assert/strict';
import { about, PAY_AT_ONCE, succeed } from '../after-sale/helpers.js';
import { PASSWORD, refusalOf, staffWith } from '../auth/helpers.js';
import { METHODS, ON_TERMS, record } from '../b2b/helpers.js';
import { PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { change, openAttention } from '../support/orders.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const STATEMENT = `query ($rep: String, $from: DateTime!, $to: DateTime!, $limit: Int, $offset: Int, $currency: String) {
  commissionStatement(rep: $rep, from: $from, to: $to, limit: $limit, offset: $offset, currency: $currency) {
    total
    totals { currency opening { amount } earned { amount } takenBack { amount } closing { amount } }
    entries { orderId orderNumber account amount { amount } lines { base { amount } percent } }
  } }`;
const ALWAYS = { from: '2000-01-01', to: '2100-01-01' };

describe('commissions', () => {
  let isBroken = false;
  const perUnit = {
    name: 'per_unit',
    async calculate({ items }, { sql }) {
      if (isBroken) await sql('select * from no_such_table');
      return items.map(({ quantity }) => ({ amount: String(quantity) }));
    },
  };
  const store = useStore({
    extensions: [
      {
        manifest: { name: 'custom', version: '1.0.0', description: 'Custom.', category: 'other' },
        strategies: { commissionCalculation: [perUnit] },
      },
    ],
    file: {
      channels: [
        { code: 'us', default: true },
        { code: 'nl', currency: 'EUR', pricesIncludeTax: true },
        { code: 'custom', extensions: { custom: true } },
        { code: 'protected', extensions: { package_protection: true } },
      ],
      paymentMethods: METHODS,
      shippingMethods: [{ code: 'ground', config: { amount: '10.00' } }],
      taxRates: [{ name: 'Sales tax', country: 'US', percent: '10' }],
      products: [
        product('WINE', undefined, {
          categories: ['Red wine'],
          variant: { prices: { USD: '100.00', EUR: '110.00' } },
        }),
        product('KEG', '50.00', { categories: ['Kegs'] }),
        product('CORK', '10.00'),
      ],
      promotions: [{ code: 'tenth', coupon: 'TENTH', percentOff: '10' }],
      commissionRates: [{ percent: '2' }, { category: 'Red wine', percent: '10' }],
    },
  });

  let count = 0;
  /** A new account with a new rep of the same code, and its signed-in owner. */
  async function territory({ assigned = true } = {}) {
    const rep = `area-${++count}`;
    const email = `${rep}@example.com`;
    const users = [{ email, password: PASSWORD, role: 'owner' }];
    await store.owner.apply({
      salesReps: [{ code: rep }],
      accounts: [{ code: rep, users, ...(assigned && { salesRep: rep }) }],
    });
    const buyer = await store.guest.signIn(email, PASSWORD);
    const statement = (args) => store.owner.ask(STATEMENT, { rep, ...ALWAYS, ...args });
    const ledger = async () => (await statement()).entries.map(({ amount }) => amount.amount);
    return {
      rep,
      buyer,
      statement,
      ledger,
      buy: (lines, input, channel) => buyer.in(channel).buy(lines, { shippingMethod: 'ground', ...input }),
      booked: (entries) => until('the commission is booked', async () => (await ledger()).length >= entries),
      grant: (amount) =>
        store.owner.ask(
          `mutation { adjustStoreCredit(account: "${rep}", idempotencyKey: "1", amount: "${amount}") { ${PROBLEMS} } }`,
        ),
    };
  }
  const staff = (name, order, args) => change(store.owner, name, order, args);

  it('earns on capture at the most specific rate, and takes back by the rates of that day', async () => {
    const { rep, buy, ledger, statement } = await territory();
    await store.owner.apply({
      commissionRates: [
        { rep, percent: '4' },
        { rep, category: 'kegs', percent: '1' },
      ],
    });
    const order = await buy({ WINE: 2, KEG: 2, CORK: 1 }, { coupons: ['TENTH'] });
    assert.deepEqual(await ledger(), []);

    await staff('captureOrder', order);
    const [entry] = (await statement()).entries;
    assert.deepEqual([entry.orderNumber, entry.account], [order.number, rep]);
    assert.deepEqual(
      entry.lines.map(({ base, percent }) => `${percent}% of ${base.amount}`),
      ['10% of 180.00', '1% of 90.00', '4% of 9.00'],
    );

    await store.owner.apply({
      accounts: [{ code: rep, salesRep: null }],
      commissionRates: [{ rep, category: 'Red wine', percent: '50' }],
    });
    await staff('refundOrder', order, { lines: { WINE: 1 } });
    await staff('refundOrder', order, { lines: { KEG: 1 }, toStoreCredit: true });
    await staff('refundOrder', order);
    assert.deepEqual(await ledger(), ['19.26', '-9.00', '-0.45', '-9.81']);
    assert.deepEqual(await store.owner.order(order.id, 'commission { rep net { amount } }'), {
      commission: { rep, net: { amount: '0.00' } },
    });
  });

  it('follows a partial capture, a refund by amount and a cancellation in proportion', async () => {
    const { buy, ledger } = await territory();
    const order = await buy({ WINE: 1 });
    assert.equal(order.grandTotal.amount, '120.00');
    await staff('captureOrder', order, { amount: '60.00' });
    await staff('refundOrder', order, { amount: '20.00' });
    await staff('cancelOrder', order);
    assert.deepEqual(await ledger(), ['5.00', '-1.67', '-3.33']);
  });

  it('earns at once on store credit, but waits for a card beside it', async () => {
    const { buy, ledger, booked, grant } = await territory();
    await grant('150.00');
    const paid = await buy({ WINE: 1 }, { useStoreCredit: true, payment: null });
    await booked(1);
    const mixed = await buy({ WINE: 1 }, { useStoreCredit: true });
    await staff('modifyOrder', mixed, { lines: { WINE: 2 } });
    assert.deepEqual(await ledger(), ['10.00']);
    await staff('captureOrder', mixed);
    await staff('cancelOrder', paid);
    assert.deepEqual(await ledger(), ['10.00', '20.00', '-10.00']);
  });

  it('earns nothing on a fee or a replacement, and takes back for a return but not a claim', async () => {
    const { buyer, buy, ledger, booked } = await territory();
    const order = await staff('fulfillOrder', await buy({ WINE: 3 }, PAY_AT_ONCE, 'protected'));
    assert.equal(order.feeTotal.amount, '4.99');
    const claim = await succeed(
      buyer,
      'submitClaim',
      about(order, { WINE: 1 }, { reason: 'missing-partial' }),
    );
    const { replacementOrder } = await succeed(store.owner, 'approveClaim', { claimId: claim.id });
    await staff('fulfillOrder', replacementOrder);
    assert.deepEqual(await ledger(), ['30.00']);
    const { id } = await succeed(
      store.owner,
      'requestReturn',
      about(order, { WINE: 1 }, { reason: 'Corked' }),
    );
    await succeed(store.owner, 'receiveReturn', { returnId: id });
    await booked(2);
    assert.deepEqual(await ledger(), ['30.00', '-10.00']);
  });

  it('earns on an invoice once it is paid in full, for the goods that were kept', async () => {
    const { rep, buy, ledger } = await territory();
    await store.owner.apply({ accounts: [{ code: rep, terms: { netDays: 30, creditLimit: '1000.00' } }] });
    const order = await staff('fulfillOrder', await buy({ WINE: 3 }, ON_TERMS));
    await staff('refundOrder', order, { lines: { WINE: 1 } });
    await record(store.owner, order, '200.00');
    assert.deepEqual(await ledger(), []);
    await record(store.owner, order, '30.00');
    await staff('refundOrder', order, { amount: '23.00' });
    await staff('refundOrder', order);
    assert.deepEqual(await ledger(), ['20.00', '-2.00', '-18.00']);
  });

  it('gives a new rep nothing for orders that were paid before', async () => {
    const { rep, buy, ledger } = await territory({ assigned: false });
    const orders = [await buy({ WINE: 2 }, PAY_AT_ONCE), await staff('captureOrder', await buy({ WINE: 2 }))];
    await store.owner.apply({ accounts: [{ code: rep, salesRep: rep }] });
    for (const order of orders) await staff('refundOrder', order, { lines: { WINE: 1 } });
    assert.deepEqual(await ledger(), []);
  });

  it('states a period in each currency, without the tax that prices include', async () => {
    const { buy, booked, statement } = await territory();
    const first = await buy({ WINE: 3 }, PAY_AT_ONCE);
    await booked(1);
    const from = new Date(Date.now() + 1).toISOString();
    await staff('refundOrder', first, { lines: { WINE: 1 } });
    await buy({ WINE: 1 }, PAY_AT_ONCE, 'nl');
    await booked(3);

    const sums = ({ totals }) =>
      totals.map(({ currency, ...rest }) =>
        [currency, ...Object.values(rest).map(({ amount }) => amount)].join(' '),
      );
    const page = await statement({ from, limit: 1, offset: 1 });
    assert.deepEqual(sums(page), ['EUR 0.00 10.00 0.00 10.00', 'USD 30.00 0.00 10.00 20.00']);
    assert.deepEqual([page.total, page.entries.map(({ lines }) => lines[0].base.amount)], [2, ['100.00']]);
    assert.deepEqual(sums(await statement({ to: from })), ['USD 0.00 30.00 0.00 30.00']);
    assert.equal((await statement({ currency: 'EUR' })).total, 1);
    await assert.rejects(store.sql('delete from commission_entry'), /append-only/);
  });

  it('shows a rep their own statement alone, and lets them take no account', async () => {
    const { rep, buyer, buy, booked } = await territory();
    const self = await staffWith(store, 'seller', ['customers.edit']);
    await store.owner.ask(
      `mutation { saveSalesRep(input: { code: "${rep}", staffEmail: "seller@store.example" }) { ${PROBLEMS} } }`,
    );
    await buy({ CORK: 1 }, PAY_AT_ONCE);
    await booked(1);

    assert.deepEqual(await self.ask('{ mySalesRep { staffEmail accounts } }'), {
      staffEmail: 'seller@store.example',
      accounts: [rep],
    });
    assert.equal((await self.ask(STATEMENT, ALWAYS)).entries[0].amount.amount, '0.20');
    assert.equal(await self.errorCode(STATEMENT, { ...ALWAYS, rep: 'another' }), 'FORBIDDEN');
    assert.equal(await buyer.errorCode(STATEMENT, { ...ALWAYS, rep }), 'FORBIDDEN');
    assert.equal(await buyer.ask(STATEMENT, ALWAYS), null);
    assert.equal(
      await self.errorCode(
        `mutation { saveAccount(input: { code: "x", salesRep: "${rep}" }) { ${PROBLEMS} } }`,
      ),
      'FORBIDDEN',
    );
  });

  it('removes a rate, and refuses what names nobody', async () => {
    const { rep } = await territory();
    const save = (percent) =>
      store.owner.ask(
        `mutation { saveCommissionRate(input: { rep: "${rep}", percent: ${percent} }) { ${PROBLEMS} } }`,
      );
    const rates = async () => (await store.owner.ask(`{ commissionRates(rep: "${rep}") { total } }`)).total;
    await save('"3"');
    assert.equal(await rates(), 3);
    await save('null');
    assert.equal(await rates(), 2);
    for (const [file, fault] of [
      [{ accounts: [{ code: rep, salesRep: 'nobody' }] }, 'NOT_FOUND accounts.0.salesRep'],
      [{ commissionRates: [{ rep: 'nobody', percent: '1' }] }, 'NOT_FOUND commissionRates.0.rep'],
      [{ commissionRates: [{ percent: '101' }] }, 'INVALID_INPUT commissionRates.0.percent'],
      [{ salesReps: [{ code: rep, staffEmail: `${rep}@example.com` }] }, 'NOT_FOUND salesReps.0.staffEmail'],
    ])
      assert.deepEqual(await refusalOf(store.owner, file), [fault]);
  });

  it("uses an extension's strategy, whose failure holds up no order", async () => {
    const { buy, ledger } = await territory();
    const order = await buy({ CORK: 3 }, {}, 'custom');
    const listed = async () =>
      (await openAttention(store.owner))
        .filter((item) => item.order?.id === order.id)
        .map(({ kind }) => kind);
    isBroken = true;
    assert.equal((await staff('captureOrder', order)).paymentStatus, 'captured');
    assert.deepEqual([await ledger(), await listed()], [[], ['commission_failed']]);
    isBroken = false;
    await staff('fulfillOrder', order);
    assert.deepEqual([await ledger(), await listed()], [['3.00'], []]);
  });
});
