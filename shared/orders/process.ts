import { awaitsApproval } from '../b2b/approval.js';
import { awaitsAdvance } from '../b2b/offline.js';
import { ask, type Scope } from '../runtime/scope.js';
import type { OrderAction, OrderProcessStrategy, OrderSummary } from '../strategies/order.js';
import { ANY_STATE_ACTIONS, obstacleTo, type OrderFacts } from './actions.js';
import { manualMoves, ruleOf } from './states.js';

// The API lists what is open, and the workflow decides, by these same functions.

type Facts = OrderFacts & { order: OrderSummary };
type GuardRequest = Parameters<NonNullable<OrderProcessStrategy['guard']>>[0];

export const processOf = ({ engine, channel }: Scope): OrderProcessStrategy | undefined =>
  engine.strategies.resolve('orderProcess', { channel });

export const summaryOf = ({
  id,
  state,
  paymentStatus,
  email,
  account,
  currency,
  grandTotal,
}: OrderSummary): OrderSummary => ({
  id,
  state,
  paymentStatus,
  email,
  account,
  currency,
  grandTotal,
});

async function askGuard(scope: Scope, request: GuardRequest): Promise<string | undefined> {
  const process = processOf(scope);
  if (!process?.guard) return undefined;
  try {
    return await ask(scope, process, (context) => process.guard!(request, context));
  } catch (err) {
    scope.engine.logger.error({ err, strategy: process.name }, "An order process's guard failed");
    return `The order process ${process.name} could not decide. Try again later.`;
  }
}

/** Why the action is not open now, or nothing where it is. */
export async function whyNot(scope: Scope, action: OrderAction, facts: Facts): Promise<string | undefined> {
  const { state } = facts.order;
  if (!ANY_STATE_ACTIONS.includes(action) && !ruleOf(state, processOf(scope)).actions.includes(action))
    return `An order that is ${state} does not allow ${action}.`;
  return obstacleTo(action, facts) ?? askGuard(scope, { order: summaryOf(facts.order), action });
}

export async function whyNotMove(
  scope: Scope,
  to: string,
  order: Facts['order'],
): Promise<string | undefined> {
  if (
    awaitsApproval(order) ||
    awaitsAdvance(order) ||
    !manualMoves(order.state, processOf(scope)).includes(to)
  )
    return `An order that is ${order.state} cannot be moved to ${to} by hand.`;
  return askGuard(scope, { order: summaryOf(order), action: 'transition', to });
}
