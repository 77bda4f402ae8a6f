import assert from 'node:assert/strict';
import { SHORT_LIVED } from '../support/built-command.js';
import { SERVICES } from './cluster.js';
import { runRestarts } from './restarts.js';
import { runChaos } from './run.js';
import { Shop } from './shop.js';

describe('a short chaos run', () => {
  let shop, result, restarts;
  before(async function () {
    this.timeout(400_000);
    shop = new Shop();
    shop.cluster.nodeFlags = SHORT_LIVED;
    const options = { seed: 1, checkouts: 32, kills: 4, rounds: 1, stops: 6, loss: 5, clients: 8, down: 1 };
    const meanwhile = async (stopped) => (restarts = await runRestarts(shop, options, stopped));
    result = await runChaos(shop, options, { meanwhile });
  });
  after(() => shop.close());

  it('shows no violation after a kill of each process and stops at some steps', () => {
    const { violations, snapshot, stops, recoveries } = result;
    assert.deepEqual(violations, []);
    assert.deepEqual(new Set(shop.kills), new Set(SERVICES));
    assert.equal(stops, 6);
    assert.ok(snapshot.orders.length > 10, 'orders were placed');
    assert.ok(recoveries.length > stops, 'the kills interrupted checkouts');
  });

  it('loses no request while two APIs and two workers are restarted in turn', () => {
    const { lost, exitCodes, apis, checkouts } = restarts;
    assert.deepEqual(lost, []);
    assert.deepEqual(exitCodes, { api: 0, worker: 0, 'api-2': 0, 'worker-2': 0 });
    for (const { statuses } of apis) assert.deepEqual(statuses, ['up', 'stopping', 'gone', 'up']);
    assert.ok(checkouts.filter(({ status }) => status === 'PLACED').length >= 4, 'orders were placed');
  });
});
