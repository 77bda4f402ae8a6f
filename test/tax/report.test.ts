import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { useStore } from '../support/store.js';

describe('the tax and sales reports', () => {
  const store = useStore({
    file: {
      products: [product('JUG', '100.00')],
      shippingMethods: [{ code: 'ground', taxCategory: 'freight', config: { amount: '10.00' } }],
      fees: [{ code: 'crate', amount: '10.00', taxCategory: 'freight' }],
      taxRates: [
        { name: 'Texas', country: 'US', state: 'TX', percent: '6' },
        { name: 'Austin', country: 'US', state: 'TX', city: 'Austin', percent: '2' },
      ],
    },
  });
  const report = async (args = '') => {
    const rows = await store.owner.ask(
      `{ taxReport(from: "2020-01-01", to: "2021-01-01" ${args}) { period jurisdiction collected { amount } refunded { amount } net { amount } } }`,
    );
    return rows.map(
      ({ period, jurisdiction, collected, refunded, net }) =>
        `${period} ${jurisdiction} ${collected.amount} - ${refunded.amount} = ${net.amount}`,
    );
  };

  before(async () => {
    const orders = [];
    for (const quantity of [2, 1, 1])
      orders.push(await store.guest.buy({ JUG: quantity }, { shippingMethod: 'ground' }));
    const [byLine, byAmount, cancelled] = orders;
    for (const order of [byLine, byAmount]) await change(store.owner, 'captureOrder', order);
    await change(store.owner, 'refundOrder', byLine, { lines: { JUG: 1 } });
    await change(store.owner, 'refundOrder', byAmount, { amount: '32.40' });
    await change(store.owner, 'cancelOrder', cancelled);
    await store.sql(
      "update sales_order set placed_at = '2020-02-01T03:00Z'; update tax_refund set created_at = '2020-03-10T12:00Z'; update refund set created_at = '2020-03-10T12:00Z'",
    );
  });

  it('sums goods, shipping and fees by jurisdiction, and takes refunds off in their own period', async () => {
    assert.deepEqual(await report(), [
      '2020-02-01 US-TX 27.60 - 0.00 = 27.60',
      '2020-02-01 US-TX/Austin 9.20 - 0.00 = 9.20',
      '2020-03-01 US-TX 0.00 - 15.00 = -15.00',
      '2020-03-01 US-TX/Austin 0.00 - 5.00 = -5.00',
    ]);
    assert.deepEqual(await report('period: QUARTER'), [
      '2020-01-01 US-TX 27.60 - 15.00 = 12.60',
      '2020-01-01 US-TX/Austin 9.20 - 5.00 = 4.20',
    ]);
  });

  it('counts sales without cancelled orders, and refunds on their own day', async () => {
    const FIGURES = 'orders sales { amount } averageOrder { amount } refunded { amount } net { amount }';
    const sales = async (args) => {
      const reports = await store.owner.ask(
        `{ salesReport(from: "2020-01-01", ${args}) { currency total { ${FIGURES} } periods { period figures { ${FIGURES} } } } }`,
      );
      const line = (label, figures) =>
        [label, ...Object.values(figures).map((value) => value.amount ?? value)].join(' ');
      return reports.flatMap(({ currency, total, periods }) => [
        line(currency, total),
        ...periods.map(({ period, figures }) => line(period, figures)),
      ]);
    };
    assert.deepEqual(await sales('to: "2021-01-01", timeZone: "America/Chicago"'), [
      'USD 2 367.20 183.60 140.40 226.80',
      '2020-01-31 2 367.20 183.60 0.00 367.20',
      '2020-03-10 0 0.00 0.00 140.40 -140.40',
    ]);
    assert.deepEqual(await sales('to: "2020-02-01T03:00Z"'), []);
    assert.deepEqual(await sales('to: "2021-01-01", channel: "other"'), []);
  });

  it('sorts and filters the orders behind them', async () => {
    const list = async (args) =>
      (await store.owner.ask(`{ orders(${args}) { orders { number } } }`)).orders.map(({ number }) => number);
    assert.deepEqual(await list('sortBy: "grand_total", sortDir: DESC'), ['1001', '1003', '1002']);
    assert.deepEqual(await list('paymentStatus: "voided", channel: "default", from: "2020-02-01T03:00Z"'), [
      '1003',
    ]);
    for (const args of [
      'to: "2020-02-01T03:00Z"',
      'from: "2020-02-02"',
      'channel: "other"',
      'account: "other"',
    ])
      assert.deepEqual(await list(args), [], args);
    assert.equal(await store.owner.errorCode('{ orders(sortBy: "terms") { total } }'), 'BAD_REQUEST');
  });

  it("begins periods in the merchant's time zone, and refuses an unknown one", async () => {
    assert.equal((await report('timeZone: "America/Chicago"'))[0], '2020-01-01 US-TX 27.60 - 0.00 = 27.60');
    assert.deepEqual(await report('channel: "other"'), []);
    assert.equal(
      await store.owner.errorCode(
        '{ taxReport(from: "2020-01-01", to: "2021-01-01", timeZone: "Texas") { period } }',
      ),
      'BAD_REQUEST',
    );
  });
});
