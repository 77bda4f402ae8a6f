import { RequestPasswordResetDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { readForm } from '$lib/server/form';

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const {
      requestPasswordReset: { problems },
    } = await ask(event, RequestPasswordResetDocument, { email: form.text('email') });
    if (problems.length > 0) return form.refuse(problems);
    return form.done('If that address has an account, a link is on its way. It lasts an hour.');
  },
};
