import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { newKey } from '../auth/helpers.js';
import { setExtension } from '../extensions/helpers.js';
import { OWNER } from '../support/store.js';
import { decode, findWorkflows, readPlaces } from './secrets/places.js';
import { plantSecrets } from './secrets/plant.js';
import { BUYER, CANARY, FAILURE, usePlantedStore } from './secrets/store.js';

describe('planted secrets', function () {
  this.timeout(300_000);
  const run = usePlantedStore();
  const { store, vendor, secrets, inTransit } = run;
  let places, payloads;
  before(async () => {
    await plantSecrets(run);
    ({ places, payloads } = await readPlaces(run));
  });

  const leaksIn = (place, values) =>
    values.flatMap((value) => {
      const at = places[place].indexOf(value);
      return at < 0 ? [] : places[place].slice(Math.max(at - 150, 0), at + value.length + 50);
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
    const { elastic_email: config } = run.planted.channels.find(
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
    const status = async (route, token, sent = payloads.slice(0, 3)) =>
      (await decode(store, route, token, sent)).status;
    assert.equal(await status('/codec/decode'), 401);
    assert.equal(await status('/codec/made-up/decode'), 401);
    assert.equal(await status('/codec/decode', run.customer.token), 403);
    assert.equal(await status('/codec/decode', auditor.token), 403);
    assert.equal(await status('/codec/decode', reader.token), 200);
    assert.equal(await status(`/codec/${reader.token}/decode`), 200);

    const damaged = { metadata: { encoding: 'binary/encrypted' }, data: 'not what was sealed' };
    assert.equal(await status('/codec/decode', reader.token, [damaged]), 400);
  });

  it('finds workflows by order number, channel and state', async () => {
    const types = async (filter) => (await findWorkflows(store, filter)).map(({ type }) => type).sort();
    assert.deepEqual(await types(`OrderNumber = '${run.order.number}'`), [
      'checkoutWorkflow',
      'orderWorkflow',
    ]);
    assert.deepEqual(await types(`Channel = '${CANARY}'`), ['checkoutWorkflow', 'orderWorkflow']);
    assert.deepEqual(await types(`OrderState = 'AwaitingFulfillment' and Channel = '${CANARY}'`), [
      'orderWorkflow',
    ]);
  });
});
