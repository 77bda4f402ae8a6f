import { setTimeout as sleep } from 'node:timers/promises';
import { claimOneUnit } from './claims.js';
import { buy } from './clients.js';
import { checkoutsEnd, quiet } from './snapshot.js';
import { dice } from './workload.js';

/** Few enough to all reach their stops before Temporal gives up on the task of the first. */
const STOPS_PER_KILL = 12;
const ARRIVE_WITHIN_MS = 30_000;

const PATHS = {
  authorized: { ends: 'PLACED', method: 'authorize', viaCart: true, coupons: ['TENTH'] },
  charged: { ends: 'PLACED', method: 'capture' },
  screened: { ends: 'PLACED', method: 'capture', channel: 'screened' },
  declined: { ends: 'FAILED', method: 'authorize', card: { outcome: 'decline' }, coupons: ['TENTH'] },
  'wrong-cvv': { ends: 'FAILED', method: 'capture', card: { cvv: 'mismatch' } },
  fraud: { ends: 'FAILED', method: 'authorize', channel: 'screened' },
  claim: { ends: 'complete', method: 'capture' },
};

const BUYER_OF_WORKFLOW = `
  select quote -> 'buyer' ->> 'email' as email from checkout
  where $1 in ('checkout-' || id, 'order-' || order_id, 'discard-card-' || card_id)
     or order_id in (select owner_id from payment_transaction where 'payment-' || id = $1)`;

const forEver = () => new Promise(() => undefined);

/** Notes the points that each case passes, such as "after moveMoney 2", and holds it at its stop. */
function watch(shop, cases) {
  const buyers = new Map();
  return async ({ workflowId, activity, when, name }) => {
    if (!buyers.has(workflowId))
      buyers.set(workflowId, name ?? (await shop.sql(BUYER_OF_WORKFLOW, [workflowId]))[0]?.email);
    const found = cases.get(buyers.get(workflowId));
    if (!found || found.resumed) return;
    // On a slow machine Temporal may hand the task out again before the kill.
    if (found.stopped) return forEver();
    // Only a slow machine comes here, so a clean run cannot tell whether the others will.
    if (activity === 'awaitPayment') return;
    const kind = `${when} ${activity} `;
    const point = kind + (found.points.filter((passed) => passed.startsWith(kind)).length + 1);
    found.points.push(point);
    if (point !== found.stop) return;
    found.stopped = true;
    return forEver();
  };
}

/**
 * Learns each path's activities from a clean run. Then, for each point before and after one, it holds a
 * checkout or a claim there, and has the worker kill itself. Gives the number of stops. `meanwhile` may use
 * the time in which the last ones wait for Temporal to miss that worker, and is given their end.
 */
export async function runSteps(shop, { seed, stops: limit }, { signal, log, meanwhile }) {
  const { cluster } = shop;
  const cases = new Map();
  const begin = (path, stop) => {
    const email = `${path}-step-${cases.size}@example.com`;
    const begun = { path, stop, points: [] };
    // A claim's case goes by its description, so that its checkout runs unwatched.
    const description = `Claim of ${email}`;
    cases.set(path === 'claim' ? description : email, begun);
    begun.told = buy(shop, { ...PATHS[path], email, lines: [{ sku: 'CORK', quantity: 2 }] }, signal).then(
      (told) =>
        path === 'claim'
          ? claimOneUnit(shop, { orderId: told.orderId, sku: 'CORK', description }, signal)
          : told,
    );
    return begun;
  };
  const finish = async (batch) => {
    for (const { path, stop = 'nowhere', told } of batch) {
      const { status } = await told;
      if (status !== PATHS[path].ends) cluster.faults.add(`Stopped ${stop}, "${path}" ended as ${status}.`);
    }
    await checkoutsEnd(shop, signal);
  };

  cluster.onStep = watch(shop, cases);
  await cluster.kill('worker');
  await cluster.bringUp(['worker']);
  const clean = Object.keys(PATHS).map((path) => begin(path));
  await finish(clean);
  await quiet(shop, signal);
  // A claim's second approval may or may not make its steps run again.
  const isSure = ({ path, stop }) => path !== 'claim' || stop.endsWith(' 1');
  const all = clean.flatMap(({ path, points }) => points.map((stop) => ({ path, stop }))).filter(isSure);
  for (const { path, points } of clean) {
    if (points.length === 0) cluster.faults.add(`No step of "${path}" was seen.`);
    const steps = points.filter((point) => point.startsWith('before')).map((point) => point.split(' ')[1]);
    log(`${path}: ${steps.join(', ')}`);
  }

  const chosen = dice(seed, 'steps').shuffle(all).slice(0, limit);
  for (let done = 0; done < chosen.length; done += STOPS_PER_KILL) {
    const since = Date.now();
    const batch = chosen.slice(done, done + STOPS_PER_KILL).map(({ path, stop }) => begin(path, stop));
    while (batch.some(({ stopped }) => !stopped) && Date.now() < since + ARRIVE_WITHIN_MS)
      await sleep(20, undefined, { signal });
    for (const { path, stop, stopped } of batch)
      if (!stopped) cluster.faults.add(`"${path}" never came to its stop ${stop}.`);

    const killedAt = Date.now();
    await cluster.kill('worker', { bySuicide: true });
    shop.kills.push('worker');
    for (const held of batch) held.resumed = true;
    const isLast = done + batch.length === chosen.length;
    if (isLast) cluster.onStep = undefined;
    await cluster.bringUp(['worker']);
    shop.outages.push({ since, killedAt, backAt: Date.now() });
    if (isLast) await meanwhile?.(Promise.all(batch.map(({ told }) => told)));
    await finish(batch);
    log(`Stops: ${done + batch.length} of ${chosen.length}; held for up to ${killedAt - since} ms`);
  }
  return chosen.length;
}
