import { activityInfo } from '@temporalio/activity';
import {
  orderStartOptions,
  ORDER_WORKFLOW,
  type OrderCommand,
  type PlacedOrder,
} from '../../shared/orders/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { startOnce } from '../start-once.js';
import { beginOrderCommand, orderCommandOutcome } from './commands.js';
import { reviewOrder } from './review.js';

export const orderActivities = (engine: Engine) => ({
  beginOrderCommand: (orderId: string, command: OrderCommand) => beginOrderCommand(engine, orderId, command),

  reviewOrder: (orderId: string, now = Date.now()) => reviewOrder(engine, orderId, now),

  orderCommandOutcome: (commandId: string) => orderCommandOutcome(engine.db, commandId),

  /** Hands the order over to its own workflow. An eager start on this worker costs less than a child does. */
  async startOrderWorkflow(order: PlacedOrder): Promise<void> {
    await startOnce(engine, ORDER_WORKFLOW, orderStartOptions(order, engine.config.TEMPORAL_TASK_QUEUE));
    engine.nearby.tell(activityInfo().workflowExecution!.workflowId);
  },
});
