import { redirect, type RequestEvent } from '@sveltejs/kit';
import { ListingDocument, type ListingQueryVariables } from '$graphql';
import { ask } from '$lib/server/api';
import { facetsOf, readFilters, toggled } from './filters';

const MAX_FACETS = 10;
const MAX_CHOICES = 30;

/** The address's filters count within `scope`, such as one brand. */
export async function loadListing(event: RequestEvent, scope: ListingQueryVariables = {}) {
  const params = event.url.searchParams;
  const filters = readFilters(params);
  const { total, products, facets } = (await ask(event, ListingDocument, { ...filters, ...scope })).products;
  if (products.length === 0 && filters.offset > 0) redirect(303, toggled(event.url, 'page', '1'));

  // A choice is offered where it narrows the list, or is there to be taken back.
  const offered = facetsOf(facets).flatMap(({ title, parameter, choices }) => {
    const useful = choices.filter(
      ({ value, count }) => params.has(parameter, value) || (count > 0 && count < total),
    );
    return useful.length > 0 && !(parameter in scope)
      ? { title, parameter, choices: useful.slice(0, MAX_CHOICES) }
      : [];
  });
  return {
    total,
    products,
    facets: offered.slice(0, MAX_FACETS),
  };
}

export type Listing = Awaited<ReturnType<typeof loadListing>>;
