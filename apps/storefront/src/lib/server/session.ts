import { error, isHttpError, redirect, type RequestEvent } from '@sveltejs/kit';
import { ShopDocument, type ShopQuery } from '$graphql';
import { nextPath, signInPath } from '$lib/paths';
import { ask } from './api';
import { adoptCart } from './cart';
import { placeCookie, tokenCookie, visitCookie } from './cookies';

const COOKIE_AT_FAULT: Record<number, typeof tokenCookie> = { 400: placeCookie, 401: tokenCookie };

/** What every request needs. A token that has expired, or a place that is none, is dropped. */
export async function loadShop(event: RequestEvent): Promise<ShopQuery> {
  if (!visitCookie.get(event)) visitCookie.set(event, crypto.randomUUID());
  try {
    return await ask(event, ShopDocument);
  } catch (failure) {
    const stale = isHttpError(failure) ? COOKIE_AT_FAULT[failure.status] : undefined;
    if (!stale?.get(event)) throw failure;
    stale.delete(event);
    return loadShop(event);
  }
}

/** The signed-in user. A guest is sent to sign in, and comes back afterwards. */
export const requireUser = ({ locals, url }: RequestEvent) =>
  locals.shop.me ?? redirect(303, signInPath(url));

/** Staff would be shown every customer's orders as their own. */
export function requireCustomer(event: RequestEvent) {
  const user = requireUser(event);
  return user.kind === 'customer'
    ? user
    : error(403, 'This page is for customers. Staff use the admin panel.');
}

export async function keepSession(event: RequestEvent, token: string): Promise<void> {
  tokenCookie.set(event, token);
  event.locals.shop = await loadShop(event);
  await adoptCart(event);
}

export async function startSession(event: RequestEvent, token: string): Promise<never> {
  await keepSession(event, token);
  redirect(303, nextPath(event.url));
}
