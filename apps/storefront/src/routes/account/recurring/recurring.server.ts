import { error, type RequestEvent } from '@sveltejs/kit';
import {
  RecurringChoicesDocument,
  RecurringOrderDocument,
  type CadenceUnit,
  type RecurringPurchaseFragment as Purchase,
} from '$graphql';
import { paymentOf } from '$lib/cards';
import { pageOf } from '$lib/paging';
import { ask } from '$lib/server/api';
import type { PostedForm } from '$lib/server/form';
import { readLines } from '$lib/server/lines';

export const loadRecurring = async (event: RequestEvent) =>
  (await ask(event, RecurringOrderDocument, { id: event.params.id!, ...pageOf(event.url) })).recurringOrder ??
  error(404, 'There is no such recurring order.');

/** What the purchase would cost today, and how it could ship and be paid. A form leaves out the shipping method, which may no longer fit. */
export function loadChoices(event: RequestEvent, purchase: Purchase) {
  const { lines, shippingAddress, billingAddress, shippingMethod, location, coupons, feeChoices } = purchase;
  const input = { lines, shippingAddress, billingAddress, shippingMethod, location, coupons, feeChoices };
  return ask(event, RecurringChoicesDocument, { input });
}

/** The fields of `<RecurringForm>`, laid over the purchase that it started from. */
export function readRecurring(form: PostedForm, before: Purchase) {
  const { lines, locate } = readLines(form);
  const fees = form.all('optionalFees');
  const purchase = {
    ...before,
    lines,
    shippingAddress: before.shippingAddress && form.address('purchase.shippingAddress'),
    shippingMethod: form.optional('purchase.shippingMethod'),
    feeChoices:
      fees.length > 0
        ? fees.map((code) => ({ code, accepted: form.checked(`fee.${code}`) }))
        : before.feeChoices,
    payment: paymentOf(form.text('purchase.payment')),
    poNumber: form.optional('purchase.poNumber'),
    useStoreCredit: form.checked('useStoreCredit'),
  };
  const cadence = {
    every: form.count('cadence.every'),
    unit: form.text('cadence.unit') as CadenceUnit,
    firstDate: form.text('cadence.firstDate'),
    timeZone: form.text('cadence.timeZone'),
  };
  return { input: { name: form.optional('name') ?? null, purchase, cadence }, locate };
}
