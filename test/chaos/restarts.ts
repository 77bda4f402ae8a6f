import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../support/client.js';
import { until } from '../support/until.js';
import { startBalancer } from './balancer.js';
import { buy } from './clients.js';
import { workOnOrder } from './rounds.js';
import { dice, randomPurchase } from './workload.js';

const BUYERS = 3;
const PAUSE_MS = 300;

/** The same shop, whose clients go through the balancer and keep records of their own. */
function behind(shop, { url }) {
  const [guest, staff, regular] = [shop.guest, shop.staff, shop.regular].map(
    (client) => new Client(url, client),
  );
  return Object.assign(Object.create(shop), { guest, staff, regular, checkouts: [], commands: [] });
}

/**
 * Restarts two APIs in turn with SIGTERM, and meanwhile two workers, while buyers and staff keep sending.
 * The first API waits for `directClients`, who reach it without the balancer.
 */
export async function runRestarts(shop, { seed }, directClients) {
  const { cluster } = shop;
  await cluster.bringUp(['api-2', 'worker-2']);
  const balancer = await startBalancer([cluster.ports.api, cluster.ports['api-2']]);
  const front = behind(shop, balancer);
  const roll = dice(seed, 'restarts');
  let [number, isOver] = [100_000, false];
  const buying = Array.from({ length: BUYERS }, async () => {
    while (!isOver) {
      const staffRoll = dice(seed, `staff ${++number}`);
      await Promise.all([buy(front, randomPurchase(roll, number)), workOnOrder(front, staffRoll)]);
      await sleep(roll.below(PAUSE_MS));
    }
  });

  function bothServe() {
    const before = balancer.apis.map(({ served }) => served);
    return until('both APIs serve', () => balancer.apis.every(({ served }, index) => served > before[index]));
  }

  const exitCodes = {};
  async function restartInTurn(names) {
    for (const name of names) {
      if (name === 'api') await directClients;
      await (name.startsWith('api')
        ? bothServe()
        : until('a buyer is served', () => front.checkouts[BUYERS]));
      exitCodes[name] = await cluster.terminate(name);
      await cluster.bringUp([name]);
    }
  }

  try {
    await Promise.all([restartInTurn(['worker-2', 'worker']), restartInTurn(['api-2', 'api'])]);
    await bothServe();
  } finally {
    isOver = true;
    await Promise.all(buying).finally(() => balancer.stop());
  }
  shop.checkouts.push(...front.checkouts);
  shop.commands.push(...front.commands);
  return { exitCodes, lost: balancer.lost, apis: balancer.apis, checkouts: front.checkouts };
}
