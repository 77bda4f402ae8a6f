import { error, redirect } from '@sveltejs/kit';
import { CheckoutStatusDocument, ContinueCheckoutDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { ageCookie } from '$lib/server/cookies';
import { readForm } from '$lib/server/form';

export async function load(event) {
  const { checkout } = await ask(event, CheckoutStatusDocument, { id: event.params.id });
  if (!checkout) error(404, 'There is no such checkout.');
  // Another tab's checkout had the cart first, and that page leads to it.
  if (checkout.problems.some(({ field }) => field === 'cartId')) redirect(303, '/checkout/payment');
  return checkout;
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const response = form.text('response');
    const { continueCheckout } = await ask(event, ContinueCheckoutDocument, {
      id: event.params.id,
      response,
      round: form.count('round'),
    });
    const { status, problems = [] } = continueCheckout ?? {};
    if (status === 'ACTION_REQUIRED' && problems.length > 0) return form.refuse(problems);
    // It spares the buyer the next order's check. A store-wide gate has its token already.
    const isOwnCheck =
      form.text('step') === 'age' && event.locals.shop.ageCheckerConfig?.trigger === 'checkout';
    if (isOwnCheck && response && status !== 'FAILED') ageCookie.set(event, response);
    return form.done();
  },
};
