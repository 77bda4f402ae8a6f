import { PromotionsDocument } from '$graphql';
import { loadList } from '$lib/table';

export async function load(event) {
  const { can } = await event.parent();
  return loadList(event, PromotionsDocument, { seesCustomers: can('customers.view') });
}
