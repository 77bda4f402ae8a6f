import { redirect, type RequestEvent } from '@sveltejs/kit';
import { CheckoutCartDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { findCarts, liveCart } from '$lib/server/cart';
import { cartCookie } from '$lib/server/cookies';

/**
 * The id of the cart to check out. A cart has at most one checkout that runs or was placed, and where it has one the
 * buyer is sent there. So a reload, a second click, a second tab and a lost answer all resume the same payment.
 */
export async function openCartId(event: RequestEvent): Promise<string> {
  const carts = await findCarts(event);
  const cart = liveCart(carts) ?? carts.cart;
  if (cart?.checkout && cart.status !== 'OPEN') redirect(303, `/checkout/${cart.checkout.id}`);
  if (cart?.status !== 'OPEN' || cart.lines.length === 0) redirect(303, '/cart');
  // Once it is ordered, only the cookie leads to it.
  cartCookie.set(event, cart.id);
  return cart.id;
}

export async function loadCheckoutCart(event: RequestEvent, id: string) {
  const { cart, ...buyer } = await ask(event, CheckoutCartDocument, {
    id,
    isSignedIn: !!event.locals.shop.me,
  });
  return { cart: cart ?? redirect(303, '/cart'), ...buyer };
}
