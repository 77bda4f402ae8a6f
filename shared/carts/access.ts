import type { Caller } from '../auth/caller.js';

/** Holding its id opens a guest's cart. A customer's cart opens only for that customer. */
export const mayUseCart = (
  cart: { channel: string; customerId?: string },
  channel: string,
  caller: Caller,
): boolean =>
  cart.channel === channel && (cart.customerId === undefined || cart.customerId === caller.userId);
