import assert from 'node:assert/strict';
import { randomBytes, randomUUID } from 'node:crypto';
import { ApplicationFailure } from '@temporalio/common';
import { secret, z } from '../../shared/extension-api.js';
import { faultsOf, mutate, newKey, PASSWORD, signUp } from '../auth/helpers.js';
import { JUG } from '../extensions/carriers/helpers.js';
import { extension, setExtension } from '../extensions/helpers.js';
import { request } from '../import/helpers.js';
import { tokenIn, useMailServer } from '../notifications/helpers.js';
import { startAuthorizeNet } from '../simulators/authorize-net/index.js';
import { useSimulator } from '../simulators/server.js';
import { faults } from '../support/client.js';
import { AUSTIN, TEST_CARD } from '../support/fixtures.js';
import { logger, logLines } from '../support/logs.js';
import { change } from '../support/orders.js';
import { newEnvironment, query as runSql } from '../support/servers.js';
import { quote } from '../support/shopping.js';
import { OWNER, useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { attempted, saveEndpoint } from '../webhooks/helpers.js';
import { everything, FIELDS, operation, sampleOf } from './operations.js';
import { echoingVendor, keysIn, plantedVendors } from './vendors.js';

const BUYER = 'private-buyer@example.com';
const FAILURE = 'a failure that names its buyer';
/** A channel's code is no secret and goes everywhere, so each search must find it. */
const CANARY = 'canary-channel';
const CARD_NUMBER = '4111111111111111';
const BORN = '1971-03-29';
const CARELESS_KEY = 'planted-key-careless';
const DATABASE_PASSWORD = 'planted-database-password';
const WEBHOOK_SECRET = `whsec_${randomBytes(32).toString('base64')}`;
const [NEW_PASSWORD, WRONG_PASSWORD, SHORT_PASSWORD] = [
  'a planted new password',
  'a planted wrong guess',
  'pl4nt!',
];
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

const keySetting = z.object({ api_key: secret() });
const blurt = (_input, { config, channel }) => {
  throw new Error(`${config.api_key} is refused in ${channel.code}`, { cause: new Error(config.api_key) });
};

/** Unlike the bundled ones, it takes no care over what it says. */
const careless = extension(
  'careless',
  { config_schema: keySetting },
  {
    strategies: {
      fraudScoring: [{ name: 'careless', scoreSignIn: blurt }],
      shippingCarrier: [{ name: 'careless', config: keySetting, rates: blurt }],
    },
  },
);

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

/** The test servers' own password is too common a word to search for. */
async function databaseWithPassword() {
  const url = new URL((await newEnvironment({ migrated: true })).DATABASE_URL);
  const username = `owner_${randomBytes(6).toString('hex')}`;
  await runSql(url.href, `create role ${username} superuser login password '${DATABASE_PASSWORD}'`);
  return Object.assign(url, { username, password: DATABASE_PASSWORD }).href;
}

describe('planted secrets', function () {
  this.timeout(300_000);
  const vendor = useSimulator(echoingVendor());
  const mail = useMailServer();
  let gateway, planted, order, customer, histories;
  before(async () => {
    logger.level = 'debug';
    gateway = await startAuthorizeNet();
  });
  after(() => {
    logger.level = 'info';
    return gateway.stop();
  });
  const store = useStore(async () => ({
    extensions: [careless],
    env: {
      ...mail.env,
      DATABASE_URL: await databaseWithPassword(),
      PAWL_ADMIN_URL: vendor.url,
      PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32',
    },
    file: {
      channels: [{ code: 'default', default: true }, { code: CANARY }],
      products: [JUG],
      // A charged order has nothing to wait for, so its workflow ends.
      paymentMethods: [{ ...TEST_CARD, config: { capture_mode: 'capture' } }],
    },
    workerOptions: { interceptors: { activity: [failToDelete] } },
  }));

  /** To be found nowhere. */
  const secrets = [
    PASSWORD,
    OWNER.password,
    NEW_PASSWORD,
    WRONG_PASSWORD,
    SHORT_PASSWORD,
    CARD_NUMBER,
    DATABASE_PASSWORD,
  ];
  /** A workflow needs these, so they may be in its encrypted history, and nowhere else. */
  const inTransit = [BORN];
  const replies = [];
  const places = {};

  async function kept(reply) {
    replies.push(await reply);
    return reply;
  }
  const leaksIn = (place, values) =>
    values.flatMap((value) => {
      const at = places[place].indexOf(value);
      return at < 0 ? [] : places[place].slice(Math.max(at - 150, 0), at + value.length + 50);
    });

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

  async function useCredentials() {
    const { guest, owner } = store;
    await kept(owner.tryApply({ staff: [{ email: 'clerk@store.example', password: PASSWORD }] }));
    const first = await signUp(store, BUYER);
    assert.deepEqual(
      faults(await kept(mutate(guest, 'signIn', { email: BUYER, password: WRONG_PASSWORD }))),
      ['INVALID_CREDENTIALS'],
    );
    await kept(mutate(first, 'changeMyPassword', { currentPassword: PASSWORD, newPassword: NEW_PASSWORD }));
    await kept(mutate(guest, 'requestPasswordReset', { email: BUYER }));
    const token = tokenIn(await mail.arrives(BUYER, /password/i));
    for (const expected of [[], ['INVALID_CREDENTIALS token']])
      assert.deepEqual(
        faults(await kept(mutate(guest, 'resetPassword', { token, password: PASSWORD }))),
        expected,
      );
    assert.ok((await kept(first.send('{ me { id } }'))).errors);
    customer = await guest.signIn(BUYER, PASSWORD);
    await decode(`/codec/${owner.token}/decode`, undefined, []);
    secrets.push(
      token,
      first.token,
      customer.token,
      owner.token,
      (await newKey(customer)).token,
      store.env.PAWL_SECRET,
    );
  }

  async function sendBadInput() {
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

  async function payAndAnnounce() {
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
    order = await kept(customer.in(CANARY).buy({ JUG: 1 }));
  }

  async function failAtVendors() {
    const { guest, owner } = store;
    planted = plantedVendors(vendor.url);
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
    await until(
      'the refused mail and text are logged',
      async () => (await store.sql(refusedBy)).length === 2,
    );
  }

  /** All that an owner can ask for, with the audit log and the logs of mail and webhooks. */
  async function askForEverything() {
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

  before(async () => {
    await useCredentials();
    await sendBadInput();
    await payAndAnnounce();
    await failAtVendors();
    await askForEverything();
    await until('the order and the failed command are listed as ended', async () => {
      const ended = await find(`ExecutionStatus = 'Completed' and OrderNumber = '${order.number}'`);
      return ended.length === 2 && (await find("ExecutionStatus = 'Failed'")).length > 0;
    });

    const workflows = await find("WorkflowType != ''");
    histories = await Promise.all(
      workflows.map(({ workflowId, runId }) =>
        store.temporal.workflow.getHandle(workflowId, runId).fetchHistory(),
      ),
    );
    const tables = await store.sql("select tablename from pg_tables where schemaname = 'public'");
    const rows = await store.sql(
      tables
        .map(({ tablename }) => `select '${tablename} ' || t::text as row from "${tablename}" t`)
        .join(' union all '),
    );
    Object.assign(places, {
      'the log': logLines.join(''),
      'the stored histories': histories
        .map((history) => Buffer.from(history.constructor.encode(history).finish()))
        .join(),
      'the decrypted histories': await decodedHistories(),
      'the search attributes': JSON.stringify(
        workflows.map(({ workflowId, searchAttributes }) => [workflowId, searchAttributes]),
      ),
      'the tables': rows.map(({ row }) => row).join('\n'),
      'the replies': JSON.stringify(replies),
    });
  });

  for (const place of [
    'the log',
    'the stored histories',
    'the search attributes',
    'the tables',
    'the replies',
  ]) {
    it(`are not in ${place}, where the same search finds a value that is no secret`, () => {
      assert.equal(leaksIn(place, [CANARY]).length, 1);
      assert.deepEqual(leaksIn(place, [...secrets, ...inTransit]), []);
    });
  }

  it('are not in the decrypted histories, but for gateway tokens and dates of birth', () => {
    assert.equal(leaksIn('the decrypted histories', inTransit).length, inTransit.length);
    assert.deepEqual(leaksIn('the decrypted histories', secrets), []);
  });

  it('leaves no email and no failure message readable in a stored history', () => {
    const personal = [BUYER, OWNER.email, FAILURE];
    assert.match(places['the stored histories'], /checkoutWorkflow/);
    assert.equal(leaksIn('the decrypted histories', personal).length, personal.length);
    assert.deepEqual(leaksIn('the stored histories', personal), []);
  });

  it('logs JSON, with what a vendor said around its key', () => {
    const entries = places['the log']
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.ok(entries.some(({ route }) => route === '/codec'));
    assert.ok(entries.some(({ level }) => level === 'debug'));
    assert.ok(places['the log'].includes(`[hidden] is refused in ${CANARY}`));
    assert.match(places['the tables'], /Elastic Email answered: Refused: \[hidden\]/);
  });

  it("shows an owner only a secret's name, and no hash", async () => {
    const { data } = await store.owner.send(`{
      auditLog(limit: 1000) { entries { details } }
      paymentMethods { code config { secretsSet } }
    }`);
    assert.doesNotMatch(JSON.stringify(data.auditLog), /scrypt|[0-9a-f]{64}/);
    const { config } = data.paymentMethods.find(({ code }) => code === 'authorize_net');
    assert.deepEqual(config.secretsSet.sort(), ['signature_key', 'transaction_key']);
  });

  it('follow an address to another host only where they are given again, also for an owner', async () => {
    const editor = await newKey(store.owner, ['settings.edit', 'extensions.manage']);
    const base_url = `${vendor.url}/${randomUUID()}`;
    const files = (config) => [
      { channels: [{ code: 'ipqs', extensions: { ipqs: config } }] },
      { shippingProviders: [{ code: 'priority1', config }] },
    ];
    const method = { paymentMethods: [{ code: 'authorize_net', config: { base_url } }] };
    for (const file of [...files({ base_url }), method])
      for (const client of [editor, store.owner])
        assert.match((await client.tryApply(file)).problems[0].message, /Must be given again/);
    for (const file of files({ base_url, api_key: 'another' }))
      for (const _time of [1, 2]) await editor.apply(file);
  });

  it('leaves the choice of who sends reset links to an owner', async () => {
    const manager = await newKey(store.owner, ['settings.edit', 'extensions.manage']);
    const { elastic_email: config } = planted.channels.find(
      ({ code }) => code === 'elastic_email',
    ).extensions;
    const set = (client, channel, enabled, settings) =>
      setExtension(client.in(channel), 'elastic_email', enabled, settings);
    const asFile = (code, settings) => ({ channels: [{ code, extensions: { elastic_email: settings } }] });
    const theirs = { ...config, api_key: 'of their own account' };
    assert.deepEqual(await set(manager, 'default', true, theirs), ['NOT_ALLOWED name']);
    assert.deepEqual(await set(manager, 'elastic_email', false, theirs), ['NOT_ALLOWED name']);
    assert.equal((await manager.tryApply(asFile('new', theirs))).problems[0].code, 'NOT_ALLOWED');

    await manager.apply(asFile('elastic_email', config));
    assert.deepEqual(await set(manager, 'elastic_email', false), []);
    assert.deepEqual(await set(manager, 'elastic_email', true), ['NOT_ALLOWED name']);
    assert.deepEqual(await set(store.owner, 'elastic_email', true, theirs), []);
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
    assert.deepEqual(await types(`Channel = '${CANARY}'`), ['checkoutWorkflow', 'orderWorkflow']);
    assert.deepEqual(await types(`OrderState = 'AwaitingFulfillment' and Channel = '${CANARY}'`), [
      'orderWorkflow',
    ]);
  });
});
