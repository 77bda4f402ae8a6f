import { setTimeout as sleep } from 'node:timers/promises';
import { claimOneUnit } from './claims.js';
import { buy, command, readOrder } from './clients.js';
import { SERVICES } from './cluster.js';
import { checkoutsEnd } from './snapshot.js';
import { dice, randomCommand, randomPurchase } from './workload.js';

const RECENT_ORDERS = 30;
const MAX_GAP_MS = 200;

/** The `index`th of `parts` nearly equal shares of `total`. */
const share = (total, parts, index) =>
  Math.floor((total * (index + 1)) / parts) - Math.floor((total * index) / parts);

/** Staff settle a claim on a recent order or work on it, now and then with two commands at once. */
export async function workOnOrder(shop, roll, signal) {
  const orderId = roll.pick(shop.checkouts.filter((told) => told.orderId).slice(-RECENT_ORDERS))?.orderId;
  const order = orderId && (await readOrder(shop, orderId));
  if (!order?.actions.length) return;
  if (order.actions.includes('fulfill') && roll.chance(0.2))
    return claimOneUnit(shop, { orderId, sku: order.lines[0].sku }, signal);
  const commands = Array.from({ length: roll.chance(0.25) ? 2 : 1 }, () => randomCommand(roll, order));
  await Promise.all(commands.map((chosen) => command(shop, orderId, chosen)));
}

/**
 * Each round sends its checkouts, several at a time, and kills processes among them.
 * Then nothing is killed until they have ended, so that no later outage can excuse a slow recovery.
 */
export async function runRounds(
  shop,
  { seed, checkouts, kills, rounds, loss, clients: limit, down },
  { signal, log },
) {
  const roll = dice(seed, 'rounds');
  const victims = Array.from({ length: Math.ceil(kills / 4) }, () => roll.shuffle(SERVICES)).flat();
  let number = 0;
  shop.gateway.loseReplies(loss / 100);

  for (let round = 0; round < rounds; round++) {
    const outage = { since: Date.now() };
    const clients = [];
    // Buyers that an earlier kill left waiting do not count towards the limit.
    const arrive = async (count) => {
      const buying = new Set();
      for (let left = count; left > 0; left--, number++) {
        if (buying.size >= limit) await Promise.race(buying);
        const buyer = buy(shop, randomPurchase(roll, number), signal).then(() => buying.delete(buyer));
        buying.add(buyer);
        clients.push(Promise.all([buyer, workOnOrder(shop, dice(seed, `staff ${number}`), signal)]));
        if (roll.chance(0.05)) shop.gateway.settleBatch();
        await sleep(roll.below(MAX_GAP_MS), undefined, { signal });
      }
    };

    const doomed = victims.splice(0, share(kills, rounds, round));
    const names = doomed.join(', ');
    const perKill = Math.floor((0.9 * share(checkouts, rounds, round)) / Math.max(doomed.length, 1));
    while (doomed.length > 0) {
      const together = doomed.splice(0, doomed[0] !== doomed[1] && roll.chance(0.2) ? 2 : 1);
      await arrive(perKill * together.length);
      outage.killedAt ??= Date.now();
      await Promise.all(together.map((name) => shop.cluster.kill(name)));
      shop.kills.push(...together);
      await sleep(down * (500 + roll.below(500)), undefined, { signal });
      await shop.cluster.bringUp(together);
      outage.backAt = Date.now();
    }
    await arrive(share(checkouts, rounds, round) - clients.length);
    shop.outages.push(outage);
    await Promise.all(clients);
    await checkoutsEnd(shop, signal);
    const seconds = ((Date.now() - outage.since) / 1000).toFixed(0);
    log(`Round ${round + 1} of ${rounds}: killed ${names || 'nothing'}; ${seconds} s`);
  }
  shop.gateway.clearFaults();
}
