import { CHANNEL, ORDER_NUMBER, ORDER_STATE } from '../search-attributes.js';

export interface OrderWorkflowInput {
  orderId: string;
}

export type OrderWorkflow = (input: OrderWorkflowInput) => Promise<void>;
export const ORDER_WORKFLOW = 'orderWorkflow';
export const orderWorkflowId = (orderId: string): string => `order-${orderId}`;

export interface PlacedOrder {
  id: string;
  number: string;
  channel: string;
  state: string;
}

export const orderStartOptions = ({ id, number, channel, state }: PlacedOrder, taskQueue: string) => ({
  workflowId: orderWorkflowId(id),
  taskQueue,
  args: [{ orderId: id }] as [OrderWorkflowInput],
  typedSearchAttributes: [
    { key: ORDER_NUMBER, value: number },
    { key: ORDER_STATE, value: state },
    { key: CHANNEL, value: channel },
  ],
});
