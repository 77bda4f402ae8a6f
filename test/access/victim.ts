import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { addCard } from '../accounts/helpers.js';
import { apply, askToChange } from '../accounts/request-helpers.js';
import { about, PAY_AT_ONCE, succeed } from '../after-sale/helpers.js';
import { mutate, newKey, PASSWORD } from '../auth/helpers.js';
import { IN_ADVANCE, METHODS, ON_TERMS, record } from '../b2b/helpers.js';
import { createCart } from '../carts/helpers.js';
import { deliver, settled, trackedAs } from '../extensions/carriers/helpers.js';
import { extension } from '../extensions/helpers.js';
import { mark, reported } from '../fraud/helpers.js';
import { ended, request, startImport, upload } from '../import/helpers.js';
import { logged } from '../notifications/helpers.js';
import { accepted, afterRuns, tryCreate } from '../recurring/helpers.js';
import { AFTERSHIP, afterShipSimulator } from '../simulators/aftership.js';
import { AgeChecker } from '../simulators/agechecker.js';
import { PRIORITY1_KEY, priority1Simulator } from '../simulators/priority1.js';
import { useSimulator } from '../simulators/server.js';
import { SHIPPO, shippoSimulator } from '../simulators/shippo.js';
import { SHIPSTATION, shipStationSimulator } from '../simulators/shipstation.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { useReceiver } from '../support/receiver.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { postbox } from '../tools/history-paths/notifications.js';
import { attempted } from '../webhooks/helpers.js';

// A store in which one account, the victim's, has one of everything. What only the victim's location may see has
// "hush" in it, and what the whole account shares has "umbra".

export const ACCOUNT = 'umbra';
export const SITE = 'hush-site';
export const ADDRESS = { ...AUSTIN, name: 'Hush Receiving', line1: '1 Hush Lane' };
export const GROUND = { shippingAddress: ADDRESS, shippingMethod: 'ground' };
export const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
export const EMAILS = {
  victim: 'hush-buyer@example.com',
  boss: 'hush-boss@example.com',
  applicant: 'hush-applicant@example.com',
  rep: 'hush-rep@store.example',
  buyer: 'buyer@example.com',
  rival: 'rival@example.com',
  colleague: 'colleague@example.com',
  staff: 'clerk@store.example',
};

const TRACKING_NUMBER = '1ZHUSH0001';
const user = (name, fields) => ({ email: EMAILS[name], password: PASSWORD, ...fields });
const scorer = extension(
  'scorer',
  {},
  { strategies: { fraudScoring: [{ name: 'scorer', scoreCheckout: async () => ({ decision: 'allow' }) }] } },
);

const PEOPLE = {
  staff: [user('rep'), user('staff')],
  salesReps: [{ code: 'hush-rep', staffEmail: EMAILS.rep }],
  commissionRates: [{ percent: '5' }],
  customerGroups: [{ code: 'trade' }],
  customers: [user('buyer'), user('applicant')],
  accounts: [
    {
      code: ACCOUNT,
      taxId: 'umbra-tax-id',
      salesRep: 'hush-rep',
      terms: { netDays: 30, creditLimit: '10000.00' },
      locations: [
        { code: SITE, address: ADDRESS },
        { code: 'depot', address: AUSTIN },
        { code: 'hush-spare' },
      ],
      users: [
        user('boss', { role: 'owner' }),
        user('victim', { location: SITE, spendingLimit: '500.00' }),
        user('colleague', { location: 'depot' }),
      ],
    },
    { code: 'rival', users: [user('rival', { role: 'owner' })] },
  ],
};

const CATALOGUE = {
  attributes: [{ key: 'size', values: ['L'] }],
  products: [
    product('CORK', '10.00', {
      stock: 10_000,
      categories: ['tools'],
      traits: { wood: 'oak' },
      variant: { weightGrams: 500, traits: { size: 'L' }, tiers: [{ minQuantity: 1000, price: '9.00' }] },
    }),
    product('HUSH', '1.00', { enabled: false }),
  ],
  taxRates: [{ code: 'us', name: 'Sales tax', country: 'US', percent: '10' }],
  priceLists: [{ code: 'trade', group: 'trade', prices: [{ sku: 'CORK', price: '8.00' }] }],
  promotions: [{ code: 'tenth', coupon: 'TENTH', percentOff: '10' }],
  fees: [{ code: 'handling', type: 'flat', amount: '1.00' }],
  complianceRules: [
    {
      code: 'tools',
      conditions: [{ type: 'product_category', category: 'tools' }],
      enforce: ['warn_only'],
      messages: { product_page: 'Sharp.' },
    },
  ],
  pages: [
    { slug: 'about', title: 'About', body: 'Us', published: true, tags: ['help'] },
    { slug: 'hush', title: 'Hush', body: 'A draft', published: false, tags: ['hush'] },
  ],
  menus: [{ code: 'main', items: ['about', 'hush'].map((target) => ({ kind: 'page', target })) }],
  quickLinks: [{ code: 'CORKS', lines: ['CORK', 'HUSH'].map((sku) => ({ sku, quantity: 1 })) }],
};

