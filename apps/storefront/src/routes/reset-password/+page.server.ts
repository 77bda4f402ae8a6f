import { redirect } from '@sveltejs/kit';
import { ResetPasswordDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { readForm } from '$lib/server/form';

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const { resetPassword } = await ask(event, ResetPasswordDocument, {
      token: event.url.searchParams.get('token') ?? '',
      password: form.text('password'),
    });
    if (resetPassword.problems.length > 0) return form.refuse(resetPassword.problems);
    redirect(303, '/sign-in?reset');
  },
};
