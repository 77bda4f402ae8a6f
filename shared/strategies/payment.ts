import type { Address } from '../addresses/address.js';
import type { Buyer, BuyerAction } from '../checkout/types.js';
import type { Amount } from '../money/money.js';
import type { ConfigurableStrategy, Settings, Strategy, StrategyContext } from './context.js';

export interface CardDetails {
  /** visa, mastercard, amex, discover, jcb or diners; lower case. */
  brand?: string;
  /** The first six or eight digits, for fraud scorers. */
  bin?: string;
  last4?: string;
  /** YYYY-MM. */
  expiry?: string;
}

/** Whatever the gateway needs to find a card again. The engine stores it and hands it back. */
export type CardHandle = Record<string, string>;

export type PaymentSource =
  | { token: string }
  | { card: CardHandle; initiator: 'buyer' | 'merchant'; firstTransactionId?: string };

export interface Movement {
  /** Unique to this movement and the same on a resend: 20 letters and digits. Send it, so `lookUp` can find it. */
  reference: string;
  amount: Amount;
  currency: string;
}

export interface NewPayment extends Movement {
  source: PaymentSource;
  email?: string;
  billingAddress?: Address;
  shippingAddress?: Address;
  ip?: string;
}

/** A movement on an earlier authorization or charge. */
export interface FollowUp extends Movement {
  transactionId: string;
}

export interface SentMovement extends Movement {
  type: 'authorization' | 'charge' | 'capture' | 'void' | 'refund' | 'release' | 'continue';
  /** The earlier transaction, for all but an authorization or a charge. */
  transactionId?: string;
  firstSentAt: Date;
}

export interface AcceptedPayment {
  transactionId: string;
  card?: CardDetails;
  /** Leave it out where the gateway did not check. */
  cvv?: 'match' | 'mismatch' | 'missing';
  avs?: string;
  /** Leave it out where 3-D Secure was not used. */
  passed3dSecure?: boolean;
  /** When an authorization lapses. */
  expiresAt?: Date;
}

/** The bank or the card said no. The message is shown to the buyer. */
export interface Declined {
  status: 'declined';
  message: string;
  transactionId?: string;
}

/** The gateway refused the request itself, and it is certain that nothing moved. The message is for staff. */
export interface Rejected {
  status: 'error';
  message: string;
}

export type PaymentResult =
  | ({ status: 'approved' } & AcceptedPayment)
  | ({ status: 'held_for_review'; filters: string[] } & AcceptedPayment)
  | ({ status: 'action_required'; action: BuyerAction } & AcceptedPayment)
  | Declined
  | Rejected;

export type GatewayStatus =
  | 'action_required'
  | 'held_for_review'
  | 'authorized'
  /** Captured or, for a refund, accepted; a void can still take it back. */
  | 'captured'
  | 'settled'
  | 'voided'
  | 'expired'
  | 'declined'
  /** A state that a person must look at. */
  | 'other';

export interface GatewayTransaction {
  transactionId: string;
  kind: 'payment' | 'refund';
  status: GatewayStatus;
  /** What is held or, once captured, what was taken. */
  amount: Amount;
  reference?: string;
}

export interface CardToKeep {
  /** Unique to this card and the same on every try: 20 letters and digits. */
  reference: string;
  token: string;
  email?: string;
  billingAddress?: Address;
}

export type KeptCard = { status: 'approved'; handle: CardHandle; card: CardDetails } | Declined | Rejected;

export interface WebhookRequest {
  body: Buffer;
  headers: Record<string, string | string[] | undefined>;
}

/** `transactionId` is left out for a genuine event that concerns no payment. */
export type WebhookReading = { genuine: false } | { genuine: true; transactionId?: string };

/**
 * A payment gateway. The payment method's `gateway` picks one by name.
 *
 * Return a result only when you know what happened. **Throw when you do not**: after a timeout, a broken
 * connection or a reply you cannot read. The engine then calls `lookUp` until it answers, and sends the
 * same movement again only after two look-ups have found nothing. Never retry a movement yourself.
 */
export interface PaymentProcessStrategy<Config = Settings> extends ConfigurableStrategy<Config> {
  authorize(payment: NewPayment, context: StrategyContext<Config>): Promise<PaymentResult>;
  /** Authorizes and captures in one call. Without it, the engine makes two movements. */
  charge?(payment: NewPayment, context: StrategyContext<Config>): Promise<PaymentResult>;
  /** Called at most once with success for an authorization, for its amount or less. */
  capture(movement: FollowUp, context: StrategyContext<Config>): Promise<PaymentResult>;
  /** Takes back the whole of a payment that has not settled, also a held or a captured one. */
  void(movement: FollowUp, context: StrategyContext<Config>): Promise<PaymentResult>;
  /** Called only once `inspect` shows the payment as settled. */
  refund(movement: FollowUp, context: StrategyContext<Config>): Promise<PaymentResult>;
  /** Needed by a gateway that can answer `held_for_review`. The bank may still decline. */
  approveHeldTransaction?(movement: FollowUp, context: StrategyContext<Config>): Promise<PaymentResult>;
  /** Passes on what the buyer came back with after `action_required`. Without it, the engine calls `inspect`. */
  continuePayment?(
    movement: FollowUp & { response: string },
    context: StrategyContext<Config>,
  ): Promise<PaymentResult>;

  /** What became of a movement whose reply was lost. Null where a whole search finds no sign of it. */
  lookUp(movement: SentMovement, context: StrategyContext<Config>): Promise<PaymentResult | null>;
  /** A transaction as it stands now. Throws where the gateway cannot say. */
  inspect(transactionId: string, context: StrategyContext<Config>): Promise<GatewayTransaction>;

  /**
   * Turns a one-time token into a card that can be charged again. It may be called again after a lost
   * reply, when the token is spent, and must then find the card by its reference.
   */
  keepCard?(card: CardToKeep, context: StrategyContext<Config>): Promise<KeptCard>;
  /** Succeeds where the card is gone already. `handle` is missing where `keepCard` never answered. */
  deleteCard?(
    card: { reference: string; handle?: CardHandle },
    context: StrategyContext<Config>,
  ): Promise<void>;

  /** Everything still open, and everything since the date. With it, the method is reconciled on a schedule. */
  listTransactions?(since: Date, context: StrategyContext<Config>): AsyncIterable<GatewayTransaction>;
  /** Checks a webhook's signature. The engine trusts nothing else in it, and calls `inspect`. */
  readWebhook?(request: WebhookRequest, config: Config): WebhookReading;
  testConnection?(context: StrategyContext<Config>): Promise<{ ok: boolean; message: string }>;
  /** What a storefront needs to make a token. It is public, so it must hold no secret. */
  clientConfig?(config: Config): Settings;
}

export interface PaymentEligibilityRequest {
  method: { code: string; gateway: string; eligibility: PaymentRules };
  buyer: Buyer;
  total: Amount;
  address?: Address;
}

export interface PaymentRules {
  countries?: string[];
  minTotal?: Amount | Record<string, Amount>;
  maxTotal?: Amount | Record<string, Amount>;
  signedInOnly?: boolean;
}

/** Filters payment methods. All run, and each must agree. One that fails hides the method. */
export interface PaymentEligibilityStrategy<Config = Settings> extends Strategy {
  isEligible(
    request: PaymentEligibilityRequest,
    context: StrategyContext<Config>,
  ): boolean | Promise<boolean>;
}
