import type { RequestEvent } from '@sveltejs/kit';
import {
  AddToCartDocument,
  CreateCartDocument,
  CurrentCartDocument,
  type CartFragment,
  type LineInput,
  type ProblemFragment,
} from '$graphql';
import { ask } from './api';
import { cartCookie } from './cookies';

/** The cookie's cart or else the customer's, unless it has been ordered or has expired. */
export async function currentCart(event: RequestEvent): Promise<CartFragment | undefined> {
  const [id, isSignedIn] = [cartCookie.get(event) ?? '', event.locals.shop.me !== null];
  if (!id && !isSignedIn) return undefined;
  const { cart, myCart } = await ask(event, CurrentCartDocument, { id, isSignedIn });
  return cart?.status === 'OPEN' || cart?.status === 'CHECKING_OUT' ? cart : (myCart ?? undefined);
}

/** Adds all of the lines or none, and starts a cart where there is none. */
export async function addToCart(event: RequestEvent, lines: LineInput[]): Promise<ProblemFragment[]> {
  const cart = await currentCart(event);
  if (cart) return (await ask(event, AddToCartDocument, { cartId: cart.id, lines })).addToCart.problems;
  const { createCart } = await ask(event, CreateCartDocument, { lines });
  if (createCart.cart) cartCookie.set(event, createCart.cart.id);
  return createCart.problems;
}

/** Moves what a guest had chosen into the customer's own cart. Where that is refused, the guest's cart stays. */
export async function adoptCart(event: RequestEvent): Promise<void> {
  const cart = await currentCart(event);
  if (cart && cart.id === cartCookie.get(event) && cart.status !== 'OPEN') return;
  const isGuests = cart && cart.id === cartCookie.get(event) && cart.lines.length > 0;
  cartCookie.delete(event);
  if (isGuests && (await addToCart(event, cart.lines)).length > 0) cartCookie.set(event, cart.id);
}
