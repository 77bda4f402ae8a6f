import assert from 'node:assert/strict';
import { until } from '../../support/until.js';
import { mutate, ofType } from './steps.js';
import { LINES, pay } from './store.js';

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

export const CHECKOUT_PATHS = {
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
};
