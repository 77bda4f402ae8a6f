import { RecurringOrderDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const { recurringOrder } = await loadQuery(event, RecurringOrderDocument, { id: event.params.id });
  return { recurring: found(recurringOrder, 'recurring order') };
}
