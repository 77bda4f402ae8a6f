import type { Device, Quote } from '../checkout/types.js';
import type { Amount } from '../money/money.js';
import type { Settings, Strategy, StrategyContext } from './context.js';
import type { AcceptedPayment } from './payment.js';

export type FraudDecision = 'allow' | 'review' | 'block';

export interface FraudVerdict {
  decision: FraudDecision;
  score?: number;
  /** For staff. The buyer never sees them. */
  reasons?: string[];
  /** The scorer's own id for this check. */
  reference?: string;
  /** What else the vendor found, as JSON for staff. */
  details?: Record<string, unknown>;
  /** The vendor has yet to decide, and `decision` stands only until it does. */
  pending?: boolean;
  /** Higher for a later decision on the same order, such as its time in milliseconds. */
  sequence?: number;
}

/** One that the vendor gives after the scorer's call has ended. */
export type LateFraudVerdict = Omit<FraudVerdict, 'pending'> & { sequence: number };

export type LateVerdictEffect = 'released' | 'held' | 'cancelled' | 'listed' | 'outdated' | 'none';

export interface StoredFraudVerdict extends FraudVerdict {
  scorer: string;
  stage: 'checkout' | 'payment' | 'late';
  /** ISO 8601. */
  receivedAt: string;
  /** What a late one did. Missing until the order has acted on it. */
  effect?: LateVerdictEffect;
}

export interface ScoredUser {
  id: string;
  name?: string;
  /** E.164. */
  phone?: string;
  createdAt: Date;
}

export interface PurchaseToScore {
  /** The same on every call about this purchase, and the order's id if it is placed. */
  orderId: string;
  quote: Quote;
  /** Empty for a recurring order. */
  device: Device;
  /** Missing for a guest. */
  customer?: ScoredUser;
}

export interface PaymentToScore extends PurchaseToScore {
  payment: Pick<AcceptedPayment, 'card' | 'avs' | 'cvv' | 'passed3dSecure'> & {
    gateway: string;
    transactionId?: string;
    amount: Amount;
    /** The gateway's own filters have held it, so the bank may not have been asked yet. */
    isHeld: boolean;
  };
}

export interface SignInToScore {
  email: string;
  device: Device;
  /** Whoever has that email, whether or not the password is right. */
  user?: ScoredUser;
}

export type FraudMark = 'chargeback' | 'fraud' | 'not_fraud';

/** What staff have found out about an order. */
export interface FraudReport {
  /** The same on every try. */
  id: string;
  orderId: string;
  mark: FraudMark;
  note?: string;
  /** The card network's reason code. */
  chargebackCode?: string;
  markedAt: Date;
  /** The order's total, less store credit. */
  amount: Amount;
  currency: string;
  /** This scorer's own, oldest first. Empty where it never saw the order. */
  verdicts: StoredFraudVerdict[];
}

/**
 * Judges risk. The last one registered runs, at each moment that it has a method for.
 * A call may be repeated, and the first verdict stands. `review` places the order on hold, and `block`
 * fails the checkout. Where it fails, the channel's `whenFraudScorerDown` decides; a sign-in is allowed.
 */
export interface FraudScoringStrategy<Config = Settings> extends Strategy {
  /** Before any money is held. */
  scoreCheckout?(purchase: PurchaseToScore, context: StrategyContext<Config>): Promise<FraudVerdict>;
  /** After the authorization, and before any capture. */
  scorePostPayment?(purchase: PaymentToScore, context: StrategyContext<Config>): Promise<FraudVerdict>;
  /** `review` lets the user in, and shows in the audit log. */
  scoreSignIn?(attempt: SignInToScore, context: StrategyContext<Config>): Promise<FraudVerdict>;
  /** False where the vendor has no use for it. Any error but a final `VendorError` is retried for three days. */
  reportDecision?(report: FraudReport, context: StrategyContext<Config>): Promise<boolean>;
}
