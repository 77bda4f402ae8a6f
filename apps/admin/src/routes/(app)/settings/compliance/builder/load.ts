import { RuleBuilderDocument } from '$graphql';
import { loadQuery, type Loading } from '$lib/api';
import type { Needs } from '$lib/session';

export async function loadChoices(event: Loading & { parent(): Promise<{ can(needs: Needs): boolean }> }) {
  const { can } = await event.parent();
  return loadQuery(event, RuleBuilderDocument, {
    seesCustomers: can('customers.view'),
    seesCatalog: can('catalog.view'),
  });
}
