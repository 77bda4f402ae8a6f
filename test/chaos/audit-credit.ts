import { isClosed } from './audit-progress.js';
import { cents, totalCents } from './sums.js';

/** Each order that is not cancelled holds one use of each of its promotions, and nothing else holds any. */
export function* couponDifferences({ orders, promotions, uses }) {
  for (const { code, usage_limit } of promotions) {
    const owed = orders.filter(
      (order) => order.state !== 'Cancelled' && order.terms.promotions.some((terms) => terms.code === code),
    );
    const held = uses.filter(({ promotion }) => promotion === code).map(({ order_id }) => order_id);
    for (const { id } of owed) if (!held.includes(id)) yield `Order ${id} has ${code} without a use of it.`;
    for (const id of held)
      if (!owed.some((order) => order.id === id)) yield `A use of ${code} is held for no order (${id}).`;
    if (held.length > (usage_limit ?? Infinity))
      yield `${code} was used ${held.length} times, beyond its limit.`;
  }
}

export function* creditDifferences({ orders, refunds, credit }) {
  for (const id of new Set([
    ...orders.map((order) => order.id),
    ...credit.map(({ order_id }) => order_id).filter(Boolean),
  ])) {
    const order = orders.find((candidate) => candidate.id === id);
    const taken = -totalCents(
      credit.filter(({ order_id, reason }) => order_id === id && reason !== 'claim'),
      'amount',
    );
    const granted = refunds.filter(({ order_id }) => order_id === id);
    // A closed order has given back all the credit that paid for it, and keeps none of what was refunded as credit.
    const due = !order
      ? 0
      : isClosed(order)
        ? cents(order.claimed_total) - cents(order.converted_to_credit)
        : cents(order.credit_total) - totalCents(granted, 'credit_amount');
    if (taken !== due)
      yield `${order ? 'Order' : 'The failed checkout of'} ${id} should have ${due} cents of credit, but has ${taken}.`;
  }
  const balances = new Map();
  for (const { holder, amount } of credit) {
    balances.set(holder, (balances.get(holder) ?? 0) + cents(amount));
    if (balances.get(holder) < 0) yield `${holder} was overdrawn.`;
  }
}
