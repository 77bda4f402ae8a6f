import { AccountOverviewDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';
import { loadTab } from '$lib/customers/tabs';

export async function load(event) {
  const { code } = event.params;
  const { can } = await event.parent();
  const [{ account, ...choices }, tab] = await Promise.all([
    loadQuery(event, AccountOverviewDocument, { code, withReps: can('commissions.view') }),
    loadTab(event, { account: code, customerEmail: null }, can),
  ]);
  return { account: found(account, 'account'), choices, tab };
}
