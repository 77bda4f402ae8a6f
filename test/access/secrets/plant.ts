import assert from 'node:assert/strict';
import { faultsOf, mutate, newKey, PASSWORD, signUp } from '../../auth/helpers.js';
import { setExtension } from '../../extensions/helpers.js';
import { request } from '../../import/helpers.js';
import { tokenIn } from '../../notifications/helpers.js';
import { faults } from '../../support/client.js';
import { AUSTIN } from '../../support/fixtures.js';
import { change } from '../../support/orders.js';
import { quote } from '../../support/shopping.js';
import { until } from '../../support/until.js';
import { attempted, saveEndpoint } from '../../webhooks/helpers.js';
import { everything, FIELDS, operation, sampleOf } from '../operations.js';
import { decode } from './places.js';
import {
  BORN,
  BUYER,
  CANARY,
  CARD_NUMBER,
  CARELESS_KEY,
  NEW_PASSWORD,
  SHORT_PASSWORD,
  WEBHOOK_SECRET,
  WRONG_PASSWORD,
} from './store.js';
import { keysIn, plantedVendors } from './vendors.js';

const LINES = [{ sku: 'JUG', quantity: 1 }];

/** Those whose key a purchase sends. Amazon's only sign. */
const KEY_SENDERS = [
  'aftership',
  'agechecker',
  'authorize_net',
  'elastic_email',
  'goshippo',
  'ipqs',
  'maxmind',
  'ontrac',
  'priority1',
  'shipstation',
  'signifyd',
  'twilio',
];

async function useCredentials(run) {
  const { store, mail, secrets, kept } = run;
  const { guest, owner } = store;
  await kept(owner.tryApply({ staff: [{ email: 'clerk@store.example', password: PASSWORD }] }));
  const first = await signUp(store, BUYER);
  assert.deepEqual(faults(await kept(mutate(guest, 'signIn', { email: BUYER, password: WRONG_PASSWORD }))), [
    'INVALID_CREDENTIALS',
  ]);
  await kept(mutate(first, 'changeMyPassword', { currentPassword: PASSWORD, newPassword: NEW_PASSWORD }));
  await kept(mutate(guest, 'requestPasswordReset', { email: BUYER }));
  const token = tokenIn(await mail.arrives(BUYER, /password/i));
  for (const expected of [[], ['INVALID_CREDENTIALS token']])
    assert.deepEqual(
      faults(await kept(mutate(guest, 'resetPassword', { token, password: PASSWORD }))),
      expected,
    );
  assert.ok((await kept(first.send('{ me { id } }'))).errors);
  const customer = await guest.signIn(BUYER, PASSWORD);
  run.customer = customer;
  await decode(store, `/codec/${owner.token}/decode`, undefined, []);
  secrets.push(
    token,
    first.token,
    customer.token,
    owner.token,
    (await newKey(customer)).token,
    store.env.PAWL_SECRET,
  );
}

async function sendBadInput({ store, vendor, kept }) {
  const { guest, owner } = store;
  const payment = { method: 'test', token: CARD_NUMBER };
  const refusals = [
    mutate(guest, 'signUp', { email: 'short@example.com', password: SHORT_PASSWORD }),
    guest.checkout({ lines: LINES, payment }),
    guest.checkout({ lines: LINES, dateOfBirth: `${BORN}!` }),
    owner.tryApply({
      channels: [{ code: 'default', extensions: { careless: { api_key: [CARELESS_KEY] } } }],
    }),
    saveEndpoint(owner, { code: 'bad', url: vendor.url, secret: WRONG_PASSWORD }),
  ];
  for (const refusal of refusals) assert.equal((await kept(refusal)).problems[0].code, 'INVALID_INPUT');

  const checkout = 'mutation ($input: CheckoutInput!) { checkout(input: $input) { id } }';
  const input = { idempotencyKey: 'one', payment, dateOfBirth: BORN };
  const errors = [
    [
      checkout,
      { input: { ...input, unknown: 1 } },
      /^Variable "\$input" got an invalid value; Field "unknown"/,
    ],
    [
      checkout,
      { input: { ...input, payment: { token: CARD_NUMBER } } },
      /at "input.payment"; Field "method"/,
    ],
    [
      checkout,
      { input: { ...input, payment: { ...payment, token: +CARD_NUMBER } } },
      /at "input.payment.token"; String/,
    ],
    [checkout, { input: { ...input, payment: CARD_NUMBER } }, /to be an object/],
    [`mutation { signIn(email: "a", password: ${CARD_NUMBER}) { token } }`, {}, /^String cannot represent/],
    [
      `mutation { addCard(input: "${CARD_NUMBER}") { __typename } }`,
      {},
      /^Expected value of type "CardInput!"/,
    ],
    [`mutation { signIn(email: "a" "${WRONG_PASSWORD}") { token } }`, {}, /^Syntax Error/],
  ];
  for (const [text, variables, message] of errors)
    assert.match((await kept(guest.send(text, variables))).errors[0].message, message);
  const body = `{ "variables": { "password": ${WRONG_PASSWORD} } }`;
  const unreadable = await request(guest, '/graphql', {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json' },
  });
  await kept(unreadable.text());

  const failed = await kept(owner.send('mutation { deleteTaxRate(code: "a") { __typename } }'));
  assert.equal(failed.errors[0].extensions.code, 'INTERNAL');
}

