import type { RequestEvent } from '@sveltejs/kit';
import {
  AddToCartDocument,
  CreateCartDocument,
  CurrentCartDocument,
  SetCartDetailsDocument,
  SetCartLinesDocument,
  type CartFragment,
  type CurrentCartQuery,
  type LineInput,
  type ProblemFragment,
  type SetCartDetailsMutationVariables,
} from '$graphql';
import { ask } from './api';
import { cartCookie } from './cookies';

async function readCarts(event: RequestEvent): Promise<CurrentCartQuery> {
  const [id, isSignedIn] = [cartCookie.get(event) ?? '', event.locals.shop.me !== null];
  return id || isSignedIn ? ask(event, CurrentCartDocument, { id, isSignedIn }) : { cart: null };
}

/** `cart` is the cookie's, in whatever status. Where no action can change them, the layout and the page share one reading. */
export const findCarts = (event: RequestEvent) =>
  event.request.method === 'GET' ? (event.locals.carts ??= readCarts(event)) : readCarts(event);

/** The cookie's cart unless it has been ordered or has expired, or else the customer's. */
export const liveCart = ({ cart, myCart }: CurrentCartQuery): CartFragment | undefined =>
  cart?.status === 'OPEN' || cart?.status === 'CHECKING_OUT' ? cart : (myCart ?? undefined);

export const currentCart = async (event: RequestEvent) => liveCart(await findCarts(event));

// Each change gives its problems, and is made whole or not at all.

export const saveDetails = async (event: RequestEvent, details: SetCartDetailsMutationVariables) =>
  (await ask(event, SetCartDetailsDocument, details)).setCartDetails.problems;

export const setLines = async (event: RequestEvent, cartId: string, lines: LineInput[]) =>
  (await ask(event, SetCartLinesDocument, { cartId, lines })).setCartLines.problems;

const addLines = async (event: RequestEvent, cartId: string, lines: LineInput[]) =>
  (await ask(event, AddToCartDocument, { cartId, lines })).addToCart.problems;

async function startCart(event: RequestEvent, lines: LineInput[]): Promise<ProblemFragment[]> {
  const { createCart } = await ask(event, CreateCartDocument, { lines });
  if (createCart.cart) cartCookie.set(event, createCart.cart.id);
  return createCart.problems;
}

/** Starts a cart where there is none. */
export async function addToCart(event: RequestEvent, lines: LineInput[]): Promise<ProblemFragment[]> {
  const cart = await currentCart(event);
  return cart ? addLines(event, cart.id, lines) : startCart(event, lines);
}

/** Brings the cart up to these quantities, so that a repeat adds nothing and no line shrinks. */
export async function raiseCart(event: RequestEvent, wanted: LineInput[]): Promise<ProblemFragment[]> {
  const cart = await currentCart(event);
  const held = new Map(cart?.lines.map(({ sku, quantity }) => [sku, quantity]));
  const lines = wanted.map(({ sku, quantity }) => ({
    sku,
    quantity: Math.max(quantity, held.get(sku) ?? 0),
  }));
  return cart ? setLines(event, cart.id, lines) : startCart(event, lines);
}

/** Brings a guest's cart along as they sign in. Where the customer's own cannot take its lines, it replaces that one. */
export async function adoptCart(event: RequestEvent): Promise<void> {
  const { cart, myCart } = await findCarts(event);
  if (cart?.status !== 'OPEN' || cart.id === myCart?.id) return;
  const isMerged =
    myCart && (cart.lines.length === 0 || (await addLines(event, myCart.id, cart.lines)).length === 0);
  if (isMerged) cartCookie.delete(event);
  // Any change makes a guest's cart the customer's.
  else await saveDetails(event, { cartId: cart.id, email: null });
}
