import type { OrderProcessStrategy, StateRule } from '../strategies/order.js';

export const CORE_STATES: Record<string, StateRule> = {
  Created: {
    to: ['PendingApproval', 'AwaitingPayment', 'HeldForReview', 'AwaitingFulfillment'],
    actions: [],
  },
  PendingApproval: {
    to: ['HeldForReview', 'AwaitingPayment', 'AwaitingFulfillment', 'Cancelled'],
    actions: ['cancel'],
  },
  AwaitingPayment: { to: ['HeldForReview', 'AwaitingFulfillment', 'Cancelled'], actions: ['cancel'] },
  HeldForReview: {
    to: ['PendingApproval', 'AwaitingPayment', 'AwaitingFulfillment', 'Cancelled'],
    actions: ['releaseFraudHold', 'cancel'],
  },
  AwaitingFulfillment: {
    to: ['HeldForReview', 'PartiallyFulfilled', 'Fulfilled', 'Cancelled', 'Refunded'],
    actions: ['capture', 'fulfill', 'modify', 'refund', 'cancel'],
  },
  PartiallyFulfilled: { to: ['Fulfilled', 'Refunded'], actions: ['capture', 'fulfill', 'refund'] },
  Fulfilled: { to: ['Refunded'], actions: ['capture', 'refund'] },
  // A refund is open in these two only while money whose reversal failed is still out.
  Cancelled: { to: [], actions: ['refund'] },
  Refunded: { to: [], actions: ['refund'] },
};

export const isClosed = (state: string): boolean => state === 'Cancelled' || state === 'Refunded';

/** Someone has yet to let the order through, and until then none of its money is taken. */
export const isWithheld = (state: string): boolean =>
  state === 'HeldForReview' || state === 'PendingApproval';

/** An order in a state whose extension has been removed can still be put back on the core's path. */
const ORPHANED: StateRule = { to: ['AwaitingFulfillment', 'Cancelled'], actions: ['cancel'] };

/** Where each action can take an order. Allowing the action allows those moves. */
const MOVES_OF = {
  cancel: ['Cancelled'],
  refund: ['Refunded'],
  fulfill: ['PartiallyFulfilled', 'Fulfilled'],
};
/** Only the actions that move the money and the stock lead to these. */
const EARNED = new Set(['Created', 'HeldForReview', ...Object.values(MOVES_OF).flat()]);

export function ruleOf(state: string, process?: Pick<OrderProcessStrategy, 'states'>): StateRule {
  const [core, added] = [CORE_STATES[state], process?.states?.[state]];
  if (!core && !added) return ORPHANED;
  const actions = [...new Set([...(core?.actions ?? []), ...(added?.actions ?? [])])];
  const earned = core
    ? []
    : Object.entries(MOVES_OF).filter(([action]) => actions.some((open) => open === action));
  return {
    to: [...new Set([...(core?.to ?? []), ...(added?.to ?? []), ...earned.flatMap(([, to]) => to)])],
    actions,
  };
}

/** The moves that staff make by hand: those that an extension adds, and that skip no payment, hold or shipment. */
export function manualMoves(state: string, process?: Pick<OrderProcessStrategy, 'states'>): string[] {
  if (isClosed(state) || state === 'HeldForReview') return [];
  return ruleOf(state, process).to.filter((to) => !EARNED.has(to) && !CORE_STATES[state]?.to.includes(to));
}
