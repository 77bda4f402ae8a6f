import type { OrderEntryFragment } from '$graphql';
import { formatDate } from '$lib/format';
import { orderPath } from '$lib/paths';
import type { Entry } from './Records.svelte';

export const poText = (poNumber: string | null) =>
  poNumber && (/^PO(?![a-z])/i.test(poNumber) ? poNumber : `PO ${poNumber}`);

export const orderEntry = (order: OrderEntryFragment, me: { email: string }): Entry => ({
  title: `Order ${order.number}`,
  href: orderPath(order.id),
  details: [formatDate(order.placedAt), poText(order.poNumber), order.email !== me.email && order.email],
  status: order.state,
  amount: order.grandTotal,
});
