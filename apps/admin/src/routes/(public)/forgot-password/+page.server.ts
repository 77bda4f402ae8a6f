import { fail } from '@sveltejs/kit';
import { RequestPasswordResetDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { asProblems, readForm } from '$lib/server/sign-in';

export const actions = {
  async default(event) {
    const { email } = await readForm(event, 'email');
    const { problems } = await ask(event, RequestPasswordResetDocument, { email }).then(
      (data) => data.requestPasswordReset,
      asProblems,
    );
    return problems.length > 0 ? fail(400, { email, problems }) : { email, problems };
  },
};
