import type { Actor } from '../auth/caller.js';
import type { Amount } from '../money/money.js';
import type { Settings, Strategy, StrategyContext } from './context.js';

export type OrderAction =
  | 'capture'
  | 'cancel'
  | 'refund'
  | 'fulfill'
  | 'modify'
  | 'releaseFraudHold'
  | 'approve'
  | 'deny'
  | 'recordPayment'
  | 'recordRefund';

export interface StateRule {
  /** The states that it can move to. */
  to: string[];
  /** What can be asked of an order in it, provided that its payment and lines allow. */
  actions: OrderAction[];
}

export interface OrderSummary {
  id: string;
  state: string;
  paymentStatus: string;
  email: string;
  account?: string;
  currency: string;
  grandTotal: Amount;
}

export interface Transition {
  order: OrderSummary;
  from: string;
  to: string;
  actor: Actor;
}

/** Extends the order's state machine. The last one registered runs. */
export interface OrderProcessStrategy<Config = Settings> extends Strategy {
  /** New states, and additions to the core's. Staff make the moves that these add with `transitionOrder`. */
  states?: Record<string, Partial<StateRule>>;
  /** May send an order that is ready for fulfilment to one of the added states first. */
  detour?(
    order: OrderSummary,
    context: StrategyContext<Config>,
  ): string | undefined | Promise<string | undefined>;
  /**
   * Gives a reason to refuse an action or a move, or nothing. It is also asked whenever the API lists what is
   * open, so it must be quick and only read. One that fails refuses.
   */
  guard?(
    request: { order: OrderSummary } & ({ action: OrderAction } | { action: 'transition'; to: string }),
    context: StrategyContext<Config>,
  ): string | undefined | Promise<string | undefined>;
  /**
   * Runs in the transaction of each change of state, so what it writes through `sql` happens exactly once.
   * Money may have moved by then, so a failure only undoes the hook's own writes, and is logged.
   */
  onTransition?(transition: Transition, context: StrategyContext<Config>): void | Promise<void>;
}
