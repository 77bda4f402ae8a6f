import { redirect } from '@sveltejs/kit';
import { ApproveOrderDocument, CancelReturnDocument, DenyOrderDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { underOrder } from './order';
import { checkoutIdOf, loadOrder } from './order.server';
import { reorder } from './reorder.server';

export const load = async (event) => ({ order: await loadOrder(event) });

export const actions = {
  async reorder(event) {
    const form = await readForm(event);
    const problems = await reorder(event, (await loadOrder(event)).lines);
    if (problems.length === 0) redirect(303, '/cart');
    // Not a refusal, since the cart may have changed.
    return { ...form.done(), leftOut: problems.map(({ message }) => message) };
  },

  async decide(event) {
    const form = await readForm(event);
    const approves = form.text('decision') === 'approve';
    const { result } = await ask(event, approves ? ApproveOrderDocument : DenyOrderDocument, {
      orderId: event.params.id,
      note: form.optional('note'),
    });
    return finish(form, result, underOrder(event), approves ? 'approved' : 'denied');
  },

  async cancelReturn(event) {
    const form = await readForm(event);
    const variables = { returnId: form.text('id'), checkoutId: checkoutIdOf(event) };
    return finish(
      form,
      (await ask(event, CancelReturnDocument, variables)).result,
      underOrder(event),
      'withdrawn',
    );
  },
};
