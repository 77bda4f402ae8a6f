import type { Caller } from '../../shared/auth/caller.js';
import { mayUseCart } from '../../shared/carts/access.js';
import type { Cart } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';

const WHY_CLOSED = {
  checking_out: 'A checkout of this cart is in progress.',
  ordered: 'This cart has been ordered already.',
  expired: 'This cart has expired. Start a new one.',
};

export function assertCartOpen({ status }: Cart): void {
  if (status !== 'open') refuse('INVALID_STATE', WHY_CLOSED[status], 'cartId');
}

/** The cart that was looked up, provided that it is the caller's and still takes changes. */
export function usableCart(cart: Cart | null, channel: string, caller: Caller): Cart {
  if (!cart || !mayUseCart(cart, channel, caller)) refuse('NOT_FOUND', 'There is no such cart.', 'cartId');
  assertCartOpen(cart);
  return cart;
}
