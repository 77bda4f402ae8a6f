import { discountedAmount, lineTotal, type LineAmounts } from '../checkout/totals.js';
import { Decimal, sum, toAmount, type Amount } from '../money/money.js';
import type { CreditShares } from '../orders/funds.js';
import type { Payment } from '../payments/ledger.js';
import type { ItemCommission } from '../strategies/commission.js';

/** Fixed when an order is first paid. The lines are in the order's own order. */
export interface CommissionTerms {
  rep?: string;
  lines: Array<ItemCommission & { sku: string; base: Amount }>;
}

/** For a claim's replacement, and for an order that was paid while its account had no rep. */
export const NO_COMMISSION: CommissionTerms = { lines: [] };

export const commissionBase = (line: LineAmounts): Decimal =>
  discountedAmount(line).minus(sum(line.taxLines.filter((tax) => tax.included).map((tax) => tax.amount)));

/** Store credit beside a card that is only authorized does not count yet, because that order can still be edited. */
export const isPaid = ({ paymentStatus }: { paymentStatus: string }): boolean =>
  ['captured', 'partially_refunded', 'refunded'].includes(paymentStatus);

export interface Takings {
  paid: Decimal;
  /** Counts a refund from when it is granted, even where the gateway makes it wait. A claim is no refund. */
  givenBack: Decimal;
}

export const takingsOf = (order: CreditShares, payment: Payment | undefined): Takings => ({
  paid: sum([order.creditTotal, payment?.captured ?? order.offline?.paid ?? '0']),
  givenBack: sum([
    order.creditReturned,
    order.convertedToCredit,
    payment?.returned ?? order.offline?.grantedBack ?? '0',
    payment?.returning ?? '0',
  ]).minus(order.claimedTotal),
});

/**
 * What the rep is owed for the order as it stands: the commission on the units that are not refunded, times the
 * share of their order's price that the store holds. Entries are steps between two such sums, so they cannot drift.
 */
export function commissionOwed(
  terms: CommissionTerms,
  { grandTotal, currency }: { grandTotal: Amount; currency: string },
  lines: Array<LineAmounts & { refunded: number }>,
  { paid, givenBack }: Takings,
): Amount {
  const refundedPart = (whole: Decimal | Amount, { refunded, quantity }: (typeof lines)[number]) =>
    toAmount(new Decimal(whole).times(refunded).div(quantity), currency);
  const onKeptUnits = sum(
    terms.lines.map(({ amount }, index) => new Decimal(amount).minus(refundedPart(amount, lines[index]!))),
  );
  const price = new Decimal(grandTotal).minus(sum(lines.map((line) => refundedPart(lineTotal(line), line))));
  if (price.lte(0)) return toAmount('0', currency);
  return toAmount(onKeptUnits.times(paid.minus(givenBack).clamp(0, price)).div(price), currency);
}
