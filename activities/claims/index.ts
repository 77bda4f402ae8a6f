import type { ClaimDecision, ClaimSubmission, RequestInput } from '../../shared/after-sale/messages.js';
import { Claim } from '../../shared/db/entities/index.js';
import { toOutcome } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { requestStep } from '../after-sale/step.js';
import { openOrder, type OpenOrder } from '../orders/order-row.js';
import { completeClaim, decideClaim, submitClaim } from './request.js';
import { settleClaim } from './settle.js';

export function claimActivities(engine: Engine) {
  const { db } = engine;
  const step = <T>(id: string, work: (open: OpenOrder, claim: Claim) => Promise<T>) =>
    requestStep(engine, (tx) => tx.findOneOrFail(Claim, { id }), work);

  return {
    /** Stores the claim unless it is stored, and says how it stands. */
    openClaim: ({ id, submission }: RequestInput<ClaimSubmission>) =>
      toOutcome(async () => {
        if (submission)
          await db.transactional(async (tx) =>
            submitClaim(await openOrder(engine, tx, submission.orderId), id, submission),
          );
        return (await db.findOneOrFail(Claim, { id })).status;
      }),

    decideClaim: (id: string, decision: ClaimDecision) =>
      step(id, (open, claim) => decideClaim(open, claim, decision)),

    creditAndReplace: (id: string) => step(id, settleClaim),

    completeClaim: (id: string) => step(id, completeClaim),
  };
}
