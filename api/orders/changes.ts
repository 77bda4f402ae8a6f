import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { actorOf, can, type Caller } from '../../shared/auth/caller.js';
import type { Permission } from '../../shared/auth/permissions.js';
import { isApproverOf } from '../../shared/b2b/approval.js';
import { Order } from '../../shared/db/entities/index.js';
import { idempotencyKey, uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { ORDER_CHANGE_INPUTS } from '../../shared/orders/input.js';
import {
  changeOrder,
  ORDER_WORKFLOW,
  orderStartOptions,
  type OrderChanges,
} from '../../shared/orders/messages.js';
import { refuse } from '../../shared/problems.js';
import { requirePermission } from '../access.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { updateWithStart } from '../workflows.js';
import { findOrderById } from './reads.js';

type ChangeType = keyof OrderChanges;

const PERMISSIONS: Record<ChangeType, Permission> = {
  capture: 'payments.capture',
  cancel: 'orders.edit',
  refund: 'payments.refund',
  fulfill: 'orders.edit',
  modify: 'orders.edit',
  releaseFraudHold: 'orders.release_hold',
  transition: 'orders.edit',
  approve: 'orders.edit',
  deny: 'orders.edit',
  recordPayment: 'payments.record',
  recordRefund: 'payments.record',
};

const keyInput = z.object({ idempotencyKey: idempotencyKey.optional() });

/** For an order that the caller can see. */
export const mayAsk = (caller: Caller, type: ChangeType, order: Order): boolean =>
  can(caller, PERMISSIONS[type]) ||
  ((type === 'approve' || type === 'deny') && isApproverOf(caller, order)) ||
  (type === 'modify' && order.account !== undefined && order.account === caller.membership?.account);

export function assertMayAsk(caller: Caller, type: ChangeType, order: Order): void {
  if (!mayAsk(caller, type, order))
    refuse(
      'NOT_ALLOWED',
      type === 'modify'
        ? "Only staff and an account's users can edit an order."
        : 'Only staff, or an owner or admin other than the buyer, can decide on an order.',
    );
}

export async function findTarget(context: Context, type: ChangeType, id: string): Promise<Order> {
  const { caller, db } = context;
  if (caller.kind === 'staff') requirePermission(caller, PERMISSIONS[type]);
  const order =
    caller.kind === 'staff' && uuid.safeParse(id).success
      ? await db.findOne(Order, { id })
      : await findOrderById(context, id);
  return order ?? refuse('NOT_FOUND', 'There is no such order.', 'orderId');
}

const change = (type: ChangeType) => async (_root: unknown, args: { orderId: string }, context: Context) => {
  const { engine, caller } = context;
  let order: Order | undefined;
  const { problems } = await withProblems(async () => {
    order = await findTarget(context, type, args.orderId);
    assertMayAsk(caller, type, order);
    const input = parseInput(ORDER_CHANGE_INPUTS[type], args);
    const key = parseInput(keyInput, args).idempotencyKey ?? randomUUID();
    await updateWithStart(
      engine,
      ORDER_WORKFLOW,
      orderStartOptions(order, engine.config.TEMPORAL_TASK_QUEUE),
      changeOrder,
      {
        id: `order:${engine.keys.hash(order.id, type, key)}`,
        fingerprint: engine.keys.hash(input),
        type,
        change: input,
        actor: actorOf(caller),
      },
    );
  });
  return { problems, order: order && (await findOrderById(context, order.id)) };
};

export const orderChangeResolvers: Resolvers = {
  Mutation: {
    captureOrder: change('capture'),
    cancelOrder: change('cancel'),
    refundOrder: change('refund'),
    modifyOrder: change('modify'),
    adminReleaseFraudHold: change('releaseFraudHold'),
    fulfillOrder: change('fulfill'),
    transitionOrder: change('transition'),
    approveOrder: change('approve'),
    denyOrder: change('deny'),
    recordOfflinePayment: change('recordPayment'),
    recordOfflineRefund: change('recordRefund'),
  },
};