function settingsFor({ aftership, agechecker, priority1, shippo, shipstation, receiver }) {
  const origin = { origin_postal_code: '80202', origin_city: 'Denver', origin_state: 'CO' };
  const sender = { ...origin, origin_name: 'Cellar', origin_street: '1 Dock St' };
  const providers = {
    goshippo: { ...SHIPPO, ...sender, base_url: shippo.url, tracking_poll_enabled: false },
    priority1: { api_key: PRIORITY1_KEY, origin_postal_code: '80202', base_url: priority1.url },
    shipstation: { ...SHIPSTATION, ...origin, base_url: shipstation.url, v1_base_url: shipstation.url },
  };
  const plain = [...Object.keys(providers), 'package_protection', 'postbox', 'scorer', 'tobacco_license'];
  const extensions = {
    ...Object.fromEntries(plain.map((name) => [name, true])),
    aftership: { ...AFTERSHIP, base_url: aftership.url, auto_register: false },
    keycloak: { server_url: receiver.url, realm: 'staff', client_id: 'pawl', client_secret: 'a secret' },
  };
  return {
    channels: [
      { code: 'default', default: true, extensions },
      { code: 'gated', extensions: { agechecker: agechecker.config } },
    ],
    shippingProviders: Object.entries(providers).map(([code, config]) => ({
      code,
      carrierCode: code,
      config,
    })),
    shippingMethods: [{ code: 'ground', config: { amount: '5.00' } }],
    paymentMethods: METHODS,
    webhooks: [{ code: 'erp', url: receiver.url, events: ['order.cancelled'] }],
  };
}

async function must(client, name, args, fields) {
  const result = await mutate(client, name, args, fields);
  assert.deepEqual(result.problems, [], name);
  return result;
}

async function uploaded(client, route) {
  const response = await request(client, route, { method: 'POST', body: PNG });
  assert.equal(response.status, 201, route);
  return response.json();
}

/** One for each state that a mutation needs. */
async function placeOrders({ victim, owner }) {
  const buy = (quantity, input) =>
    victim.buy({ CORK: quantity }, { ...GROUND, poNumber: 'HUSH-1', ...input });
  const orders = {
    shipped: await buy(20, { ...PAY_AT_ONCE, coupons: ['TENTH'] }),
    open: await buy(2),
    unwanted: await buy(2),
    labelled: await buy(2),
    held: await buy(2, { payment: { method: 'test', token: 'hold' } }),
    invoiced: await buy(2, ON_TERMS),
    owed: await buy(2, IN_ADVANCE),
    toApprove: await buy(60),
    toDeny: await buy(60),
  };
  await change(owner, 'fulfillOrder', orders.shipped, { trackingNumber: TRACKING_NUMBER });
  await change(owner, 'refundOrder', orders.shipped, { lines: { CORK: 1 }, reason: 'hush' });
  await change(owner, 'fulfillOrder', orders.invoiced);
  assert.deepEqual((await record(owner, orders.owed, orders.owed.grandTotal.amount)).problems, []);
  await change(owner, 'cancelOrder', orders.owed);
  return orders;
}

async function askForThings({ victim, boss, applicant }, { shipped }) {
  const { key } = await uploaded(victim, `/uploads/claim-photos/${shipped.id}`);
  const ask = (name, more) =>
    succeed(victim, name, about(shipped, { CORK: 1 }, { description: 'hush', ...more }));
  const rename = async (name) => (await askToChange(boss, { name })).request;
  return {
    claim: await ask('submitClaim', { photos: [key] }),
    badClaim: await ask('submitClaim'),
    returned: await ask('requestReturn'),
    badReturn: await ask('requestReturn'),
    idleReturn: await ask('requestReturn'),
    registration: (await apply(applicant, { companyName: 'Hush House' })).request,
    accountChange: await rename('Umbra, once hush'),
    badChange: await rename('Hush 2'),
    idleChange: await rename('Hush 3'),
  };
}

