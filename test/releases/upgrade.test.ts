import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';
import { Webhook } from 'standardwebhooks';
import { migrate } from '../../shared/db/migrate.js';
import { change } from '../support/orders.js';
import { useReceiver } from '../support/receiver.js';
import { BUNDLED, SCHEMA_FILE } from '../support/schema-file.js';
import { newEnvironment } from '../support/servers.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { OPTIONS, saveEndpoint } from '../webhooks/helpers.js';
import { fileOf, migrationDigests, readTables, restoreDatabase, VERSIONS } from './saved.js';
import { BUYER, FIRST_CHECKOUT, GROUND, SECRET } from './trading.js';

const SCHEMA = readFileSync(SCHEMA_FILE, 'utf8');

const breaks = (before, after) =>
  findBreakingChanges(buildSchema(before), buildSchema(after)).map(({ description }) => description);

describe('the schema file', () => {
  for (const version of VERSIONS)
    it(`breaks no operation that ${version} took`, () => {
      assert.deepEqual(breaks(readFileSync(fileOf(version, 'schema.graphql'), 'utf8'), SCHEMA), []);
    });

  it('is checked against a release, by a check that sees a field go', () => {
    const released = readFileSync(fileOf(VERSIONS[0], 'schema.graphql'), 'utf8');
    const renamed = SCHEMA.replace('  myStoreCredit:', '  myCredit:');
    assert.deepEqual(breaks(released, renamed), ['Query.myStoreCredit was removed.']);
  });
});

for (const version of VERSIONS)
  describe(`a store that ${version} saved`, () => {
    const saved = JSON.parse(readFileSync(fileOf(version, 'store.json'), 'utf8'));
    const receiver = useReceiver();
    let migrated;
    const store = useStore(async () => {
      const { DATABASE_URL } = await newEnvironment();
      await restoreDatabase(DATABASE_URL, saved);
      await migrate(DATABASE_URL, BUNDLED);
      migrated = await readTables(DATABASE_URL, saved.tables);
      return { env: { ...OPTIONS.env, DATABASE_URL, PAWL_SECRET: SECRET } };
    });

    it('had migrations that nobody has edited since', () => {
      assert.deepEqual(migrationDigests(), { ...migrationDigests(), ...saved.migrations });
    });

    it('keeps every value of every row through the newer ones', () => {
      for (const [at, { name, rows }] of saved.tables.entries()) {
        const kept = new Set(migrated[at].rows.map((row) => JSON.stringify(row)));
        const lost = rows.filter((row) => !kept.has(JSON.stringify(row)));
        assert.deepEqual(lost, [], `Rows of ${name} have changed`);
      }
    });

    it('gives its API key the same answers', async () => {
      const staff = store.guest.as(saved.apiKey);
      for (const { query, answer } of saved.answers) assert.deepEqual(await staff.ask(query), answer);
    });

    it('knows a repeated checkout, and refunds its order', async () => {
      const booked = await store.gatewayRequests();
      const { order } = await store.guest.checkout(FIRST_CHECKOUT);
      assert.equal(order.number, '1001');
      assert.deepEqual(await store.gatewayRequests(), booked);
      assert.equal((await change(store.owner, 'refundOrder', order)).paymentStatus, 'refunded');
    });

    it('goes on selling, with its passwords, saved cards and sealed secrets', async () => {
      await saveEndpoint(store.owner, { code: 'erp', url: receiver.url, enabled: true });
      const buyer = await store.guest.signIn(BUYER.email, BUYER.password);
      const [card] = await buyer.ask('{ savedCards { id } }');
      const payment = { method: 'test', savedCardId: card.id };
      const { number } = await buyer.buy({ 'CORK-WAITER': 1 }, { ...GROUND, payment });
      assert.equal(
        Number(number),
        1001 + saved.tables.find(({ name }) => name === 'sales_order').rows.length,
      );

      const { body, headers } = await until('the endpoint hears of it', () => receiver.requests[0]);
      assert.equal(new Webhook(saved.webhookSecret).verify(body, headers).type, 'order.placed');
    });
  });
