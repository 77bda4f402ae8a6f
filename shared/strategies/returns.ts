import type { Line } from '../checkout/types.js';
import type { Settings, Strategy, StrategyContext } from './context.js';
import type { OrderSummary } from './order.js';

export interface ReturnRequest {
  order: OrderSummary;
  /** Each with the shipments that carried its SKU, oldest first. */
  lines: Array<Line & { shipments: Array<{ quantity: number; shippedAt: Date }> }>;
  reason: string;
  byStaff: boolean;
  /** The channel's `returnWindowDays`. */
  windowDays: number;
  now: Date;
}

/** `review` waits for staff. A refusal's message is shown to the buyer. */
export type ReturnVerdict = { decision: 'review' | 'approve' } | { decision: 'refuse'; message: string };

/**
 * Decides whether goods may come back. The last one registered runs, once the core has checked that the units
 * have shipped and are still the buyer's. It may be called again, and a failure refuses the request.
 */
export interface ReturnProcessStrategy<Config = Settings> extends Strategy {
  review(request: ReturnRequest, context: StrategyContext<Config>): ReturnVerdict | Promise<ReturnVerdict>;
}
