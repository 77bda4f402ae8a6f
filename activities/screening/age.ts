import type { PendingAction } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import { Checkout } from '../../shared/db/entities/index.js';
import { updateRows } from '../../shared/db/rows.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { ask, openScope, type Scope } from '../../shared/runtime/scope.js';
import type { AgeEvidence, AgeResult } from '../../shared/strategies/age.js';
import { checkoutStep, type QuotedCheckout } from '../checkout/checkout-row.js';
import { askTwice } from './ask-twice.js';

const NO_ANSWER: AgeResult = {
  status: 'failed',
  message: 'Your age could not be checked just now. Try again later.',
};

export async function needsAgeCheck(scope: Scope, quote: Quote): Promise<boolean> {
  const verifier = scope.engine.strategies.resolve('ageVerification', scope);
  if (!verifier?.isRequired) return verifier !== undefined;
  return ask(scope, verifier, (context) => verifier.isRequired!(quote, context)).catch((err: unknown) => {
    scope.engine.logger.error(
      { err, strategy: verifier.name },
      'An age verifier could not say whether it is needed',
    );
    return true;
  });
}

async function verify(
  engine: Engine,
  { channel, orderId, quote }: QuotedCheckout,
  evidence: AgeEvidence,
  token: string | undefined,
): Promise<AgeResult> {
  const scope = await openScope(engine, channel);
  const result = await askTwice(
    scope,
    engine.strategies.resolve('ageVerification', scope),
    (verifier, context) =>
      token === undefined
        ? verifier.verifyAge({ ...evidence, orderId, quote }, context)
        : verifier.validateToken({ ...evidence, orderId, quote, token }, context),
  );
  return result ?? NO_ANSWER;
}

/** Stores the round's first result. True once verified, false where the buyer must act, and a refusal otherwise. */
export async function checkAge(
  engine: Engine,
  id: string,
  round: number,
  evidence: AgeEvidence,
  token?: string,
): Promise<boolean> {
  const before = await checkoutStep(engine.db, id, async (_tx, checkout) => checkout);
  const fresh = before.verdicts?.age?.[round] ?? (await verify(engine, before, evidence, token));
  return checkoutStep(engine.db, id, async (tx, { verdicts }) => {
    const stored = verdicts?.age?.[round];
    const result = stored ?? fresh;
    if (!stored) {
      const action: PendingAction | null =
        result.status === 'action_required' ? { ...result.action, step: 'age', round } : null;
      await updateRows(
        tx,
        Checkout,
        { id },
        { action, verdicts: { ...verdicts, age: { ...verdicts?.age, [round]: result } } },
      );
    }
    if (result.status === 'verified' || result.status === 'action_required')
      return result.status === 'verified';
    return refuse(
      'AGE_NOT_VERIFIED',
      result.message ?? 'Your age could not be verified. Nothing was charged.',
    );
  });
}
