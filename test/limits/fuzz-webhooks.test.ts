import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { faultsOf } from '../auth/helpers.js';
import { JUG, shipmentsOf, trackedAs } from '../extensions/carriers/helpers.js';
import { screened } from '../fraud/helpers.js';
import { useAuthorizeNetStore } from '../payments/helpers.js';
import { AFTERSHIP, afterShipSimulator, signed } from '../simulators/aftership.js';
import { riskifiedSimulator } from '../simulators/riskified.js';
import { useSimulator } from '../simulators/server.js';
import { SHIPPO, shippoSimulator } from '../simulators/shippo.js';
import { decision, signifydSimulator } from '../simulators/signifyd.js';
import { logLines } from '../support/logs.js';
import { change } from '../support/orders.js';
import { until } from '../support/until.js';
import { jsonOf, mutatedJson, runs } from './mutations.js';

const hmac = (key, body, encoding, algorithm = 'sha256') =>
  createHmac(algorithm, key).update(body).digest(encoding);

const SENDER = {
  origin_name: 'Cellar',
  origin_street: '1 Dock St',
  origin_city: 'Denver',
  origin_state: 'CO',
  origin_postal_code: '80202',
};

const later = (minutes) => new Date(Date.UTC(2030, 0, 1, 0, minutes)).toISOString();

