import { PersonDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';
import { loadTab } from '$lib/customers/tabs';

export async function load(event) {
  const { email } = event.params;
  const { can } = await event.parent();
  const [{ customer, customerGroups }, tab] = await Promise.all([
    loadQuery(event, PersonDocument, { email }),
    loadTab(event, { account: null, customerEmail: email }, can),
  ]);
  return { person: found(customer, 'customer'), groups: customerGroups, tab };
}
