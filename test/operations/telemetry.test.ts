import assert from 'node:assert/strict';
import { randomBytes, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Client as TemporalClient } from '@temporalio/client';
import { defaultPayloadConverter } from '@temporalio/common';
import { parse } from 'yaml';
import { readCollector } from '../../apps/cli/telemetry/otlp-settings.js';
import { workflowBundle } from '../../apps/cli/worker/bundle.js';
import { TRACE_HEADER } from '../../shared/trace-header.js';
import { signal, useCli } from '../cli/helpers.js';
import { useAuthorizeNetStore } from '../payments/helpers.js';
import { Collector } from '../simulators/otlp-collector.js';
import { Simulator } from '../simulators/server.js';
import { Client } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { until } from '../support/until.js';

const MANUAL = readFileSync(new URL('../../docs/operations.md', import.meta.url), 'utf8');
const CALLER_SPAN = '00f067aa0ba902b7';
const BUYER = 'private.person@example.com';
const FAILED = 2;

const newTraceId = () => randomBytes(16).toString('hex');
const traceparentOf = (traceId) => `00-${traceId}-${CALLER_SPAN}-01`;

describe('the settings for tracing', () => {
  const on = { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://127.0.0.1:9' };

  it('switch it on only with an endpoint', () => {
    assert.deepEqual(readCollector(on), { host: '127.0.0.1:9', protocol: 'http/protobuf' });
    assert.equal(
      readCollector({ ...on, OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: 'http://127.0.0.1:8/v' }).host,
      '127.0.0.1:8',
    );
    for (const env of [
      { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' },
      { ...on, OTEL_SDK_DISABLED: 'true' },
      { ...on, OTEL_TRACES_EXPORTER: 'none' },
    ])
      assert.equal(readCollector(env), undefined);
  });

  it('are refused by name where they cannot work', () => {
    assert.throws(
      () => readCollector({ OTEL_EXPORTER_OTLP_ENDPOINT: '127.0.0.1:9' }),
      /OTLP_ENDPOINT is not valid/,
    );
    assert.throws(
      () => readCollector({ ...on, OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' }),
      /OTLP_PROTOCOL is not valid/,
    );
  });
});

// The store starts with neither, is taken over by a process that has both, and is handed back. The tests go in that order.
describe('metrics and traces', () => {
  const cli = useCli();
  const store = useAuthorizeNetStore(
    { products: [product('KEG', '100.00')] },
    { env: { PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32' } },
  );
  const collector = new Collector();
  const receiver = new Simulator({ '*': () => ({}) });
  let gateway, pawl, url, metricsUrl, untracedOrder, checkout, payment;

  before(async () => {
    await Promise.all([collector.start(), receiver.start()]);
    gateway = await store.addGateway();
    untracedOrder = await store.guest.buy({ KEG: 1 }, gateway.card());
    await store.owner.apply({
      webhooks: [
        {
          code: 'erp',
          url: `${receiver.url}/secret-path`,
          events: ['order.placed'],
          secret: `whsec_${randomBytes(32).toString('base64')}`,
        },
      ],
    });
    await store.stopWorkers();
    pawl = cli.start(['serve'], {
      ...store.env,
      PAWL_LOG_LEVEL: 'info',
      PAWL_METRICS_PORT: '0',
      OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      OTEL_BSP_SCHEDULE_DELAY: '50',
    });
    [, url] = await pawl.prints(/"url":"([^"]+)"/);
    [, metricsUrl] = await pawl.prints(/"metrics":"([^"]+)"/);
  });
  after(() => Promise.all([collector.stop(), receiver.stop()]));

  const clientIn = (traceId, token) =>
    new Client(url, { token, headers: { traceparent: traceparentOf(traceId) } });
  const hostOf = (simulator) => new URL(simulator.url).host;
  const logLines = () =>
    pawl.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));

  /** Waits for a span of that name to hang, by exactly those above it, from the caller's. */
  const traceHas = (traceId, names) =>
    until(`the trace has ${names.join(' > ')}`, () =>
      collector.spans.find((span) => {
        if (span.traceId !== traceId || span.name !== names.at(-1)) return false;
        const chain = collector.chainTo(span);
        return chain[0].parentSpanId === CALLER_SPAN && chain.map(({ name }) => name).join() === names.join();
      }),
    );
  const toGateway = (activity) => [
    `activity ${activity}`,
    'paymentProcess authorize_net',
    `POST ${hostOf(gateway)}`,
  ];

  const scrape = async () => (await fetch(metricsUrl)).text();
  const valueOf = (text, series) =>
    text
      .split('\n')
      .find((line) => line.startsWith(`${series} `))
      ?.split(' ')
      .at(-1);

  it('are not loaded while they are off', async () => {
    const loaded = Object.keys(createRequire(import.meta.url).cache);
    assert.ok(loaded.some((file) => file.includes('@temporalio')));
    assert.deepEqual(
      loaded.filter((file) => /@opentelemetry|prom-client/.test(file)),
      [],
    );
    assert.ok(!(await workflowBundle(store.api.engine.extensions)).code.includes(TRACE_HEADER));
  });

  it("follow a checkout from the caller's span to the gateway, and into its log lines", async () => {
    const traceId = newTraceId();
    ({ payment } = gateway.card());
    checkout = await clientIn(traceId).checkout({ lines: linesOf({ KEG: 1 }), email: BUYER, payment });
    const start = ['mutation checkout', 'start checkoutWorkflow'];
    const call = await traceHas(traceId, [
      ...start,
      'activity payCheckout',
      'start paymentWorkflow',
      ...toGateway('moveMoney'),
    ]);
    assert.deepEqual([call.service, call.attributes['http.response.status_code']], ['pawl', 200]);
    const order = await traceHas(traceId, [...start, 'activity placeOrder', 'start orderWorkflow']);
    const { runId } = await store.temporal.workflow.getHandle(checkout.order.workflowId).describe();
    assert.equal(order.attributes['temporal.run_id'], runId);
    assert.ok(logLines().some((line) => line.msg === 'Request' && line.trace_id === traceId));
  });

  it('give each of two commands its own trace, on an order from before tracing was on', async () => {
    const [capture, shipment] = [newTraceId(), newTraceId()];
    await Promise.all([
      change(clientIn(capture, store.owner.token), 'captureOrder', untracedOrder),
      change(clientIn(shipment, store.owner.token), 'fulfillOrder', untracedOrder),
    ]);
    await traceHas(capture, ['mutation captureOrder', 'update changeOrder', ...toGateway('moveMoney')]);
    const step = await traceHas(shipment, [
      'mutation fulfillOrder',
      'update changeOrder',
      'activity beginOrderCommand',
    ]);
    assert.equal(step.attributes['temporal.local'], false);
    assert.ok(
      !collector.spans.some(({ traceId, name }) => traceId === shipment && name === 'activity moveMoney'),
    );
  });

  it('mark a lost reply as a failure, and a decline as none', async () => {
    const [lost, declined] = [newTraceId(), newTraceId()];
    gateway.fault({ request: 'authOnlyTransaction', mode: 'drop-reply' });
    await clientIn(lost).buy({ KEG: 1 }, gateway.card());
    const failures = (id) =>
      collector.spans.filter(({ traceId, status }) => traceId === id && status.code === FAILED);
    await until('the failure has arrived', () => failures(lost).length === 3);
    assert.deepEqual(
      failures(lost)
        .map(({ name }) => name)
        .sort(),
      toGateway('moveMoney').sort(),
    );
    await until('it is logged', () =>
      logLines().some((line) => line.msg === 'Activity failed' && line.trace_id === lost),
    );

    await clientIn(declined).checkout({
      lines: linesOf({ KEG: 1 }),
      ...gateway.card({ outcome: 'decline' }),
    });
    await traceHas(declined, ['mutation checkout', 'start checkoutWorkflow', 'activity finishUndo']);
    assert.deepEqual(failures(declined), []);
  });

  it('start a new trace for a step that comes hours after its cause, and link the two', async () => {
    const cause = newTraceId();
    const header = { traceparent: traceparentOf(cause), sentAt: Date.now() - 2 * 3_600_000 };
    const headers = { [TRACE_HEADER]: defaultPayloadConverter.toPayload(header) };
    await new TemporalClient({
      connection: store.temporal.connection,
      dataConverter: store.temporal.options.dataConverter,
      interceptors: { workflow: [{ startWithDetails: (input, next) => next({ ...input, headers }) }] },
    }).workflow.execute('testConnectionWorkflow', {
      workflowId: randomUUID(),
      taskQueue: store.env.TEMPORAL_TASK_QUEUE,
      args: [{ method: gateway.code, channel: 'default' }],
    });
    const step = await until('it has arrived', () =>
      collector.spans.find(({ name }) => name === 'activity testConnection'),
    );
    assert.deepEqual(
      [step.traceId === cause, step.parentSpanId, step.links.map(({ traceId }) => traceId)],
      [false, undefined, [cause]],
    );
  });

  it("hold no secret, no buyer's data and no text of a client's", async () => {
    const guest = new Client(url, { headers: { traceparent: 'planted', tracestate: 'planted=1' } });
    await guest.ask(
      'query planted { ...plantedPart } fragment plantedPart on Query { plantedAlias: products(search: "planted") { total } }',
    );
    for (const query of ['{ planted }', '{ planted', 'subscription { planted }'])
      assert.ok(await guest.errorCode(query));
    for (const path of ['planted', 'codec/planted/decode', 'graphql?planted'])
      await (await fetch(`${url}/${path}`)).text();
    const count = (wanted) => collector.spans.filter(({ name }) => name === wanted).length;
    await until(
      'their spans have arrived',
      () => count('invalid') === 4 && count('query products') && count(`POST ${hostOf(receiver)}`),
    );

    const told = [await scrape(), ...collector.requests.map(({ text }) => text)].join();
    const { transaction_key, api_login_id } = gateway.config;
    const kept = [
      'planted',
      'secret-path',
      BUYER,
      AUSTIN.line1,
      payment.token,
      checkout.id,
      store.owner.token,
      store.env.PAWL_SECRET,
      transaction_key,
      api_login_id,
    ];
    assert.deepEqual(
      kept.filter((text) => told.includes(text)),
      [],
    );
    assert.equal(receiver.requests[0].headers.traceparent, undefined);
  });

  it('count what has happened, and not on the public port', async () => {
    assert.equal((await fetch(`${url}/metrics`)).status, 404);
    await store.sql(`insert into attention_item (id, kind, message) values ('one', 'refund_owed', '')`);
    const stuck = { type: 'order.placed', channel: 'gone', occurredAt: new Date(Date.now() - 3_600_000) };
    await until('the outbox is empty', async () => valueOf(await scrape(), 'pawl_outbox_events') === '0');
    await store.sql('create rule stay as on delete to outbox_entry do instead nothing');
    await store.sql('insert into outbox_entry (event) values ($1)', [stuck]);
    const text = await scrape();
    await store.sql('drop rule stay on outbox_entry');
    await until(
      'an event of a channel that is gone is dropped',
      async () => (await store.sql('select from outbox_entry')).length === 0,
    );

    const expected = {
      'pawl_checkouts_total{outcome="placed",problem=""}': '2',
      'pawl_checkouts_total{outcome="failed",problem="PAYMENT_DECLINED"}': '1',
      'pawl_payment_operations_total{gateway="authorize_net",type="authorization",outcome="approved"}': '2',
      'pawl_payment_operations_total{gateway="authorize_net",type="authorization",outcome="unknown"}': '1',
      'pawl_payment_operations_total{gateway="authorize_net",type="authorization",outcome="declined"}': '1',
      'pawl_payment_operations_total{gateway="authorize_net",type="capture",outcome="approved"}': '1',
      'pawl_graphql_operation_seconds_count{operation="mutation checkout",outcome="ok"}': '3',
      'pawl_graphql_operation_seconds_count{operation="invalid",outcome="BAD_REQUEST"}': '4',
      'pawl_http_request_seconds_count{route="other",status="404"}': '2',
      'pawl_strategy_call_seconds_count{kind="paymentProcess",strategy="authorize_net",outcome="error"}': '1',
      [`pawl_vendor_request_seconds_count{host="${hostOf(gateway)}",status="none"}`]: '1',
      'pawl_attention_items{kind="refund_owed"}': '1',
      'pawl_attention_items{kind="outcome_unknown"}': '0',
      pawl_outbox_events: '1',
      'pawl_dependency_up{service="temporal"}': '1',
    };
    assert.deepEqual(
      Object.fromEntries(Object.keys(expected).map((series) => [series, valueOf(text, series)])),
      expected,
    );
    assert.equal(Math.floor(valueOf(text, 'pawl_outbox_age_seconds') / 600), 6);
    assert.deepEqual(new Set(text.match(/(?<=host=")[^"]+/g)), new Set([gateway, receiver].map(hostOf)));
    assert.match(text, /^pawl_database_connections\{pool="worker",state="idle"\} [1-9]/m);
    assert.match(text, /^process_cpu_seconds_total /m);
  });

  it('have every metric and label that the manual and its alert rules name, and none of their own besides', async () => {
    const broken = await store.temporal.workflow.start('noSuchWorkflow', {
      workflowId: randomUUID(),
      taskQueue: store.env.TEMPORAL_TASK_QUEUE,
    });
    await pawl.prints(/Failing workflow task/);
    await broken.terminate();
    const text = await scrape();
    const labelsOf = (metric) =>
      text
        .match(new RegExp(`^${metric}[{ ].*`, 'm'))?.[0]
        .match(/\w+(?==")|$/g)
        .filter(Boolean);

    const listed = [...MANUAL.matchAll(/^\| `(pawl_\w+)` +\|([^|]+)\|/gm)];
    assert.deepEqual(listed.map(([, name]) => name).sort(), text.match(/(?<=^# TYPE )pawl_\w+/gm).sort());
    for (const [, name, labels] of listed)
      assert.deepEqual(labelsOf(`${name}(_count)?`), labels.match(/\w+/g) ?? [], name);

    const { rules } = parse(MANUAL.match(/```yaml\n([^`]+)/)[1]).groups[0];
    for (const { alert, expr } of rules) {
      const used = [...expr.matchAll(/(\w+)=~?"|by \((.+?)\)/g)].flatMap(
        ([, one, list]) => one ?? list.split(', '),
      );
      for (const metric of expr.match(/\b(pawl|temporal)_\w+/g)) {
        assert.ok(labelsOf(metric), `${alert} needs ${metric}`);
        assert.deepEqual(
          used.filter((label) => !labelsOf(metric).includes(label)),
          [],
          alert,
        );
      }
    }
  });

  it('can be switched off again under a running order, and send their last spans first', async () => {
    const traceId = newTraceId();
    await change(clientIn(traceId, store.owner.token), 'modifyOrder', checkout.order, { lines: { KEG: 2 } });
    signal(pawl.pid, 'SIGTERM');
    const { code, stderr } = await pawl.ended;
    assert.deepEqual([code, stderr], [0, '']);
    await traceHas(traceId, ['mutation modifyOrder']);

    await store.addWorker();
    assert.equal((await change(store.owner, 'captureOrder', checkout.order)).capturedTotal.amount, '200.00');
  });
});
