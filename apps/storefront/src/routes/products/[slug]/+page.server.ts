import { error } from '@sveltejs/kit';
import { ProductDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { addToCart } from '$lib/server/cart';
import { readForm } from '$lib/server/form';

export async function load(event) {
  const { product } = await ask(event, ProductDocument, { slug: event.params.slug });
  if (!product) error(404, 'There is no such product.');
  const { compliance } = product;
  return { compliance, product: compliance.hideFromStorefront ? null : product };
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const problems = await addToCart(event, [{ sku: form.text('sku'), quantity: form.count('quantity') }]);
    return form.answer(problems, 'Added to your cart.');
  },
};
