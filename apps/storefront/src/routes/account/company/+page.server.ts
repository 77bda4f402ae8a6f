import { CompanyChangesDocument, WithdrawRequestDocument } from '$graphql';
import { pageOf } from '$lib/paging';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { loadCompany } from './company.server';

export async function load(event) {
  const [company, changes] = await Promise.all([
    loadCompany(event),
    ask(event, CompanyChangesDocument, pageOf(event.url)),
  ]);
  return { company, changes };
}

export const actions = {
  async withdraw(event) {
    const form = await readForm(event);
    const { result } = await ask(event, WithdrawRequestDocument, { id: form.text('id') });
    return finish(form, result, '/account/company', 'withdrawn');
  },
};
