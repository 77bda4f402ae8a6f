import assert from 'node:assert/strict';
import { about, succeed } from '../after-sale/helpers.js';
import { addCard } from '../accounts/helpers.js';
import { ON_TERMS, record } from '../b2b/helpers.js';
import { change } from '../support/orders.js';
import { saveEndpoint } from '../webhooks/helpers.js';

export const SECRET = 'only for the saved stores of the tests';
export const BUYER = { email: 'purchasing@copper-tap.example', password: 'pawl-demo-buyer' };
export const GROUND = { shippingMethod: 'ground' };
export const FIRST_CHECKOUT = {
  idempotencyKey: 'the first checkout',
  lines: [{ sku: 'CORK-WAITER', quantity: 2 }],
  coupons: ['WELCOME10'],
  ...GROUND,
};

const MONEY = '{ amount currency }';

/** Nothing that the clock changes, since they are asked again years later. */
export const QUESTIONS = [
  `{ orders { orders {
    number state paymentStatus email account poNumber placedAt shippingAddress { name line1 city postalCode }
    lines { sku quantity fulfilledQuantity refundedQuantity discount ${MONEY} total ${MONEY} taxLines { description amount ${MONEY} } }
    grandTotal ${MONEY} capturedTotal ${MONEY} refundedTotal ${MONEY} invoice { number dueAt balance ${MONEY} }
    transactions { type status amount ${MONEY} } fulfillments { carrier trackingNumber } timeline { type message }
    claims { number status credit ${MONEY} } returnRequests { number status refund ${MONEY} } } } }`,
  `{ account(code: "copper-tap") { name group terms { balance ${MONEY} } locations { code } users { email } } }`,
  `{ storeCredit(account: "copper-tap") { balance ${MONEY} total } }`,
  '{ savedCards(account: "copper-tap") { id brand last4 isDefault } }',
  `{ products(search: "corkscrew") { total products { name variants { sku available price ${MONEY} } } } }`,
  '{ complianceRules { code enforce } }',
];

/** Does a little of everything in the demo store. Gives the secret of its webhook endpoint. */
export async function trade({ guest, owner }) {
  const buyer = await guest.signIn(BUYER.email, BUYER.password);
  const { order: first } = await guest.checkout(FIRST_CHECKOUT);
  await change(owner, 'captureOrder', first);

  const wine = await guest.buy({ 'WINE-TEMP-750': 6 }, GROUND);
  await change(owner, 'modifyOrder', wine, { lines: { 'WINE-TEMP-750': 7 } });
  await change(owner, 'captureOrder', wine);
  await change(owner, 'fulfillOrder', wine, { carrier: 'UPS', trackingNumber: '1Z999AA10123456784' });
  const { id: returnId } = await succeed(owner, 'requestReturn', about(wine, { 'WINE-TEMP-750': 1 }));
  await succeed(owner, 'approveReturn', { returnId });
  await succeed(owner, 'receiveReturn', { returnId });

  await change(owner, 'cancelOrder', await guest.buy({ 'RACK-36': 1 }, GROUND));

  const onTerms = await buyer.buy({ 'CORK-WAITER': 20 }, { ...GROUND, ...ON_TERMS, poNumber: 'PO-7' });
  await change(owner, 'fulfillOrder', onTerms);
  assert.deepEqual((await record(owner, onTerms, '100.00')).problems, []);

  const feeChoices = [{ code: 'package_protection', accepted: true }];
  const insured = await buyer.buy({ 'CORK-WAITER': 2 }, { ...GROUND, feeChoices });
  await change(owner, 'captureOrder', insured);
  await change(owner, 'fulfillOrder', insured);
  const { id: claimId } = await succeed(buyer, 'submitClaim', about(insured, { 'CORK-WAITER': 1 }));
  await succeed(owner, 'approveClaim', { claimId });

  assert.deepEqual((await addCard(buyer, { method: 'test', token: 'ok' })).problems, []);
  const endpoint = { code: 'erp', url: 'http://127.0.0.1:9', events: ['order.placed'], enabled: false };
  const { secret, problems } = await saveEndpoint(owner, endpoint);
  assert.deepEqual(problems, []);
  return secret;
}
