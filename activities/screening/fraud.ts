import type { Verdicts } from '../../shared/checkout/messages.js';
import type { Device } from '../../shared/checkout/types.js';
import { Checkout, User } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import { updateRows } from '../../shared/db/rows.js';
import { byCode } from '../../shared/db/store-settings.js';
import { verdictShape } from '../../shared/fraud/input.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import type {
  FraudVerdict,
  PurchaseToScore,
  ScoredUser,
  StoredFraudVerdict,
} from '../../shared/strategies/fraud.js';
import { checkoutStep, type QuotedCheckout } from '../checkout/checkout-row.js';
import { askTwice } from './ask-twice.js';

type Stage = 'checkout' | 'payment';

async function findUser(
  { db }: Engine,
  where: { id: string } | { email: string },
): Promise<ScoredUser | undefined> {
  const user = await db.findOne(User, where);
  return user ? { id: user.id, name: user.name, phone: user.phone, createdAt: user.createdAt } : undefined;
}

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
  const { customerId } = quote.buyer;
  const customer = customerId ? await findUser(engine, { id: customerId }) : undefined;
  const purchase: PurchaseToScore = { orderId, quote, device, customer };
  const root = stage === 'payment' ? (await readPayments(engine.db, orderId))[0]!.root : undefined;

  const verdict = await askTwice(scope, scorer, async (strategy, context) => {
    if (!root) return verdictShape.parse(await strategy.scoreCheckout?.(purchase, context));
    const { card, avs, cvv, passed3dSecure } = root.details;
    const { gateway } = byCode(scope.settings.paymentMethods, root.method)!;
    const { gatewayId: transactionId, amount, status } = root;
    const isHeld = status === 'held_for_review';
    const payment = { gateway, transactionId, amount, isHeld, card, avs, cvv, passed3dSecure };
    return verdictShape.parse(await strategy.scorePostPayment?.({ ...purchase, payment }, context));
  });
  const byPolicy = {
    decision: scope.channel.whenFraudScorerDown,
    reasons: ['The fraud scorer did not answer.'],
  };
  return {
    ...(verdict ?? byPolicy),
    scorer: scorer?.name ?? 'none',
    stage,
    receivedAt: new Date().toISOString(),
  };
}

/** Stores the first verdict of the stage, and refuses the checkout where that is to block. */
export async function scorePurchase(engine: Engine, id: string, stage: Stage, device: Device): Promise<void> {
  const before = await checkoutStep(engine.db, id, async (_tx, checkout) => checkout);
  const fresh = before.verdicts?.[stage] ?? (await score(engine, before, stage, device));
  await checkoutStep(engine.db, id, async (tx, { verdicts }) => {
    const verdict = verdicts?.[stage] ?? fresh;
    await updateRows(tx, Checkout, { id }, { verdicts: { ...verdicts, [stage]: verdict } });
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
  const user = await findUser(engine, { email: attempt.email });
  return askTwice(scope, engine.strategies.resolve('fraudScoring', scope), async (strategy, context) =>
    verdictShape.parse(await strategy.scoreSignIn?.({ ...attempt, user }, context)),
  );
}
