import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { bookedFor, change, tryChange } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const ADJUST = `mutation ($email: String, $key: String!, $amount: Decimal!) {
  adjustStoreCredit(customerEmail: $email, idempotencyKey: $key, amount: $amount) { balance { amount } ${PROBLEMS} } }`;

describe('store credit', () => {
  const store = useStore({ file: { products: [product('CRATE', '40.00'), product('CORK', '10.00')] } });
  const staff = (...args) => change(store.owner, ...args);
  const adjust = (email, amount, key = randomUUID()) => store.owner.ask(ADJUST, { email, amount, key });

  async function customerWith(amount) {
    const email = `${randomUUID()}@buyer.example`;
    const { token } = await store.guest.ask(
      'mutation ($email: String!) { signUp(email: $email, password: "long enough") { token } }',
      { email },
    );
    if (amount) assert.deepEqual((await adjust(email, amount)).problems, []);
    const client = store.guest.as(token);
    return { email, client, balance: async () => (await client.ask('{ myStoreCredit { amount } }')).amount };
  }

  it('pays one of two orders that each need most of the balance', async () => {
    const { client, balance } = await customerWith('50.00');
    const results = await Promise.all(
      [1, 2].map(() =>
        client.checkout({ lines: linesOf({ CRATE: 1 }), useStoreCredit: true, payment: null }),
      ),
    );
    const [refused, placed] = results.toSorted((a, b) => a.status.localeCompare(b.status));

    assert.deepEqual(
      [placed.order.paymentStatus, placed.order.amountDue.amount, placed.order.transactions],
      ['captured', '0.00', []],
    );
    assert.match(faults(refused).join(), /^(INSUFFICIENT_CREDIT useStoreCredit|INVALID_INPUT payment)$/);
    assert.deepEqual([await balance(), await store.guest.available('CRATE')], ['10.00', 99]);

    assert.equal((await staff('cancelOrder', placed.order)).paymentStatus, 'refunded');
    assert.equal(await balance(), '50.00');
  });

  it('comes back when the card beside it is declined, and is not used unasked', async () => {
    const { client, balance } = await customerWith('15.00');
    const declined = await client.checkout({
      lines: linesOf({ CRATE: 1 }),
      useStoreCredit: true,
      payment: { method: 'test', token: 'decline' },
    });
    assert.equal(declined.status, 'FAILED');
    assert.equal((await client.buy({ CRATE: 1 })).amountDue.amount, '40.00');
    const { entries } = await client.ask('{ storeCredit { entries { reason amount { amount } } } }');
    assert.deepEqual(
      entries.map(({ reason, amount }) => `${reason} ${amount.amount}`),
      ['release 15.00', 'payment -15.00', 'adjustment 15.00'],
    );
    assert.equal(await balance(), '15.00');
  });

  it('leaves the card only the rest, and refunds the card first', async () => {
    const { client, balance } = await customerWith('15.00');
    const order = await client.buy({ CRATE: 1 }, { useStoreCredit: true });
    await staff('captureOrder', order);
    assert.equal(
      (await staff('refundOrder', order, { amount: '30.00' })).paymentStatus,
      'partially_refunded',
    );
    assert.equal(await balance(), '5.00');

    const refunded = await staff('refundOrder', order);
    assert.deepEqual(
      [refunded.state, refunded.paymentStatus, refunded.refundedTotal.amount, await balance()],
      ['Refunded', 'refunded', '40.00', '15.00'],
    );
    assert.deepEqual(await bookedFor(store, order), ['authorization 25.00', 'capture 25.00', 'refund 25.00']);
  });

  it('never sends to the card what was refunded as credit', async () => {
    const { client, balance } = await customerWith();
    const order = await client.buy({ CORK: 4 });
    await staff('captureOrder', order);
    const args = { lines: { CORK: 1 }, toStoreCredit: true, idempotencyKey: 'one-cork' };
    await Promise.all([staff('refundOrder', order, args), staff('refundOrder', order, args)]);

    const cancelled = await staff('cancelOrder', order);
    assert.deepEqual(
      [cancelled.paymentStatus, cancelled.refundedTotal.amount, cancelled.actions, await balance()],
      ['refunded', '40.00', [], '10.00'],
    );
    assert.deepEqual((await bookedFor(store, order)).slice(2), ['refund 30.00']);
  });

  it('follows an edit: the card takes an increase, and credit beyond the total comes back', async () => {
    const { client, balance } = await customerWith('25.00');
    const order = await client.buy({ CORK: 3 }, { useStoreCredit: true });
    assert.equal((await staff('modifyOrder', order, { lines: { CORK: 4 } })).amountDue.amount, '15.00');
    const small = await staff('modifyOrder', order, { lines: { CORK: 1 } });
    assert.deepEqual(
      [small.creditTotal.amount, small.paymentStatus, await balance()],
      ['10.00', 'captured', '15.00'],
    );
    await staff('cancelOrder', order);
    assert.equal(await balance(), '25.00');
    assert.deepEqual(await bookedFor(store, order), [
      'authorization 5.00',
      'authorization 15.00',
      'void 5.00',
      'void 15.00',
    ]);
  });

  it('is no place for a guest’s refund', async () => {
    const order = await store.guest.buy({ CORK: 1 });
    await staff('captureOrder', order);
    const refused = await tryChange(store.owner, 'refundOrder', order, { toStoreCredit: true });
    assert.deepEqual([faults(refused), refused.order.refunds], [['INVALID_INPUT toStoreCredit'], []]);
  });

  it("lists each holder's balance for staff", async () => {
    const [ann, ben, cat] = ['ann', 'ben', 'cat'].map((name) => `${name}@listed.example`);
    await store.owner.apply({ customers: [ann, ben, cat].map((email) => ({ email })) });
    for (const [email, amount] of [
      [ann, '9'],
      [ben, '3'],
      [ben, '-3'],
      [cat, '20'],
    ])
      await adjust(email, amount);
    await store.owner.apply({ accounts: [{ code: 'listed', users: [{ email: cat }] }] });
    await adjust(cat, '100');

    const list = async (args) => {
      const { balances, total, sum } = await store.owner.ask(
        `{ storeCreditBalances(search: "listed", ${args}) { total sum { amount } balances { name spendable balance { amount } } } }`,
      );
      return [
        total,
        sum.amount,
        ...balances.map((one) => `${one.name} ${one.balance.amount} ${one.spendable}`),
      ];
    };
    assert.deepEqual(await list('limit: 2'), [4, '129.00', 'listed 100.00 true', `${cat} 20.00 false`]);
    assert.deepEqual(await list('hasCredit: true, sortBy: "balance", limit: 1'), [
      3,
      '129.00',
      `${ann} 9.00 true`,
    ]);
    assert.deepEqual(await list('hasCredit: false'), [1, '0.00', `${ben} 0.00 true`]);
  });

  it('is adjusted once for a key, never below zero, and never rewritten', async () => {
    const { email, balance } = await customerWith();
    await Promise.all([adjust(email, '20', 'goodwill'), adjust(email, '20.00', 'goodwill')]);
    assert.deepEqual(faults(await adjust(email, '21', 'goodwill')), ['IDEMPOTENCY_CONFLICT idempotencyKey']);
    assert.deepEqual(faults(await adjust(email, '-20.01')), ['INSUFFICIENT_CREDIT amount']);
    assert.deepEqual(faults(await adjust(email, '0.001')), ['INVALID_INPUT amount']);
    assert.deepEqual(faults(await adjust('nobody@buyer.example', '1')), ['NOT_FOUND customerEmail']);
    await adjust(email, '-5');
    assert.equal(await balance(), '15.00');
    for (const statement of ['update credit_entry set amount = 1', 'delete from credit_entry']) {
      await assert.rejects(store.sql(statement), /append-only/);
    }
  });
});
