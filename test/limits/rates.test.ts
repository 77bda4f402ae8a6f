import assert from 'node:assert/strict';
import { startApi } from '../../apps/cli/api-service.js';
import { clientAddress } from '../../shared/rates/client-address.js';
import { countersOf } from '../../shared/rates/counters.js';
import { addCard } from '../accounts/helpers.js';
import { apply, decide } from '../accounts/request-helpers.js';
import { faultsOf, mutate, PASSWORD, signUp } from '../auth/helpers.js';
import { createCart } from '../carts/helpers.js';
import { useMailServer } from '../notifications/helpers.js';
import { accepted, afterRuns, tryCreate } from '../recurring/helpers.js';
import { AgeChecker } from '../simulators/agechecker.js';
import { useSimulator } from '../simulators/server.js';
import { Client, faults, PROBLEMS } from '../support/client.js';
import { AUSTIN, product, TEST_CARD } from '../support/fixtures.js';
import { assertRefused, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { testGateway } from '../../extensions/test_gateway/gateway.js';

const lines = [{ sku: 'PEG', quantity: 1 }];
const DECLINED = { payment: { method: 'test', token: 'decline' } };
const TOO_MANY = ['RATE_LIMITED payment'];
const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

describe('rates', () => {
  const ageChecker = useSimulator(new AgeChecker());
  const mail = useMailServer();
  const tokensToKeep = [];
  const picky = {
    ...testGateway,
    name: 'picky',
    async keepCard({ token }) {
      tokensToKeep.push(token);
      return { status: 'declined', message: 'No.' };
    },
  };
  const store = useStore(() => ({
    ...withStrategies(
      { paymentProcess: [picky] },
      {
        channels: [
          { code: 'default', extensions: { custom: true, package_protection: true } },
          { code: 'adult', extensions: { agechecker: ageChecker.config } },
        ],
        paymentMethods: [TEST_CARD, { code: 'picky', gateway: 'picky' }],
        products: [product('PEG', '5.00')],
      },
    ),
    env: {
      PAWL_TRUSTED_PROXIES: '1',
      ...mail.env,
      PAWL_RATE_DECLINES_BY_ADDRESS: '3',
      ...Object.fromEntries(
        [
          'FAILED_SIGN_INS',
          'DECLINES',
          'SIGN_UPS',
          'PASSWORD_RESETS',
          'ACCOUNT_REQUESTS',
          'CLAIM_PHOTOS',
          'EXTENSION_CALLS',
        ].map((rate) => [`PAWL_RATE_${rate}`, '2']),
      ),
    },
  }));
  const guestAt = (address, { url } = store.api) =>
    new Client(url, { headers: { 'x-forwarded-for': address } });
  const atOnce = async (count, call) =>
    (await Promise.all(Array.from({ length: count }, (_, n) => call(n)))).flat().sort();
  async function decline(client, input) {
    assert.deepEqual(faults(await client.checkout({ lines, ...DECLINED, ...input })), [
      'PAYMENT_DECLINED payment',
    ]);
  }

  it('lock out an address that guesses at many accounts, on every API, and nobody else', async () => {
    await signUp(store, 'ann@example.com');
    const signIn = (client, email = 'ann@example.com') =>
      faultsOf(client, 'signIn', { email, password: PASSWORD });
    const guesser = guestAt('203.0.113.1');
    assert.deepEqual(await atOnce(3, () => signIn(guesser)), []);
    assert.deepEqual(await atOnce(4, (n) => signIn(guesser, `${n}@example.com`)), [
      ...Array(2).fill('INVALID_CREDENTIALS'),
      ...Array(2).fill('LOCKED_OUT'),
    ]);
    const other = await startApi(await store.setUp());
    assert.deepEqual(await signIn(guestAt('203.0.113.1', other)).finally(() => other.stop()), ['LOCKED_OUT']);
    assert.deepEqual(await signIn(guestAt('203.0.113.2')), []);

    await store.sql(
      'update rate_event set expires_at = now() where expires_at = (select min(expires_at) from rate_event)',
    );
    assert.deepEqual(await signIn(guesser), []);
  });

  it("stop a guest's email before the gateway, but neither a repeated key, nor its customer, nor staff", async () => {
    const email = 'ben@example.com';
    for (const idempotencyKey of ['first', 'first', 'first'])
      await decline(store.guest, { email, idempotencyKey });
    const placed = { email, idempotencyKey: 'placed' };
    const order = await store.guest.buy({ PEG: 1 }, placed);
    await decline(store.guest, { email });
    const { problems } = await assertRefused(store, { lines, email }, TOO_MANY);
    assert.equal(
      problems[0].message,
      'Too many declined cards: the limit is 2 in 60 minutes. Try again in 60 minutes.',
    );

    assert.equal((await store.guest.buy({ PEG: 1 }, placed)).id, order.id);
    await (await signUp(store, email)).buy({ PEG: 1 });
    const input = { idempotencyKey: 'by staff', email, lines, shippingAddress: AUSTIN, ...DECLINED };
    const byStaff = await store.owner.ask(
      `mutation ($input: StaffOrderInput!) { createOrder(input: $input) { id status ${PROBLEMS} } }`,
      { input },
    );
    assert.deepEqual(faults(await store.owner.follow(byStaff)), ['PAYMENT_DECLINED payment']);
  });

  it('stop a cart and a network, whatever the email', async () => {
    const { cart } = await createCart(store.guest, { PEG: 1 });
    const host = (n) => guestAt(`2001:db8:0:1::${n}`);
    for (const n of [1, 2])
      await decline(host(n), { lines: undefined, cartId: cart.id, email: `${n}@example.com` });
    await assertRefused(store, { cartId: cart.id }, TOO_MANY);
    await decline(host(3), { email: '3@example.com' });
    await assertRefused(store, { lines }, TOO_MANY, host(4));
    await guestAt('2001:db8:0:2::1').buy({ PEG: 1 });
  });

  it("count a customer's declines in addCard and checkout together, and let their recurring order run", async () => {
    const customer = await signUp(store, 'cy@example.com');
    const { card } = await addCard(customer, { method: 'test', token: 'ok' });
    const purchase = { lines, shippingAddress: AUSTIN, payment: { method: 'test', savedCardId: card.id } };
    const cadence = {
      every: 1,
      unit: 'MONTH',
      firstDate: `${new Date().getUTCFullYear() + 1}-01-15`,
      timeZone: 'UTC',
    };
    const recurring = await accepted(tryCreate(customer, { purchase, cadence }));

    const tryCard = async (token) => faults(await addCard(customer, { method: 'picky', token }));
    assert.deepEqual(await tryCard('one'), ['PAYMENT_DECLINED token']);
    await decline(customer);
    assert.deepEqual([await tryCard('two'), tokensToKeep], [['RATE_LIMITED token'], ['one']]);
    await assertRefused(store, { lines }, TOO_MANY, customer);

    await mutate(customer, 'runRecurringOrder', { id: recurring.id, idempotencyKey: 'now' });
    assert.equal((await afterRuns(customer, recurring, 1)).runs.runs[0].status, 'PLACED');
  });

  it('give sign-ups, password resets and age checks that are sent at once only their share', async () => {
    const client = guestAt('203.0.113.3');
    for (const call of [
      (n) => faultsOf(client, 'signUp', { email: `new-${n}@example.com`, password: PASSWORD }),
      (n) => faultsOf(client, 'requestPasswordReset', { email: `nobody-${n}@example.com` }),
      () => faultsOf(client.in('adult'), 'verifyAge'),
    ])
      assert.deepEqual(await atOnce(3, call), ['RATE_LIMITED']);
    assert.equal(ageChecker.requests.length, 2);
  });

  it('stop a customer who applies and withdraws over and over', async () => {
    const customer = await signUp(store, 'dee@example.com');
    for (let times = 0; times < 2; times++)
      await decide(customer, 'withdrawAccountRequest', (await apply(customer)).request);
    assert.deepEqual(faults(await apply(customer)), ['RATE_LIMITED']);
  });

  it('take only so many photos for an order', async () => {
    const { id, order } = await store.guest.checkout({
      lines,
      feeChoices: [{ code: 'package_protection', accepted: true }],
    });
    const upload = () =>
      fetch(`${store.api.url}/uploads/claim-photos/${order.id}`, {
        method: 'POST',
        body: PNG,
        headers: { 'pawl-checkout': id },
      });
    const answers = [await upload(), await upload(), await upload()];
    assert.deepEqual(
      answers.map(({ status }) => status),
      [201, 201, 429],
    );
    assert.equal(Math.round(answers[2].headers.get('retry-after') / 3600), 24);
  });

  it('are counted by no address that many buyers may share', () => {
    const behindProxy = (ip) => clientAddress({ PAWL_TRUSTED_PROXIES: 1 }, ip);
    assert.equal(clientAddress({ PAWL_TRUSTED_PROXIES: 0 }, '203.0.113.1'), undefined);
    for (const ip of [
      '127.0.0.1',
      '::1',
      '10.0.0.7',
      '::ffff:192.168.1.1',
      'fd00::1',
      '100.64.0.1',
      'unknown',
      undefined,
    ])
      assert.equal(behindProxy(ip), undefined, ip);
    assert.deepEqual(['::ffff:203.0.113.1', '203.0.113.1:4711', '[2001:db8::1]:4711'].map(behindProxy), [
      '203.0.113.1',
      '203.0.113.1',
      '2001:db8::/64',
    ]);
  });

  it('are on by default in production only, and off at 0', () => {
    const { keys } = store.api.engine;
    const limits = (development, config) =>
      countersOf({ keys, development, config }, 'PAWL_RATE_DECLINES', { email: 'a' }).map(({ most }) => most);
    assert.deepEqual(
      [limits(false, {}), limits(true, {}), limits(false, { PAWL_RATE_DECLINES: 0 })],
      [[10], [], []],
    );
  });
});
