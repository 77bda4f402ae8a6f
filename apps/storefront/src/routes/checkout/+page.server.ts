import { redirect } from '@sveltejs/kit';
import { CountriesDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { saveDetails } from '$lib/server/cart';
import { readForm } from '$lib/server/form';
import { loadCheckoutCart, openCartId } from './cart.server';

export async function load(event) {
  const cartId = await openCartId(event);
  const [cart, countries] = await Promise.all([
    loadCheckoutCart(event, cartId),
    ask(event, CountriesDocument),
  ]);
  return { ...cart, ...countries };
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const cartId = await openCartId(event);
    const { myAccount } = await loadCheckoutCart(event, cartId);
    const location = myAccount?.locations.find(({ code }) => code === form.text('location'));
    const problems = await saveDetails(event, {
      cartId,
      email: event.locals.shop.me ? null : form.text('email'),
      location: location?.code ?? null,
      shippingAddress: location?.address ?? form.address('shippingAddress'),
      billingAddress: form.checked('billsElsewhere') ? form.address('billingAddress') : null,
    });
    return problems.length > 0 ? form.refuse(problems) : redirect(303, '/checkout/payment');
  },
};
