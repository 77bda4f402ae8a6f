import type { Device, Quote } from '../checkout/types.js';
import type { Settings, Strategy, StrategyContext } from './context.js';
import type { CardDetails } from './payment.js';

export type FraudDecision = 'allow' | 'review' | 'block';

export interface FraudVerdict {
  decision: FraudDecision;
  score?: number;
  /** For staff. The buyer never sees them. */
  reasons?: string[];
  /** The scorer's own id for this check. */
  reference?: string;
}

export interface StoredFraudVerdict extends FraudVerdict {
  scorer: string;
  stage: 'checkout' | 'payment';
}

export interface PurchaseToScore {
  /** The same on every call about this purchase, and the order's id if it is placed. */
  orderId: string;
  quote: Quote;
  device: Device;
}

export interface PaymentToScore extends PurchaseToScore {
  payment: { gateway: string; transactionId?: string; card?: CardDetails; avs?: string; cvv?: string };
}

/**
 * Judges risk. The last one registered runs, at each moment that it has a method for.
 * A call may be repeated, and the first verdict stands. `review` places the order on hold, and `block`
 * fails the checkout. After two failures the channel's `whenFraudScorerDown` decides; a sign-in is allowed.
 */
export interface FraudScoringStrategy<Config = Settings> extends Strategy {
  /** Before any money is held. */
  scoreCheckout?(purchase: PurchaseToScore, context: StrategyContext<Config>): Promise<FraudVerdict>;
  /** After the authorization, and before any capture. */
  scorePostPayment?(purchase: PaymentToScore, context: StrategyContext<Config>): Promise<FraudVerdict>;
  /** `review` lets the user in, and shows in the audit log. */
  scoreSignIn?(
    attempt: { email: string; device: Device },
    context: StrategyContext<Config>,
  ): Promise<FraudVerdict>;
}