async function payAndAnnounce(run) {
  const { store, vendor, gateway, customer, secrets, inTransit, kept } = run;
  const { owner } = store;
  const endpoint = { url: vendor.url, events: ['order.cancelled'] };
  await kept(
    owner.tryApply({
      channels: [{ code: 'cards', extensions: { authorize_net: true } }],
      paymentMethods: [
        { code: 'card', channels: ['cards'], gateway: 'authorize_net', config: gateway.config },
      ],
      webhooks: [{ code: 'erp', ...endpoint, secret: WEBHOOK_SECRET }],
    }),
  );
  const made = await saveEndpoint(owner, { code: 'crm', ...endpoint });
  const rotated = await mutate(owner, 'rotateWebhookSecret', { code: 'crm' }, 'secret');
  secrets.push(WEBHOOK_SECRET, made.secret, rotated.secret, gateway.config.transaction_key);

  const token = gateway.issueToken();
  inTransit.push(token);
  const input = {
    lines: LINES,
    billingAddress: AUSTIN,
    dateOfBirth: BORN,
    payment: { method: 'card', token },
  };
  const paid = await kept(customer.in('cards').checkout(input));
  assert.equal((await kept(customer.in('cards').checkout(input))).status, 'FAILED');
  await kept(change(owner, 'cancelOrder', paid.order));
  await attempted(owner, 'erp', 1);
  run.order = await kept(customer.in(CANARY).buy({ JUG: 1 }));
}

async function failAtVendors(run) {
  const { store, vendor, customer, secrets, kept } = run;
  const { guest, owner } = store;
  const planted = plantedVendors(vendor.url);
  run.planted = planted;
  await owner.apply(planted);
  secrets.push(...keysIn(planted), CARELESS_KEY);
  assert.deepEqual(await faultsOf(customer, 'updateMyPhone', { phone: '+15125550123' }), []);
  await faultsOf(customer, 'updateNotificationPreference', { template: 'order_placed', sms: true });

  const tries = KEY_SENDERS.map(async (code) => {
    const buyer = customer.in(code);
    const has = (section) => planted[section].some((entry) => entry.code === code);
    if (has('shippingMethods')) return kept(quote(buyer, { JUG: 1 }));
    const payment = { method: has('paymentMethods') ? code : 'test', token: 'ok' };
    const address = { ...AUSTIN, name: 'Robin Hale' };
    const input = {
      lines: LINES,
      payment,
      dateOfBirth: BORN,
      shippingAddress: address,
      billingAddress: address,
    };
    const checkout = await kept(buyer.startCheckout(input));
    if (code === 'aftership')
      await change(owner, 'fulfillOrder', (await buyer.follow(checkout)).order, {
        trackingNumber: '1Z0001',
      });
  });
  await Promise.all(tries);
  await kept(owner.send('mutation { testPaymentConnection(method: "authorize_net") { message } }'));
  await kept(mutate(guest.in('keycloak'), 'beginSignOn', { provider: 'keycloak' }));

  const config = { api_key: CARELESS_KEY };
  assert.deepEqual(await setExtension(owner.in(CANARY), 'careless', true, config), []);
  await owner.apply({
    shippingProviders: [{ code: 'careless', carrierCode: 'careless', channels: [CANARY], config }],
    shippingMethods: [{ code: 'careless', provider: 'careless', channels: [CANARY] }],
  });
  await kept(quote(guest.in(CANARY), { JUG: 1 }));
  await kept(mutate(guest.in(CANARY), 'signIn', { email: BUYER, password: WRONG_PASSWORD }));

  for (const name of KEY_SENDERS)
    await until(`${name} has had its key repeated`, () =>
      [...vendor.echoed].some((key) => key.includes(name)),
    );
  const refusedBy = "select distinct delivery from notification where error like '%Refused%'";
  await until('the refused mail and text are logged', async () => (await store.sql(refusedBy)).length === 2);
}

/** All that an owner can ask for, with the audit log and the logs of mail and webhooks. */
async function askForEverything({ store, planted, kept }) {
  for (const root of FIELDS.filter(({ parent }) => parent === 'Query'))
    await kept(
      store.owner.send(
        ...operation(
          root,
          sampleOf(root.field.args),
          everything(root, () => true),
        ),
      ),
    );
  for (const { code } of planted.channels)
    await kept(store.owner.in(code).ask('{ extensions { config { values } } }'));
}

/** Sends secrets down every path that takes one. `run` gains its `customer`, its `order` and the `planted` store file. */
export async function plantSecrets(run) {
  for (const step of [useCredentials, sendBadInput, payAndAnnounce, failAtVendors, askForEverything])
    await step(run);
}
