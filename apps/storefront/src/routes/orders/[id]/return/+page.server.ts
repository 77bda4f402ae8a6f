import { redirect } from '@sveltejs/kit';
import { RequestReturnDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { readLines } from '$lib/server/lines';
import { canReturn, underOrder } from '../order';
import { checkoutIdOf, loadOrder } from '../order.server';

export async function load(event) {
  const order = await loadOrder(event);
  return canReturn(order) ? { order } : redirect(303, underOrder(event));
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const { lines, locate } = readLines(form);
    const { result } = await ask(event, RequestReturnDocument, {
      orderId: event.params.id,
      checkoutId: checkoutIdOf(event),
      idempotencyKey: form.text('idempotencyKey'),
      reason: form.text('reason'),
      description: form.optional('description'),
      toStoreCredit: form.checked('toStoreCredit'),
      lines,
    });
    return finish(form, locate(result), underOrder(event), 'returning');
  },
};
