import { z } from 'zod';
import type { Verdicts } from '../../shared/checkout/messages.js';
import type { Device } from '../../shared/checkout/types.js';
import { Checkout } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import { byCode } from '../../shared/db/store-settings.js';
import { text } from '../../shared/input/fields.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import type { FraudVerdict, PurchaseToScore, StoredFraudVerdict } from '../../shared/strategies/fraud.js';
import { checkoutStep, type QuotedCheckout } from '../checkout/checkout-row.js';
import { askTwice } from './ask-twice.js';

type Stage = StoredFraudVerdict['stage'];

// An answer that is not a verdict counts as a failure, never as "allow".
const verdictShape = z.object({
  decision: z.enum(['allow', 'review', 'block']),
  score: z.number().optional(),
  reasons: z.array(text(2000, 0)).optional(),
  reference: text(500, 0).optional(),
});

export const fraudVerdictsOf = (verdicts: Verdicts = {}): StoredFraudVerdict[] =>
  [verdicts.checkout, verdicts.payment].filter((verdict) => verdict !== undefined);

export const asksForReview = (verdicts?: Verdicts): boolean =>
  fraudVerdictsOf(verdicts).some(({ decision }) => decision === 'review');

async function score(
  engine: Engine,
  { channel, orderId, quote }: QuotedCheckout,
  stage: Stage,
  device: Device,
): Promise<StoredFraudVerdict> {
  const scope = await openScope(engine, channel);
  const scorer = engine.strategies.resolve('fraudScoring', scope);
  const purchase: PurchaseToScore = { orderId, quote, device };
  const root = stage === 'payment' ? (await readPayments(engine.db, orderId))[0]!.root : undefined;

  const verdict = await askTwice(scope, scorer, async (strategy, context) => {
    if (!root) return verdictShape.parse(await strategy.scoreCheckout?.(purchase, context));
    const { card, avs, cvv } = root.details;
    const { gateway } = byCode(scope.settings.paymentMethods, root.method)!;
    const payment = { gateway, transactionId: root.gatewayId, card, avs, cvv };
    return verdictShape.parse(await strategy.scorePostPayment?.({ ...purchase, payment }, context));
  });
  const byPolicy = {
    decision: scope.channel.whenFraudScorerDown,
    reasons: ['The fraud scorer did not answer.'],
  };
  return { ...(verdict ?? byPolicy), scorer: scorer?.name ?? 'none', stage };
}

/** Stores the first verdict of the stage, and refuses the checkout where that is to block. */
export async function scorePurchase(engine: Engine, id: string, stage: Stage, device: Device): Promise<void> {
  const before = await checkoutStep(engine.db, id, async (_tx, checkout) => checkout);
  const fresh = before.verdicts?.[stage] ?? (await score(engine, before, stage, device));
  await checkoutStep(engine.db, id, async (tx, { verdicts }) => {
    const verdict = verdicts?.[stage] ?? fresh;
    await tx.nativeUpdate(Checkout, { id }, { verdicts: { ...verdicts, [stage]: verdict } });
    if (verdict.decision === 'block')
      refuse('FRAUD_BLOCKED', 'This order cannot be accepted. Nothing was charged.');
  });
}

/** A scorer that is down must not lock everyone out, so there is no verdict then. */
export async function scoreSignIn(
  engine: Engine,
  channel: string,
  attempt: { email: string; device: Device },
): Promise<FraudVerdict | undefined> {
  const scope = await openScope(engine, channel);
  return askTwice(scope, engine.strategies.resolve('fraudScoring', scope), async (strategy, context) =>
    verdictShape.parse(await strategy.scoreSignIn?.(attempt, context)),
  );
}
