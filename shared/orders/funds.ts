import type { Quote } from '../checkout/types.js';
import { Decimal, toAmount, type Amount } from '../money/money.js';
import { refundable, type Payment, type PaymentStatus } from '../payments/ledger.js';

// An order is paid by store credit, by a card, or by both. These are the sums that follow from that.

export interface CreditShares {
  /** Paid with store credit. */
  creditTotal: Amount;
  /** How much of that is back in the ledger. */
  creditReturned: Amount;
  /** Card money that was given back as store credit, and so must never go back to the card too. */
  convertedToCredit: Amount;
  /** The part of those two that claims used. It counts against refunds, but is none. */
  claimedTotal: Amount;
}

export const amountDue = (order: { grandTotal: Amount; creditTotal: Amount; currency: string }): Amount =>
  toAmount(new Decimal(order.grandTotal).minus(order.creditTotal), order.currency);

export const dueOf = ({ totals, creditTotal, currency }: Quote): Amount =>
  amountDue({ ...totals, creditTotal, currency });

export function leftToRefund(
  order: CreditShares,
  payment: Payment | undefined,
): { card: Decimal; credit: Decimal } {
  return {
    card: Decimal.max(payment ? refundable(payment).minus(order.convertedToCredit) : 0, 0),
    credit: new Decimal(order.creditTotal).minus(order.creditReturned),
  };
}

/** A refund goes to the card first, or with `asCredit` to the ledger alone, where the credit that was spent comes first. */
export function splitRefund(amount: Amount, left: { card: Decimal; credit: Decimal }, asCredit: boolean) {
  const whole = new Decimal(amount);
  const fromCard = asCredit ? Decimal.max(whole.minus(left.credit), 0) : Decimal.min(whole, left.card);
  const zero = new Decimal(0);
  return {
    toCard: asCredit ? zero : fromCard,
    converted: asCredit ? fromCard : zero,
    creditBack: whole.minus(fromCard),
  };
}

/** The card's status while its money is not taken, and after that what became of all that was paid. */
export function paymentStatusOf(order: CreditShares, payment: Payment | undefined): PaymentStatus {
  if (payment && (payment.captured.isZero() || payment.status === 'voided')) return payment.status;
  const paid = new Decimal(order.creditTotal).plus(payment?.captured ?? 0);
  const back = new Decimal(order.creditReturned).plus(order.convertedToCredit).plus(payment?.returned ?? 0);
  if (paid.isZero()) return 'not_required';
  if (back.lte(order.claimedTotal)) return 'captured';
  return back.gte(paid) ? 'refunded' : 'partially_refunded';
}