describe('signed but malformed webhooks', () => {
  const [aftership, shippo, signifyd, riskified] = [
    afterShipSimulator(),
    shippoSimulator(),
    signifydSimulator(),
    riskifiedSimulator(),
  ].map((one) => useSimulator(one));
  const store = useAuthorizeNetStore({ products: [JUG] });
  before(() =>
    store.owner.apply({
      channels: [
        { code: 'aftership', extensions: { aftership: { ...AFTERSHIP, base_url: aftership.url } } },
        { code: 'goshippo', extensions: { goshippo: true } },
        { code: 'signifyd', extensions: { signifyd: signifyd.config() } },
        { code: 'riskified', extensions: { riskified: { ...riskified.config(), flow: 'submit' } } },
      ],
      shippingProviders: [
        { code: 'shippo', carrierCode: 'goshippo', config: { ...SHIPPO, base_url: shippo.url, ...SENDER } },
      ],
    }),
  );
  const routeOf = (name) => `${store.api.url}/channels/${name}/extensions/${name}/webhook`;
  const buy = (channel) => store.guest.in(channel).buy({ JUG: 1 });

  /** Each body is taken or refused, and no step that it causes fails. The caller then shows that a good one still works. */
  async function fuzz(url, sampleOf, sign, hardCases = []) {
    async function send(body) {
      const response = await fetch(url, { method: 'POST', body, headers: sign(body) });
      assert.ok([200, 400, 413].includes(response.status), `${response.status} ${await response.text()}`);
      return response.status;
    }
    await fc.assert(
      fc.asyncProperty(mutatedJson(sampleOf), async (body) => void (await send(body))),
      { ...runs(20), examples: hardCases.map((value) => [jsonOf(value)]) },
    );
    const query = `TaskQueue = '${store.env.TEMPORAL_TASK_QUEUE}' and ExecutionStatus = 'Running'
      and WorkflowType in ('lateVerdictWorkflow', 'aftership.recordUpdate', 'goshippo.recordScan')`;
    await until(
      'their workflows have ended',
      async () => (await store.temporal.workflow.count(query)).count === 0,
    );
    return async (value) => assert.equal(await send(jsonOf(value)), 200);
  }
  afterEach(() =>
    assert.deepEqual(
      logLines.filter((line) => /"error"|Activity failed/.test(line) && !line.includes('Refusal')),
      [],
    ),
  );

  const hasVerdict = (order, check) =>
    until('the verdict is followed', async () =>
      (await screened(store, order)).fraud.verdicts.find((verdict) => verdict.effect && check(verdict)),
    );

  it('leave a payment as it is', async () => {
    const gateway = await store.addGateway();
    const order = await store.guest.buy({ JUG: 1 }, gateway.card());
    const sample = {
      eventType: 'net.authorize.payment.void.created',
      payload: { entityName: 'transaction', id: gateway.transactions[0].transId },
    };
    await fuzz(
      gateway.webhookUrl,
      () => sample,
      (body) => ({
        'x-anet-signature': `sha512=${hmac(gateway.config.signature_key, body, 'hex', 'sha512')}`,
      }),
    );
    assert.deepEqual((await store.owner.order(order.id)).transactions, order.transactions);
  });

  it("leave an order open to Signifyd's next decision, and take an unknown action for a review", async () => {
    const order = await buy('signifyd');
    const event = (action, at, rest) => ({
      signifydId: 7,
      orderId: order.id,
      coverage: { fraud: { amount: 20 } },
      decision: decision(action, { at }),
      ...rest,
    });
    const send = await fuzz(
      routeOf('signifyd'),
      (n) => event('HOLD', n),
      (body) => ({ 'signifyd-sec-hmac-sha256': hmac(signifyd.config().api_key, body, 'base64') }),
      [event('HOLD', 1, { coverage: { '\0': 1 } }), event('HOLD', 2, { coverage: '<deep>' })],
    );
    await send(event('constructor', 2e6, { signifydId: 'last' }));
    assert.equal((await hasVerdict(order, ({ reference }) => reference === 'last')).decision, 'review');
  });

  it("leave an order open to Riskified's next decision", async () => {
    const order = await buy('riskified');
    const sample = {
      order: {
        id: order.id,
        status: 'approved',
        old_status: 'submitted',
        description: 'Fine',
        risk_score: 1,
      },
      warnings: ['None'],
    };
    const send = await fuzz(
      routeOf('riskified'),
      () => sample,
      (body) => ({ 'x-riskified-hmac-sha256': hmac(riskified.config().auth_token, body, 'hex') }),
      [{ ...sample, warnings: { '\ud800': 1 } }],
    );
    await send({ order: { id: order.id, status: 'declined', old_status: 'approved' } });
    await hasVerdict(order, (verdict) => verdict.decision === 'block');
  });

  it("leave a shipment open to AfterShip's next update", async () => {
    const order = await change(store.owner, 'fulfillOrder', await buy('aftership'), {
      trackingNumber: '1Z0001',
    });
    await trackedAs(store.owner, order, 'pending');
    const sample = JSON.parse(aftership.update('1Z0001', 'InTransit').body);
    const event = (event_id, changes) => ({ event_id, msg: { ...sample.msg, ...changes } });
    const send = await fuzz(
      routeOf('aftership'),
      (n) => event(`${n}`, { updated_at: later(n) }),
      (body) => signed(body).headers,
      [event('year 10000', { updated_at: '9999-12-31T23:59:59-10:00' })],
    );
    await send(event('last', { tag: 'Delivered', updated_at: '9999-12-31T23:59:59Z' }));
    await trackedAs(store.owner, order, 'delivered');
  });

  it("leave a shipment open to Shippo's next scan", async () => {
    const order = await buy('goshippo');
    const label = { orderId: order.id, idempotencyKey: 'one' };
    assert.deepEqual(await faultsOf(store.owner.in('goshippo'), 'buyShippoLabel', label), []);
    const { trackingNumber } = await until(
      'it has shipped',
      async () => (await shipmentsOf(store.owner, order))[0],
    );
    const scan = (...args) => JSON.parse(shippo.scan(trackingNumber, ...args).body);
    const send = await fuzz(
      routeOf('goshippo'),
      (n) => scan('TRANSIT', later(n), 'out_for_delivery'),
      (body) => ({
        'shippo-auth-signature': `t=1,v1=${hmac(SHIPPO.webhook_secret, Buffer.concat([Buffer.from('1.'), body]), 'hex')}`,
      }),
    );
    await send(scan('DELIVERED', '9999-12-31T23:59:59Z'));
    await trackedAs(store.owner, order, 'delivered');
  });

  it('are refused where the path or the encoding cannot be read', async () => {
    for (const [url, headers] of [
      [routeOf('%zz')],
      [`${store.api.url}/webhooks/payments/%zz`],
      [routeOf('signifyd'), { 'content-encoding': 'gzip' }],
    ])
      assert.equal((await fetch(url, { method: 'POST', body: '{}', headers })).status, 400, url);
  });
});
