import { Client as Temporal, Connection } from '@temporalio/client';
import pg from 'pg';
import { saveApiKey, saveOwner } from '../../apps/cli/owner.js';
import { newToken } from '../../shared/auth/secrets.js';
import { readConfig } from '../../shared/runtime/config.js';
import { dataConverter } from '../../shared/runtime/data-converter.js';
import { Keys } from '../../shared/runtime/keys.js';
import { startAuthorizeNet } from '../simulators/authorize-net/index.js';
import { Client } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { Cluster } from './cluster.js';

const OWNER = 'owner@store.example';
/** Many checkouts spend this one customer's credit, each under an email of its own. */
const REGULAR = 'regular@buyer.example';
const PRICES = { CORK: '7.35', FUNNEL: '12.99', SIPHON: '24.10', BARREL: '101.01', RARE: '55.55' };
export const SKUS = Object.keys(PRICES);

const storeFile = (gateway, stock) => ({
  channels: [
    { code: 'plain', currency: 'USD', extensions: { authorize_net: {}, package_protection: {} } },
    { code: 'screened', currency: 'USD', extensions: { authorize_net: {}, screening: {} } },
  ],
  shippingMethods: [{ code: 'flat', config: { amount: '4.95' } }],
  taxRates: [{ name: 'Sales tax', country: 'US', percent: '8.25' }],
  paymentMethods: ['authorize', 'capture'].map((mode) => ({
    code: mode,
    gateway: 'authorize_net',
    config: { ...gateway.config, capture_mode: mode },
  })),
  promotions: [
    { code: 'scarce', coupon: 'SCARCE', amountOff: '5.00', usageLimit: stock.RARE },
    { code: 'tenth', coupon: 'TENTH', percentOff: '10' },
  ],
  customers: [{ email: REGULAR }],
  products: SKUS.map((sku) => product(sku, PRICES[sku], { stock: stock[sku] })),
});

/** A stocked store on a cluster of its own, its gateway, and a record of what its clients sent and heard. */
export class Shop {
  cluster = new Cluster();
  /** `{ email, status, orderId }` for each checkout sent. The status is missing where no answer came. */
  checkouts = [];
  /** `{ name, orderId, amount, outcome }` for each order mutation sent. */
  commands = [];
  /** `{ id, approved }` for each claim that was accepted. */
  claims = [];
  /** `{ since, killedAt, backAt }` for each round. */
  outages = [];
  kills = [];

  async open({ seed, scarceUnits }) {
    this.gateway = await startAuthorizeNet({ seed });
    this.gateway.duplicateCheck = false;
    await this.cluster.start();

    const config = readConfig(this.cluster.env);
    this.db = new pg.Pool({ connectionString: config.DATABASE_URL, max: 2 }).on('error', () => undefined);
    this.connection = Connection.lazy({
      address: config.TEMPORAL_ADDRESS,
      channelArgs: { 'grpc.max_reconnect_backoff_ms': 1000 },
    });
    this.temporal = new Temporal({
      connection: this.connection,
      dataConverter: dataConverter(new Keys(config.PAWL_SECRET)),
    });
    // It would tidy away a stray hold before the audit could see it.
    await this.temporal.schedule.getHandle('pawl-reconciliation').pause();

    const engine = { config, temporal: this.temporal, logger: console, nearby: {} };
    const { token } = newToken('key');
    await saveOwner(engine, OWNER, token);
    await saveApiKey(engine, { email: OWNER, name: 'chaos', token });
    this.guest = new Client(this.cluster.url);
    this.staff = this.guest.as(token);
    this.stock = Object.fromEntries(SKUS.map((sku) => [sku, sku === 'RARE' ? scarceUnits : 1_000_000]));
    await this.staff.apply(storeFile(this.gateway, this.stock));
    const regular = newToken('key').token;
    await saveApiKey(engine, { email: REGULAR, name: 'chaos', token: regular });
    this.regular = this.guest.as(regular);
  }

  /** A grant that an outage loses only means less to spend. */
  async grantCredit(key, amount) {
    const grant = `mutation ($key: String!, $amount: Decimal!) {
      adjustStoreCredit(customerEmail: "${REGULAR}", idempotencyKey: $key, amount: $amount) { problems { code } } }`;
    await this.staff.send(grant, { key, amount }).catch(() => undefined);
  }

  async sql(statement, parameters) {
    return (await this.db.query(statement, parameters)).rows;
  }

  async workflows(query) {
    const found = [];
    for await (const workflow of this.temporal.workflow.list({ query })) found.push(workflow);
    return found;
  }

  async close(options) {
    await this.cluster.stop(options);
    await Promise.all([this.db?.end(), this.connection?.close(), this.gateway?.stop()]);
  }
}
