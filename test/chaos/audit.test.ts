import assert from 'node:assert/strict';
import { audit, lateRecoveries } from './audit.js';

const order = (id, fields) => ({
  id,
  email: id,
  grand_total: '20.00',
  credit_total: '0',
  converted_to_credit: '0',
  claimed_total: '0',
  terms: { promotions: [] },
  state: 'AwaitingFulfillment',
  ...fields,
});
const line = (order_id, fields) => ({
  order_id,
  sku: 'CORK',
  quantity: 2,
  fulfilled: 0,
  refunded: 0,
  cancelled: 0,
  claimed: 0,
  requested: 0,
  ...fields,
});
const entry = (invoiceNumber, status, amount = '20.00') => ({
  transId: invoiceNumber,
  type: 'payment',
  invoiceNumber,
  status,
  authAmount: amount,
  settleAmount: amount,
});

/** One order on hold, one paid, shipped and partly refunded, and one checkout undone. */
const soundStore = () => ({
  orders: [
    order('open', {
      payment_status: 'authorized',
      payment_id: 'A',
      card_id: 'card',
      grand_total: '23.00',
      credit_total: '3.00',
      terms: { promotions: [{ code: 'five' }] },
    }),
    order('paid', { payment_status: 'partially_refunded', payment_id: 'B', state: 'Fulfilled' }),
  ],
  checkouts: [
    { id: '1', status: 'placed', order_id: 'open' },
    { id: '2', status: 'placed', order_id: 'paid' },
    { id: '3', status: 'failed', order_id: 'undone' },
  ],
  lines: [line('open'), line('paid', { fulfilled: 2 })],
  refunds: [{ order_id: 'paid', amount: '5.00', credit_amount: '0' }],
  promotions: [{ code: 'five', usage_limit: 1 }],
  uses: [{ promotion: 'five', order_id: 'open' }],
  credit: [
    [null, '3.00'],
    ['undone', '-2.00'],
    ['undone', '2.00'],
    ['open', '-3.00'],
  ].map(([order_id, amount]) => ({ holder: 'regular', order_id, amount })),
  fulfillments: [{ order_id: 'paid' }],
  movements: [
    { id: 'A', owner_id: 'open', type: 'authorization', status: 'authorized', amount: '20.00' },
    { id: 'B', owner_id: 'paid', type: 'charge', status: 'captured', amount: '20.00' },
    { id: 'R', owner_id: 'paid', type: 'release', status: 'captured', amount: '20.00' },
    { id: 'C', owner_id: 'paid', type: 'refund', status: 'refunded', amount: '5.00' },
    { id: 'D', owner_id: 'undone', type: 'authorization', status: 'authorized', amount: '20.00' },
  ],
  ledger: [
    entry('A', 'authorizedPendingCapture'),
    entry('B', 'settledSuccessfully'),
    entry('C', 'refundPendingSettlement', '5.00'),
    entry('D', 'voided'),
  ],
  cards: [{ id: 'card', status: 'kept', handle: { profile: '61' } }],
  profiles: [{ customerProfileId: '61' }],
  carts: [{ id: 'idle', status: 'open' }],
  initialStock: { CORK: 10 },
  stock: [{ sku: 'CORK', on_hand: 8, reserved: 2 }],
  attention: [],
  claims: [],
  toldOfClaims: [],
  workflows: ['order-open', 'cart-idle'].map((workflowId) => ({ workflowId, status: 'RUNNING' })),
  told: [{ email: 'open', status: 'PLACED', orderId: 'open' }, { email: 'paid' }],
  commands: [
    { name: 'refundOrder', orderId: 'paid', outcome: 'done' },
    { name: 'fulfillOrder', orderId: 'paid', outcome: 'unanswered' },
  ],
});

/** Adds a claim that is sound, for a unit that could not be replaced. */
function withClaim(store) {
  const claim = {
    id: 'K',
    order_id: 'paid',
    status: 'complete',
    credit: '10.00',
    lines: [{ sku: 'CORK', quantity: 1 }],
  };
  store.claims.push(claim);
  store.toldOfClaims.push({ id: 'K', approved: true });
  store.lines[1].claimed = 1;
  store.credit.push({ holder: 'regular', order_id: 'paid', reason: 'claim', amount: '10.00' });
  store.attention.push({ kind: 'replacement_not_placed', message: 'RARE is gone.', workflow_id: 'claim-K' });
  return store;
}

