import { readForm } from '$lib/server/form';
import { loadCompany, requestChange, requireManager } from '../company.server';

export async function load(event) {
  requireManager(event);
  return { company: await loadCompany(event) };
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    return requestChange(event, form, {
      name: form.text('name'),
      taxId: form.optional('taxId'),
      taxExempt: form.checked('taxExempt'),
    });
  },
};
