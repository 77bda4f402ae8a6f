import { error, redirect } from '@sveltejs/kit';
import { QuickLinkDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { currentCart, raiseCart, saveDetails } from '$lib/server/cart';
import { readForm } from '$lib/server/form';
import type { RequestEvent } from './$types';

async function findLink(event: RequestEvent) {
  const { quickLink } = await ask(event, QuickLinkDocument, event.params);
  return quickLink ?? error(404, 'This link has expired, or does not exist.');
}

async function addCoupon(event: RequestEvent, coupon: string) {
  const cart = await currentCart(event);
  if (!cart || cart.coupons.includes(coupon)) return [];
  return saveDetails(event, { cartId: cart.id, coupons: [...cart.coupons, coupon] });
}

/** Only reads, since mail scanners and previews follow links too. */
export const load = async (event) => ({ link: await findLink(event) });

export const actions = {
  async default(event) {
    const [form, { lines: offered, coupon }] = await Promise.all([readForm(event), findLink(event)]);
    const chosen = offered.filter(({ sku }) => form.all('sku').includes(sku));
    if (chosen.length === 0)
      return form.refuse([{ code: 'INVALID_INPUT', message: 'Choose an item.', field: null }]);

    const problems = await raiseCart(event, chosen);
    if (problems.length === 0 && coupon) problems.push(...(await addCoupon(event, coupon)));
    if (problems.length > 0) return form.refuse(problems);
    redirect(303, '/cart');
  },
};
