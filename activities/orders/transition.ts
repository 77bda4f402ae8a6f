import { actorOf, type Actor } from '../../shared/auth/caller.js';
import { processOf, summaryOf } from '../../shared/orders/process.js';
import { CORE_STATES, ruleOf } from '../../shared/orders/states.js';
import { ask, type Scope } from '../../shared/runtime/scope.js';
import type { OrderProcessStrategy, OrderSummary } from '../../shared/strategies/order.js';
import type { StrategyContext } from '../../shared/strategies/context.js';
import { publish } from '../events/publish.js';
import { recordEvent } from './events.js';
import { updateOrder, type OpenOrder } from './order-row.js';

/** In a savepoint, so that an extension's failure cannot take the order's own change with it. */
const tryProcess = <T>(
  scope: Scope,
  process: OrderProcessStrategy,
  call: (context: StrategyContext) => T | Promise<T>,
) =>
  scope.db
    .transactional((db) => ask({ ...scope, db }, process, call))
    .catch(
      (err: unknown) =>
        void scope.engine.logger.error({ err, strategy: process.name }, 'An order process failed'),
    );

/** Where an order goes once nothing holds it: to fulfilment, or to a state that the order process puts first. */
export async function readyState(scope: Scope, order: OrderSummary): Promise<string> {
  const process = processOf(scope);
  const detour =
    process?.detour &&
    (await tryProcess(scope, process, (context) => process.detour!(summaryOf(order), context)));
  return detour && process.states?.[detour] && !CORE_STATES[detour] ? detour : 'AwaitingFulfillment';
}

export async function fireTransitionHook(
  scope: Scope,
  before: OrderSummary,
  to: string,
  actor: Actor,
): Promise<void> {
  const process = processOf(scope);
  if (!process?.onTransition) return;
  const transition = {
    order: { ...summaryOf(before), state: to },
    from: before.state,
    to,
    actor: actorOf(actor),
  };
  await tryProcess(scope, process, (context) => process.onTransition!(transition, context));
}

export async function moveOrder(open: OpenOrder, to: string, actor: Actor, reason?: string): Promise<void> {
  const before = open.order;
  if (before.state === to) return;
  await updateOrder(open, { state: to });
  const message = `${before.state} → ${to}${reason ? `: ${reason}` : '.'}`;
  await recordEvent(open.tx, before.id, actor, 'state_changed', message, { from: before.state, to });
  await publish(open.scope, 'order.state_changed', open.order, { from: before.state, to });
  if (to === 'Cancelled') await publish(open.scope, 'order.cancelled', open.order, {});
  await fireTransitionHook(open.scope, before, to, actor);
}

/** For a move that follows from the lines. An extension's state that does not lead there is kept. */
export async function moveIfAllowed(open: OpenOrder, to: string, actor: Actor): Promise<void> {
  if (ruleOf(open.order.state, processOf(open.scope)).to.includes(to)) await moveOrder(open, to, actor);
}
