import { WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import {
  orderStartOptions,
  ORDER_WORKFLOW,
  type OrderWorkflow,
  type PlacedOrder,
} from '../../shared/orders/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';

export const orderActivities = (engine: Engine) => ({
  /** Hands the order over to its own workflow. An eager start on this worker costs less than a child does. */
  async startOrderWorkflow(order: PlacedOrder): Promise<void> {
    try {
      await engine.temporal.workflow.start<OrderWorkflow>(ORDER_WORKFLOW, {
        ...orderStartOptions(order, engine.config.TEMPORAL_TASK_QUEUE),
        requestEagerStart: true,
      });
    } catch (error) {
      if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
    }
  },
});
