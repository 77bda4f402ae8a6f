import { z } from 'zod';
import type { Order } from '../db/entities/index.js';
import { answeredText } from '../input/answers.js';
import { summaryOf } from '../orders/process.js';
import { ask, type Scope } from '../runtime/scope.js';
import type { ClaimForm } from '../strategies/claims.js';

const message = z.string().optional();
const claimForm = z
  .object({
    header: message,
    footer: message,
    reasons: z.array(z.object({ slug: answeredText, name: answeredText, message })),
  })
  .optional();

/** Undefined where no policy covers the order. One that fails covers nothing. */
export async function claimFormOf(scope: Scope, order: Order): Promise<ClaimForm | undefined> {
  const { strategies, logger } = scope.engine;
  const acceptedFees = (order.terms.feeChoices ?? []).filter((fee) => fee.accepted).map((fee) => fee.code);
  for (const policy of strategies.resolveAll('claimPolicy').toReversed()) {
    const form = await ask(scope, policy, (context) =>
      policy.formFor({ ...summaryOf(order), acceptedFees }, context),
    )
      .then((answer) => claimForm.parse(answer))
      .catch((err: unknown) => void logger.error({ err, strategy: policy.name }, 'A claim policy failed'));
    if (form) return form;
  }
  return undefined;
}
