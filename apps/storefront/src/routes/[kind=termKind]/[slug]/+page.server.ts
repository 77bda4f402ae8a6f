import { error } from '@sveltejs/kit';
import { TermsDocument } from '$graphql';
import { loadListing } from '$lib/listing/load.server';
import { ask } from '$lib/server/api';

const FILTER = { categories: 'category', brands: 'brand', collections: 'collection' };

export async function load(event) {
  const { kind, slug } = event.params;
  const term = (await ask(event, TermsDocument))[kind].find((term) => term.slug === slug);
  if (!term) error(404, `There is no such ${FILTER[kind]}.`);
  return { title: term.name, listing: await loadListing(event, { [FILTER[kind]]: slug }) };
}
