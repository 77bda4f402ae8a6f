import { redirect, type RequestEvent } from '@sveltejs/kit';
import { CheckoutQuoteDocument, PlaceOrderDocument, type QuoteInput } from '$graphql';
import { paymentOf } from '$lib/cards';
import { ask } from '$lib/server/api';
import { saveDetails } from '$lib/server/cart';
import { ageCookie } from '$lib/server/cookies';
import { readForm, type PostedForm } from '$lib/server/form';
import { loadCheckoutCart, openCartId } from '../cart.server';

/** In place of the API's words, which are meant for a program. */
const EXPLANATIONS: Record<string, string> = {
  PRICE_CHANGED: 'The total has changed, and nothing was charged. Check it, and place the order again.',
  IDEMPOTENCY_CONFLICT: 'Your last try has not led to an order so far. It is safe to try again.',
};

const quote = async (event: RequestEvent, input: QuoteInput) =>
  (await ask(event, CheckoutQuoteDocument, { input })).quote;

/** With the buyer's shipping method while it suits the cart, and otherwise with the cheapest. */
async function quoteWithShipping(event: RequestEvent, cartId: string) {
  let result = await quote(event, { cartId });
  if (result.problems.some(({ field }) => field === 'shippingMethod')) {
    await saveDetails(event, { cartId, shippingMethod: null });
    result = await quote(event, { cartId });
  }
  const [cheapest] = result.shippingOptions;
  return cheapest && !result.quote?.shipping
    ? quote(event, { cartId, shippingMethod: cheapest.code })
    : result;
}

export async function load(event) {
  const cartId = await openCartId(event);
  const details = await loadCheckoutCart(event, cartId);
  const address = details.cart.shippingAddress;
  if (!address || !(details.cart.email || event.locals.shop.me)) redirect(303, '/checkout');
  return {
    ...details,
    ...(await quoteWithShipping(event, cartId)),
    address,
    hasAgeToken: !!ageCookie.get(event),
    // Every load gives a new one, as a checkout that has failed stays failed.
    idempotencyKey: crypto.randomUUID(),
  };
}

function readPayment(form: PostedForm) {
  const { method, savedCardId } = paymentOf(form.text('payWith'));
  if (!method) return undefined;
  const token = savedCardId ? undefined : form.optional(`token.${method}`);
  return { method, savedCardId, token, saveCard: !!token && form.checked(`saveCard.${method}`) };
}

export const actions = {
  async options(event) {
    const form = await readForm(event);
    const problems = await saveDetails(event, {
      cartId: await openCartId(event),
      shippingMethod: form.optional('shippingMethod'),
      feeChoices: form.all('fee').map((code) => ({ code, accepted: form.checked(`fee.${code}`) })),
      useStoreCredit: form.checked('useStoreCredit'),
    });
    return form.answer(problems);
  },

  async addCoupon(event) {
    const form = await readForm(event);
    const cartId = await openCartId(event);
    const { cart } = await loadCheckoutCart(event, cartId);
    const coupons = [...new Set([...cart.coupons, form.text('coupon').trim().toUpperCase()])];
    const { problems } = await quote(event, { cartId, coupons });
    const refusals = problems.filter(({ field }) => field?.startsWith('coupons'));
    if (refusals.length > 0) return form.refuse(refusals.map((problem) => ({ ...problem, field: 'coupon' })));
    return form.answer(await saveDetails(event, { cartId, coupons }));
  },

  async removeCoupon(event) {
    const form = await readForm(event);
    const cartId = await openCartId(event);
    const { cart } = await loadCheckoutCart(event, cartId);
    const coupons = cart.coupons.filter((coupon) => coupon !== form.text('coupon'));
    return form.answer(await saveDetails(event, { cartId, coupons }));
  },

  async pay(event) {
    const form = await readForm(event);
    const input = {
      cartId: await openCartId(event),
      idempotencyKey: form.text('idempotencyKey'),
      expectedTotal: form.text('expectedTotal'),
      shippingMethod: form.optional('shippingMethod'),
      payment: readPayment(form),
      poNumber: form.optional('poNumber'),
      dateOfBirth: form.optional('dateOfBirth'),
      ageToken: ageCookie.get(event),
    };
    const { checkout } = await ask(event, PlaceOrderDocument, { input });
    if (checkout.status !== 'FAILED') redirect(303, `/checkout/${checkout.id}`);
    // It may have failed because another click or tab was first.
    await openCartId(event);
    return form.refuse(
      checkout.problems.map((problem) => ({
        ...problem,
        message: EXPLANATIONS[problem.code] ?? problem.message,
      })),
    );
  },
};
