import { error, type RequestEvent } from '@sveltejs/kit';
import { OrderDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { requireUser } from '$lib/server/session';

export const checkoutIdOf = ({ url }: RequestEvent) => url.searchParams.get('checkout');

/** The API's routes for photos take a guest's checkout as a header. */
export const guestHeader = (event: RequestEvent) => ({
  'pawl-checkout': encodeURIComponent(checkoutIdOf(event) ?? ''),
});

/** `isOwn` is false for someone who has only the checkout's id. */
export async function loadOrder(event: RequestEvent) {
  const { order, own } = await ask(event, OrderDocument, {
    id: event.params.id!,
    checkoutId: checkoutIdOf(event),
  });
  if (order) return { ...order, isOwn: own !== null };
  requireUser(event);
  error(404, 'There is no such order.');
}
