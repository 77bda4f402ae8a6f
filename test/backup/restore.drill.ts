// `npm run restore-drill`. It shows what docs/deployment.md says of backups, and takes too long for `npm test`.
import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { audit } from '../chaos/audit.js';
import { buy } from '../chaos/clients.js';
import { Shop } from '../chaos/shop.js';
import { quiet } from '../chaos/snapshot.js';
import { AUSTIN } from '../support/fixtures.js';
import { change, openAttention } from '../support/orders.js';
import { until } from '../support/until.js';
import { backUp, restore, resume, systemPostgres } from './backups.js';

const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const LINES = [{ sku: 'CORK', quantity: 1 }];

describe('a store that is restored', () => {
  let shop, cluster;
  beforeEach(async () => {
    shop = new Shop();
    cluster = Object.assign(shop.cluster, { postgresPrograms: systemPostgres() });
    // PostgreSQL 15 wants to reach its folder by name, and does not run as root.
    chmodSync(cluster.dir, 0o711);
    await shop.open({ seed: 1, scarceUnits: 1 });
    cluster.env.PAWL_CHECKOUT_WAIT_MS = '2000';
  });
  afterEach(() => shop.close());

  const purchase = (idempotencyKey) => ({
    idempotencyKey,
    lines: LINES,
    shippingMethod: 'flat',
    billingAddress: AUSTIN,
    payment: { method: 'authorize', token: shop.gateway.issueToken() },
  });
  const place = async (input) => (await shop.guest.in('plain').checkout(input)).order;
  const capture = async (order) => (await change(shop.staff, 'captureOrder', order)).paymentStatus;
  const statusOf = ({ workflowId }) =>
    shop.temporal.workflow
      .getHandle(workflowId)
      .describe()
      .then(
        ({ status }) => status.name,
        ({ name }) => name,
      );
  const avatar = (route, request) =>
    fetch(cluster.url + route, { ...request, headers: { authorization: `Bearer ${shop.session}` } });

  it('to one moment finishes the checkouts of that moment, and has lost nothing', async () => {
    const input = purchase('first');
    const order = await place(input);
    const buyers = Array.from({ length: 8 }, (_, n) =>
      buy(shop, { email: `${n}@example.com`, method: 'capture', lines: LINES }),
    );
    await until('a second payment is at the gateway', () => shop.gateway.transactions.length > 1);
    const backup = await backUp(cluster, 'only');
    await restore(cluster, { database: backup, temporal: backup });

    await Promise.all(buyers);
    const snapshot = await quiet(shop);
    assert.deepEqual(audit(snapshot), []);
    assert.ok(snapshot.orders.length > 1);
    assert.equal(await statusOf(order), 'RUNNING');
    assert.equal((await place(input)).id, order.id);
    assert.equal(await capture(order), 'captured');
  });

  it('with Temporal older charges nobody twice, opens an order again at its next command, and has its files', async () => {
    shop.session = (await shop.guest.signIn('owner@store.example', shop.staff.token)).token;
    assert.equal((await avatar('/uploads/avatar', { method: 'POST', body: PNG })).status, 201);
    await cluster.kill('worker');
    const waiting = purchase('accepted before the backup');
    const started = await shop.guest.in('plain').startCheckout(waiting);
    const early = await backUp(cluster, 'early');
    await resume(cluster);
    const { order: first } = await shop.guest.in('plain').follow(started);
    const later = purchase('later');
    const second = await place(later);
    await restore(cluster, { database: await backUp(cluster, 'late'), temporal: early });

    await shop.temporal.workflow.getHandle(`checkout-${started.id}`).result();
    assert.deepEqual([(await place(waiting)).id, (await place(later)).id], [first.id, second.id]);
    assert.equal(shop.gateway.transactions.length, 2);
    assert.equal(await statusOf(second), 'WorkflowNotFoundError');
    assert.equal(await capture(second), 'captured');
    assert.deepEqual(Buffer.from(await (await avatar('/avatars/me')).arrayBuffer()), PNG);
  });

  it('with PostgreSQL older has lost the later orders, and lists their payments for staff', async () => {
    const kept = await place(purchase('kept'));
    await quiet(shop);
    const early = await backUp(cluster, 'early');
    await resume(cluster);
    await capture(kept);
    const later = purchase('lost');
    const lost = await place(later);
    await quiet(shop);
    await restore(cluster, { database: early, temporal: await backUp(cluster, 'late') });

    assert.equal(await shop.staff.order(lost.id), null);
    assert.equal(await statusOf(lost), 'RUNNING');
    assert.equal((await shop.guest.in('plain').startCheckout(later)).status, 'RUNNING');
    assert.equal(shop.gateway.transactions.length, 2);
    await shop.staff.ask('mutation { reconcilePayments { differences } }');
    const listed = (await openAttention(shop.staff)).map(({ message }) => message).join('\n');
    for (const { transId } of shop.gateway.transactions)
      assert.match(listed, new RegExp(`Transaction ${transId} `));
    assert.equal((await place(purchase('new'))).number, lost.number);
  });
});
