import { dispatchNow } from '../../events/helpers.js';
import { product } from '../../support/fixtures.js';
import { openAttention } from '../../support/orders.js';
import { until } from '../../support/until.js';

/** Two pounds, and 8 by 6 by 4 inches. */
export const JUG = product('JUG', '20.00', {
  stock: 1000,
  variant: { weightGrams: 907, lengthMm: 203, widthMm: 152, heightMm: 101 },
});

export const forgetRates = (store) => store.sql('delete from carrier_quote');

export const scheduleOf = (store, extension) =>
  store.temporal.schedule
    .getHandle(`${store.env.TEMPORAL_TASK_QUEUE}:extension:${extension}.poll:default`)
    .describe();

/** Runs what the extension's Schedule would, to its end. */
export async function poll(store, extension) {
  const { workflowType, args, taskQueue } = (await scheduleOf(store, extension)).action;
  await store.temporal.workflow.execute(workflowType, {
    args,
    taskQueue,
    workflowId: `poll-${Math.random()}`,
  });
}

/** Waits until every event has been handed on, and the extension's workflows for them have ended. */
export const settled = (store, extension) =>
  until(`${extension} is idle`, async () => {
    await dispatchNow(store);
    if ((await store.sql('select from outbox_entry')).length > 0) return false;
    const query = `TaskQueue = '${store.env.TEMPORAL_TASK_QUEUE}' and ExecutionStatus = 'Running'`;
    for await (const { type } of store.temporal.workflow.list({ query }))
      if (type.startsWith(`${extension}.`)) return false;
    return true;
  });

const SHIPMENTS =
  'fulfillments { id lines { sku quantity } carrier trackingNumber trackingUrl tracking { status detail estimatedDeliveryOn asOf } }';

export const shipmentsOf = async (client, order) => (await client.order(order.id, SHIPMENTS)).fulfillments;

export const trackedAs = (client, order, status) =>
  until(`the shipment is ${status}`, async () =>
    (await shipmentsOf(client, order)).find(({ tracking }) => tracking?.status === status),
  );

export const flagsOn = async (store, { id }) =>
  (await openAttention(store.owner)).filter(({ order }) => order?.id === id).map(({ message }) => message);

export const flagged = (store, order) =>
  until('staff are told', async () => (await flagsOn(store, order))[0]);

/** Sends a webhook, and gives the answer's status. */
export const deliver = async (store, extension, request) =>
  (await fetch(`${store.api.url}/extensions/${extension}/webhook`, { method: 'POST', ...request })).status;
