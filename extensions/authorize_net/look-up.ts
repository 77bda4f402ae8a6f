import type { PaymentResult, SentMovement } from 'pawl/extension';
import type { Context } from './config.js';
import { captureOutcome, type Creation, creationOutcome, releaseOutcome, voidOutcome } from './outcomes.js';
import { detailsOf, summaries } from './reporting.js';

export async function lookUp(movement: SentMovement, context: Context): Promise<PaymentResult | null> {
  const { type, transactionId } = movement;
  if (type === 'authorization' || type === 'charge' || type === 'refund') {
    return search(type, movement, context);
  }
  if (type === 'continue' || !transactionId) {
    throw new TypeError(`This ${type} movement cannot have been sent to Authorize.net`);
  }

  const details = await detailsOf(transactionId, context);
  if (type === 'capture') return captureOutcome(movement, details);
  return type === 'void' ? voidOutcome(details) : releaseOutcome(details);
}

/** The gateway has no idempotency key and no search, so its lists are read for the invoice number. */
async function search(
  type: Creation,
  movement: SentMovement,
  context: Context,
): Promise<PaymentResult | null> {
  const { reference, firstSentAt } = movement;
  let decline: PaymentResult | null = null;
  for await (const summary of summaries(
    { settledSince: firstSentAt, submittedSince: firstSentAt },
    context,
  )) {
    if (summary.invoiceNumber !== reference) continue;
    const outcome = creationOutcome(type, movement, await detailsOf(summary.transId, context));
    // A declined resend must not hide a first try that was paid.
    if (outcome?.status === 'declined') decline ??= outcome;
    else if (outcome) return outcome;
  }
  return decline;
}
