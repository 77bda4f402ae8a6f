import { loadListing } from '$lib/listing/load.server';

export async function load(event) {
  const search = event.url.searchParams.get('q')?.trim();
  return { title: search ? `Results for “${search}”` : 'All products', listing: await loadListing(event) };
}
