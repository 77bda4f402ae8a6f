import type { CardChargeRequest } from '../../shared/cards/messages.js';
import type { Outcome } from '../../shared/problems.js';
import { finishReversals, runPayment, sendDueReversals } from '../payments/run-payment.js';
import { problemsOf } from '../refusals.js';
import { local } from '../steps.js';
import { discardCard } from './discard.js';

/** Staff's charge of a saved card. It ends captured, or with nothing held. */
export async function chargeCardWorkflow(request: CardChargeRequest): Promise<Outcome<{ id: string }>> {
  try {
    await local.beginCardCharge(request);
  } catch (error) {
    const problems = problemsOf(error);
    if (!problems) throw error;
    return { problems };
  }
  let progress = await local.advanceCardCharge(request.id);
  while ('next' in progress) {
    await runPayment(progress.next);
    progress = await local.advanceCardCharge(request.id);
  }
  if (progress.problems) await finishReversals(request.id, await sendDueReversals(request.id));
  // The card may have been deleted while this kept it in use.
  if (await local.isCardUnwanted(request.cardId)) await discardCard(request.cardId);
  return progress;
}
