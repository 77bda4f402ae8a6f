import type { OrderDetailFragment as Order } from '$graphql';

/** A page under the order, or one of its actions, with the checkout's id that a guest came with. */
export function underOrder({ params, url }: { params: { id?: string }; url: URL }, path = '') {
  const checkout = url.searchParams.get('checkout');
  const key = checkout ? `${path.includes('?') ? '&' : '?'}checkout=${encodeURIComponent(checkout)}` : '';
  return `/orders/${encodeURIComponent(params.id!)}${path}${key}`;
}

/** For `<LineFields>`: what has shipped, and is in no claim or return yet. */
export const returnableLines = ({ lines }: Order) =>
  lines
    .filter(({ returnableQuantity }) => returnableQuantity > 0)
    .map(({ sku, name, returnableQuantity: max }) => ({ sku, name, max, quantity: 0 }));

export const canClaim = (order: Order) => order.claimForm !== null && returnableLines(order).length > 0;

export const canReturn = (order: Order) =>
  order.returnUntil !== null && new Date(order.returnUntil) > new Date() && returnableLines(order).length > 0;
