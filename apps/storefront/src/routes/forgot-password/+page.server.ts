import { RequestPasswordResetDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { readForm } from '$lib/server/form';

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const { requestPasswordReset } = await ask(event, RequestPasswordResetDocument, {
      email: form.text('email'),
    });
    return form.answer(
      requestPasswordReset.problems,
      'If that address has an account, a link is on its way. It lasts an hour.',
    );
  },
};
