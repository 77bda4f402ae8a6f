import type { RequestEvent } from '@sveltejs/kit';
import {
  AddToCartDocument,
  CreateCartDocument,
  CurrentCartDocument,
  SetCartDetailsDocument,
  type CartFragment,
  type CurrentCartQuery,
  type LineInput,
  type ProblemFragment,
} from '$graphql';
import { ask } from './api';
import { cartCookie } from './cookies';

/** `cart` is the cookie's, in whatever status. */
export async function findCarts(event: RequestEvent): Promise<CurrentCartQuery> {
  const [id, isSignedIn] = [cartCookie.get(event) ?? '', event.locals.shop.me !== null];
  return id || isSignedIn ? ask(event, CurrentCartDocument, { id, isSignedIn }) : { cart: null };
}

/** The cookie's cart or else the customer's, unless it has been ordered or has expired. */
export async function currentCart(event: RequestEvent): Promise<CartFragment | undefined> {
  const { cart, myCart } = await findCarts(event);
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

/** Brings a guest's cart along as they sign in. Where the customer's own cannot take its lines, it replaces that one. */
export async function adoptCart(event: RequestEvent): Promise<void> {
  const { cart, myCart } = await findCarts(event);
  if (cart?.status !== 'OPEN' || cart.id === myCart?.id) return;
  const { lines } = cart;
  const merged =
    myCart &&
    (lines.length === 0 ||
      (await ask(event, AddToCartDocument, { cartId: myCart.id, lines })).addToCart.problems.length === 0);
  if (merged) cartCookie.delete(event);
  else await ask(event, SetCartDetailsDocument, { cartId: cart.id, email: null });
}
