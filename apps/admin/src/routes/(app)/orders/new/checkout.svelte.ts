import {
  ContinueOrderCheckoutDocument,
  CreateOrderDocument,
  FollowOrderCheckoutDocument,
  type OrderCheckoutFragment as Checkout,
  type StaffOrderInput,
} from '$graphql';
import { mutate, query } from '$lib/api';
import { keyedSender } from '$lib/idempotency';

const POLL_MS = 700;

async function follow(checkout: Checkout | null): Promise<Checkout> {
  if (!checkout) throw new Error('The checkout is no longer known.');
  if (checkout.status !== 'RUNNING') return checkout;
  await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  return follow((await query(FollowOrderCheckoutDocument, { id: checkout.id })).checkout);
}

export class StaffCheckout {
  /** A checkout that waits for the buyer. */
  waiting = $state.raw<Checkout>();
  /** What the buyer has answered to it. */
  response = $state('');
  readonly #send = keyedSender();

  /** While a checkout waits, this answers it and starts no other. */
  async advance(
    order: Omit<StaffOrderInput, 'idempotencyKey'>,
  ): Promise<Pick<Checkout, 'order' | 'problems'>> {
    const checkout = await (this.waiting ? this.#answer(this.waiting) : this.#start(order));
    this.waiting = checkout.status === 'ACTION_REQUIRED' ? checkout : undefined;
    this.response = '';
    if (!this.waiting) return checkout;
    const message = 'The order is not placed yet: the buyer must act.';
    return { order: null, problems: [{ code: 'ACTION_REQUIRED', message, field: null }] };
  }

  #start(order: Omit<StaffOrderInput, 'idempotencyKey'>) {
    return this.#send(async (idempotencyKey) =>
      follow(await mutate(CreateOrderDocument, { input: { ...order, idempotencyKey } })),
    );
  }

  async #answer({ id, action }: Checkout) {
    return follow(
      await mutate(ContinueOrderCheckoutDocument, { id, round: action?.round, response: this.response }),
    );
  }
}
