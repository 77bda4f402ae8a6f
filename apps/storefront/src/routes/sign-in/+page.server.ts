import { redirect } from '@sveltejs/kit';
import { SignInDocument } from '$graphql';
import { nextPath } from '$lib/paths';
import { ask } from '$lib/server/api';
import { readForm } from '$lib/server/form';
import { startSession } from '$lib/server/session';

export function load({ locals, url }) {
  if (locals.shop.me) redirect(303, nextPath(url));
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const { signIn } = await ask(event, SignInDocument, {
      email: form.text('email'),
      password: form.text('password'),
    });
    return signIn.token ? startSession(event, signIn.token) : form.refuse(signIn.problems);
  },
};
