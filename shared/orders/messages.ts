import { defineUpdate } from '@temporalio/workflow';
import type { Address } from '../addresses/address.js';
import type { Actor } from '../auth/caller.js';
import type { OfflineEntry } from '../b2b/offline.js';
import type { Line } from '../checkout/types.js';
import type { Amount } from '../money/money.js';
import type { Outcome } from '../problems.js';
import { CHANNEL, ORDER_NUMBER, ORDER_STATE } from '../search-attributes.js';

export interface OrderChanges {
  capture: { amount?: Amount };
  cancel: { reason?: string };
  refund: { lines?: Line[]; amount?: Amount; restock?: boolean; toStoreCredit?: boolean; reason?: string };
  /** An extension gives the `id`, and a shipment that has it already is not made again. */
  fulfill: { id?: string; lines?: Line[]; trackingNumber?: string; trackingUrl?: string; carrier?: string };
  modify: { lines?: Line[]; shippingAddress?: Address; shippingMethod?: string; expectedTotal?: Amount };
  releaseFraudHold: object;
  transition: { state: string };
  approve: { note?: string };
  deny: { note?: string };
  recordPayment: OfflineEntry;
  recordRefund: OfflineEntry;
}

export interface OrderCommand<Type extends keyof OrderChanges = keyof OrderChanges> {
  /** From the caller's idempotency key where there is one. A command with a known id is answered as before. */
  id: string;
  fingerprint: string;
  type: Type;
  change: OrderChanges[Type];
  actor: Actor;
}

export const changeOrder = defineUpdate<Outcome<unknown>, [OrderCommand]>('changeOrder');

export interface OrderWorkflowInput {
  orderId: string;
  /** When there is next something to do, or null for never. Without it, the workflow looks at once. */
  wakeAt?: number | null;
}

export type OrderWorkflow = (input: OrderWorkflowInput) => Promise<void>;
export const ORDER_WORKFLOW = 'orderWorkflow';
export const orderWorkflowId = (orderId: string): string => `order-${orderId}`;

export interface PlacedOrder extends Pick<OrderWorkflowInput, 'wakeAt'> {
  id: string;
  number: string;
  channel: string;
  state: string;
}

export const orderStartOptions = (
  { id, number, channel, state, wakeAt }: PlacedOrder,
  taskQueue: string,
) => ({
  workflowId: orderWorkflowId(id),
  taskQueue,
  args: [{ orderId: id, wakeAt }] as [OrderWorkflowInput],
  typedSearchAttributes: [
    { key: ORDER_NUMBER, value: number },
    { key: ORDER_STATE, value: state },
    { key: CHANNEL, value: channel },
  ],
});
