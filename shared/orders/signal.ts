import { Order } from '../db/entities/index.js';
import { paymentChanged } from '../payments/messages.js';
import type { Engine } from '../runtime/engine.js';
import { ORDER_WORKFLOW, orderStartOptions, type OrderWorkflow } from './messages.js';

/** Opens the order's workflow again where it has ended. */
export async function tellOrderOfPayment({ db, temporal, config }: Engine, id: string): Promise<void> {
  await temporal.workflow.signalWithStart<OrderWorkflow>(ORDER_WORKFLOW, {
    ...orderStartOptions(await db.findOneOrFail(Order, { id }), config.TEMPORAL_TASK_QUEUE),
    signal: paymentChanged,
  });
}
