import { error, type RequestEvent } from '@sveltejs/kit';
import { CreateRecurringDocument, OrderToRepeatDocument, type RecurringPurchaseFragment } from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { recurringPath } from '../recurring';
import { loadChoices, readRecurring } from '../recurring.server';

async function purchaseOfOrder(event: RequestEvent): Promise<RecurringPurchaseFragment> {
  const { order } = await ask(event, OrderToRepeatDocument, {
    id: event.url.searchParams.get('order') ?? '',
  });
  const { shipping, fees, paymentMethod, ...same } = order ?? error(404, 'There is no such order.');
  return {
    ...same,
    shippingMethod: shipping?.code ?? null,
    feeChoices: fees.map(({ code }) => ({ code, accepted: true })),
    payment: { method: paymentMethod ?? '', savedCardId: null },
    coupons: null,
    useStoreCredit: false,
  };
}

export async function load(event) {
  const purchase = await purchaseOfOrder(event);
  return { purchase, choices: await loadChoices(event, { ...purchase, shippingMethod: null }) };
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const { input, locate } = readRecurring(form, await purchaseOfOrder(event));
    const { result } = await ask(event, CreateRecurringDocument, {
      input: { ...input, idempotencyKey: form.text('idempotencyKey') },
    });
    return finish(form, locate(result), recurringPath(result.recurringOrder?.id ?? ''), 'saved');
  },
};
