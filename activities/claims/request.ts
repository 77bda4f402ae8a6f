import { claimFormOf } from '../../shared/after-sale/claim-form.js';
import type { ClaimDecision, ClaimStatus, ClaimSubmission } from '../../shared/after-sale/messages.js';
import { SYSTEM } from '../../shared/auth/caller.js';
import { Claim, Order } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse } from '../../shared/problems.js';
import { eventDataOf, holdUnits, releaseUnits } from '../after-sale/requests.js';
import { publish } from '../events/publish.js';
import { recordEvent } from '../orders/events.js';
import { describeLines } from '../orders/lines.js';
import type { OpenOrder } from '../orders/order-row.js';

export async function submitClaim(open: OpenOrder, id: string, submission: ClaimSubmission): Promise<void> {
  const { actor, ...fields } = submission;
  const { tx } = open;
  if ((await tx.count(Claim, { id })) > 0) return;
  const form = await claimFormOf(open.scope, open.order);
  if (!form) refuse('INVALID_STATE', 'The order is not protected against loss or damage.');
  const reasons = form.reasons.map(({ slug }) => slug);
  if (!reasons.includes(fields.reason))
    refuse('INVALID_INPUT', `Must be one of ${reasons.join(', ')}.`, 'reason');

  const claim = {
    ...fields,
    id,
    status: 'submitted',
    lines: await holdUnits(open, submission, 'claim'),
  } as const;
  await saveRows(tx, Claim, [claim]);
  await recordEvent(tx, claim.orderId, actor, 'claim_submitted', `Claimed ${describeLines(claim.lines)}.`, {
    claimId: id,
  });
  await publish(open.scope, 'claim.submitted', open.order, eventDataOf(claim));
}

/** The first decision stands. */
export async function decideClaim(
  open: OpenOrder,
  claim: Claim,
  { status, note, actor }: ClaimDecision,
): Promise<ClaimStatus> {
  if (claim.status !== 'submitted') return claim.status;
  const { id, orderId, lines } = claim;
  await open.tx.nativeUpdate(Claim, { id }, { status, note: note ?? null });
  const message = `The claim for ${describeLines(lines)} was ${status}.`;
  await recordEvent(open.tx, orderId, actor, `claim_${status}`, message, { claimId: id });
  if (status === 'rejected') {
    await releaseUnits(open, lines);
    await publish(open.scope, 'claim.rejected', open.order, { ...eventDataOf(claim), note });
  }
  return status;
}

export async function completeClaim(open: OpenOrder, claim: Claim): Promise<void> {
  if (claim.status !== 'approved') return;
  const { tx, order } = open;
  const { id, replacementId } = claim;
  const credit = claim.credit!;
  const replacementNumber = replacementId && (await tx.findOneOrFail(Order, { id: replacementId })).number;
  await tx.nativeUpdate(Claim, { id }, { status: 'complete' });
  const outcome = replacementNumber
    ? `paid for the replacement order ${replacementNumber}`
    : 'went to store credit';
  await recordEvent(
    tx,
    order.id,
    SYSTEM,
    'claim_completed',
    `The claim's ${credit} ${order.currency} ${outcome}.`,
    { claimId: id },
  );
  await publish(open.scope, 'claim.completed', order, { ...eventDataOf(claim), credit, replacementNumber });
}