async function keepThings({ victim, buyer, owner }) {
  const saveCard = async () => (await addCard(victim, { method: 'test', token: 'ok' })).card;
  const card = await saveCard();
  const charging = { cardId: card.id, idempotencyKey: 'one', amount: '1.00' };
  const { charge } = await must(owner, 'chargeCard', charging, 'charge { id }');
  await must(owner, 'adjustStoreCredit', {
    account: ACCOUNT,
    idempotencyKey: 'one',
    amount: '7.00',
    note: 'hush',
  });
  await must(owner, 'saveTobaccoLicense', { account: ACCOUNT, number: 'HUSH-9', expiresOn: '2099-01-31' });

  const lines = [{ sku: 'CORK', quantity: 1 }];
  const feeChoices = [{ code: 'package_protection', accepted: true }];
  const purchase = { lines, feeChoices, ...GROUND, payment: { method: 'test', savedCardId: card.id } };
  const cadence = { unit: 'MONTH', firstDate: `${new Date().getUTCFullYear() + 1}-01-31` };
  const recurring = await accepted(tryCreate(victim, { name: 'hush', purchase, cadence }));
  await must(victim, 'runRecurringOrder', { id: recurring.id, idempotencyKey: 'one' });
  await afterRuns(victim, recurring, 1);

  const { cart } = await createCart(victim, { CORK: 1 });
  await victim.ask(
    `mutation ($address: AddressInput, $fees: [FeeChoiceInput!]) {
      setCartDetails(cartId: "${cart.id}", shippingAddress: $address, feeChoices: $fees) { __typename } }`,
    { address: ADDRESS, fees: feeChoices },
  );
  const challenged = { lines, ...GROUND, payment: { method: 'test', token: 'challenge' } };
  await victim.signIn(EMAILS.victim, PASSWORD);
  return {
    card,
    charge,
    spareCard: await saveCard(),
    recurring,
    cart,
    waiting: await victim.checkout(challenged),
    key: await newKey(victim),
    session: (await victim.ask('{ mySessions { id current } }')).find(({ current }) => !current),
    user: await victim.ask('{ me { id } }'),
    purchase,
    cadence,
    buyersCheckout: await buyer.checkout({ lines, shippingMethod: 'ground' }),
  };
}

/** What staff and vendors have added to the victim's records. */
async function followUp(store, vendors, { rep }, { shipped, labelled, invoiced }) {
  const { owner } = store;
  const [shipment] = (await owner.order(shipped.id, 'fulfillments { id }')).fulfillments;
  await must(owner, 'registerAfterShipTracking', { orderId: shipped.id, fulfillmentId: shipment.id });
  await deliver(store, 'aftership', vendors.aftership.update(TRACKING_NUMBER, 'InTransit'));
  await trackedAs(owner, shipped, 'in_transit');
  await must(owner, 'syncShipStationOrder', { orderId: labelled.id });
  await until('ShipStation has the order', () => vendors.shipstation.copiesOf(labelled)[0]);
  await must(owner, 'buyShippoLabel', { orderId: labelled.id, idempotencyKey: 'one' });
  await mark(store, shipped, 'not_fraud', { note: 'hush' });
  await reported(store, shipped);

  const attention = { id: randomUUID() };
  await store.sql(
    "insert into attention_item (id, kind, message, order_id) values ($1, 'outcome_unknown', 'hush', $2)",
    [attention.id, shipped.id],
  );
  const file = await upload(owner, 'SKU,Price\nCORK,hush\n');
  const { job } = await startImport(owner, 'products', { file, dryRun: true });
  const media = await uploaded(owner, '/uploads/media?name=Logo');
  await owner.apply({ pages: [{ slug: 'about', body: `<img src="${media.url}">` }] });
  await uploaded(rep, '/uploads/avatar');
  return {
    shipment,
    attention,
    media,
    job: await ended(owner, job.id),
    invoice: (await owner.order(invoiced.id, 'invoice { number }')).invoice,
    delivery: await attempted(owner, 'erp', 1),
    mail: await logged(owner, EMAILS.victim, 'order_placed'),
  };
}

/** Gives the store, its signed-in `callers` by name, and the victim's `records`. */
export function useVictim() {
  const vendors = {
    aftership: useSimulator(afterShipSimulator()),
    agechecker: useSimulator(new AgeChecker()),
    priority1: useSimulator(priority1Simulator()),
    shippo: useSimulator(shippoSimulator()),
    shipstation: useSimulator(shipStationSimulator()),
    receiver: useReceiver(),
  };
  const store = useStore(() => ({
    extensions: [postbox, scorer],
    env: { PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32' },
    file: { ...settingsFor(vendors), ...PEOPLE, ...CATALOGUE },
  }));
  const [callers, records] = [{}, {}];

  before(async function () {
    this.timeout(300_000);
    Object.assign(callers, { guest: store.guest, owner: store.owner });
    for (const [name, email] of Object.entries(EMAILS))
      callers[name] = await store.guest.signIn(email, PASSWORD);
    const orders = await placeOrders(callers);
    const rest = await Promise.all([
      askForThings(callers, orders),
      keepThings(callers),
      followUp(store, vendors, callers, orders),
    ]);
    Object.assign(records, orders, ...rest);
    const [{ id }] = await store.sql('select id from checkout where order_id = $1', [orders.shipped.id]);
    records.checkout = { id };
    for (const name of ['goshippo', 'shipstation']) await settled(store, name);
  });
  return { store, callers, records };
}
