import type { SignalDefinition } from '@temporalio/common';
import { Order } from '../db/entities/index.js';
import { paymentChanged } from '../payments/messages.js';
import type { Engine } from '../runtime/engine.js';
import { ORDER_WORKFLOW, orderStartOptions, type OrderWorkflow } from './messages.js';

/** Opens the order's workflow again where it has ended. */
export async function signalOrder<Args extends unknown[]>(
  { db, temporal, config }: Engine,
  id: string,
  signal: SignalDefinition<Args>,
  ...signalArgs: Args
): Promise<void> {
  await temporal.workflow.signalWithStart<OrderWorkflow, unknown[]>(ORDER_WORKFLOW, {
    ...orderStartOptions(await db.findOneOrFail(Order, { id }), config.TEMPORAL_TASK_QUEUE),
    signal: signal.name,
    signalArgs,
  });
}

export const tellOrderOfPayment = (engine: Engine, id: string): Promise<void> =>
  signalOrder(engine, id, paymentChanged);
