import { AccountOrdersDocument } from '$graphql';
import { pageOf } from '$lib/paging';
import { ask } from '$lib/server/api';

export async function load(event) {
  const search = event.url.searchParams.get('search');
  return { search, ...(await ask(event, AccountOrdersDocument, { search, ...pageOf(event.url) })) };
}
