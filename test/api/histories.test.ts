import assert from 'node:assert/strict';
import { ApplicationFailure } from '@temporalio/common';
import { defineExtension, secret, z } from '../../shared/extension-api.js';
import { newKey, PASSWORD, signUp } from '../auth/helpers.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { OWNER, useStore } from '../support/store.js';
import { until } from '../support/until.js';

const BUYER = 'private-buyer@example.com';
const VENDOR_SECRET = 'a-vendor-secret';
const FAILURE = 'a failure that names its buyer';

const vault = defineExtension({
  manifest: {
    name: 'vault',
    version: '1.0.0',
    description: 'Holds a secret.',
    category: 'other',
    config_schema: z.object({ api_key: secret() }),
  },
});

const failToDelete = () => ({
  inbound: {
    execute(input, next) {
      if (input.args[0]?.name === 'deleteTaxRate') throw ApplicationFailure.nonRetryable(FAILURE);
      return next(input);
    },
  },
});

/** Every payload within a history. */
function payloadsIn(value) {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return [];
  return value.metadata?.encoding ? [value] : Object.values(value).flatMap(payloadsIn);
}

const base64 = (bytes) => Buffer.from(bytes ?? []).toString('base64');
const asJson = ({ metadata, data }) => ({
  metadata: { encoding: base64(metadata.encoding) },
  data: base64(data),
});

describe('what is kept about a request', () => {
  const store = useStore({
    extensions: [vault],
    // A charged order has nothing to wait for, so its workflow ends.
    file: {
      products: [product('FUNNEL', '7.50')],
      paymentMethods: [{ ...TEST_CARD, config: { capture_mode: 'capture' } }],
    },
    workerOptions: { interceptors: { activity: [failToDelete] } },
  });
  let order, customer, histories, logs, secrets;

  async function find(filter) {
    const query = `TaskQueue = '${store.env.TEMPORAL_TASK_QUEUE}' and ${filter}`;
    const found = [];
    for await (const workflow of store.temporal.workflow.list({ query })) found.push(workflow);
    return found;
  }

  const decode = (route, token, payloads = payloadsIn(histories)) =>
    fetch(`${store.api.url}${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
      body: JSON.stringify({ payloads: payloads.map(asJson) }),
    });

  const decodedHistories = async () => {
    const { payloads } = await (await decode('/codec/decode', store.owner.token)).json();
    return payloads.map(({ data }) => Buffer.from(data, 'base64')).join('\n');
  };

  function assertNoSecret(text) {
    for (const value of secrets) assert.ok(!text.includes(value), `It holds "${value}"`);
  }

  before(async () => {
    const config = { api_login_id: 'login', transaction_key: VENDOR_SECRET, base_url: store.api.url };
    await store.owner.apply({
      channels: [{ code: 'default', extensions: { vault: { api_key: VENDOR_SECRET } } }],
      paymentMethods: [{ code: 'card', gateway: 'authorize_net', config }],
      staff: [{ email: 'clerk@store.example', password: PASSWORD }],
    });
    await store.owner.ask(
      `mutation { setExtension(name: "vault", enabled: true, config: { api_key: "${VENDOR_SECRET}" }) { __typename } }`,
    );
    await signUp(store, BUYER);
    customer = await store.guest.signIn(BUYER, PASSWORD);
    order = await customer.buy({ FUNNEL: 1 });
    assert.equal(
      await store.owner.errorCode('mutation { deleteTaxRate(code: "a") { __typename } }'),
      'INTERNAL',
    );
    await decode(`/codec/${store.owner.token}/decode`, undefined, []);

    const workflows = await until('the order and the failed command are listed as ended', async () => {
      const ended = await find("ExecutionStatus != 'Running'");
      return (
        ended.filter(
          ({ type, status }) => /^(checkout|order)Workflow$/.test(type) || status.name === 'FAILED',
        ).length === 3 && ended
      );
    });
    histories = await Promise.all(
      workflows.map(({ workflowId }) => store.temporal.workflow.getHandle(workflowId).fetchHistory()),
    );
    logs = logLines.join('');
    secrets = [
      PASSWORD,
      OWNER.password,
      VENDOR_SECRET,
      store.owner.token,
      customer.token,
      store.env.PAWL_SECRET,
    ];
  });

  it('leaves no email and no failure message readable in a stored history', async () => {
    const raw = histories.map((history) => Buffer.from(history.constructor.encode(history).finish())).join();
    const decoded = await decodedHistories();
    assert.match(raw, /checkoutWorkflow/);
    for (const text of [BUYER, OWNER.email, FAILURE]) {
      assert.ok(decoded.includes(text), `The decoded histories lack "${text}"`);
      assert.ok(!raw.includes(text), `A stored history holds "${text}"`);
    }
  });

  it('holds no password, token or vendor secret in a decoded history', async () => {
    assertNoSecret(await decodedHistories());
  });

  it('holds none in the log, which is JSON', () => {
    const entries = logs
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.ok(entries.some(({ route }) => route === '/codec'));
    assertNoSecret(logs);
  });

  it('holds none in any table', async () => {
    const tables = await store.sql("select tablename from pg_tables where schemaname = 'public'");
    const rows = await store.sql(
      tables.map(({ tablename }) => `select t::text as row from "${tablename}" t`).join(' union all '),
    );
    const text = rows.map(({ row }) => row).join('\n');
    assert.ok(text.includes(BUYER));
    assertNoSecret(text);
  });

  it('shows an owner none, and no hash either', async () => {
    const { data } = await store.owner.send(`{
      auditLog { entries { details } }
      paymentMethods { config { values secretsSet } }
      extensions { manifest config { values secretsSet } }
    }`);
    assertNoSecret(JSON.stringify(data));
    assert.doesNotMatch(JSON.stringify(data.auditLog), /scrypt|[0-9a-f]{64}/);
    assert.deepEqual(data.paymentMethods[0].config.secretsSet, ['transaction_key']);
  });

  it('decodes only for a holder of workflows.read', async () => {
    const [reader, auditor] = [
      await newKey(store.owner, ['workflows.read']),
      await newKey(store.owner, ['audit.view']),
    ];
    const status = async (...args) => (await decode(...args)).status;
    assert.equal(await status('/codec/decode'), 401);
    assert.equal(await status('/codec/made-up/decode'), 401);
    assert.equal(await status('/codec/decode', customer.token), 403);
    assert.equal(await status('/codec/decode', auditor.token), 403);
    assert.equal(await status('/codec/decode', reader.token), 200);
    assert.equal(await status(`/codec/${reader.token}/decode`), 200);

    const damaged = { metadata: { encoding: 'binary/encrypted' }, data: 'not what was sealed' };
    assert.equal(await status('/codec/decode', reader.token, [damaged]), 400);
  });

  it('finds workflows by order number, channel and state', async () => {
    const types = async (filter) => (await find(filter)).map(({ type }) => type).sort();
    assert.deepEqual(await types(`OrderNumber = '${order.number}'`), ['checkoutWorkflow', 'orderWorkflow']);
    assert.deepEqual(await types("Channel = 'default'"), ['checkoutWorkflow', 'orderWorkflow']);
    assert.deepEqual(await types("OrderState = 'AwaitingFulfillment'"), ['orderWorkflow']);
  });
});
