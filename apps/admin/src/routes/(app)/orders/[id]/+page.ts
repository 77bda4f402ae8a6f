import { OrderDetailDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const { can } = await event.parent();
  const { order, needsAttention } = await loadQuery(event, OrderDetailDocument, {
    id: event.params.id,
    customers: can('customers.view'),
    commissions: can('commissions.view'),
    attention: can('attention.manage'),
  });
  return { order: found(order, 'order'), attention: needsAttention?.items ?? [] };
}
