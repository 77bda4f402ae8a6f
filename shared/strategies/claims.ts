import type { Settings, Strategy, StrategyContext } from './context.js';
import type { OrderSummary } from './order.js';

export interface ClaimReason {
  /** What `submitClaim` takes as its reason. */
  slug: string;
  name: string;
  /** Shown once the buyer picks it. */
  message?: string;
}

export interface ClaimForm {
  header?: string;
  footer?: string;
  reasons: ClaimReason[];
}

/**
 * Says which orders are covered against loss and damage. The core runs the claim itself. A buyer keeps the cover that
 * they paid for, so every installed policy is asked, also one that is off by now, whose `config` is then empty.
 * The last that answers counts. It must be quick and only read.
 */
export interface ClaimPolicyStrategy<Config = Settings> extends Strategy {
  /** Nothing where the order is not covered. `acceptedFees` are the optional fees that it was placed with. */
  formFor(
    order: OrderSummary & { acceptedFees: string[] },
    context: StrategyContext<Partial<Config>>,
  ): ClaimForm | undefined | Promise<ClaimForm | undefined>;
}
