import assert from 'node:assert/strict';
import { addCard } from '../accounts/helpers.js';
import { mutate, signUp } from '../auth/helpers.js';
import { actionOf, answer, bookedForCheckout } from '../payments/helpers.js';
import { accepted, afterRuns, tryCreate } from '../recurring/helpers.js';
import { AgeChecker, OTHER_SITE_KEY } from '../simulators/agechecker.js';
import { useSimulator } from '../simulators/server.js';
import { faults, PROBLEMS } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { useStore } from '../support/store.js';

const CREATE = 'POST /v1/create';
const ADULT = '1990-01-31';
const NINETEEN = `${new Date().getUTCFullYear() - 19}-01-01`;
const WYOMING = { city: 'Casper', state: 'WY', postalCode: '82601' };
const at = (name, place) => ({ ...AUSTIN, name, ...place });

describe('AgeChecker.Net', () => {
  const vendor = useSimulator(new AgeChecker());
  const store = useStore(() => {
    const channel = (code, config) => ({ code, extensions: { agechecker: { ...vendor.config, ...config } } });
    return {
      file: {
        channels: [
          channel('default', { merchant_id: 'cellar' }),
          channel('gated', { trigger: 'store_wide', require_dob_on_checkout: true }),
          channel('seamless', { mode: 'seamless' }),
          channel('popup', { mode: 'popup' }),
          channel('eighteen', { minimum_age: 18 }),
          channel('live', { sandbox: false }),
          channel('disabled', { trigger: 'disabled' }),
          channel('wrong-key', { api_key: 'wrong' }),
          { code: 'plain' },
        ],
        products: [product('GIN', '28.00')],
      },
    };
  });

  const guest = (channel) => store.guest.in(channel);
  const checkout = (name, input, client = store.guest) =>
    client.checkout({ lines: [{ sku: 'GIN', quantity: 1 }], shippingAddress: at(name), ...input });
  const verifyAge = (input, client = store.guest) =>
    client.ask(
      `mutation ($input: AgeCheckInput) { verifyAge(input: $input) { status token session ${PROBLEMS} } }`,
      { input },
    );
  const details = (name, dateOfBirth = ADULT, place = {}) => ({ address: at(name, place), dateOfBirth });
  const validate = (token, client = store.guest) =>
    mutate(client, 'validateAgeToken', { token }, 'status token');
  const config = (client) =>
    client.ask(
      '{ ageCheckerConfig { apiKey popupUrl mode trigger minimumAge requireDobOnCheckout sandbox verified } }',
    );
  const popupOf = async (waiting) => (await actionOf(store.guest, waiting)).data;
  const passPopup = async (form, client) =>
    vendor.fillInPopup({ session: (await verifyAge(undefined, client)).session, ...form }).uuid;

  function assertRefused(result, message) {
    assert.deepEqual(faults(result), ['AGE_NOT_VERIFIED']);
    assert.match(result.problems[0].message, message);
  }

  it('tells a storefront how to ask, or nothing where it need not', async () => {
    assert.deepEqual(await config(guest('gated')), {
      apiKey: vendor.config.api_key,
      popupUrl: vendor.config.popup_url,
      mode: 'both',
      trigger: 'store_wide',
      minimumAge: 21,
      requireDobOnCheckout: true,
      sandbox: true,
      verified: false,
    });
    assert.equal((await config(guest('seamless'))).requireDobOnCheckout, true);
    assert.deepEqual([await config(guest('plain')), await config(guest('disabled'))], [null, null]);
    assert.deepEqual(faults(await verifyAge(undefined, guest('disabled'))), ['INVALID_STATE']);
    assert.equal((await checkout('John Doe', {}, guest('disabled'))).status, 'PLACED');
    assert.deepEqual(vendor.requests, []);
  });

  describe('at checkout', () => {
    it('passes an adult without a popup', async () => {
      assert.equal((await checkout('Dr. John Q. Doe, Jr.', { dateOfBirth: ADULT })).status, 'PLACED');
      const [{ json }] = vendor.requestsTo(CREATE);
      const { first_name, last_name, dob_year, dob_month, dob_day } = json.data;
      assert.deepEqual([first_name, last_name, dob_year, dob_month, dob_day], ['John', 'Doe', 1990, 1, 31]);
      assert.deepEqual(json.options, {
        min_age: 21,
        customer_ip: '127.0.0.1',
        metadata: { minage: '21', sandbox: 'true', merchant: 'cellar' },
      });
    });

    it('refuses a minor unasked, and voids for a banned buyer', async () => {
      assertRefused(await checkout('John Doe', { dateOfBirth: NINETEEN }), /21 or older/);
      assert.deepEqual(faults(await checkout('John Doe', { dateOfBirth: '1990-02-30' })), [
        'INVALID_INPUT dateOfBirth',
      ]);
      assert.deepEqual(vendor.requests, []);
      const banned = await checkout('Grace Doe', { dateOfBirth: ADULT });
      assertRefused(banned, /could not be verified/);
      assert.deepEqual(await bookedForCheckout(store, banned), ['authorization 28.00', 'void 28.00']);
    });

    it('goes on in the popup where an ID is needed, and waits for its review', async () => {
      const waiting = await checkout('Jane Doe', { dateOfBirth: ADULT });
      const { type, url, data } = await actionOf(store.guest, waiting);
      assert.deepEqual([type, url, data.apiKey], ['popup', vendor.config.popup_url, vendor.config.api_key]);
      assert.equal((await answer(store.guest, waiting, data.token)).status, 'ACTION_REQUIRED');
      vendor.upload(data.token);
      await answer(store.guest, waiting, data.token);
      assert.equal((await actionOf(store.guest, waiting)).type, 'pending');
      vendor.review(data.token);
      assert.equal((await answer(store.guest, waiting, data.token)).status, 'PLACED');
    });

    it('opens the popup without a birth date, and again once it was closed', async () => {
      const waiting = await checkout('John Doe');
      await answer(store.guest, waiting, '');
      const popup = await popupOf(waiting);
      assert.deepEqual(Object.keys(popup).sort(), ['apiKey', 'session']);
      const { uuid } = vendor.fillInPopup({ session: popup.session });
      assert.equal((await answer(store.guest, waiting, uuid)).status, 'PLACED');
    });

    it('keeps to the mode', async () => {
      assert.ok((await popupOf(await checkout('John Doe', { dateOfBirth: ADULT }, guest('popup')))).session);
      assert.deepEqual(vendor.requestsTo(CREATE), []);
      assertRefused(await checkout('John Doe', {}, guest('seamless')), /date of birth/);
      assertRefused(
        await checkout('Jane Doe', { dateOfBirth: ADULT }, guest('seamless')),
        /could not be verified/,
      );
    });

    it("refuses a token that is made up, in another name or another buyer's", async () => {
      const tryToken = async (token, name, email) =>
        answer(store.guest, await checkout(name, { email }), token);
      const token = await passPopup();
      assertRefused(await tryToken('made-up', 'John Doe', 'john@example.com'), /no such/);
      assertRefused(await tryToken(token, 'Johnny Doe', 'johnny@example.com'), /another name/);
      assert.equal((await tryToken(token, 'Jöhn Smith-Doe', 'john@example.com')).status, 'PLACED');
      assertRefused(await tryToken(token, 'John Doe', 'other@example.com'), /another buyer/);
    });

    it('gives a token to only one of two buyers who send it at once', async () => {
      const ageToken = await passPopup();
      const both = await Promise.all(
        ['a', 'b'].map((name) => checkout('John Doe', { ageToken, email: `${name}@example.com` })),
      );
      assert.deepEqual(both.map(({ status }) => status).sort(), ['ACTION_REQUIRED', 'PLACED']);
    });

    it('skips the check only where the goods go to a region without one', async () => {
      const exempt = { dateOfBirth: ADULT, billingAddress: at('John Doe', WYOMING) };
      assert.equal((await checkout('John Doe', exempt)).status, 'ACTION_REQUIRED');
      assert.equal(
        (await checkout('', { ...exempt, shippingAddress: exempt.billingAddress })).status,
        'PLACED',
      );
    });

    it('tries again after an outage, but not after a final error or a request to wait', async () => {
      vendor.outage();
      assert.equal((await checkout('John Doe', { dateOfBirth: ADULT })).status, 'PLACED');
      vendor.malformed();
      vendor.rateLimit();
      for (const channel of ['default', 'default', 'wrong-key'])
        assertRefused(await checkout('John Doe', { dateOfBirth: ADULT }, guest(channel)), /just now/);
      assert.equal(vendor.requests.length, 5);
      assert.match(logLines.join(), /does not know the api_key/);
      assert.ok(!logLines.join().includes(vendor.config.account_secret));
    });
  });

  describe('at the gate', () => {
    it('asks the vendor once for the gate and the checkout, and still checks who skips the gate', async () => {
      const token = await passPopup({}, guest('gated'));
      for (let visit = 0; visit < 2; visit++)
        assert.deepEqual(await validate(token, guest('gated')), { status: 'VERIFIED', token, problems: [] });
      assert.equal((await checkout('John Doe', { ageToken: token }, guest('gated'))).status, 'PLACED');
      assert.equal(vendor.requestsTo('GET /v1/status/:uuid').length, 1);
      assert.equal((await checkout('John Doe', {}, guest('gated'))).status, 'ACTION_REQUIRED');
    });

    it('remembers a customer, and lends their check to nobody', async () => {
      const [john, other] = [await signUp(store, 'doe@example.com'), await signUp(store, 'roe@example.com')];
      const { status, token } = await verifyAge(details('John Doe'), john);
      assert.deepEqual([status, (await config(john)).verified], ['VERIFIED', true]);
      assert.equal((await checkout('John Doe', {}, john)).status, 'PLACED');
      assert.equal(vendor.requests.length, 1);
      for (const client of [other, store.guest])
        assertRefused(await validate(token, client), /another buyer/);
      assert.equal((await checkout('John Doe', { email: 'doe@example.com' })).status, 'ACTION_REQUIRED');
    });

    it('lets a recurring order run only once its customer is verified', async () => {
      const john = await signUp(store, 'regular@example.com');
      const { card } = await addCard(john, { method: 'test', token: 'ok' });
      const purchase = {
        lines: [{ sku: 'GIN', quantity: 1 }],
        shippingAddress: at('John Doe'),
        payment: { method: 'test', savedCardId: card.id },
      };
      const recurring = await accepted(
        tryCreate(john, {
          purchase,
          cadence: {
            every: 1,
            unit: 'MONTH',
            firstDate: `${new Date().getUTCFullYear() + 2}-01-31`,
            timeZone: 'UTC',
          },
        }),
      );
      async function run(count) {
        await mutate(john, 'runRecurringOrder', { id: recurring.id, idempotencyKey: `run-${count}` });
        return (await afterRuns(john, recurring, count)).runs.runs[0];
      }
      assertRefused(await run(1), /Verify your age/);
      await validate(await passPopup(), john);
      assert.equal((await run(2)).status, 'PLACED');
    });

    it('follows a check through each status', async () => {
      for (const name of ['Signe Doe', 'Phil Doe'])
        assert.equal((await verifyAge(details(name))).status, 'POPUP_REQUIRED');
      const { token } = await verifyAge(details('Frank Doe'));
      vendor.upload(token);
      assert.equal((await validate(token)).status, 'PENDING');
      vendor.review(token);
      assertRefused(await validate(token), /could not be verified/);
      vendor.verifications.get(token).status = 'accepted';
      assert.equal((await validate(token)).status, 'VERIFIED');

      vendor.answerWith({ json: { uuid: 'u1', status: 'accepted', blocked: true } });
      assertRefused(await verifyAge(details('John Doe')), /could not be verified/);
      const exempt = await verifyAge(details('John Doe', ADULT, WYOMING));
      assert.equal(exempt.status, 'NOT_REQUIRED');
      assert.equal((await validate(exempt.token)).status, 'NOT_REQUIRED');
      assertRefused(await validate(exempt.token.replace('exempt.', 'exempt.9')), /checked again/);
      assertRefused(
        await verifyAge(details('John Doe', ADULT, { state: 'UT', postalCode: '84101' })),
        /could not/,
      );
    });

    it('refuses a token for a lower age, another site, a test or long ago', async () => {
      assertRefused(await validate(vendor.fillInPopup({ born: NINETEEN }).uuid), /21 or older/);
      const { token } = await verifyAge(details('John Doe', NINETEEN), guest('eighteen'));
      assertRefused(await validate(token), /21 or older/);
      assertRefused(await validate(vendor.fillInPopup({ key: OTHER_SITE_KEY }).uuid), /another store/);
      assertRefused(await validate(await passPopup(), guest('live')), /test/);
      assert.equal((await validate(await passPopup({}, guest('live')), guest('live'))).status, 'VERIFIED');
      const old = await passPopup();
      vendor.verifications.get(old).verification.created = '2020-01-01T00:00:00.000Z';
      assertRefused(await validate(old), /expired/);
      assertRefused(await validate('../latest'), /no such/);
    });

    it('names bad input, and a vendor that fails', async () => {
      assert.deepEqual(faults(await verifyAge(details('Cher'))), ['INVALID_INPUT input.address.name']);
      assert.deepEqual(faults(await verifyAge(details('John Doe', '2999-01-01'))), [
        'INVALID_INPUT input.dateOfBirth',
      ]);
      vendor.outage({ times: 2 });
      vendor.answerWith({ json: { status: 'accepted' } });
      assert.deepEqual(faults(await verifyAge(details('John Doe'))), ['EXTENSION_FAILED']);
      assert.deepEqual(faults(await validate('any')), ['EXTENSION_FAILED']);
      assert.equal(vendor.requests.length, 3);
    });
  });
});
