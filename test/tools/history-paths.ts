// The paths whose histories are saved. Each drives a store, and gives the id or the type of the workflow to save.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { startImport, upload } from '../import/helpers.js';
import { PROBLEMS } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { change, movements, orderWhen, tryChange } from '../support/orders.js';
import { until } from '../support/until.js';
import { ACCOUNT_REQUEST_PATHS } from './history-paths-account-requests.js';
import { AFTER_SALE_PATHS } from './history-paths-after-sale.js';
import { FRAUD_PATHS } from './history-paths-fraud.js';
import { NOTIFICATION_PATHS } from './history-paths-notifications.js';
import { WEBHOOK_PATHS } from './history-paths-webhooks.js';
import { RECURRING_PATHS } from './history-paths-recurring.js';

const CUSTOMER = { email: 'customer@example.com', password: 'a password for the histories' };
const LINES = [{ sku: 'CORK', quantity: 2 }];

export const storeFile = (gateway) => ({
  channels: [
    { code: 'plain', currency: 'USD', extensions: { authorize_net: {} } },
    { code: 'screened', currency: 'USD', extensions: { screening: {} } },
    { code: 'hurried', currency: 'USD', actionTimeoutSeconds: 1 },
  ],
  paymentMethods: [
    { code: 'test', gateway: 'test' },
    { code: 'at-once', gateway: 'test', config: { capture_mode: 'capture' } },
    { code: 'brief', gateway: 'test', config: { authorization_seconds: 4 } },
    { code: 'unsettled', gateway: 'test', config: { capture_mode: 'capture', settle_after_seconds: 2 } },
    { code: 'card', gateway: 'authorize_net', config: { ...gateway.config, require_billing_address: false } },
    {
      code: 'card-at-once',
      gateway: 'authorize_net',
      config: { ...gateway.config, capture_mode: 'capture' },
    },
  ],
  products: [product('CORK', '7.50', { stock: 1000 })],
  customers: [CUSTOMER],
  promotions: [{ code: 'tenth', coupon: 'TENTH', percentOff: '10' }],
});

const pay = (method, token = 'ok') => ({ payment: { method, token }, billingAddress: AUSTIN });

async function mutate(client, call, fields = '') {
  const answer = await client.ask(`mutation { ${call} { ${PROBLEMS} ${fields} } }`);
  assert.deepEqual(answer.problems, []);
  return answer;
}

/** A checkout that must end with the status or the problem `ends`, after the buyer's `answer` if there is one. */
async function checkout(client, ends, input, answer) {
  const { id } = await client.checkout({ lines: LINES, ...input });
  if (answer) await client.ask(`mutation { continueCheckout(id: "${id}", response: "${answer}") { id } }`);
  const { status, problems } = await until('the checkout ends', async () => {
    const now = await client.readCheckout(id);
    return ['PLACED', 'FAILED'].includes(now.status) && now;
  });
  assert.equal(problems[0]?.code ?? status, ends);
  return { id: `checkout-${id}` };
}

async function order({ guest, owner }, input, commands) {
  const placed = await guest.buy({ CORK: 3 }, input);
  for (const [name, args] of commands) await change(owner, name, placed, args);
  return { id: placed.workflowId, placed };
}

async function savedCard({ guest }) {
  const customer = await guest.signIn(CUSTOMER.email, CUSTOMER.password);
  const { card } = await mutate(customer, 'addCard(input: { method: "test", token: "ok" })', 'card { id }');
  return { customer, id: card.id };
}

const warning = (category) => ({
  code: category,
  conditions: [{ type: 'product_category', category }],
  enforce: ['warn_only'],
});

const ofType = (type, drive) => async (store) => {
  await drive(store);
  return { type };
};

