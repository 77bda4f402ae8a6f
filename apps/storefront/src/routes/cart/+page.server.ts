import { redirect } from '@sveltejs/kit';
import { CartPageDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { currentCart, setLines } from '$lib/server/cart';
import { readForm } from '$lib/server/form';

export async function load(event) {
  const cart = await currentCart(event);
  return cart ? ask(event, CartPageDocument, { id: cart.id }) : { cart: null };
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const cart = (await currentCart(event)) ?? redirect(303, '/cart');
    const line = { sku: form.text('sku'), quantity: form.checked('remove') ? 0 : form.count('quantity') };
    return form.answer(await setLines(event, cart.id, [line]));
  },
};
