import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startApi } from '../../apps/cli/api-service.js';
import { startWorker } from '../../apps/cli/worker/worker-service.js';
import { migrate } from '../../shared/db/migrate.js';
import { readConfig } from '../../shared/runtime/config.js';
import { temporalConnection } from '../../shared/runtime/temporal-connection.js';
import { Client } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { refuses } from '../support/setup-errors.js';
import { useStore } from '../support/store.js';
import { makeCertificates } from './certificates.js';
import { proxyPostgres, proxyTemporal } from './tls-proxies.js';

const API_KEY = randomUUID();

describe('a store whose Temporal and PostgreSQL want TLS', () => {
  const store = useStore({ file: { products: [product('CORK', '7.50')] } });
  let folder, certificates, temporal, database, settings, api;

  before(async () => {
    await store.stopWorkers();
    folder = mkdtempSync(path.join(tmpdir(), 'pawl-tls-'));
    certificates = makeCertificates(folder, ['temporal.test', 'localhost']);
    const { authority, client } = certificates;
    temporal = await proxyTemporal(store.env.TEMPORAL_ADDRESS, certificates, API_KEY);
    const url = new URL(store.env.DATABASE_URL);
    url.host = `localhost:${await proxyPostgres(url, certificates)}`;
    database = url.href;
    settings = {
      DATABASE_URL: `${database}?sslmode=verify-full&sslrootcert=${authority.certFile}`,
      TEMPORAL_ADDRESS: temporal.address,
      TEMPORAL_API_KEY: API_KEY,
      TEMPORAL_TLS_SERVER_NAME: 'temporal.test',
      TEMPORAL_TLS_SERVER_CA_CERT_PATH: authority.certFile,
      TEMPORAL_TLS_CLIENT_CERT_PATH: client.certFile,
      TEMPORAL_TLS_CLIENT_KEY_DATA: client.key,
    };
  });
  after(async () => {
    await api?.stop();
    rmSync(folder, { recursive: true, force: true });
  });

  const configWith = (changes) => readConfig({ ...store.env, ...settings, ...changes });
  const setUpWith = async (changes) => ({ ...(await store.setUp()), config: configWith(changes) });
  const workerRefuses = async (changes, pattern) => refuses(startWorker(await setUpWith(changes)), pattern);

  it('migrates, gets ready and takes an order, with the operator service closed', async () => {
    assert.deepEqual(await migrate(settings.DATABASE_URL, []), []);
    store.workers.push(await startWorker(await setUpWith()));
    api = await startApi(await setUpWith());
    assert.equal((await fetch(`${api.url}/ready/writes`)).status, 200);
    await new Client(api.url).buy({ CORK: 2 });
    assert.deepEqual(await store.gatewayRequests(), ['authorization 15.00']);
    for (const call of ['ListSearchAttributes', 'CreateSchedule', 'PollWorkflowTaskQueue'])
      assert.ok(temporal.calls.has(call), call);
  });

  it('names the search attributes that a namespace lacks and that Pawl may not add', async () => {
    const namespace = store.env.TEMPORAL_TASK_QUEUE;
    await store.temporal.workflowService.registerNamespace({
      namespace,
      workflowExecutionRetentionPeriod: { seconds: 86_400 },
    });
    await workerRefuses(
      { TEMPORAL_NAMESPACE: namespace },
      /tcld .* --sa OrderNumber=Keyword --sa OrderState=Keyword --sa Channel=Keyword$/,
    );
  });

  it('does not start a worker without the key, the authority, the name, the certificate or TLS', async () => {
    await Promise.all([
      workerRefuses({ TEMPORAL_API_KEY: 'another' }, /it refuses Pawl\. Check TEMPORAL_API_KEY/),
      workerRefuses({ TEMPORAL_TLS_SERVER_CA_CERT_PATH: '' }, /a certificate was not accepted/),
      workerRefuses({ TEMPORAL_TLS_SERVER_NAME: 'other.test' }, /a certificate was not accepted/),
      workerRefuses({ TEMPORAL_TLS_CLIENT_CERT_PATH: '', TEMPORAL_TLS_CLIENT_KEY_DATA: '' }, /TEMPORAL_TLS/),
      workerRefuses({ TEMPORAL_TLS: 'false' }, /TEMPORAL_TLS/),
    ]);
  });

  it('does not use a database whose certificate it cannot trust', async () => {
    await refuses(migrate(`${database}?sslmode=verify-full`, []), /certificate.*Check DATABASE_URL/);
    await refuses(migrate(`${database}?sslrootcert=${folder}/gone`, []), /gone.*Check DATABASE_URL/);
    await refuses(migrate(database, []), /Check DATABASE_URL/);
  });

  it('turns TLS on for an API key alone, and says what is wrong with a certificate', () => {
    const tlsOf = (changes) => temporalConnection(readConfig({ ...store.env, ...changes })).tls;
    assert.equal(tlsOf({}), false);
    assert.ok(tlsOf({ TEMPORAL_API_KEY: API_KEY }) && tlsOf({ TEMPORAL_TLS: 'true' }));
    for (const [changes, message] of [
      [{ TEMPORAL_TLS_CLIENT_KEY_DATA: '' }, /go together/],
      [{ TEMPORAL_TLS_CLIENT_KEY_DATA: certificates.server.key }, /cannot be used.*mismatch/],
      [{ TEMPORAL_TLS_CLIENT_KEY_DATA: 'bm90IFBFTQ==' }, /CLIENT_KEY_DATA is not valid/],
      [{ TEMPORAL_TLS_CLIENT_KEY_PATH: certificates.client.keyFile }, /both set/],
      [{ TEMPORAL_TLS_SERVER_CA_CERT_PATH: `${folder}/gone` }, /SERVER_CA_CERT_PATH \(ENOENT\)/],
    ])
      assert.throws(() => temporalConnection(configWith(changes)), { name: 'SetupError', message });
  });
});
