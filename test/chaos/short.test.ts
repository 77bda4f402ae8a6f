import assert from 'node:assert/strict';
import { SERVICES } from './cluster.js';
import { runChaos } from './run.js';
import { Shop } from './shop.js';

describe('a short chaos run', () => {
  let shop;
  before(() => (shop = new Shop()));
  after(() => shop.close());

  it('shows no violation after a kill of each process and stops at some steps', async () => {
    const options = { seed: 1, checkouts: 32, kills: 4, rounds: 1, stops: 6, loss: 5, clients: 8, down: 1 };
    const { violations, snapshot, stops, recoveries } = await runChaos(shop, options);
    assert.deepEqual(violations, []);
    assert.deepEqual(new Set(shop.kills), new Set(SERVICES));
    assert.equal(stops, 6);
    assert.ok(snapshot.orders.length > 10, 'orders were placed');
    assert.ok(recoveries.length > stops, 'the kills interrupted checkouts');
  }).timeout(300_000);
});
