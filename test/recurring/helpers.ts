import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { PROBLEMS } from '../support/client.js';
import { until } from '../support/until.js';

export const RECURRING = `id name status email nextDate nextRunAt failuresInARow purchase { location lines { sku quantity } }
  runs { total runs { id date status ${PROBLEMS} order { id location grandTotal { amount } } } }`;

export const tryCreate = (client, input) =>
  client.ask(
    `mutation ($input: RecurringOrderInput!) { createRecurringOrder(input: $input) { recurringOrder { ${RECURRING} } ${PROBLEMS} } }`,
    { input: { idempotencyKey: randomUUID(), ...input } },
  );

export const tryUpdate = (client, { id }, input) =>
  client.ask(
    `mutation ($input: RecurringOrderChangeInput!) { updateRecurringOrder(id: "${id}", input: $input) { recurringOrder { ${RECURRING} } ${PROBLEMS} } }`,
    { input },
  );

/** The recurring order of an answer that must have no problems. */
export async function accepted(answer) {
  const { recurringOrder, problems } = await answer;
  assert.deepEqual(problems, []);
  return recurringOrder;
}

export const read = (client, { id }) => client.ask(`{ recurringOrder(id: "${id}") { ${RECURRING} } }`);

/** The recurring order, once it has that many runs and all have ended. */
export const afterRuns = (client, recurring, count) =>
  until(`run ${count} has ended`, async () => {
    const { total, runs } = (await read(client, recurring)).runs;
    // Its row is read before its runs, so only the next answer is sure to show what the last run did to it.
    return total >= count && runs.every(({ status }) => status !== 'RUNNING') && read(client, recurring);
  });

export const scheduleOf = (temporal, { id }) => temporal.schedule.getHandle(`recurring-order-${id}`);

/** Has the Schedule do what it would at the order's next time. */
export function fire(temporal, recurring) {
  const at = Date.parse(recurring.nextRunAt);
  return scheduleOf(temporal, recurring).backfill({ start: new Date(at - 1000), end: new Date(at + 1000) });
}

/** Holds every checkout at its reserve step until `work` has ended. */
export async function whileStockIsLocked(store, work) {
  const client = new pg.Client(store.env.DATABASE_URL);
  await client.connect();
  try {
    await client.query('begin; select from stock_level for update');
    return await work();
  } finally {
    await client.end();
  }
}
