import { condition, setHandler } from '@temporalio/workflow';
import { buyerReturned } from '../../shared/checkout/messages.js';
import { paymentChanged } from '../../shared/payments/messages.js';

/** What reaches a checkout while it waits: the buyer's answers, and word from the gateway. */
export class Inbox {
  /** The number of the question that is open. An answer to any other is a repeat, and is dropped. */
  round = 0;
  #response?: string;
  #gatewayHasNews = false;

  constructor() {
    setHandler(buyerReturned, ({ round, response }) => {
      if (round === this.round) this.#response ??= response;
    });
    setHandler(paymentChanged, () => {
      this.#gatewayHasNews = true;
    });
  }

  /** The buyer's answer, or nothing where the time ran out or the gateway spoke first. */
  async wait(until: number, { forGateway = false } = {}): Promise<string | undefined> {
    const hasNews = () => this.#response !== undefined || (forGateway && this.#gatewayHasNews);
    await condition(hasNews, Math.max(until - Date.now(), 1));
    this.#gatewayHasNews = false;
    const response = this.#response;
    if (response !== undefined) this.nextRound();
    return response;
  }

  nextRound(): void {
    this.round++;
    this.#response = undefined;
  }
}
