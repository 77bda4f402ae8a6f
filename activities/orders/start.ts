import { ORDER_WORKFLOW, orderStartOptions, type PlacedOrder } from '../../shared/orders/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { startOnce } from '../start-once.js';

/** An eager start on this worker costs less than a child does. */
export const startOrderWorkflow = (engine: Engine, order: PlacedOrder): Promise<void> =>
  startOnce(engine, ORDER_WORKFLOW, orderStartOptions(order, engine.config.TEMPORAL_TASK_QUEUE));
