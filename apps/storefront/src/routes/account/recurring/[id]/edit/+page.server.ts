import { error } from '@sveltejs/kit';
import { UpdateRecurringDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { requireCustomer } from '$lib/server/session';
import { recurringPath } from '../../recurring';
import { loadChoices, loadRecurring, readRecurring } from '../../recurring.server';

export async function load(event) {
  const recurring = await loadRecurring(event);
  if (recurring.email !== requireCustomer(event).email)
    error(403, 'Only its buyer can change a recurring order.');
  return { recurring, choices: await loadChoices(event, { ...recurring.purchase, shippingMethod: null }) };
}

export const actions = {
  async default(event) {
    const [form, { id, purchase }] = [await readForm(event), await loadRecurring(event)];
    const { input, locate } = readRecurring(form, purchase);
    const { result } = await ask(event, UpdateRecurringDocument, { id, input });
    return finish(form, locate(result), recurringPath(id), 'saved');
  },
};
