import assert from 'node:assert/strict';
import { faultsOf, mutate, PASSWORD, refusalOf, signUp, staffWith } from '../auth/helpers.js';
import { answer, bookedForCheckout } from '../payments/helpers.js';
import { EMAIL, IP, ipqsSimulator, REPORT as IPQS_REPORT } from '../simulators/ipqs.js';
import { maxmindSimulator, REPORT, SCORE } from '../simulators/maxmind.js';
import { useSimulator } from '../simulators/server.js';
import { Client, faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { openAttention } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { mark, reported, screened, statusesOf } from './helpers.js';

const BULK = Array.from({ length: 110 }, (_, index) => ({
  sku: `${'B'.repeat(90)}${index}`,
  price: `${index + 1}.00`,
  stock: 5,
}));

const withHeaders = (client, headers) => new Client(client.url, { ...client, headers });

describe('fraud scores', () => {
  const ipqs = useSimulator(ipqsSimulator());
  const maxmind = useSimulator(maxmindSimulator());
  const store = useStore(() => ({
    env: { PAWL_TRUSTED_PROXIES: '1' },
    file: {
      channels: [
        { code: 'plain' },
        { code: 'ipqs', extensions: { ipqs: { ...ipqs.config(), strictness: 3 } } },
        { code: 'wrong-key', extensions: { ipqs: { ...ipqs.config(), api_key: 'a-stale-key' } } },
        { code: 'score', extensions: { maxmind: maxmind.config() } },
        ...['insights', 'factors'].map((tier) => ({
          code: tier,
          extensions: { maxmind: { ...maxmind.config(), tier } },
        })),
      ],
      products: [
        product('RYE', '50.00', { categories: ['whiskey'] }),
        { slug: 'bulk', name: 'Bulk', categories: ['c'.repeat(90)], variants: BULK },
      ],
      promotions: [{ code: 'tenth', coupon: 'TENTH', percentOff: '10' }],
    },
  }));
  const checkout = (channel, email, headers = {}) =>
    withHeaders(store.guest.in(channel), headers).checkout({ email, lines: linesOf({ RYE: 1 }) });
  const outcome = (result) => result.order?.state ?? faults(result)[0];
  const firstVerdict = async ({ order }) => (await screened(store, order)).fraud.verdicts[0];

  it('allows one scorer in a channel, and thresholds only in their order', async () => {
    const change = (extensions) => refusalOf(store.owner, { channels: [{ code: 'ipqs', extensions }] });
    const others = {
      maxmind: maxmind.config(),
      signifyd: { api_key: 'key', base_url: ipqs.url },
      riskified: { shop_domain: 'shop.example', auth_token: 'token', base_url: ipqs.url },
    };
    for (const [name, config] of Object.entries(others))
      assert.match((await change({ [name]: config })).join(), /^INVALID_STATE/);
    assert.deepEqual(await change({ ipqs: { review_threshold: 95 } }), [
      'INVALID_INPUT channels.0.extensions.ipqs.review_threshold',
    ]);
  });

  describe('ipqs', () => {
    it('asks about the IP address and the email, and goes by the higher score', async () => {
      ipqs.findings.set('203.0.113.9', { fraud_score: 75, vpn: true });
      ipqs.findings.set('a+b/c@example.com', { fraud_score: 20, disposable: true });
      const headers = { 'x-forwarded-for': '::ffff:203.0.113.9', 'user-agent': 'A & B' };
      const { order } = await checkout('ipqs', 'a+b/c@example.com', headers);
      const { decision, score, reasons, details } = await firstVerdict({ order });
      assert.deepEqual([order.state, decision, score], ['HeldForReview', 'review', 75]);
      assert.deepEqual(reasons, ['The IP address belongs to a VPN.', 'The email address is disposable.']);
      assert.deepEqual(
        [details.ip.country_code, details.ip.ISP, details.email.fraud_score],
        ['US', undefined, 20],
      );
      const { query } = ipqs.requestsTo(IP)[0];
      assert.deepEqual([query.strictness, query.user_agent], ['3', 'A & B']);

      await mark(store, order, 'not_fraud');
      await mark(store, order, 'fraud');
      assert.deepEqual(await statusesOf(store, order), ['not_sent', 'sent']);
      assert.deepEqual(
        ipqs.requestsTo(IPQS_REPORT).map((request) => request.query.request_id),
        [details.ip.request_id, details.email.request_id],
      );
    });

    it('allows below 75, and goes by the email where the IP address is none', async () => {
      ipqs.findings.set('low@example.com', { fraud_score: 74 });
      const result = await checkout('ipqs', 'low@example.com', { 'x-forwarded-for': 'unknown' });
      assert.deepEqual([outcome(result), (await firstVerdict(result)).score], ['AwaitingFulfillment', 74]);
    });

    it('blocks from 90 before any payment, also with half an answer', async () => {
      ipqs.findings.set('high@example.com', { fraud_score: 90 });
      ipqs.outage({ on: IP });
      const blocked = await checkout('ipqs', 'high@example.com');
      assert.deepEqual([outcome(blocked), await bookedForCheckout(store, blocked)], ['FRAUD_BLOCKED', []]);
    });

    it('asks again after an outage, but not after a malformed reply or a long Retry-After', async () => {
      const tries = async (stage) => {
        ipqs.reset();
        stage({ on: EMAIL });
        return [outcome(await checkout('ipqs', 'plain@example.com')), ipqs.requestsTo(EMAIL).length];
      };
      assert.deepEqual(await tries((when) => ipqs.outage(when)), ['AwaitingFulfillment', 2]);
      assert.deepEqual(await tries((when) => ipqs.malformed(when)), ['HeldForReview', 1]);
      assert.deepEqual(await tries((when) => ipqs.rateLimit({ ...when, seconds: 60 })), ['HeldForReview', 1]);
    });

    it('takes no refusal for a score of 0, and logs it without the key', async () => {
      const result = await checkout('wrong-key', 'plain@example.com');
      assert.deepEqual([outcome(result), (await firstVerdict(result)).score], ['HeldForReview', null]);
      assert.match(logLines.join(), /Invalid or unauthorized key/);
      assert.doesNotMatch(logLines.join(), /a-stale-key/);
    });
  });

  describe('maxmind', () => {
    it('sends all that is known, before the payment and after it', async () => {
      const customer = await signUp(store, 'test+alias@maxmind.com');
      assert.deepEqual(await faultsOf(customer, 'updateMyPhone', { phone: '+15125550123' }), []);
      const { id } = await customer.ask('{ me { id } }');
      const buyer = withHeaders(customer.in('score'), {
        'x-forwarded-for': '203.0.113.9',
        'user-agent': 'Browser',
        'accept-language': 'en-US',
        'pawl-session': 'visit-1',
      });
      const challenged = await buyer.checkout({
        lines: linesOf({ RYE: 2 }),
        coupons: ['TENTH'],
        billingAddress: { ...AUSTIN, name: 'Ann Marie Lee', line2: 'Unit 4' },
        payment: { method: 'test', token: 'challenge' },
      });
      const { order } = await answer(buyer, challenged, '123456');
      const place = {
        address: '500 Cellar Lane',
        city: 'Austin',
        region: 'TX',
        postal: '78701',
        country: 'US',
      };
      const [before, after] = maxmind.requestsTo(SCORE);
      assert.equal(before.params.tier, 'score');
      assert.deepEqual(before.json, {
        device: {
          ip_address: '203.0.113.9',
          user_agent: 'Browser',
          accept_language: 'en-US',
          session_id: 'visit-1',
        },
        event: { transaction_id: order.id, shop_id: 'score', type: 'purchase' },
        account: { user_id: id, username_md5: before.json.account.username_md5 },
        email: { address: '977577b140bfb7c516e4746204fbdb01', domain: 'maxmind.com' },
        billing: {
          ...place,
          first_name: 'Ann Marie',
          last_name: 'Lee',
          address_2: 'Unit 4',
          phone_number: '5125550123',
          phone_country_code: '1',
        },
        shipping: { ...place, last_name: 'Receiving' },
        order: { amount: 100, currency: 'USD', discount_code: 'TENTH' },
        shopping_cart: [{ item_id: 'RYE', category: 'whiskey', quantity: 2, price: 50 }],
      });
      assert.deepEqual(after.json, {
        ...before.json,
        payment: { method: 'card', processor: 'other', was_authorized: true },
        credit_card: { issuer_id_number: '424242', last_digits: '4242', was_3d_secure_successful: true },
      });
      const { verdicts } = (await screened(store, order)).fraud;
      assert.deepEqual(
        verdicts.map(({ stage, decision, score, details }) => [stage, decision, score, details.warnings]),
        [
          ['checkout', 'allow', 0.25, undefined],
          ['payment', 'allow', 0.25, undefined],
        ],
      );
    });

    it("shows staff each tier's findings", async () => {
      maxmind.findings.set('risky.example', {
        risk_score: 50.5,
        ip_address: { risk: 40, traits: { is_tor_exit_node: true }, anonymizer: { is_anonymous: true } },
        email: { is_disposable: true, first_seen: '2030-01-01' },
        device: { id: 'device\0', confidence: 99 },
        billing_address: 'of another shape',
        shipping_address: { distance_to_ip_location: 9000, is_in_ip_country: false },
        risk_score_reasons: [
          { multiplier: 4, reasons: [{ code: 'VELOCITY', reason: 'Many orders' }] },
          { multiplier: 0.3, reasons: [{ code: 'PHONE', reason: 'A known phone' }] },
        ],
      });
      const [score, insights, factors] = await Promise.all(
        ['score', 'insights', 'factors'].map(async (tier) =>
          firstVerdict(await checkout(tier, 'a@risky.example')),
        ),
      );
      assert.deepEqual([score.decision, score.score, score.reasons], ['review', 50.5, []]);
      assert.deepEqual(insights.details, {
        ip_address: { risk: 40, anonymizer: { is_anonymous: true, is_tor_exit_node: true } },
        email: { is_disposable: true, first_seen: '2030-01-01' },
        device: { confidence: 99 },
        shipping_address: { distance_to_ip_location: 9000, is_in_ip_country: false },
      });
      assert.deepEqual(factors.reasons, [
        'The IP address hides its user.',
        'The email address is disposable.',
        "The shipping address is not in the IP's country.",
        'Many orders',
      ]);
    });

    it("lets the merchant's own rules decide, but not the default one", async () => {
      const cases = {
        default: [80, { action: 'accept', reason: 'default' }],
        accept: [80, { action: 'accept', reason: 'custom_rule' }],
        reject: [1, { action: 'reject', reason: 'custom_rule' }],
        test: [60, { action: 'test', reason: 'custom_rule' }],
      };
      const outcomes = Object.entries(cases).map(async ([name, [risk_score, disposition]]) => {
        maxmind.findings.set(`${name}.example`, { risk_score, disposition });
        return outcome(await checkout('score', `a@${name}.example`));
      });
      assert.deepEqual(await Promise.all(outcomes), [
        'FRAUD_BLOCKED',
        'AwaitingFulfillment',
        'FRAUD_BLOCKED',
        'HeldForReview',
      ]);
    });

    it('keeps a large order under the size limit, with its dearest lines', async () => {
      const order = await store.guest.in('score').buy(Object.fromEntries(BULK.map(({ sku }) => [sku, 1])));
      const cart = maxmind.requestsTo(SCORE)[1].json.shopping_cart;
      assert.deepEqual([order.state, cart[0].price], ['AwaitingFulfillment', 110]);
      assert.ok(cart.length > 50 && cart.length < BULK.length, `${cart.length} lines`);
    });

    it('scores sign-ins, and lets users in while it cannot', async () => {
      const email = 'user@takeover.example';
      const { id } = await (await signUp(store, email)).ask('{ me { id } }');
      const signIn = () => faultsOf(store.guest.in('score'), 'signIn', { email, password: PASSWORD });
      assert.deepEqual(await signIn(), []);
      const { event, account } = maxmind.requestsTo(SCORE)[0].json;
      assert.deepEqual([event.type, account.user_id], ['account_login', id]);

      maxmind.findings.set('takeover.example', { risk_score: 80 });
      assert.deepEqual(await signIn(), ['FRAUD_BLOCKED']);
      maxmind.malformed();
      assert.deepEqual(await signIn(), []);
    });

    it('reports marks in their order, through an outage', async () => {
      const { order } = await checkout('score', 'plain@example.com');
      maxmind.outage({ on: REPORT });
      await mark(store, order, 'chargeback', { chargebackCode: '10.4', note: 'The bank\ncalled' });
      await mark(store, order, 'not_fraud');
      const [first, second] = await reported(store, order);
      assert.deepEqual(
        [first.status, first.scorer, first.error, first.actor.email, second.status],
        ['sent', 'maxmind', null, 'owner@store.example', 'sent'],
      );
      const { reference } = (await screened(store, order)).fraud.verdicts[1];
      const ids = { transaction_id: order.id, minfraud_id: reference };
      const chargeback = { ...ids, tag: 'chargeback', chargeback_code: '10.4', notes: 'The bank called' };
      assert.deepEqual(
        maxmind.requestsTo(REPORT).map(({ json }) => json),
        [chargeback, chargeback, { ...ids, tag: 'not_fraud' }],
      );
    });

    it('lists a report that is refused, until staff send it again', async () => {
      const { order } = await checkout('score', 'plain@example.com');
      maxmind.answerWith({ status: 402, json: { code: 'INSUFFICIENT_FUNDS' } }, { on: REPORT });
      await mark(store, order, 'fraud');
      assert.deepEqual(await statusesOf(store, order), ['failed']);
      const [item] = await openAttention(store.owner);
      assert.deepEqual([item.kind, item.order.id], ['fraud_report_failed', order.id]);
      assert.match(item.message, /INSUFFICIENT_FUNDS/);

      await mark(store, order, 'fraud');
      assert.deepEqual(
        [await statusesOf(store, order), await openAttention(store.owner)],
        [['failed', 'sent'], []],
      );
      assert.equal(maxmind.requestsTo(REPORT)[1].json.tag, 'suspected_fraud');
    });
  });

  describe('for staff', () => {
    const listed = async (filter) =>
      (await store.owner.ask(`{ fraudOrders(limit: 1000, ${filter}) { orders { id } } }`)).orders.map(
        ({ id }) => id,
      );

    it('lists orders by decision, status and latest mark', async () => {
      ipqs.findings.set('held@example.com', { fraud_score: 80 });
      const orders = {
        held: (await checkout('ipqs', 'held@example.com')).order,
        clear: (await checkout('ipqs', 'plain@example.com')).order,
        marked: (await checkout('plain', 'plain@example.com')).order,
        plain: (await checkout('plain', 'plain@example.com')).order,
      };
      await mark(store, orders.marked, 'fraud');
      await mark(store, orders.marked, 'chargeback');
      const among = async (filter) => {
        const ids = await listed(filter);
        return Object.keys(orders).filter((name) => ids.includes(orders[name].id));
      };
      assert.deepEqual(await among(''), ['held', 'clear', 'marked']);
      assert.deepEqual(await among('search: "plain@", from: "2000-01-01"'), ['clear', 'marked']);
      assert.deepEqual(await among('decision: "allow"'), ['clear']);
      assert.deepEqual(await among('decision: "review", status: "held_for_review"'), ['held']);
      assert.deepEqual([await among('mark: "chargeback"'), await among('mark: "fraud"')], [['marked'], []]);
      assert.deepEqual(await statusesOf(store, orders.marked), ['not_sent', 'not_sent']);
      assert.equal(
        await store.owner.errorCode('{ fraudOrders(decision: "maybe") { total } }'),
        'BAD_REQUEST',
      );
    });

    it('refuses a wrong mark, and one from staff without the permission', async () => {
      const { order } = await checkout('plain', 'plain@example.com');
      const refusal = async (args) =>
        faults(await mutate(store.owner, 'markOrderFraud', { orderId: order.id, mark: 'fraud', ...args }));
      assert.deepEqual(await refusal({ mark: 'odd' }), ['INVALID_INPUT mark']);
      assert.deepEqual(await refusal({ chargebackCode: '10.4' }), ['INVALID_INPUT chargebackCode']);
      assert.deepEqual(await refusal({ orderId: crypto.randomUUID() }), ['NOT_FOUND orderId']);
      assert.deepEqual([await refusal({}), await refusal({})], [[], ['INVALID_STATE mark']]);
      const viewer = await staffWith(store, 'viewer', ['orders.view']);
      const mutation = `mutation { markOrderFraud(orderId: "${order.id}", mark: "not_fraud") { problems { code } } }`;
      assert.equal(await viewer.errorCode(mutation), 'FORBIDDEN');
    });
  });
});
