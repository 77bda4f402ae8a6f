import { isOpen, type Payment } from '../payments/ledger.js';
import type { OrderAction } from '../strategies/order.js';
import { leftToRefund, type CreditShares } from './funds.js';
import { isClosed } from './states.js';

export interface LineProgress {
  quantity: number;
  fulfilled: number;
  refunded: number;
  cancelled: number;
}

export interface OrderFacts {
  order: CreditShares & { state: string; paymentStatus: string; pendingEdit?: unknown };
  lines: LineProgress[];
  payments: Payment[];
}

export const ORDER_ACTIONS: OrderAction[] = [
  'capture',
  'cancel',
  'refund',
  'fulfill',
  'modify',
  'releaseFraudHold',
];

export const unitsToShip = ({ quantity, fulfilled, cancelled }: LineProgress): number =>
  quantity - fulfilled - cancelled;

const FUNDED = ['authorized', 'captured', 'partially_refunded', 'not_required'];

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
    (order.paymentStatus !== 'not_required' || isClosed(order.state)) &&
    'Nothing is left to refund.',
  fulfill: ({ order: { paymentStatus }, lines }) =>
    (!lines.some((line) => unitsToShip(line) > 0) && 'Nothing is left to ship.') ||
    (!FUNDED.includes(paymentStatus) && `The order's payment is ${paymentStatus}.`),
  modify: ({ order: { paymentStatus }, lines }) =>
    (paymentStatus !== 'authorized' &&
      `Only an order with an authorized payment can be edited, and this one's is ${paymentStatus}.`) ||
    (lines.some((line) => line.fulfilled > 0) && 'Part of the order has shipped.'),
  releaseFraudHold: ({ order }) => order.state !== 'HeldForReview' && 'The order is not on hold.',
};

export const obstacleTo = (action: OrderAction, facts: OrderFacts): string | undefined =>
  OBSTACLES[action](facts) || undefined;
