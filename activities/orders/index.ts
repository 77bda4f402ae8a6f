import type { OrderCommand, PlacedOrder } from '../../shared/orders/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { beginOrderCommand, orderCommandOutcome } from './commands.js';
import { reviewOrder } from './review.js';
import { startOrderWorkflow } from './start.js';

export const orderActivities = (engine: Engine) => ({
  beginOrderCommand: (orderId: string, command: OrderCommand) => beginOrderCommand(engine, orderId, command),

  reviewOrder: (orderId: string, now = Date.now()) => reviewOrder(engine, orderId, now),

  orderCommandOutcome: (commandId: string) => orderCommandOutcome(engine.db, commandId),

  startOrderWorkflow: (order: PlacedOrder) => startOrderWorkflow(engine, order),
});
