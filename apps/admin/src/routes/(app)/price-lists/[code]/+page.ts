import { PriceListDetailDocument, PriceListEntriesDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';
import { loadList } from '$lib/table';

export async function load(event) {
  const { code } = event.params;
  const { can } = await event.parent();
  const [{ priceList, customerGroups }, { list }] = await Promise.all([
    loadQuery(event, PriceListDetailDocument, { code, seesCustomers: can('customers.view') }),
    loadList(event, PriceListEntriesDocument, { code }),
  ]);
  return { priceList: found(priceList, 'price list'), groups: customerGroups, list };
}
