import { ComplianceRulesDocument } from '$graphql';
import { loadQuery } from '$lib/api';

export async function load(event) {
  const { can } = await event.parent();
  return loadQuery(event, ComplianceRulesDocument, { seesCustomers: can('customers.view') });
}
