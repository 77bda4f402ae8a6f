import { awaitsApproval, type Approval } from '../b2b/approval.js';
import { balanceOf, owedToBuyer } from '../b2b/offline.js';
import { isOpen, type Payment } from '../payments/ledger.js';
import type { OrderAction } from '../strategies/order.js';
import { leftToRefund, type CreditShares } from './funds.js';
import { isClosed, isWithheld } from './states.js';

interface LineProgress {
  quantity: number;
  fulfilled: number;
  refunded: number;
  cancelled: number;
}

export interface OrderFacts {
  order: CreditShares & { state: string; paymentStatus: string; pendingEdit?: unknown; approval?: Approval };
  lines: LineProgress[];
  payments: Payment[];
}

/** These go by the order's approval and balance, so that an extension's state cannot keep an invoice from being paid. */
export const ANY_STATE_ACTIONS: OrderAction[] = ['approve', 'deny', 'recordPayment', 'recordRefund'];

export const ORDER_ACTIONS: OrderAction[] = [
  'capture',
  'cancel',
  'refund',
  'fulfill',
  'modify',
  'releaseFraudHold',
  ...ANY_STATE_ACTIONS,
];

export const unitsToShip = ({ quantity, fulfilled, cancelled }: LineProgress): number =>
  quantity - fulfilled - cancelled;

const FUNDED = ['authorized', 'captured', 'partially_refunded', 'not_required'];

const notUpForApproval = ({ order }: OrderFacts) =>
  !(order.state === 'PendingApproval' && awaitsApproval(order)) && 'The order does not wait for approval.';

const isUntouchedInvoice = ({ offline }: CreditShares) =>
  offline?.kind === 'terms' && balanceOf(offline).gt(0) && balanceOf(offline).eq(offline.amount);

/** For each action: why the order's payment or lines rule it out, whatever its state allows. */
const OBSTACLES: Record<OrderAction, (facts: OrderFacts) => string | false> = {
  capture: ({ order: { paymentStatus } }) =>
    paymentStatus !== 'authorized' &&
    `Only an authorized payment can be captured, and this one is ${paymentStatus}.`,
  cancel: ({ lines }) =>
    lines.some((line) => line.fulfilled > 0) && 'Part of the order has shipped. Refund it instead.',
  refund: ({ order, payments }) =>
    !payments.some((payment) => isOpen(payment) || leftToRefund(order, payment).card.gt(0)) &&
    leftToRefund(order, undefined).credit.isZero() &&
    leftToRefund(order, undefined).card.isZero() &&
    (order.paymentStatus !== 'not_required' || isClosed(order.state)) &&
    'Nothing is left to refund.',
  fulfill: ({ order: { paymentStatus, offline }, lines }) =>
    (!lines.some((line) => unitsToShip(line) > 0) && 'Nothing is left to ship.') ||
    (!FUNDED.includes(paymentStatus) &&
      offline?.kind !== 'terms' &&
      `The order's payment is ${paymentStatus}.`),
  modify: ({ order, lines }) =>
    (order.paymentStatus !== 'authorized' &&
      !isUntouchedInvoice(order) &&
      (order.offline
        ? 'Only an order on terms with no payment or refund yet can be edited.'
        : `Only an order with an authorized payment can be edited, and this one's is ${order.paymentStatus}.`)) ||
    (lines.some((line) => line.fulfilled > 0) && 'Part of the order has shipped.'),
  releaseFraudHold: ({ order }) => order.state !== 'HeldForReview' && 'The order is not on hold.',
  approve: notUpForApproval,
  deny: notUpForApproval,
  recordPayment: ({ order: { state, offline } }) =>
    (balanceOf(offline).isZero() && 'Nothing is owed on this order by an offline payment.') ||
    (isWithheld(state) && `An order that is ${state} takes no payment yet.`),
  recordRefund: ({ order }) => owedToBuyer(order.offline).isZero() && 'Nothing is owed to the buyer.',
};

export const obstacleTo = (action: OrderAction, facts: OrderFacts): string | undefined =>
  OBSTACLES[action](facts) || undefined;
