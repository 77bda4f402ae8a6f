import { setTimeout as sleep } from 'node:timers/promises';
import { unfinishedWork } from './audit-progress.js';

const PATIENCE_MS = 120_000;
const TABLES = {
  checkouts: "select id, status, order_id, quote -> 'buyer' ->> 'email' as email from checkout",
  orders: 'select * from sales_order',
  lines: 'select * from order_line',
  refunds: 'select * from refund',
  claims: 'select * from claim',
  fulfillments: 'select * from fulfillment',
  movements: 'select * from payment_transaction',
  cards: 'select * from card',
  carts: 'select * from cart',
  promotions: 'select * from promotion',
  uses: 'select * from promotion_use',
  credit: 'select * from credit_entry order by created_at',
  stock: 'select sku, on_hand, reserved from stock_level join variant on variant.id = variant_id',
  attention: 'select * from attention_item where resolved_at is null',
};

/** Temporal's lists lag, so each workflow on them is asked itself. */
async function uncompletedWorkflows(shop) {
  const found = [];
  const query = "ExecutionStatus != 'Completed' and ExecutionStatus != 'ContinuedAsNew'";
  for (const { workflowId, runId } of await shop.workflows(query)) {
    const { status, raw } = await shop.temporal.workflow.getHandle(workflowId, runId).describe();
    const isBusy = Boolean(raw.pendingWorkflowTask) || raw.pendingActivities.length > 0;
    if (status.name !== 'COMPLETED') found.push({ workflowId, status: status.name, isBusy });
  }
  return found;
}

/** All that the audit reads, as plain values. */
async function takeSnapshot(shop) {
  const snapshot = { workflows: await uncompletedWorkflows(shop) };
  for (const [name, statement] of Object.entries(TABLES)) snapshot[name] = await shop.sql(statement);
  return structuredClone({
    ...snapshot,
    ledger: shop.gateway.transactions,
    profiles: shop.gateway.profiles,
    initialStock: shop.stock,
    told: shop.checkouts,
    commands: shop.commands,
    toldOfClaims: shop.claims,
  });
}

/** The store once it has been at rest twice in a row, or as it is when patience runs out. */
export async function quiet(shop, signal) {
  const deadline = Date.now() + PATIENCE_MS;
  for (let calm = 0; ; await sleep(500, undefined, { signal })) {
    // A partial refund waits for its batch.
    shop.gateway.settleBatch();
    const snapshot = await takeSnapshot(shop);
    calm = [...unfinishedWork(snapshot)].length === 0 ? calm + 1 : 0;
    if (calm === 2 || Date.now() > deadline) return snapshot;
  }
}

/** Waits for the checkouts under way, also those whose buyer never got an answer. */
export async function checkoutsEnd(shop, signal) {
  const deadline = Date.now() + PATIENCE_MS;
  const query = "WorkflowType = 'checkoutWorkflow' and ExecutionStatus = 'Running'";
  while ((await shop.workflows(query)).length > 0 && Date.now() < deadline)
    await sleep(250, undefined, { signal });
}

/** For each checkout that was running during its round's outage: the time from the services' return to its end. */
export async function recoveries(shop) {
  return (await shop.workflows("WorkflowType = 'checkoutWorkflow'")).flatMap((workflow) => {
    const [start, end] = [workflow.startTime.getTime(), workflow.closeTime?.getTime() ?? Date.now()];
    const { killedAt, backAt } = shop.outages.findLast(({ since }) => since <= start) ?? {};
    const wasInterrupted = start <= backAt && end >= killedAt;
    return wasInterrupted ? [{ workflowId: workflow.workflowId, ms: Math.max(end - backAt, 0) }] : [];
  });
}
