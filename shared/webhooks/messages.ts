export const WEBHOOK_WORKFLOW = 'webhookDeliveryWorkflow';

export type DeliveryStatus = 'PENDING' | 'DELIVERED' | 'FAILED' | 'CANCELLED';

/** One run through the schedule of retries. Each replay starts the next, and ends the one before. */
export interface DeliveryRound {
  id: string;
  round: number;
}

export const webhookWorkflowId = ({ id, round }: DeliveryRound): string => `webhook-${id}-${round}`;
