import { ClaimDetailDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const { claim } = await loadQuery(event, ClaimDetailDocument, { id: event.params.id });
  return { claim: found(claim, 'claim') };
}
