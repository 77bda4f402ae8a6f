import { balanceOf, type OfflineFunds } from '../b2b/offline.js';
import type { Quote } from '../checkout/types.js';
import { Decimal, sum, toAmount, type Amount } from '../money/money.js';
import { isReversal, refundable, type Payment, type PaymentStatus } from '../payments/ledger.js';

// An order is paid by store credit, by a card, or by both. These are the sums that follow from that.
// On terms or paid in advance, its offline funds take the card's place.

export interface CreditShares {
  /** Paid with store credit. */
  creditTotal: Amount;
  /** How much of that is back in the ledger. */
  creditReturned: Amount;
  /** Card money that was given back as store credit, and so must never go back to the card too. */
  convertedToCredit: Amount;
  /** The part of those two that claims used. It counts against refunds, but is none. */
  claimedTotal: Amount;
  offline?: OfflineFunds;
}

export const amountDue = (order: { grandTotal: Amount; creditTotal: Amount; currency: string }): Amount =>
  toAmount(new Decimal(order.grandTotal).minus(order.creditTotal), order.currency);

export const dueOf = ({ totals, creditTotal, currency }: Quote): Amount =>
  amountDue({ ...totals, creditTotal, currency });

interface Refundable {
  card: Decimal;
  credit: Decimal;
  /** The part of `card` that the buyer has not paid yet. */
  unpaid: Decimal;
}

export function leftToRefund(order: CreditShares, payment: Payment | undefined): Refundable {
  const { offline } = order;
  const funded = offline
    ? new Decimal(offline.amount).minus(offline.waived).minus(offline.grantedBack)
    : payment && refundable(payment);
  const card = Decimal.max(funded?.minus(order.convertedToCredit) ?? 0, 0);
  return {
    card,
    unpaid: Decimal.min(balanceOf(offline), card),
    credit: new Decimal(order.creditTotal).minus(order.creditReturned),
  };
}

/** What was granted to the card, and is neither back nor on its way, because the gateway kept refusing it. */
export function failedRefunds(
  order: CreditShares,
  payment: Payment | undefined,
  granted: Array<{ amount: Amount; creditAmount: Amount }>,
): Decimal {
  if (!payment?.followUps.some((entry) => isReversal(entry) && entry.status === 'failed'))
    return new Decimal(0);
  return sum(granted.map(({ amount, creditAmount }) => new Decimal(amount).minus(creditAmount)))
    .minus(payment.returned)
    .minus(payment.returning)
    .clampedTo(0, leftToRefund(order, payment).card);
}

/**
 * A refund goes to the card first, or with `asCredit` to the ledger, where the credit that was spent comes first.
 * What was never paid cannot become credit, so that part always counts as `toCard`.
 */
export function splitRefund(amount: Amount, left: Refundable, asCredit: boolean) {
  const whole = new Decimal(amount);
  const toCard = Decimal.min(whole, asCredit ? left.unpaid : left.card);
  const rest = whole.minus(toCard);
  const converted = asCredit ? Decimal.max(rest.minus(left.credit), 0) : new Decimal(0);
  return { toCard, converted, creditBack: rest.minus(converted) };
}

/** The card's status while its money is not taken, and after that what became of all that was paid. */
export function paymentStatusOf(order: CreditShares, payment: Payment | undefined): PaymentStatus {
  if (payment && (payment.captured.isZero() || payment.status === 'voided')) return payment.status;
  const { offline } = order;
  const received = new Decimal(payment?.captured ?? offline?.paid ?? 0);
  if (balanceOf(offline).gt(0)) return received.isZero() ? 'unpaid' : 'partially_paid';
  const paid = received.plus(order.creditTotal);
  const back = new Decimal(order.creditReturned)
    .plus(order.convertedToCredit)
    .plus(payment?.returned ?? offline?.grantedBack ?? 0);
  if (offline && received.isZero() && back.gte(paid) && new Decimal(offline.waived).gt(0)) return 'voided';
  if (paid.isZero()) return 'not_required';
  if (back.lte(order.claimedTotal)) return 'captured';
  return back.gte(paid) ? 'refunded' : 'partially_refunded';
}
