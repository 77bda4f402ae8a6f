import type { LineAmounts } from '../checkout/totals.js';
import { sum, type Decimal } from '../money/money.js';
import { refundOfUnits } from '../orders/refunds.js';

export interface LineUnits {
  quantity: number;
  fulfilled: number;
  refunded: number;
  cancelled: number;
  claimed: number;
  requested: number;
}

/** Shipped, and in no refund, claim or return. */
export const unitsWithBuyer = (line: LineUnits): number =>
  line.fulfilled - (line.refunded - line.cancelled) - line.claimed - line.requested;

export const unitsToRefund = (line: LineUnits): number =>
  line.quantity - line.refunded - line.claimed - line.requested;

/** What the open claims and returns would give back. No other refund may use that money. */
export const requestedWorth = (
  lines: Array<LineUnits & LineAmounts & { sku: string }>,
  currency: string,
): Decimal =>
  sum(
    lines
      .filter((line) => line.requested > 0)
      .map((line) => refundOfUnits(line, line.requested, currency).amount),
  );
