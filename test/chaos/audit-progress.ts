export const isClosed = ({ state }) => state === 'Cancelled' || state === 'Refunded';

export const needsHold = (order) =>
  !isClosed(order) && ['authorized', 'held_for_review'].includes(order.payment_status);

/** At rest, the only workflows are those of open carts, of undecided claims and of orders that watch their holds. */
export function* unfinishedWork({ workflows, checkouts, orders, movements, carts, claims }) {
  const renewing = orders.filter(needsHold).map(({ id }) => `order-${id}`);
  const openCarts = carts.filter(({ status }) => status === 'open').map(({ id }) => `cart-${id}`);
  const undecided = claims.filter(({ status }) => status === 'submitted').map(({ id }) => `claim-${id}`);
  const mayWait = new Set([...renewing, ...openCarts, ...undecided]);
  for (const { workflowId, status, isBusy } of workflows) {
    if (status !== 'RUNNING') yield `Workflow ${workflowId} is ${status}.`;
    else if (isBusy || !mayWait.has(workflowId)) yield `Workflow ${workflowId} is stuck.`;
  }
  const running = new Set(workflows.map(({ workflowId }) => workflowId));
  for (const id of renewing) if (!running.has(id)) yield `No workflow will renew the hold of ${id}.`;

  for (const id of undecided) if (!running.has(id)) yield `No workflow waits for a decision on ${id}.`;

  for (const { id, status } of checkouts)
    if (status !== 'placed' && status !== 'failed') yield `Checkout ${id} is still ${status}.`;
  for (const { id, type, status } of movements)
    if (status === 'pending') yield `The ${type} ${id} is still pending.`;
  for (const { id, pending_edit } of orders) if (pending_edit) yield `Order ${id} is still being edited.`;
  for (const { id, status } of carts) if (status === 'checking_out') yield `Cart ${id} is still frozen.`;
}
