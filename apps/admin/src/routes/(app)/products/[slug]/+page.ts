import { ProductDetailDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const { product, ...choices } = await loadQuery(event, ProductDetailDocument, { slug: event.params.slug });
  return { product: found(product, 'product'), choices };
}
