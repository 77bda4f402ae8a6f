import { PriceListsDocument } from '$graphql';
import { loadList } from '$lib/table';

export async function load(event) {
  const { can } = await event.parent();
  return loadList(event, PriceListsDocument, { seesCustomers: can('customers.view') });
}
