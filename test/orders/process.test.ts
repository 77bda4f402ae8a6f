import assert from 'node:assert/strict';
import { extension, setExtension } from '../extensions/helpers.js';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { change, tryChange } from '../support/orders.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const inspection = {
  name: 'inspection',
  states: {
    Inspecting: { to: ['AwaitingFulfillment'], actions: ['capture', 'cancel'] },
    Fulfilled: { to: ['Delivered'] },
    Delivered: { actions: ['refund'] },
  },
  detour: ({ grandTotal }) => (Number(grandTotal) >= 500 ? 'Inspecting' : undefined),
  guard({ order, action, to }) {
    if (order.email === 'broken-guard@example.com') throw new Error('No answer');
    if (order.paymentStatus !== 'captured' && (action === 'fulfill' || to === 'AwaitingFulfillment'))
      return 'Capture the payment first.';
  },
  async onTransition({ order, from, to }, { sql }) {
    await sql('insert into moves (order_id, move) values (?, ?)', [order.id, `${from} ${to}`]);
    if (order.email === 'broken-hook@example.com') await sql('select from no_such_table');
  },
};

describe('an order process', () => {
  const migrations = { moves: 'create table moves (id serial, order_id uuid, move text)' };
  const store = useStore({
    extensions: [
      extension(
        'inspection',
        { on_in_development: true },
        { strategies: { orderProcess: [inspection] }, migrations },
      ),
    ],
    file: { products: [product('STILL', '500.00'), product('CORK', '1.00')] },
  });
  const staff = (...args) => change(store.owner, ...args);
  const move = (order, state) => tryChange(store.owner, 'transitionOrder', order, { state });
  const open = (order) => store.owner.order(order.id, 'state actions nextStates');
  const movesOf = async ({ id }) =>
    (await store.sql('select move from moves where order_id = $1 order by id', [id])).map((row) => row.move);
  const isSearchableAs = (order, state) =>
    until(`its workflow shows ${state}`, async () => {
      const { searchAttributes } = await store.temporal.workflow
        .getHandle(order.workflowId)
        .describe()
        .catch(() => ({}));
      return searchAttributes?.OrderState[0] === state;
    });

  it('takes an order through its own states, past its guard, and tells its hook of each move', async () => {
    const order = await store.guest.buy({ STILL: 1 });
    assert.deepEqual(await open(order), {
      state: 'Inspecting',
      actions: ['capture', 'cancel'],
      nextStates: [],
    });
    await isSearchableAs(order, 'Inspecting');
    assert.equal(
      (await move(order, 'AwaitingFulfillment')).problems[0].message,
      'Capture the payment first.',
    );

    assert.deepEqual((await staff('captureOrder', order)).nextStates, ['AwaitingFulfillment']);
    await staff('transitionOrder', order, { state: 'AwaitingFulfillment' });
    await isSearchableAs(order, 'AwaitingFulfillment');
    assert.deepEqual((await staff('fulfillOrder', order)).nextStates, ['Delivered']);
    assert.deepEqual((await move(order, 'Delivered')).order.actions, ['refund']);
    await staff('refundOrder', order);
    await isSearchableAs(order, 'Refunded');
    assert.deepEqual(await movesOf(order), [
      'Created Inspecting',
      'Inspecting AwaitingFulfillment',
      'AwaitingFulfillment Fulfilled',
      'Fulfilled Delivered',
      'Delivered Refunded',
    ]);
  });

  it("guards the core's actions, and allows no move by hand that skips money or stock", async () => {
    const order = await store.guest.buy({ CORK: 1 });
    assert.deepEqual((await open(order)).actions, ['capture', 'cancel', 'refund', 'modify']);
    assert.deepEqual(faults(await tryChange(store.owner, 'fulfillOrder', order)), ['INVALID_STATE']);
    for (const state of ['Fulfilled', 'Cancelled', 'Refunded', 'Delivered', 'Nowhere'])
      assert.deepEqual(faults(await move(order, state)), ['INVALID_STATE'], state);
  });

  it('makes its detour after a fraud hold', async () => {
    const order = await store.guest.buy({ STILL: 1 }, { payment: { method: 'test', token: 'hold' } });
    assert.deepEqual(faults(await move(order, 'AwaitingFulfillment')), ['INVALID_STATE']);
    assert.equal((await staff('adminReleaseFraudHold', order)).state, 'Inspecting');
  });

  it('refuses where its guard fails, and undoes only the writes of a hook that fails', async () => {
    const guarded = await store.guest.buy({ CORK: 1 }, { email: 'broken-guard@example.com' });
    assert.deepEqual(faults(await tryChange(store.owner, 'captureOrder', guarded)), ['INVALID_STATE']);
    const hooked = await store.guest.buy({ CORK: 1 }, { email: 'broken-hook@example.com' });
    assert.equal((await staff('cancelOrder', hooked)).state, 'Cancelled');
    assert.deepEqual(await movesOf(hooked), []);
  });

  it('strands no order when it is switched off', async () => {
    const order = await store.guest.buy({ STILL: 1 });
    assert.deepEqual(await setExtension(store.owner, 'inspection', false), []);
    assert.deepEqual(await open(order), {
      state: 'Inspecting',
      actions: ['cancel'],
      nextStates: ['AwaitingFulfillment'],
    });
  });
});
