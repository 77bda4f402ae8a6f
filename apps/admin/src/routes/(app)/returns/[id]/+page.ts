import { ReturnOverviewDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const { returnRequest } = await loadQuery(event, ReturnOverviewDocument, { id: event.params.id });
  return { request: found(returnRequest, 'return') };
}
