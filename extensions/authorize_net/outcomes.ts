// What a transaction's details say about a movement that was sent. Null means that it has not happened.
import type { Movement, PaymentResult } from 'pawl/extension';
import { wireAmount } from './fields.js';
import type { Details } from './replies.js';
import {
  acceptedFromDetails,
  clearStatusOf,
  declined,
  describe,
  filtersOf,
  isDead,
  isTaken,
  kindOf,
  rejected,
} from './results.js';

/** The movements that get a transaction id of their own. */
export type Creation = 'authorization' | 'charge' | 'refund';

const approved = (details: Details): PaymentResult => ({
  status: 'approved',
  ...acceptedFromDetails(details),
});

export function creationOutcome(type: Creation, movement: Movement, details: Details): PaymentResult | null {
  // The kind counts too: a refund made at the gateway can carry its payment's invoice number.
  const kind = type === 'refund' ? 'refund' : 'payment';
  if (details.order?.invoiceNumber !== movement.reference || kindOf(details) !== kind) return null;

  const status = clearStatusOf(details);
  if (isDead(status)) return declined(details.transId);
  if (!details.authAmount.equals(movement.amount)) {
    throw new Error(`${describe(details)} for ${wireAmount(details.authAmount)}, not ${movement.amount}`);
  }
  return status === 'held_for_review'
    ? { status, filters: filtersOf(details), ...acceptedFromDetails(details) }
    : approved(details);
}

export function captureOutcome(movement: Movement, details: Details): PaymentResult | null {
  // settleAmount is filled in from the start, so it proves nothing without the status.
  if (!isTaken(clearStatusOf(details))) return null;
  return details.settleAmount.equals(movement.amount)
    ? approved(details)
    : rejected(`Transaction ${details.transId} was already captured for ${wireAmount(details.settleAmount)}`);
}

/** A payment that lapsed or was declined has nothing left to take back. */
export const voidOutcome = (details: Details): PaymentResult | null =>
  isDead(clearStatusOf(details)) ? { status: 'approved', transactionId: details.transId } : null;

export function releaseOutcome(details: Details): PaymentResult | null {
  const status = clearStatusOf(details);
  if (status === 'held_for_review') return null;
  return isDead(status) ? declined(details.transId) : approved(details);
}
