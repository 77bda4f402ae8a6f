import { SignUpDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { readForm } from '$lib/server/form';
import { startSession } from '$lib/server/session';

export { load } from '../sign-in/+page.server';

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const { signUp } = await ask(event, SignUpDocument, {
      name: form.optional('name'),
      email: form.text('email'),
      password: form.text('password'),
    });
    return signUp.token ? startSession(event, signUp.token) : form.refuse(signUp.problems);
  },
};