const PLANTED = {
  'was approved, but is submitted': (store) => (withClaim(store).claims[0].status = 'submitted'),
  'but 2000 were issued': (store) => withClaim(store).credit.push(store.credit.at(-1)),
  'staff were not told': (store) => withClaim(store).attention.pop(),
  'has 1 replacements, not 0': (store) => (withClaim(store).orders[0].replaces_order_id = 'paid'),
  'does not cost its credit': (store) => (withClaim(store).claims[0].replacement_id = 'open'),
  'which does not fit': (store) => (withClaim(store).lines[1].refunded = 2),
  'B was made twice': ({ ledger }) => ledger.push(entry('B', 'voided')),
  'but 1999 are held': ({ ledger }) => (ledger[0].authAmount = '19.99'),
  'but 2001 are held': ({ ledger }) => (ledger[0].authAmount = '20.01'),
  'has 0 holds': ({ ledger }) => (ledger[0].status = 'voided'),
  'counts on another hold': ({ orders }) => (orders[0].payment_id = 'X'),
  'the gateway took 1501': ({ ledger }) => (ledger[1].settleAmount = '20.01'),
  'should have 0 cents': ({ orders }) => (orders[1].state = 'Refunded'),
  'nobody asked for': ({ orders }) => (orders[1].grand_total = '25.00'),
  'Hold D has no order': ({ ledger }) => (ledger[3].status = 'authorizedPendingCapture'),
  'took 2000 cents for no order': ({ ledger }) => ledger.push(entry('X', 'capturedPendingSettlement')),
  'without a use of it': ({ uses }) => uses.pop(),
  'five is held for no order': ({ uses }) => uses.push({ promotion: 'five', order_id: 'undone' }),
  'beyond its limit': ({ promotions }) => (promotions[0].usage_limit = 0),
  'should have 300 cents of credit, but has 0': ({ credit }) => credit.pop(),
  'undone should have 0 cents of credit': ({ credit }) => credit.splice(2, 1),
  'was overdrawn': ({ credit }) => (credit[0].amount = '2.99'),
  'has 7 on hand': ({ stock }) => stock[0].on_hand--,
  'has 3 reserved': ({ stock }) => stock[0].reserved++,
  oversold: ({ initialStock }) => (initialStock.CORK = 3),
  'has 2 orders': ({ orders }) => (orders[1].email = 'open'),
  'does not exist': ({ told }) => told.push({ email: 'lost', status: 'PLACED', orderId: 'lost' }),
  'told of a failure': ({ told }) => (told[1].status = 'FAILED'),
  'never heard': ({ told }) => (told[1].status = 'RUNNING'),
  'the orders say otherwise': ({ checkouts }) => (checkouts[2].status = 'placed'),
  'fulfillOrder took effect 2 times': ({ fulfillments }) => fulfillments.push({ order_id: 'paid' }),
  'cancelOrder took effect 0 times': ({ commands }) =>
    commands.push({ name: 'cancelOrder', orderId: 'open', outcome: 'done' }),
  'still keeps the card 62': ({ profiles }) => profiles.push({ customerProfileId: '62' }),
  'is still keeping': ({ cards }) => cards.push({ id: 'draft', status: 'keeping' }),
  'order-paid is stuck': ({ workflows }) => workflows.push({ workflowId: 'order-paid', status: 'RUNNING' }),
  'order-open is stuck': ({ workflows }) => (workflows[0].isBusy = true),
  'is FAILED': ({ workflows }) => workflows.push({ workflowId: 'checkout-3', status: 'FAILED' }),
  'No workflow will renew': ({ workflows }) => workflows.shift(),
  'is still undoing': ({ checkouts }) => (checkouts[2].status = 'undoing'),
  'is still pending': ({ movements }) => (movements[4].status = 'pending'),
  'is still being edited': ({ orders }) => (orders[0].pending_edit = {}),
  'is still frozen': ({ carts }) => (carts[0].status = 'checking_out'),
  'Needs attention': ({ attention }) => attention.push({ message: 'A void keeps failing.' }),
};

describe('the chaos audit', () => {
  it('passes a sound store', () => assert.deepEqual(audit(withClaim(soundStore())), []));

  it("lets a hold cover a claim's credit, but not a closed order", () => {
    const store = soundStore();
    store.orders[0].converted_to_credit = '10.00';
    assert.deepEqual(audit(store), []);
    store.orders[0].state = 'Refunded';
    assert.match(audit(store).join('\n'), /open should have 1000 cents, but the gateway took 0/);
  });

  for (const [words, plant] of Object.entries(PLANTED)) {
    it(`reports "${words}"`, () => {
      const store = soundStore();
      plant(store);
      assert.match(audit(store).join('\n'), new RegExp(words));
    });
  }

  it('reports a late recovery', () => {
    const recoveries = [30_000, 30_001].map((ms) => ({ workflowId: 'checkout-1', ms }));
    assert.deepEqual(lateRecoveries(recoveries, 30), [
      'checkout-1 ended 30001 ms after the services were back.',
    ]);
  });
});
