import assert from 'node:assert/strict';
import { extension } from '../extensions/helpers.js';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { bookedFor, change, openAttention, tryChange } from '../support/orders.js';
import { linesOf, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { IN_ADVANCE, METHODS, newAccount, ON_TERMS, record, standing, useEvents } from './helpers.js';

const AT_ONCE = { payment: { method: 'at-once', token: 'ok' } };
const scorer = {
  name: 'by_email',
  scoreCheckout: async ({ quote }) => ({
    decision: quote.buyer.email.startsWith('blocked') ? 'block' : 'review',
  }),
};

describe('approval', () => {
  const store = useStore({
    extensions: [extension('scorer', {}, { strategies: { fraudScoring: [scorer] } })],
    file: {
      channels: [{ code: 'default' }, { code: 'screened', extensions: { scorer: true } }],
      paymentMethods: METHODS,
      products: [product('KEG', '100.00'), product('CASK', '100.00')],
    },
  });
  const eventsOf = useEvents(store);
  let account, boss, admin, clerk;
  before(async () => {
    account = await newAccount(store, {
      users: {
        boss: { role: 'owner' },
        admin: { role: 'admin', spendingLimit: { EUR: '900' } },
        clerk: { spendingLimit: '200.00' },
      },
    });
    ({ boss, admin, clerk } = account);
  });
  const waitsFor = async (client, { id }) =>
    (await client.ask('{ pendingApprovals { orders { id } } }')).orders.some((order) => order.id === id);

  it('takes the money at once up to the limit, and above it only after the approval', async () => {
    const needsApproval = async (KEG) =>
      (
        await clerk.ask(
          'query ($lines: [LineInput!]) { quote(input: { lines: $lines }) { needsApproval } }',
          { lines: linesOf({ KEG }) },
        )
      ).needsApproval;
    assert.deepEqual([await needsApproval(2), await needsApproval(3)], [false, true]);
    assert.equal((await clerk.buy({ KEG: 2 }, AT_ONCE)).paymentStatus, 'captured');

    const order = await clerk.buy({ KEG: 3 }, AT_ONCE);
    assert.deepEqual([order.state, await store.guest.available('KEG')], ['PendingApproval', 95]);
    for (const name of ['captureOrder', 'fulfillOrder', 'modifyOrder', 'adminReleaseFraudHold'])
      assert.deepEqual(faults(await tryChange(store.owner, name, order)), ['INVALID_STATE']);
    assert.deepEqual(
      [await bookedFor(store, order), await openAttention(store.owner)],
      [['authorization 300.00'], []],
    );

    const approved = await change(admin, 'approveOrder', order, { note: 'For the festival' });
    assert.deepEqual([approved.state, approved.paymentStatus], ['AwaitingFulfillment', 'captured']);
    assert.deepEqual((await clerk.order(order.id, 'approval { status note decidedBy { email } }')).approval, {
      status: 'approved',
      note: 'For the festival',
      decidedBy: { email: account.emailOf('admin') },
    });
    assert.deepEqual(faults(await tryChange(boss, 'denyOrder', order)), ['INVALID_STATE']);
    assert.deepEqual(await eventsOf(order, 2), ['approval.requested', 'approval.granted']);
  });

  it('lets neither the buyer nor a stranger decide, and voids the card on a denial', async () => {
    const { boss: stranger } = await newAccount(store);
    const order = await admin.buy({ KEG: 1 });
    assert.deepEqual(
      await Promise.all([boss, store.owner, admin, clerk, stranger].map((client) => waitsFor(client, order))),
      [true, true, false, false, false],
    );
    assert.deepEqual(faults(await tryChange(admin, 'approveOrder', order)), ['NOT_ALLOWED']);
    assert.deepEqual(faults(await tryChange(stranger, 'approveOrder', order)), ['NOT_FOUND orderId']);
    assert.equal((await change(store.owner, 'denyOrder', order)).state, 'Cancelled');
    assert.deepEqual(await bookedFor(store, order), ['authorization 100.00', 'void 100.00']);
    assert.deepEqual((await admin.order(order.id, 'approval { status decidedBy { kind email } }')).approval, {
      status: 'denied',
      decidedBy: { kind: 'staff', email: null },
    });
    assert.deepEqual(await eventsOf(order, 2), ['approval.requested', 'approval.denied']);
  });

  it('invoices, or asks for the advance, only after the approval', async () => {
    const order = await clerk.buy({ KEG: 3 }, ON_TERMS);
    assert.deepEqual(await standing(store, order), [
      'PendingApproval',
      'unpaid',
      '300.00',
      '0.00',
      undefined,
    ]);
    assert.deepEqual(faults(await record(store.owner, order, '300.00')), ['INVALID_STATE']);
    await change(boss, 'approveOrder', order);
    assert.deepEqual(await standing(store, order), [
      'AwaitingFulfillment',
      'unpaid',
      '300.00',
      '0.00',
      'open',
    ]);
    const advance = await clerk.buy({ KEG: 3 }, IN_ADVANCE);
    assert.equal((await change(boss, 'approveOrder', advance)).state, 'AwaitingPayment');
  });

  it('lets no edit get round the limit', async () => {
    const assertRefused = async (order, edit) =>
      assert.deepEqual(faults(await tryChange(clerk, 'modifyOrder', order, edit)), [
        'SPENDING_LIMIT_EXCEEDED',
      ]);
    const small = await clerk.buy({ KEG: 1 });
    await change(clerk, 'modifyOrder', small, { lines: { CASK: 2 } });
    await assertRefused(small, { lines: { CASK: 3 } });
    await change(boss, 'modifyOrder', small, { lines: { CASK: 3 } });

    const large = await clerk.buy({ KEG: 5 });
    await change(boss, 'approveOrder', large);
    await assertRefused(large, { lines: { CASK: 5 } });
    await assertRefused(large, shipTo({ line1: '1 Other Street' }));
    assert.equal(
      (await change(clerk, 'modifyOrder', large, { lines: { KEG: 4 } })).grandTotal.amount,
      '400.00',
    );
  });

  for (const [holder, channel, token] of [
    ['the scorer', 'screened', 'ok'],
    ['the gateway', 'default', 'hold'],
  ]) {
    it(`needs both the release of a hold by ${holder} and the approval`, async () => {
      const order = await clerk.in(channel).buy({ KEG: 3 }, { payment: { method: 'at-once', token } });
      assert.deepEqual([order.state, await waitsFor(boss, order)], ['HeldForReview', false]);
      assert.deepEqual(faults(await tryChange(boss, 'approveOrder', order)), ['INVALID_STATE']);
      const released = await change(store.owner, 'adminReleaseFraudHold', order);
      assert.deepEqual([released.state, released.paymentStatus], ['PendingApproval', 'authorized']);
      assert.equal((await change(boss, 'approveOrder', order)).paymentStatus, 'captured');
    });
  }

  it('frees the credit of a checkout that is undone', async () => {
    const before = await account.balance();
    const checkout = await boss
      .in('screened')
      .checkout({ lines: linesOf({ KEG: 1 }), email: 'blocked@example.com', ...ON_TERMS });
    assert.deepEqual([faults(checkout), await account.balance()], [['FRAUD_BLOCKED'], before]);
  });

  it('shows a limit, and lifts it', async () => {
    const limit = async () =>
      (await clerk.ask('{ myAccount { users { spendingLimit } } }')).users[0].spendingLimit;
    assert.equal(await limit(), '200.00');
    await account.save({ users: [{ email: account.emailOf('clerk'), spendingLimit: null }] });
    assert.deepEqual([await limit(), (await clerk.buy({ KEG: 3 })).state], [null, 'AwaitingFulfillment']);
  });
});
