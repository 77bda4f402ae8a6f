import type { BuyerAction, Device, Quote } from '../checkout/types.js';
import type { Settings, Strategy, StrategyContext } from './context.js';

/** What the checkout's request says about the buyer. None of it has been checked. */
export interface AgeEvidence {
  /** Such as 1990-01-31. */
  dateOfBirth?: string;
  /** From an earlier check, such as one at the door of the store. */
  ageToken?: string;
  device?: Device;
  /** No buyer is there to act, as in a recurring order. */
  unattended?: boolean;
}

export interface AgeCheck extends AgeEvidence {
  /** The same on every call about this purchase. */
  orderId: string;
  quote: Quote;
}

export type AgeResult =
  | { status: 'verified'; reference?: string }
  | { status: 'failed'; message?: string }
  /** The checkout shows this and waits for the buyer's answer. */
  | { status: 'action_required'; action: BuyerAction };

/**
 * Checks the buyer's age, after the authorization and before any capture. The last one registered runs.
 * A call may be repeated, and the first result stands. One that keeps failing refuses the order.
 */
export interface AgeVerificationStrategy<Config = Settings> extends Strategy {
  /** Without it, or where it fails, every checkout of the channel is checked. */
  isRequired?(quote: Quote, context: StrategyContext<Config>): boolean | Promise<boolean>;
  /** Tries with what the checkout knows. */
  verifyAge(check: AgeCheck, context: StrategyContext<Config>): Promise<AgeResult>;
  /** Checks with the vendor what the buyer came back with. */
  validateToken(check: AgeCheck & { token: string }, context: StrategyContext<Config>): Promise<AgeResult>;
}
