import assert from 'node:assert/strict';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { change, openAttention, orderWhen } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { until } from '../support/until.js';
import { reconciliationSchedule, useAuthorizeNetStore } from './helpers.js';

describe('reconciliation', () => {
  const store = useAuthorizeNetStore({ products: [product('CORK', '20.00')] });
  const staff = (...args) => change(store.owner, ...args);
  const run = () =>
    store.owner.ask(`mutation { reconcilePayments { checked voided differences ${PROBLEMS} } }`);
  const lines = linesOf({ CORK: 1 });
  let late, givenUp;

  // It takes three unanswered sends to give a payment up, so that starts now.
  before(async () => {
    late = await store.addGateway();
    late.fault({ request: 'authOnlyTransaction', mode: 'drop-request', times: 3 });
    givenUp = store.guest.checkout({ lines, ...late.card() });
  });

  it('is a Schedule that runs every hour', async () => {
    const { spec, action } = await reconciliationSchedule(store).describe();
    assert.deepEqual([spec.intervals[0].every, action.workflowType], [3_600_000, 'reconcileWorkflow']);
  });

  it('finds nothing in a ledger that only Pawl has written', async () => {
    const gateway = await store.addGateway();
    const buy = (card) => store.guest.buy({ CORK: 2 }, gateway.card(card));
    const [edited, cancelled, refunded, unsettled] = await Promise.all([
      buy(),
      buy(),
      buy(),
      buy(),
      buy({ outcome: 'hold' }),
    ]);
    await Promise.all([
      store.guest.checkout({ lines, ...gateway.card({ outcome: 'decline' }) }),
      staff('modifyOrder', edited, { lines: { CORK: 3 } }),
      staff('cancelOrder', cancelled),
      staff('captureOrder', refunded, { amount: '30.00' }),
    ]);
    gateway.settleBatch();
    await Promise.all([staff('refundOrder', refunded, { amount: '5.00' }), staff('captureOrder', unsettled)]);

    assert.deepEqual(await run(), { checked: 8, voided: 0, differences: 0, problems: [] });
    assert.deepEqual(await openAttention(store.owner), []);
  });

  it('leaves an attempt alone whose outcome is still open', async () => {
    const gateway = await store.addGateway();
    gateway.fault({ request: 'authOnlyTransaction', mode: 'drop-reply' });
    gateway.fault({ request: 'getTransactionDetailsRequest', mode: 'busy', times: Infinity });
    const checkout = store.guest.checkout({ lines, ...gateway.card() });
    await until('the gateway holds the money', () => gateway.transactions.length > 0);

    assert.deepEqual(await run(), { checked: 9, voided: 0, differences: 0, problems: [] });
    gateway.clearFaults();
    assert.equal((await checkout).status, 'PLACED');
    assert.deepEqual(gateway.ledger(), ['authorizedPendingCapture 20.00']);
  });

  it('tells an order of a hold that was decided with no webhook', async () => {
    const gateway = await store.addGateway();
    const order = await store.guest.buy({ CORK: 1 }, gateway.card({ outcome: 'hold' }));
    gateway.decideHold(gateway.transactions[0].transId, 'approve');
    assert.equal((await run()).differences, 0);
    await orderWhen(store.owner, order, 'it is released', (now) => now.state === 'AwaitingFulfillment');
  });

  it('voids an authorization that arrives after its checkout has failed', async () => {
    assert.deepEqual(faults(await givenUp), ['PAYMENT_UNAVAILABLE payment']);
    const { order } = late.requests.find(({ transactionType }) => transactionType).body.transactionRequest;
    late.addForeignTransaction({ amount: '20.00', invoiceNumber: order.invoiceNumber });

    const [first, second] = [await run(), await run()];
    assert.deepEqual([first.voided, second.voided, second.differences], [1, 0, 0]);
    assert.deepEqual([late.ledger(), await openAttention(store.owner)], [['voided 20.00'], []]);
  });

  it('lists every other difference once, and moves no money for it', async () => {
    const gateway = await store.addGateway({ capture_mode: 'capture' });
    const order = await store.guest.buy({ CORK: 1 }, gateway.card());
    gateway.transactions[0].settleAmount = '19.00';
    const foreign = gateway.addForeignTransaction({ amount: '7.00' });

    assert.deepEqual([(await run()).differences, (await run()).voided], [2, 0]);
    const items = await openAttention(store.owner);
    assert.deepEqual(
      items.map(({ kind }) => kind),
      ['gateway_difference', 'gateway_difference'],
    );
    assert.match(items.find((item) => item.order?.id === order.id).message, /19\.00/);
    assert.match(items.find((item) => !item.order).message, new RegExp(foreign.transId));
    assert.deepEqual(gateway.ledger(), ['capturedPendingSettlement 19.00', 'authorizedPendingCapture 7.00']);
  });

  it('lists a payment that the gateway does not show, with a link only where it has an order', async () => {
    const gateway = await store.addGateway({ capture_mode: 'capture' });
    const order = await store.guest.buy({ CORK: 1 }, gateway.card());
    await store.guest.checkout({ lines, ...gateway.card({ cvv: 'mismatch' }) });
    await store.sql(`update payment_transaction set gateway_id = '9' || gateway_id where method = $1`, [
      gateway.code,
    ]);
    await run();
    const unlisted = (await openAttention(store.owner)).filter(({ message }) =>
      /does not show it/.test(message),
    );
    assert.deepEqual(unlisted.map(({ workflowId }) => workflowId).sort(), [null, order.workflowId]);
  });
});