export const PATHS = {
  ...ACCOUNT_REQUEST_PATHS,
  ...AFTER_SALE_PATHS,
  ...NOTIFICATION_PATHS,
  'checkout-placed': ({ guest }) => checkout(guest, 'PLACED'),
  'checkout-charged': ({ guest }) => checkout(guest, 'PLACED', pay('at-once')),
  'checkout-with-coupon': ({ guest }) => checkout(guest, 'PLACED', { coupons: ['TENTH'] }),
  'checkout-declined': ({ guest }) => checkout(guest, 'PAYMENT_DECLINED', pay('test', 'decline')),
  'checkout-out-of-stock': ({ guest }) =>
    checkout(guest, 'OUT_OF_STOCK', { lines: [{ sku: 'CORK', quantity: 2000 }] }),
  'checkout-challenge': ({ guest }) => checkout(guest, 'PLACED', pay('test', 'challenge'), 'done'),
  'checkout-challenge-timed-out': ({ guest }) =>
    checkout(guest.in('hurried'), 'TIMED_OUT', pay('test', 'challenge')),
  'checkout-age-verified': ({ guest }) =>
    checkout(guest.in('screened'), 'PLACED', { email: 'young@example.com', ...pay('at-once') }, 'adult'),
  'checkout-age-refused': ({ guest }) =>
    checkout(guest.in('screened'), 'AGE_NOT_VERIFIED', { email: 'young@example.com' }, 'minor'),
  'checkout-card-reply-lost': ({ guest, gateway }) => {
    gateway.fault({ request: 'createCustomerProfileRequest', mode: 'drop-reply' });
    return checkout(guest, 'PLACED', pay('card', gateway.issueToken()));
  },
  'checkout-of-cart': async ({ guest }) => {
    const { cart } = await mutate(guest, 'createCart(lines: [{ sku: "CORK", quantity: 1 }])', 'cart { id }');
    return checkout(guest, 'PLACED', { lines: undefined, cartId: cart.id });
  },
  'cart-ordered': async ({ guest }) => {
    const { cart } = await mutate(guest, 'createCart', 'cart { id }');
    await mutate(guest, `addToCart(cartId: "${cart.id}", lines: [{ sku: "CORK", quantity: 1 }])`);
    await checkout(guest, 'PLACED', { lines: undefined, cartId: cart.id });
    return { id: `cart-${cart.id}` };
  },

  'payment-approved': ofType('paymentWorkflow', ({ guest }) => checkout(guest, 'PLACED')),
  'payment-reply-lost': ofType('paymentWorkflow', ({ guest, gateway }) => {
    gateway.fault({ request: 'authCaptureTransaction', mode: 'drop-reply' });
    return checkout(guest, 'PLACED', pay('card-at-once', gateway.issueToken()));
  }),

  'order-waiting': async (store) => ({
    ...(await order(store, {}, [['modifyOrder', { lines: { CORK: 4 } }]])),
    stillRuns: true,
  }),
  'order-edited-and-captured': (store) =>
    order(store, {}, [['modifyOrder', { lines: { CORK: 4 } }], ['fulfillOrder'], ['captureOrder']]),
  'order-cancelled': (store) => order(store, {}, [['cancelOrder']]),
  'order-refunded': (store) => order(store, pay('at-once'), [['refundOrder']]),
  'order-refund-awaits-settlement': (store) =>
    order(store, pay('unsettled'), [['refundOrder', { amount: '5.00' }]]),
  'order-hold-released': (store) =>
    order(store, pay('test', 'hold'), [['adminReleaseFraudHold'], ['captureOrder']]),
  'order-commands-race': async (store) => {
    const { id, placed } = await order(store, {}, []);
    await Promise.all(['cancelOrder', 'captureOrder'].map((name) => tryChange(store.owner, name, placed)));
    return { id };
  },
  'order-renewed': async (store) => {
    const { id, placed } = await order(store, pay('brief'), []);
    await orderWhen(store.owner, placed, 'the hold is renewed', (now) =>
      movements(now).some((movement) => movement.startsWith('void voided')),
    );
    await change(store.owner, 'cancelOrder', placed);
    return { id };
  },

  'card-saved': ofType('saveCardWorkflow', savedCard),
  'card-deleted': ofType('deleteCardWorkflow', async (store) => {
    const { customer, id } = await savedCard(store);
    await mutate(customer, `deleteCard(id: "${id}")`);
  }),
  'card-discarded': async (store) => {
    const { customer, id } = await savedCard(store);
    await mutate(customer, `deleteCard(id: "${id}")`);
    return { id: `discard-card-${id}` };
  },
  'card-charged': ofType('chargeCardWorkflow', async (store) => {
    const { id } = await savedCard(store);
    await mutate(
      store.owner,
      `chargeCard(cardId: "${id}", amount: "9.00", idempotencyKey: "${randomUUID()}")`,
    );
  }),
  'card-charge-refunded': ofType('chargeRefundsWorkflow', async (store) => {
    const { id } = await savedCard(store);
    const { charge } = await store.owner.ask(
      `mutation { chargeCard(cardId: "${id}", amount: "9.00", idempotencyKey: "${randomUUID()}") { charge { id } } }`,
    );
    await mutate(store.owner, `refundCardCharge(chargeId: "${charge.id}", idempotencyKey: "all")`);
  }),

  command: ofType('commandWorkflow', ({ owner }) => mutate(owner, 'adjustStock(sku: "CORK", by: 1)')),
  quote: ofType('quoteWorkflow', ({ guest }) =>
    guest.ask('query ($input: QuoteInput!) { quote(input: $input) { __typename } }', {
      input: { lines: LINES },
    }),
  ),
  'scored-sign-in': ofType('scoredSignInWorkflow', ({ guest }) =>
    guest.in('screened').signIn(CUSTOMER.email, CUSTOMER.password),
  ),
  'test-connection': ofType('testConnectionWorkflow', ({ owner }) =>
    owner.ask('mutation { testPaymentConnection(method: "test") { ok } }'),
  ),
  reconcile: ofType('reconcileWorkflow', ({ owner }) => mutate(owner, 'reconcilePayments')),
  'search-upkeep': ofType('searchUpkeepWorkflow', ({ temporal, taskQueue }) =>
    temporal.workflow.execute('searchUpkeepWorkflow', { taskQueue, workflowId: 'search-upkeep' }),
  ),
  'search-indexing': ofType('searchIndexingWorkflow', ({ temporal, taskQueue }) =>
    temporal.workflow.execute('searchIndexingWorkflow', { taskQueue, workflowId: 'search-indexing' }),
  ),
  import: ofType('importWorkflow', async ({ owner }) => {
    const file = await upload(owner, 'SKU,Price\nCORK,7.50\n');
    assert.deepEqual((await startImport(owner, 'products', { file })).problems, []);
  }),
  ...WEBHOOK_PATHS,
  'upload-expired': async ({ owner, temporal, taskQueue }) => {
    const args = [await upload(owner, 'SKU,Price\n')];
    await temporal.workflow.execute('expireUploadWorkflow', {
      taskQueue,
      workflowId: 'upload-expired',
      args,
    });
    return { id: 'upload-expired' };
  },
  ...RECURRING_PATHS,
  ...FRAUD_PATHS,
  'command-with-rule': ofType('commandWorkflow', ({ owner }) =>
    owner.apply({ complianceRules: [warning('wine')] }),
  ),
  'compliance-rebuild': ofType('complianceRebuildWorkflow', ({ owner }) =>
    owner.apply({ complianceRules: [warning('beer')] }),
  ),
  'nightly-rebuild': ofType('nightlyRebuildWorkflow', ({ temporal, taskQueue }) =>
    temporal.workflow.execute('nightlyRebuildWorkflow', { taskQueue, workflowId: 'nightly-rebuild' }),
  ),
  'rate-counted': ofType('countRateWorkflow', ({ temporal, taskQueue }) => {
    const counters = [{ key: 'one', what: 'calls', most: 1, minutes: 1 }];
    return temporal.workflow.execute('countRateWorkflow', {
      taskQueue,
      workflowId: 'rate',
      args: [{ id: 'one', counters }],
    });
  }),
  housekeeping: ofType('housekeepingWorkflow', ({ temporal, taskQueue }) =>
    temporal.workflow.execute('housekeepingWorkflow', { taskQueue, workflowId: 'housekeeping' }),
  ),
};
