import { error, redirect } from '@sveltejs/kit';
import { QuickLinkDocument, SetCartDetailsDocument, SetCartLinesDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { addToCart, currentCart } from '$lib/server/cart';
import { readForm } from '$lib/server/form';
import type { RequestEvent } from './$types';

async function findLink(event: RequestEvent) {
  const { quickLink } = await ask(event, QuickLinkDocument, event.params);
  return quickLink ?? error(404, 'This link has expired, or does not exist.');
}

/** Only reads, since mail scanners and previews follow links too. */
export const load = async (event) => ({ link: await findLink(event) });

export const actions = {
  async default(event) {
    const [form, { lines: offered, coupon }] = await Promise.all([readForm(event), findLink(event)]);
    const chosen = offered.filter(({ sku }) => form.data.getAll('sku').includes(sku));
    if (chosen.length === 0)
      return form.refuse([{ code: 'INVALID_INPUT', message: 'Choose an item.', field: null }]);

    // Adding nothing starts a cart.
    const cart = (await currentCart(event)) ?? (await addToCart(event, []).then(() => currentCart(event)))!;
    // Each line is raised to the link's quantity, so a second click doubles nothing and no line shrinks.
    const held = new Map(cart.lines.map(({ sku, quantity }) => [sku, quantity]));
    const lines = chosen.map(({ sku, quantity }) => ({
      sku,
      quantity: Math.max(quantity, held.get(sku) ?? 0),
    }));
    const { setCartLines } = await ask(event, SetCartLinesDocument, { cartId: cart.id, lines });
    if (setCartLines.problems.length > 0) return form.refuse(setCartLines.problems);

    if (coupon && !cart.coupons.includes(coupon)) {
      const coupons = [...cart.coupons, coupon];
      const { setCartDetails } = await ask(event, SetCartDetailsDocument, { cartId: cart.id, coupons });
      if (setCartDetails.problems.length > 0) return form.refuse(setCartDetails.problems);
    }
    redirect(303, '/cart');
  },
};
