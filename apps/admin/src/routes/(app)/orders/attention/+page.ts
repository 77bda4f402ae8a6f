import { NeedsAttentionDocument } from '$graphql';
import { loadList } from '$lib/table';

export const load = async (event) =>
  loadList(event, NeedsAttentionDocument, { seesOrders: (await event.parent()).can('orders.view') });
