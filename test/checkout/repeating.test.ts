import assert from 'node:assert/strict';
import { checkoutWorkflowId } from '../../shared/checkout/messages.js';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { assertRefused, booked, linesOf, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

describe('repeating a checkout', () => {
  const store = useStore({
    file: {
      products: [product('CARAFE', '64.00')],
      customers: [{ email: 'buyer@example.com', password: 'a long password' }],
    },
  });
  const input = { idempotencyKey: 'one-key', lines: linesOf({ CARAFE: 1 }) };
  let first;

  async function assertBoughtOnce() {
    assert.deepEqual(await store.gatewayRequests(), ['authorization 64.00']);
    assert.equal(await store.guest.available('CARAFE'), 99);
    assert.equal((await store.owner.ask('{ orders { total } }')).total, 1);
  }

  it('makes one order of five submissions at once', async () => {
    const checkouts = await Promise.all(Array.from({ length: 5 }, () => store.guest.checkout(input)));
    [first] = checkouts;
    assert.equal(first.status, 'PLACED');
    for (const checkout of checkouts) assert.deepEqual(checkout, first);
    await assertBoughtOnce();
  });

  it('gives that order again once the workflow has ended', async () => {
    await store.temporal.workflow.getHandle(checkoutWorkflowId(first.id)).result();
    assert.deepEqual(await store.guest.checkout(input), first);
    await assertBoughtOnce();
  });

  it('takes a null or a blank as the same input as leaving it out', async () => {
    assert.deepEqual(await store.guest.checkout({ ...input, cartId: null, ...shipTo({ line2: '' }) }), first);
  });

  it('refuses the key with other input, under an id that opens nothing', async () => {
    for (const other of [{ email: 'other@example.com' }, { lines: linesOf({ CARAFE: 2 }) }]) {
      const conflict = await assertRefused(store, { ...input, ...other }, [
        'IDEMPOTENCY_CONFLICT idempotencyKey',
      ]);
      assert.equal(conflict.quote, null);
      assert.equal(await store.guest.readCheckout(conflict.id), null);
    }
  });

  it('still knows the key after Temporal has deleted the workflow', async () => {
    const workflowId = checkoutWorkflowId(first.id);
    // Temporal takes half a minute to delete a closed run, but deletes an open one at once, and with the
    // latest run it forgets the id. So an idle run takes the id over first.
    await store.temporal.workflow.start('idle', { workflowId, taskQueue: 'unserved' });
    await store.temporal.workflowService.deleteWorkflowExecution({
      namespace: 'default',
      workflowExecution: { workflowId },
    });
    const isGone = () =>
      store.temporal.workflow
        .getHandle(workflowId)
        .describe()
        .then(
          () => false,
          (error) => error.name === 'WorkflowNotFoundError',
        );
    await until('Temporal has forgotten the id', isGone);

    assert.deepEqual(await store.guest.checkout(input), first);
    await assertRefused(store, { ...input, email: 'other@example.com' }, [
      'IDEMPOTENCY_CONFLICT idempotencyKey',
    ]);
    await assertBoughtOnce();
    assert.ok(await isGone(), 'a repeat started the workflow again');
  });

  it("keeps a customer's keys apart from the guests'", async () => {
    const customer = await store.guest.signIn('buyer@example.com', 'a long password');
    const { order } = await customer.checkout(input);
    assert.notEqual(order.id, first.order.id);
    assert.equal(order.email, 'buyer@example.com');
  });

  it('repeats a decline without asking the gateway again', async () => {
    const declined = { ...input, idempotencyKey: 'declined', payment: { method: 'test', token: 'decline' } };
    await store.guest.checkout(declined);
    await assertRefused(store, declined, ['PAYMENT_DECLINED payment']);
  });

  it('lets one input win where several race for a key', async () => {
    const requests = await booked(store, async () => {
      const checkouts = await Promise.all(
        [1, 2, 3].map((n) =>
          store.guest.checkout({ ...input, idempotencyKey: 'raced', email: `guest${n}@example.com` }),
        ),
      );
      assert.deepEqual(checkouts.flatMap(faults), Array(2).fill('IDEMPOTENCY_CONFLICT idempotencyKey'));
    });
    assert.deepEqual(requests, ['authorization 64.00']);
  });
});
