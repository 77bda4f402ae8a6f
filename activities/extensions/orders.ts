import { createHash, randomUUID } from 'node:crypto';
import { activityInfo } from '@temporalio/activity';
import { WithStartWorkflowOperation } from '@temporalio/client';
import { SYSTEM, actorOf } from '../../shared/auth/caller.js';
import { Fulfillment, Order } from '../../shared/db/entities/index.js';
import type { NewShipment, Orders } from '../../shared/extensions/orders.js';
import { uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { ORDER_CHANGE_INPUTS } from '../../shared/orders/input.js';
import { changeOrder, ORDER_WORKFLOW, orderStartOptions } from '../../shared/orders/messages.js';
import { refuse, Refusal } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { attentionId, raiseAttention, resolveAttention } from '../attention/items.js';
import { readOrderDetails } from '../orders/details.js';
import { trackShipment } from '../shipping/track.js';

const findOrder = async ({ db, channel }: Scope, id: string): Promise<Order> =>
  (uuid.safeParse(id).success ? await db.findOne(Order, { id, channel: channel.code }) : null) ??
  refuse('NOT_FOUND', 'There is no such order in this channel.', 'orderId');

const uuidOf = (name: string): string =>
  createHash('sha256')
    .update(name)
    .digest('hex')
    .replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');

/** The shipment's id keeps it single, and not the command's, so that one that was refused can be sent again later. */
async function ship({ engine, db }: Scope, order: Order, id: string, shipment: NewShipment): Promise<string> {
  const isShipped = async () => (await db.count(Fulfillment, { id })) > 0;
  if (await isShipped()) return id;
  const change = { ...parseInput(ORDER_CHANGE_INPUTS.fulfill, shipment), id };
  const { problems } = await engine.temporal.workflow.executeUpdateWithStart(changeOrder, {
    args: [{ id: `order:${randomUUID()}`, fingerprint: id, type: 'fulfill', change, actor: actorOf(SYSTEM) }],
    startWorkflowOperation: new WithStartWorkflowOperation(ORDER_WORKFLOW, {
      ...orderStartOptions(order, engine.config.TEMPORAL_TASK_QUEUE),
      workflowIdConflictPolicy: 'USE_EXISTING',
    }),
  });
  if (problems && !(await isShipped())) throw new Refusal(problems);
  return id;
}

export function ordersFor(scope: Scope, extension: string): Orders {
  const nameOf = (orderId: string, key: string) => `${extension}:${orderId}:${key}`;
  return {
    read: async (orderId) => readOrderDetails(scope, await findOrder(scope, orderId)),
    async ship(orderId, shipment) {
      const order = await findOrder(scope, orderId);
      return ship(scope, order, uuidOf(nameOf(order.id, shipment.key)), shipment);
    },
    track: (shipmentId, update) => trackShipment(scope, shipmentId, update),
    async flag(orderId, key, message) {
      await raiseAttention(scope.db, {
        kind: 'extension_stuck',
        subject: nameOf(orderId, key),
        message,
        orderId: (await findOrder(scope, orderId)).id,
        workflowId: activityInfo().workflowExecution?.workflowId,
      });
    },
    async unflag(orderId, key) {
      await resolveAttention(scope.db, [attentionId('extension_stuck', nameOf(orderId, key))]);
    },
  };
}
