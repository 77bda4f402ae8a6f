import { fail, redirect } from '@sveltejs/kit';
import { ResetPasswordDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { asProblems, readForm } from '$lib/server/sign-in';

const INCOMPLETE = { code: 'INVALID_INPUT', message: 'This link is incomplete. Ask for a new one.' };

export const actions = {
  async default(event) {
    const { password } = await readForm(event, 'password');
    const token = event.url.searchParams.get('token');
    if (!token) return fail(400, { problems: [INCOMPLETE] });
    const { problems } = await ask(event, ResetPasswordDocument, { token, password }).then(
      (data) => data.resetPassword,
      asProblems,
    );
    if (problems.length > 0) return fail(400, { problems });
    redirect(303, '/sign-in?reset');
  },
};
