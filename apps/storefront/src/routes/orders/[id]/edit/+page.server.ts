import { redirect } from '@sveltejs/kit';
import { CountriesDocument, ModifyOrderDocument, QuoteEditDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { readLines } from '$lib/server/lines';
import { underOrder } from '../order';
import { loadOrder } from '../order.server';

export async function load(event) {
  const order = await loadOrder(event);
  if (!order.isOwn || !order.actions.includes('modify')) redirect(303, underOrder(event));
  const [{ result }, { countries }] = await Promise.all([
    ask(event, QuoteEditDocument, { orderId: order.id }),
    ask(event, CountriesDocument),
  ]);
  return { order, countries, shippingOptions: result.shippingOptions };
}

export const actions = {
  /** Shows the new total first, and edits once the form comes back with that total. */
  async default(event) {
    const [form, order] = [await readForm(event), await loadOrder(event)];
    const { lines, locate } = readLines(form);
    const change = {
      orderId: order.id,
      lines,
      shippingAddress: order.shippingAddress && form.address('shippingAddress'),
      shippingMethod: form.optional('shippingMethod') ?? order.shipping?.code,
    };
    const { result: preview } = await ask(event, QuoteEditDocument, change);
    if (preview.problems.some(({ code }) => code === 'SHIPPING_UNAVAILABLE')) {
      // Other goods or another address may have other ways to ship.
      const { result } = await ask(event, QuoteEditDocument, { ...change, shippingMethod: null });
      return { ...form.keep(), ...locate(preview), shippingOptions: result.shippingOptions };
    }
    const { quote, shippingOptions } = preview;
    if (!quote) return form.refuse(locate(preview).problems);
    const expectedTotal = quote.grandTotal.amount;
    if (form.text('expectedTotal') !== expectedTotal) return { ...form.keep(), quote, shippingOptions };

    const idempotencyKey = form.text('idempotencyKey');
    const { result } = await ask(event, ModifyOrderDocument, { ...change, expectedTotal, idempotencyKey });
    return finish(form, locate(result), underOrder(event), 'edited');
  },
};
