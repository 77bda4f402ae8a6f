import { AccountOverviewDocument, MoveCreditDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';

export const load = (event) => ask(event, AccountOverviewDocument);

export const actions = {
  async moveCredit(event) {
    const form = await readForm(event);
    const { result } = await ask(event, MoveCreditDocument);
    return finish(form, result, '/account', 'moved');
  },
};
